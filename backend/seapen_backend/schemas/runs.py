"""Runs and their cases."""

from datetime import datetime
from typing import Annotated

from pydantic import ConfigDict, Field

from seapen.design.cases import IntegratorName
from seapen_backend.schemas.base import Body
from seapen_backend.status import Status


class RunRequest(Body):
    model_config = ConfigDict(extra="forbid")

    cases: Annotated[list[str], Field(min_length=1)] | None = None
    """Names of the cases to run. By default all of them."""
    integrator: IntegratorName | None = None
    """By default each case's own, or else the cheaper."""


class RunCase(Body):
    number: int
    """Its place in the design's `cases`, from 0."""
    name: str
    status: Status
    stage: str | None
    """While it runs: compiling, statics, stepping or finished."""
    simulated_s: float
    total_s: float
    """Simulated seconds when complete; 0 for a static case."""
    frames_ready: int
    error: str | None


class Run(Body):
    id: str
    status: Status
    design_id: str
    design_name: str
    revision: int
    engine_version: str
    created_at: datetime
    error: str | None
    """Of a failed run: one line for each failed case."""
    cases: list[RunCase]


class RunList(Body):
    items: list[Run]
    """The newest first."""
