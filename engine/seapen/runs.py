"""Running a design's cases: statics, then time stepping in batches."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property
from os import PathLike, fspath
from typing import NamedTuple, get_args

from threadpoolctl import threadpool_limits

from seapen.compiling import compiling_once
from seapen.design.cases import Case, IntegratorName
from seapen.design.messages import suggest
from seapen.design.schema import Design
from seapen.errors import SolveError, design_error
from seapen.fingerprint import case_keys
from seapen.model.build import build_model
from seapen.model.drawing import scene_of
from seapen.model.flooding import flooded
from seapen.model.mesh import Model
from seapen.progress import Progress
from seapen.results.checkpoints import Checkpointing, Checkpoints
from seapen.results.recorder import Recorder
from seapen.results.store import create_run
from seapen.results.summary import RunSummary
from seapen.runner import Runner
from seapen.solvers.stepping.schedule import Schedule, Scheduler

_MOST_CASES_TOGETHER = 8
_MOST_SLOTS_TOGETHER = 1000  # a larger batch outgrows a core's cache, and runs slower than its cases do alone

# Rough costs, in s of one core, which only order a queue and weigh its progress.
_NODE_STEP, _NODE_STATICS, _ANY_CASE = 1.2e-8, 4e-4, 0.1
_STEPS_PER_REFRESH, _STEPS_PER_IMPLICIT_STEP = 10, 300  # explicit steps that take as long

_SMALLEST = {
    "site": {"depth": 10},
    "line_types": {"rope": {"diameter": 0.01, "mass_per_length": 1, "axial_stiffness": 1e3}},
    "points": {"a": {"kind": "fixed", "position": [0, 0, -1]}, "b": {"kind": "fixed", "position": [2, 0, -1]}},
    "lines": {"line": {"a": "a", "b": "b", "sections": [{"type": "rope", "length": 2, "segments": 2}]}},
}


def run(
    design: Design,
    cases: Sequence[str] | None = None,
    *,
    integrator: IntegratorName | None = None,
    out: str | PathLike[str] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    cores: int = 1,
) -> RunSummary:
    """Simulates the named cases, or all of them. With `out`, a folder or URL, it stores frames and series in Zarr.

    A case that cannot be solved comes back as failed, and the others go on. If `on_progress` raises, the run stops.
    `integrator` overrides each case's own, and the engine's choice of the cheaper. With `cores` of two or more, a large
    case is stepped on two of them, to the same result.
    """
    location = None if out is None else fspath(out)
    return Simulation(design).run(cases, integrator, location, on_progress, cores=cores)


class Simulation:
    """A design's model. It keeps its still water and its hulls from one call to the next."""

    def __init__(self, design: Design) -> None:
        self.design, self._model = design, build_model(design)

    @cached_property
    def _runner(self) -> Runner:
        return Runner(self._model)

    def run(
        self,
        cases: Sequence[str] | None,
        integrator: IntegratorName | None,
        location: str | None,
        on_progress: Callable[[Progress], None] | None,
        checkpointing: Checkpointing | None = None,
        cores: int = 1,
    ) -> RunSummary:
        """With `checkpointing`, the stored results are also read back. Raises OSError if they are not whole."""
        design, model = self.design, self._model
        chosen = _stepped_by(select_cases(design, cases), integrator)
        if location is not None:
            document = design.model_dump(mode="json", exclude_unset=True)
            create_run(location, document, scene_of(model).model_dump(mode="json"))
        numbers = {case.name: number for number, case in enumerate(design.cases)}
        recorders = {case.name: Recorder(case, numbers[case.name], location, on_progress) for case in chosen}
        # The matrices here are small; threads would only take cores from other workers.
        with threadpool_limits(limits=1, user_api="blas"):
            for number, batch in enumerate(_batches(self._runner.scheduler, chosen)):
                if number == 0:
                    recorders[batch[0].name].report("compiling")
                    compile_kernels()
                own, checkpoints = [recorders[case.name] for case in batch], None
                if checkpointing and location:
                    identity = " ".join(case_keys(design.model_copy(update={"cases": batch})).values())
                    checkpoints = Checkpoints(location, [each.number for each in own], identity, checkpointing)
                runner = Runner(flooded(model, batch[0].flooded)) if batch[0].flooded else self._runner
                runner.run_batch(own, checkpoints, cores)
                for recorder in own if checkpoints else ():
                    recorder.require_whole()
        return RunSummary(cases=[recorder.summary for recorder in recorders.values() if recorder.summary])


def select_cases(design: Design, names: Sequence[str] | None) -> list[Case]:
    """In the design's order."""
    known = [case.name for case in design.cases]
    wanted = known if names is None else [names] if isinstance(names, str) else names
    for name in wanted:
        if name not in known:
            raise design_error(("cases",), f"there is no case named `{name}`. {suggest(name, known)}")
    return [case for case in design.cases if case.name in wanted]


def plan_batches(design: Design, cases: Sequence[str] | None = None) -> list[list[str]]:
    """The names of the cases that are stepped together."""
    return [batch.cases for batch in plan_run(design, build_model(design), cases)]


class PlannedBatch(NamedTuple):
    cases: list[str]
    integrator: IntegratorName | None
    """None if they are static."""
    cost: float
    """Roughly, in s of one core."""


def plan_run(
    design: Design, model: Model, cases: Sequence[str] | None, integrator: IntegratorName | None = None
) -> list[PlannedBatch]:
    """The batches that `run` would make of the same arguments."""
    scheduler, planned = Scheduler(model), []
    for batch in _batches(scheduler, _stepped_by(select_cases(design, cases), integrator)):
        chosen, steps = batch[0].integrator, 0
        with suppress(SolveError):  # the run reports it
            timing = scheduler.schedule(batch[0])
            chosen, explicit = timing.integrator, timing.steps_per_interval + _STEPS_PER_REFRESH
            steps = timing.intervals * (explicit if chosen == "explicit" else _STEPS_PER_IMPLICIT_STEP)
        cost = len(batch) * (_ANY_CASE + len(model.nodes) * (_NODE_STATICS + _NODE_STEP * steps))
        planned.append(PlannedBatch([case.name for case in batch], chosen if batch[0].duration else None, cost))
    return planned


def compile_kernels(integrator: IntegratorName = "explicit") -> None:
    """Compiles the kernels or loads them from the cache, by solving the smallest possible design."""
    if integrator == "implicit":
        compile_kernels()  # statics is measured with it
    stepped = {"duration": 0.01, "integrator": integrator} if integrator == "implicit" else {}
    design = Design.model_validate(_SMALLEST | {"cases": [{"name": "still"} | stepped]})
    with compiling_once("explicit"):
        Runner(build_model(design)).run_batch([Recorder(design.cases[0], 0, None, None)])


def _stepped_by(cases: list[Case], integrator: IntegratorName | None) -> list[Case]:
    if integrator is None:
        return cases
    if integrator not in get_args(IntegratorName):
        raise ValueError(f"integrator must be 'explicit' or 'implicit', not {integrator!r}")
    return [case.model_copy(update={"integrator": integrator}) for case in cases]


def _batches(scheduler: Scheduler, cases: Sequence[Case]) -> list[list[Case]]:
    size = max(1, min(_MOST_CASES_TOGETHER, _MOST_SLOTS_TOGETHER // len(scheduler.model.nodes)))
    size = 1 << size.bit_length() - 1  # a power of two keeps neighbouring elements in one pack
    alike: dict[Schedule | str | None, list[Case]] = {}
    for case in cases:
        key: Schedule | str | None = None  # static cases share one solution in still water
        if case.duration:
            key = case.name
            with suppress(SolveError):
                timing = scheduler.schedule(case)
                key = timing if timing.integrator == "explicit" else key  # implicit steps differ from case to case
        alike.setdefault(case.name if case.flooded else key, []).append(case)  # a flooded model is its own
    sizes = {key: size if key else _MOST_CASES_TOGETHER for key in alike}
    return [group[k : k + sizes[key]] for key, group in alike.items() for k in range(0, len(group), sizes[key])]
