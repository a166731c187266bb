"""The parts that a plan shows, each with its highest utilisation."""

from typing import NamedTuple

from seapen.assessment.basis import Basis
from seapen.assessment.verdict import Verdict
from seapen.formats.make_up import make_ups
from seapen.formats.plans.features import Feature, plan_features
from seapen.formats.still_water import AtRest


class RatedFeature(NamedTuple):
    feature: Feature
    utilisation: float | None
    """In any limit state. A cage has the highest of its collar, sinker tube and net. None if it is unchecked."""


def rated_plan(basis: Basis, verdict: Verdict) -> list[RatedFeature]:
    """As built."""
    design, model = basis.design, basis.model
    highest: dict[tuple[bool, str], float] = {}
    for row in verdict.components:
        is_line = row.check in ("line", "shackle", "fatigue")
        cage, _, role = row.name.rpartition(".")
        name = cage if cage in model.parts.cages and role in ("collar", "sinker_tube", "net") else row.name
        highest.setdefault((is_line, name), row.utilisation)
    return [
        RatedFeature(each, highest.get((each.kind in ("leg", "frame", "bridle", "line"), each.name)))
        for each in plan_features(AtRest(design, model, model.nodes["position"], make_ups(design, model)))
    ]
