"""Solves a design's statics as a run would, and keeps what the next request is likely to need."""

from collections import OrderedDict
from collections.abc import Callable, Sequence
from time import process_time
from typing import Generic, TypeVar

import numpy as np

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.design.schema import Design
from seapen.model.drawing import scene_of
from seapen.model.flooding import flooded
from seapen.model.mesh import Model
from seapen.named_files import Fetch
from seapen.progress import Stage
from seapen.reading import parse_with_uploads
from seapen.results.recorder import Recorder
from seapen.results.scene import Timeline
from seapen.results.store import Channel, Frames
from seapen.results.summary import CaseSummary
from seapen.runner import Runner
from seapen.runs import select_cases
from seapen_backend.schemas.statics import LiveStatics
from seapen_backend.solving.loads import main_loads, part_loads
from seapen_backend.solving.messages import StaticsJob

_Value = TypeVar("_Value")


class _Recent(Generic[_Value]):
    def __init__(self, size: int) -> None:
        self._size = size
        self._values: OrderedDict[str, _Value] = OrderedDict()

    def get(self, key: str, make: Callable[[], _Value]) -> _Value:
        if key not in self._values:
            self._values[key] = make()
        self._values.move_to_end(key)
        if len(self._values) > self._size:
            self._values.popitem(last=False)
        return self._values[key]


class _Catcher(Recorder):
    """Keeps the one frame of a static case."""

    def __init__(self, case: Case, go_on: Callable[[], None]) -> None:
        super().__init__(case, 0, None, None)
        self._go_on = go_on
        self.caught_timeline: Timeline | None = None
        self.caught_frames: Frames | None = None

    def report(self, stage: Stage, share: float | None = None) -> None:
        if stage != "finished":
            self._go_on()

    def begin(self, timeline: Timeline, channels: Sequence[Channel], sample_interval: float, samples: int) -> None:
        self.caught_timeline = timeline

    def add(self, time: float, frames: Frames, samples: Floats) -> None:
        self.caught_frames = frames

    def finish(self, summary: CaseSummary) -> None:
        self.summary = summary


class _Farm:
    """Its runner remembers the equilibrium in still water, which every case starts from."""

    def __init__(self, design: Design, model: Model) -> None:
        self._design, self._model, self._runner = design, model, Runner(model)
        self.scene = scene_of(model)
        self.solved: _Recent[LiveStatics] = _Recent(8)

    def solve(self, case: Case, go_on: Callable[[], None]) -> LiveStatics:
        runner = Runner(flooded(self._model, case.flooded)) if case.flooded else self._runner
        runner.run_batch([catcher := _Catcher(case, go_on)])
        summary = catcher.summary
        assert summary
        frames = None if summary.failure else catcher.caught_frames
        position, tension, stress = (
            (each[0].ravel().astype(float) for each in frames[:3]) if frames else np.empty((3, 0))
        )
        return LiveStatics(
            status=summary.status,
            failure=summary.failure.message if summary.failure else None,
            warnings=[] if summary.failure else summary.warnings,
            scene=None,
            timeline=catcher.caught_timeline if frames else None,
            positions=position.round(4).tolist(),
            tension=np.where(np.isnan(tension), np.array(None), tension.round(3)).tolist(),
            stress=stress.round().tolist(),
            loads=main_loads(summary) if frames else [],
            parts=part_loads(self._design, self._model, case, summary) if frames else [],
            summary=summary,
            cpu_s=0.0,
        )


class Equilibria:
    def __init__(self) -> None:
        self._designs: _Recent[tuple[Design, _Farm]] = _Recent(4)
        self._farms: _Recent[_Farm] = _Recent(4)

    def answer(self, job: StaticsJob, fetch: Fetch, go_on: Callable[[], None]) -> bytes:
        """A LiveStatics as JSON, so that the API need not even copy it. `go_on` may raise to stop the work."""
        started = process_time()
        design, farm = self._designs.get(job.design_key, lambda: self._read(job, fetch))
        case = _steady(select_cases(design, [job.case])[0]) if job.case is not None else Case(name="live")
        if job.current:
            case = case.model_copy(update={"current": job.current})
        go_on()
        solved = farm.solved.get(case.model_dump_json(), lambda: farm.solve(case, go_on))
        own = {"scene": farm.scene if job.with_scene else None, "cpu_s": round(process_time() - started, 3)}
        return solved.model_copy(update=own).model_dump_json().encode()

    def _read(self, job: StaticsJob, fetch: Fetch) -> tuple[Design, _Farm]:
        design, model = parse_with_uploads(job.design, fetch)
        structure = design.model_dump_json(
            exclude={"name": True, "cases": True, "assessment": True, "site": {"extremes"}}
        )
        return design, self._farms.get(structure, lambda: _Farm(design, model))


def _steady(case: Case) -> Case:
    """What is left of it without time."""
    return Case(name=case.name).model_copy(
        update={
            "current": case.current,
            "wind": case.wind and case.wind.model_copy(update={"gusts": None}),
            "tide": case.tide,
            "surge": case.surge,
            "flooded": case.flooded,
            "breaks": {line: each for line, each in case.breaks.items() if each.time is None},
            "motions": {
                point: each.model_copy(update={"amplitude": (0.0, 0.0, 0.0)}) for point, each in case.motions.items()
            },
        }
    )
