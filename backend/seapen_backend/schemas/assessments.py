"""What the forms of studies offer, and what a verdict rests on."""

from typing import Any

from seapen.design.assessment import LimitState
from seapen_backend.schemas.base import Body
from seapen_backend.schemas.problems import InputProblem


class RuleSetChoice(Body):
    name: str
    title: str


class AssessmentPlan(Body):
    standard: str
    limit_states: list[LimitState]
    cases: list[str]
    """Of the design's own, which are checked too."""
    simulations: int | None
    """Before the accidents, which are chosen from their results. Null if there are problems."""
    problems: list[InputProblem]
    """Why it cannot be started."""


class StudyParameter(Body):
    path: list[str | int]
    """Joined by dots, it is a key of a variation's `set` or `scale`."""
    value: float
    unit: str


class StudyCase(Body):
    name: str
    simulated_s: float
    keys: dict[str, Any]
    """As a sensitivity study's `cases` takes it."""
    parameters: list[StudyParameter]
    """Their paths start inside the case."""


class StudyOptions(Body):
    name: str
    revision: int
    project_id: str
    assessment: AssessmentPlan | None
    """Null if the design has no `assessment`."""
    rule_sets: list[RuleSetChoice]
    bearings: list[float]
    """Of the sectors of the site's extremes."""
    has_fatigue: bool
    """Whether it has sea states for fatigue."""
    cases: list[StudyCase]
    lines: list[str]
    parameters: list[StudyParameter]
    line_types: dict[str, str | None]
    """The catalogue entry of each, if it has one. Only those can be sized."""
    boats: list[str]
    """Bodies with a berth."""
    has_propellers: bool
    """Whether every one of those has a propeller, whose clearance can be a criterion."""


class StatedRule(Body):
    meaning: str
    value: str
    source: str
    confirmed: bool
    """Whether the source was seen to give the value."""


class PlanPart(Body):
    name: str
    kind: str
    shape: str
    """point, path or outline."""
    east: list[float]
    north: list[float]
    utilisation: float | None
    """The highest in any limit state. Null if it is unchecked."""


class AssessmentBasis(Body):
    title: str
    """Of the rule set."""
    notes: list[str]
    rules: list[StatedRule]
    method: dict[str, str]
    """Paragraphs by their headings."""
    plan: list[PlanPart]
    """From above, as built, in m."""
