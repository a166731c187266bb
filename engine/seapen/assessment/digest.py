"""A verdict in a few hundred bytes, for a list of many farms."""

from math import isfinite
from typing import Literal

from pydantic import BaseModel, ConfigDict

from seapen.assessment.verdict import Check, DirectionMargin, FatigueLife, Verdict, label_of
from seapen.design.assessment import LimitState

# These have no strength: the designer may set a limit on them, or leave them free.
_OWN_LIMITS: tuple[Check, ...] = ("volume_loss", "buoy_submergence", "anchor_uplift", "excursion")


class Governing(BaseModel):
    """The most utilised part."""

    model_config = ConfigDict(use_attribute_docstrings=True)

    part: str
    check: Check
    limit_state: LimitState
    case: str
    utilisation: float
    bearing: float | None
    """That the weather of its case comes from."""


class VerdictDigest(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True)

    verdict: Literal["pass", "fail", "incomplete"]
    standard: str
    limit_states: list[LimitState]
    """Those that have cases."""
    reason: str | None
    """The first reason why it is not a pass."""
    governing: Governing | None
    directions: list[DirectionMargin]
    fatigue_life: FatigueLife | None
    cases: int
    unsolved_cases: int
    overloaded_parts: int
    checked_parts: int
    """A section of a line and a shackle each count as a part."""
    unchecked_parts: int
    """Whose strength is not checked, for want of a capacity or a factor."""
    unset_limits: list[Check]
    """The designer's own limits that could apply, and are not given."""
    warnings: int


def digest_of(verdict: Verdict) -> VerdictDigest:
    parts = [row for row in verdict.components if row.check not in _OWN_LIMITS]
    bare = [row for row in verdict.unchecked if row.check not in (*_OWN_LIMITS, "fatigue")]
    return VerdictDigest(
        verdict=verdict.verdict,
        standard=verdict.standard,
        limit_states=list(dict.fromkeys(case.limit_state for case in verdict.cases)),
        reason=verdict.reasons[0] if verdict.reasons else None,
        governing=_governing(verdict),
        directions=verdict.directions,
        fatigue_life=verdict.fatigue_life,
        cases=len(verdict.cases),
        unsolved_cases=sum(case.status in ("failed", "missing") for case in verdict.cases),
        overloaded_parts=len({label_of(row) for row in verdict.components if row.utilisation > 1.0}),
        checked_parts=len({label_of(row) for row in parts}),
        unchecked_parts=len({label_of(row) for row in bare}),
        unset_limits=[check for check in _OWN_LIMITS if any(row.check == check for row in verdict.unchecked)],
        warnings=len(verdict.warnings),
    )


def _governing(verdict: Verdict) -> Governing | None:
    top = next((row for row in verdict.components if isfinite(row.utilisation)), None)
    if top is None:
        return None
    weather = next((case.weather for case in verdict.cases if case.name == top.case), None)
    return Governing(
        part=label_of(top),
        check=top.check,
        limit_state=top.limit_state,
        case=top.case,
        utilisation=top.utilisation,
        bearing=weather.bearing % 360.0 if weather else None,
    )
