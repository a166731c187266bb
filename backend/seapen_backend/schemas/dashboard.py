"""Farms as their managers see them."""

from datetime import datetime
from typing import Literal

from seapen.assessment.digest import VerdictDigest
from seapen_backend.farm_state import FarmState
from seapen_backend.schemas.base import Body, Paged
from seapen_backend.status import Status


class Finding(Body):
    run_id: str
    revision: int
    engine_version: str
    found_at: datetime
    design_changed: bool
    """Whether the design has a later revision."""
    engine_changed: bool
    """Whether the service now runs another version of the engine."""


class FarmAssessment(Finding):
    digest: VerdictDigest


class BoatLimit(Body):
    bearing: float
    """That the weather comes from."""
    sea: str
    current: float | None
    """m/s: the fastest that passes. Null if none does."""
    ended_by: Literal["criterion", "unsolved", "range"]
    """Why it is no higher: the next current breaks a criterion, could not be solved, or was not asked for."""


class FarmBoatLimits(Finding):
    limits: list[BoatLimit]


class Attempt(Body):
    run_id: str
    status: Status
    revision: int


class Farm(Body):
    id: str
    """The design's."""
    name: str
    project_id: str
    project_name: str
    revision: int
    updated_at: datetime
    cages: int
    engine_version: str
    """That the service runs now."""
    state: FarmState
    """`holds` only for a pass of the latest revision by this engine; an older pass is `out_of_date`. A fail or an
    incomplete verdict stands until another replaces it."""
    assessment: FarmAssessment | None
    well_boat: FarmBoatLimits | None
    attempt: Attempt | None
    """A later assessment that has no verdict: it is under way, or was cancelled, or failed."""


class FarmCounts(Body):
    fails: int = 0
    incomplete: int = 0
    out_of_date: int = 0
    not_assessed: int = 0
    holds: int = 0


class Dashboard(Paged):
    items: list[Farm]
    """By state, the worst first, and then the most utilised first."""
    counts: FarmCounts
    """Of all that match `project` and `search`, whatever their state."""
