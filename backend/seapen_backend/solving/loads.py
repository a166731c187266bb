"""The few loads that a designer watches, from a static case's summary."""

from collections.abc import Iterator
from math import hypot
from typing import Literal

from seapen.assessment.parts import Setting, parts_of
from seapen.design.assessment import Assessment
from seapen.design.cases import Case
from seapen.design.schema import Design
from seapen.model.mesh import Model
from seapen.results.summary import CaseSummary
from seapen_backend.schemas.statics import MainLoad, PartLoad

_ROLES = {"leg": "leg", "frame": "frame line", "bridle": "bridle", "line": "line"}
# The other checks are limits that only an assessment sets.
_OF_STRENGTH = ("line", "shackle", "plate", "anchor", "stress", "net", "crop")


def main_loads(summary: CaseSummary) -> list[MainLoad]:
    loads = []
    if total := summary.total:
        drag = hypot(total.force_x.static, total.force_y.static)
        loads.append(MainLoad(label="Total horizontal load", part=None, value=drag, unit="N"))
    for label, unit, values in _candidates(summary):
        if values:
            part = (min if label.startswith("Least") else max)(values, key=values.__getitem__)
            loads.append(MainLoad(label=label, part=part, value=values[part], unit=unit))
    return loads


def _candidates(summary: CaseSummary) -> Iterator[tuple[str, Literal["N", "Pa", "m", "m3"], dict[str, float]]]:
    lines, cages = summary.lines.items(), summary.cages.items()
    for role, words in _ROLES.items():
        yield f"Highest {words} tension", "N", {name: line.peak_tension for name, line in lines if line.role == role}
    pulls = {
        name: hypot(*(force.static for force in (point.force_x, point.force_y, point.force_z) if force))
        for name, point in summary.points.items()
        if point.uplift
    }
    yield "Highest anchor pull", "N", pulls
    collars = {name: cage.collar_stress.static for name, cage in cages}
    yield "Highest stress", "Pa", collars | {name: beam.stress.static for name, beam in summary.beams.items()}
    yield "Least cage volume", "m3", {name: cage.volume.static for name, cage in cages if cage.volume.static}
    yield "Largest excursion", "m", {name: each.distance for name, each in summary.excursions.items()}


def part_loads(design: Design, model: Model, case: Case, summary: CaseSummary) -> list[PartLoad]:
    setting = Setting(case, still=summary)  # no check of strength reads `still`
    loads = [
        PartLoad(
            name=part.name,
            type=part.type,
            check=part.check,
            section=part.section,
            load=(load := part.read(summary, setting).peak),
            capacity=part.capacity,
            unit=part.unit,
            utilisation=load / part.capacity,
        )
        for part in parts_of(design, Assessment(standard="none"), model)
        if part.check in _OF_STRENGTH and part.capacity
    ]
    return sorted(loads, key=lambda each: -each.utilisation)
