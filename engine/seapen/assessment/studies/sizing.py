"""Finds the lightest catalogue ropes and chains that pass."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from seapen.assessment.basis import Basis
from seapen.assessment.line_fatigue import curve_of
from seapen.assessment.verdict import Verdict
from seapen.catalogue.standard import standard_entries
from seapen.design.materials import LineType
from seapen.design.schema import Design
from seapen.errors import DesignError, design_error
from seapen.formats.make_up import make_ups
from seapen.reading import parse

_MOST_ROUNDS = 8
_KEPT = ("corrosion_allowance", "damping_ratio")  # the designer's own, which do not depend on the size

Choice = dict[str, str]
"""A catalogue entry for each line type."""


class Sized(NamedTuple):
    design: Design
    verdict: Verdict
    """Of a full assessment of that design."""
    notes: list[str]
    lengths: dict[str, float]
    """m in all, of each line type that can be sized."""


def size_lines(design: Design, assess: Callable[[Design], Verdict]) -> Sized:
    """Each line type stays in its family, such as rope-polyester. A new size changes the loads, so every choice is
    assessed in full, until a choice comes round again. The lightest in which those lines pass is the answer; if there
    is none, the last that was tried.
    """
    lengths: dict[str, float] = defaultdict(float)
    for make_up in make_ups(design, Basis(design).model).values():
        for section in make_up.sections:
            lengths[section.type] += section.length
    families = {name: family for name in lengths if (family := _family(design.line_types[name]))}
    if not families:
        message = "none is an unaltered entry of the built-in catalogue, such as {catalogue: rope-polyester-48}."
        raise design_error(("line_types",), f"{message} Only those can be sized.")
    notes = [f"{name} is not an unaltered catalogue entry, and is kept." for name in lengths if name not in families]
    choice = {name: str(design.line_types[name].catalogue) for name in families}
    sizable = {name: lengths[name] for name in families}
    tried = [(choice, Sized(design, assess(design), notes, sizable))]
    while len(tried) < _MOST_ROUNDS and tried[-1][1].verdict.verdict != "incomplete":
        last, latest = tried[-1]
        choice = dict(_needed(latest, families))
        if choice in [each for each, _ in tried]:
            if any(_lines_pass(sized.verdict, families) for _, sized in tried):
                break
            # Going round in a circle: grow what fails, and shrink nothing.
            choice = {name: max(choice[name], last[name], key=list(families[name]).index) for name in families}
            if choice in [each for each, _ in tried]:
                break
        try:
            candidate = _with_entries(design, choice)
        except DesignError as error:
            notes.append(f"Sizing stopped, since {', '.join(choice.values())} cannot be built. {error}")
            break
        tried.append((choice, Sized(candidate, assess(candidate), notes, sizable)))

    def rank(sized: Sized) -> tuple[bool, float]:
        mass = sum(sized.design.line_types[name].mass_per_length * length for name, length in lengths.items())
        return sized.verdict.verdict != "pass", mass

    return min((s for _, s in tried if _lines_pass(s.verdict, families)), key=rank, default=tried[-1][1])


def _own_values(kind: LineType) -> dict[str, Any]:
    return {key: getattr(kind, key) for key in _KEPT if key in kind.model_fields_set}


def _family(kind: LineType) -> dict[str, LineType]:
    """Its other sizes, from the lightest. None if the designer has changed its values, which would then be lost."""
    entries, prefix = standard_entries(), (kind.catalogue or "").rpartition("-")[0]
    sizes = {
        name: LineType.model_validate(entry.values | _own_values(kind))
        for name, entry in entries.items()
        if entry.group == "line_types"
        and name.rpartition("-")[0] == prefix
        and entry.values["nominal_diameter"] > kind.corrosion_allowance
    }
    original, physical = sizes.get(kind.catalogue or ""), LineType.model_fields.keys() - {"catalogue", "source"}
    if original is None or any(getattr(kind, key) != getattr(original, key) for key in physical):
        return {}
    return dict(sorted(sizes.items(), key=lambda item: item[1].mass_per_length))


def _needed(sized: Sized, families: Mapping[str, Mapping[str, LineType]]) -> Iterator[tuple[str, str]]:
    """The lightest of each family that would bear these loads, or else its strongest."""
    basis = Basis(sized.design)
    for name, family in families.items():
        kind, needs = sized.design.line_types[name], []
        for row in (row for row in sized.verdict.components if row.type == name):
            if row.check == "line":
                needs.append(row.required_capacity)
            elif row.check == "fatigue" and (curve := curve_of(basis, name)):
                needs.append((kind.strength or 0.0) * row.utilisation ** (1.0 / curve.m))
        strong = (entry for entry, size in family.items() if (size.strength or 0.0) >= max(needs))
        yield name, next(strong, list(family)[-1]) if needs else str(kind.catalogue)


def _lines_pass(verdict: Verdict, families: Mapping[str, object]) -> bool:
    rows = (row for row in verdict.components if row.type in families and row.check in ("line", "fatigue"))
    return verdict.verdict != "incomplete" and all(row.utilisation <= 1.0 for row in rows)


def _with_entries(design: Design, choice: Choice) -> Design:
    data = design.model_dump(mode="json", exclude_unset=True)
    for name, entry in choice.items():
        data["line_types"][name] = as_entry(design.line_types[name], entry)
    return parse(data)


def as_entry(kind: LineType, entry: str) -> dict[str, Any]:
    """The line type in another size, as a design file has it."""
    return {"catalogue": entry, **_own_values(kind)}
