"""Runs and their cases."""

from datetime import datetime
from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from seapen.design.cases import IntegratorName
from seapen_backend.schemas.base import Body, Paged
from seapen_backend.status import ReportFormat, RunKind, Status


class RunRequest(Body):
    model_config = ConfigDict(extra="forbid")

    cases: Annotated[list[str], Field(min_length=1)] | None = None
    """Names of the cases to run. By default all of them."""
    integrator: IntegratorName | None = None
    """By default each case's own, or else the cheaper."""


class RunCase(Body):
    number: int
    """In a simulation, its place in the design's `cases`, from 0. A study numbers its cases as it plans them."""
    name: str
    group: str
    """The stage of a study that it belongs to, such as `accidents`. Empty in a simulation."""
    status: Status
    stage: str | None
    """While it runs: compiling, hydrodynamics, statics, stepping or finished."""
    stage_share: float | None
    """How much of a hull's panel solution is done, from 0 to 1. Null in any other stage."""
    simulated_s: float
    total_s: float
    """Simulated seconds when complete; 0 for a static case."""
    frames_ready: int
    reused: bool
    """Whether its result is that of an identical case, and so was not computed again."""
    error: str | None


class RunDigest(Body):
    verdict: Literal["pass", "fail", "incomplete"] | None
    utilisation: float | None
    """The highest of any part, in an assessment or a sizing."""
    go: bool | None
    """Whether every time of a forecast is a go. Null without a forecast."""


class RunItem(Body):
    id: str
    kind: RunKind
    status: Status
    design_id: str
    design_name: str
    revision: int
    engine_version: str
    created_at: datetime
    started_at: datetime | None
    """When a worker first took it up."""
    ended_at: datetime | None
    started_by: str | None
    error: str | None
    """Of a failed run: one line for each cause."""
    case_count: int
    """So far: a study plans each stage from the results of those before."""
    progress: float
    """From 0 to 1."""
    phase: Literal["planning", "simulating", "reporting"] | None
    """Of a study that is running."""
    queue_place: int | None
    """From 1, among all the runs that wait. A short run may pass a long one."""
    seconds_left: float | None
    """At its pace so far. Null until it has one."""
    reports: list[ReportFormat]
    results_expired: bool
    """Whether its frames and series have been removed. Summaries, findings and reports are kept."""
    digest: RunDigest | None
    """What a study found. Null until it has findings, and in a simulation."""


class Run(RunItem):
    cases: list[RunCase]


class RunList(Paged):
    items: list[RunItem]
    """The newest first."""
