"""The outcome of an assessment. SI units."""

from typing import Literal

from seapen.design.assessment import LimitState
from seapen.results.base import Result
from seapen.results.hulls import LineOffset

Check = Literal[
    "line",
    "shackle",
    "plate",
    "anchor",
    "stress",
    "net",
    "crop",
    "flotation",
    "volume_loss",
    "buoy_submergence",
    "anchor_uplift",
    "excursion",
    "fatigue",
]
Unit = Literal["N", "Pa", "m", ""]
Method = Literal["design_wave", "irregular", "quasi_static_offsets", "dynamic_offsets"]


class CaseWeather(Result):
    bearing: float
    """That it comes from."""
    current: float
    hs: float
    tp: float
    wind: float
    tide: float


class AssessedCase(Result):
    name: str
    limit_state: LimitState
    status: Literal["done", "failed", "missing", "adrift"]
    """An accident that sets the structure adrift is not simulated."""
    utilisation: float | None = None
    """The highest of any part in this case, or in its group of seeds."""
    weather: CaseWeather | None = None
    """Of a case that is made from the site's extremes."""


class Unchecked(Result):
    """A part in the case that governs it."""

    name: str
    type: str
    """Its type or fitting in the design, or else what is checked."""
    check: Check
    section: int | None = None
    """Of a line of several types, from 1 at end a."""
    limit_state: LimitState
    case: str
    load: float | None
    """Before any factor. For fatigue, Miner's sum over the design life."""
    unit: Unit
    required_capacity: float | None
    """That would make its utilisation 1."""


class Component(Unchecked):
    load: float
    required_capacity: float
    capacity: float
    """Before any factor: a breaking load once corroded, a holding power, a yield stress or a limit."""
    utilisation: float
    """Over 1 fails."""


class DirectionMargin(Result):
    """The cases whose weather comes from one bearing. Its margin is 1 less its utilisation."""

    bearing: float
    utilisation: float | None
    """The highest, intact or in an accident. Accidents are simulated only from the bearings that govern them."""
    intact: float | None
    """The highest with nothing broken, which can be compared between bearings."""
    part: str | None
    """That has the highest."""
    complete: bool
    """Whether all its cases have a result. If not, the true utilisation may be higher."""
    adrift: bool
    """Whether it fails by a break that sets the structure adrift."""


class FatigueLife(Result):
    """Of the line that wears out first, among those that have a curve."""

    years: float | None
    """With the rule set's factor on damage. None if no line takes any damage."""
    design_life: float
    """Years."""
    part: str
    unchecked: int
    """How many lines or sections have no curve, and so no known life."""


class GoverningOffset(LineOffset):
    """How a line's load came about, in the case that governs it."""

    line: str
    limit_state: LimitState
    case: str


class Verdict(Result):
    verdict: Literal["pass", "fail", "incomplete"]
    standard: str
    reasons: list[str]
    """Why it is not a pass."""
    cases: list[AssessedCase]
    components: list[Component]
    """Each part once for each limit state, the most utilised first."""
    unchecked: list[Unchecked]
    """Parts with no stated capacity, or with no factor in the rule set."""
    still_water: dict[str, float] | None
    """The largest tension in each line, unless still water could not be solved."""
    warnings: list[str]
    engine_version: str
    design_hash: str
    """SHA-256 of the design's values, its own rule set included."""
    directions: list[DirectionMargin] = []
    """Clockwise from north. Only cases that are made from the site's extremes have a bearing."""
    fatigue_life: FatigueLife | None = None
    """None unless fatigue was checked."""
    method: Method | None = None
    """By which the site's waves became loads. None if no case has them."""
    offsets: list[GoverningOffset] = []
    """Of each line whose governing case has offsets in the frequency domain."""


def label_of(row: Unchecked) -> str:
    section = f", section {row.section}" if row.section else ""
    return f"{row.name}{section} ({row.type})"
