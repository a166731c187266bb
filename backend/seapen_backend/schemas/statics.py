"""A farm at rest in a steady current. SI units."""

from typing import Annotated, Literal

from pydantic import Field

from seapen.assessment.verdict import Check
from seapen.results.scene import Scene, Timeline
from seapen.results.summary import CaseSummary
from seapen_backend.schemas.base import Body
from seapen_backend.schemas.designs import Request

Speed = Annotated[float, Field(ge=0, le=10)]
Bearing = Annotated[float, Field(ge=-360, le=360)]
View = Annotated[str, Field(max_length=100)]


class SteadyCurrent(Request):
    speed: Speed
    towards: Bearing
    """A compass bearing in degrees."""


class StaticsRequest(Request):
    text: str | None = None
    """An unsaved edit. By default the latest revision."""
    case: str | None = None
    """The steady part of this case acts: its current, mean wind, tide, offsets, flooding and earlier breaks."""
    current: SteadyCurrent | None = None
    """The same at every depth, in place of the case's."""
    scene: bool = True
    """Whether to send the scene, which changes only with the design."""
    view: View | None = None
    """Any name. A later request of the same user with the same name drops this one, which answers 409."""


class MainLoad(Body):
    label: str
    part: str | None
    value: float
    unit: Literal["N", "Pa", "m", "m3"]


class PartLoad(Body):
    name: str
    type: str
    check: Check
    section: int | None
    """Of a line that has several, from 1 at end a."""
    load: float
    capacity: float
    unit: str
    utilisation: float
    """Load over breaking load or yield stress, with no safety factor. It is not a verdict."""


class LiveStatics(Body):
    status: Literal["done", "failed"]
    failure: str | None
    """Why there is no equilibrium. The lists are then empty."""
    warnings: list[str]
    scene: Scene | None
    timeline: Timeline | None
    positions: list[float]
    """x, y and z of each node in turn. This and the next two are laid out as a run's frame."""
    tension: list[float | None]
    """Null in a broken segment."""
    stress: list[float]
    loads: list[MainLoad]
    parts: list[PartLoad]
    """Those whose capacity is known, the most utilised first."""
    summary: CaseSummary
    cpu_s: float
    """Processor time spent on reading, building and solving."""
