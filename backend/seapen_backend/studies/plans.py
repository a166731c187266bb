"""A design's cases, as work to be queued."""

from collections.abc import Collection, Sequence
from hashlib import sha256
from typing import Any, NamedTuple

from seapen.assessment.cache import result_keys
from seapen.design.cases import IntegratorName
from seapen.design.schema import Design
from seapen.model.build import build_model
from seapen.model.drawing import scene_of
from seapen.model.mesh import Model
from seapen.runs import PlannedBatch, plan_run


class PlannedCase(NamedTuple):
    name: str
    place: int
    """In the design's `cases`."""
    total_s: float
    key: str | None = None
    counted: bool = False


class PlannedStage(NamedTuple):
    label: str
    digest: str
    document: dict[str, Any] | None
    """None where it is the run's revision."""
    scene: dict[str, Any]
    cases: list[PlannedCase]
    batches: list[PlannedBatch]


def plan_simulation(
    design: Design, model: Model, names: Sequence[str], integrator: IntegratorName | None
) -> PlannedStage:
    chosen = set(names)
    cases = [PlannedCase(case.name, k, case.simulated_time) for k, case in enumerate(design.cases)]
    scene, batches = scene_of(model).model_dump(mode="json"), plan_run(design, model, names, integrator)
    return PlannedStage("", "", None, scene, [case for case in cases if case.name in chosen], batches)


def plan_stage(label: str, stage: Design, counted: Collection[str]) -> PlannedStage:
    model, keys = build_model(stage), result_keys(stage, counted)
    cases = [
        PlannedCase(case.name, k, case.simulated_time, keys[case.name], case.name in counted)
        for k, case in enumerate(stage.cases)
    ]
    document, scene = stage.model_dump(mode="json"), scene_of(model).model_dump(mode="json")
    return PlannedStage(label, digest_of(stage), document, scene, cases, plan_run(stage, model, None))


def digest_of(stage: Design) -> str:
    return sha256(stage.model_dump_json().encode()).hexdigest()
