"""The numbers of a design that a sensitivity study can vary, for a form to offer."""

from collections.abc import Iterator
from typing import NamedTuple

from seapen.design.cases import Case
from seapen.design.fields import Spec
from seapen.design.schema import Design

# Ratings change no load, and the rest say how a case is computed rather than what it is.
_PASSED_OVER = {
    *("breaking_load", "holding_power", "yield_stress", "twine_breaking_load", "corrosion_allowance"),
    *("assessment", "cases", "extremes", "origin", "mesh", "hydrodynamics", "modes", "phase_deg"),
    *("ramp", "settle", "duration", "spectral_radius", "step_factor", "frame_interval"),
}


class Parameter(NamedTuple):
    path: tuple[str | int, ...]
    """Its key in a variation is these, joined by dots."""
    value: float
    unit: str


def design_parameters(design: Design) -> list[Parameter]:
    """Without those of its cases."""
    return list(_within(design, ()))


def case_parameters(case: Case) -> list[Parameter]:
    return list(_within(case, ()))


def _within(block: object, path: tuple[str | int, ...]) -> Iterator[Parameter]:
    if isinstance(block, Spec):
        for name, field in type(block).model_fields.items():
            if name in _PASSED_OVER:
                continue
            value, key = getattr(block, name), (*path, field.alias or name)
            if not isinstance(value, float):
                yield from _within(value, key)
            elif value or name in block.model_fields_set:  # a default of zero is something that the design lacks
                text = field.description or ""
                yield Parameter(key, value, text[1 : text.index("]")] if text.startswith("[") else "")
    elif isinstance(block, dict | list):
        for step, each in block.items() if isinstance(block, dict) else enumerate(block):
            if isinstance(each, Spec):
                yield from _within(each, (*path, step))
