"""Takes a batch of cases through statics and time stepping, to their summaries."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from time import perf_counter
from typing import Any, NamedTuple

from seapen.compiling import compiling_once
from seapen.design.cases import Break, Case
from seapen.environment.seas import SeaState
from seapen.environment.surface import surface_profiles
from seapen.errors import SolveError
from seapen.model.mesh import Model
from seapen.results.checkpoints import Checkpoint, Checkpoints
from seapen.results.collect import summarise, summarise_failure
from seapen.results.recorder import Recorder
from seapen.results.summary import Mode
from seapen.results.watch import FrameWatch
from seapen.solvers.bodies.analysis import analyse
from seapen.solvers.bodies.dynamics import Hulls
from seapen.solvers.modes import natural_modes
from seapen.solvers.moored.offsets import MooredBody
from seapen.solvers.outcome import Outcome
from seapen.solvers.pose import Pose
from seapen.solvers.statics.statics import Statics
from seapen.solvers.stepping.integrator import Integrator, Start
from seapen.solvers.stepping.schedule import Scheduler

_log = logging.getLogger(__name__)


class _Ready(NamedTuple):
    """A case that has been through statics."""

    recorder: Recorder
    start: Start
    static: Outcome
    findings: dict[str, Any]  # further keys of its summary

    def finish(self, model: Model, outcome: Outcome, watch: FrameWatch, **cost: Any) -> None:
        warnings = [f"Body {name}: {each}" for name, body in self.start.dynamics.items() for each in body.warnings]
        warnings += watch.warnings()
        more = self.findings | cost | watch.results()
        self.recorder.finish(summarise(model, self.start.case, self.static, outcome, warnings, **more))


class Runner:
    def __init__(self, model: Model) -> None:
        self._model, self.scheduler, self._statics, self._hulls = model, Scheduler(model), Statics(model), Hulls()

    def run_batch(self, recorders: Sequence[Recorder], checkpoints: Checkpoints | None = None, cores: int = 1) -> None:
        """The cases that have a duration must share a schedule."""
        ready: list[_Ready] = []
        setting_up = 0.0
        for recorder in recorders:
            case, started = recorder.case, perf_counter()
            try:
                self.scheduler.schedule(case)
                sea = SeaState(self._model.site, case)
                surface_profiles(self._model, sea)
                setting_up += perf_counter() - started
                if case.duration:
                    pose = self._statics.solve(case, partial(recorder.report, "statics"))
                    ready.append(self._ready(recorder, Start(case, pose, sea), self._measure(case, pose)))
                else:
                    self._run_static(recorder, sea)
            except SolveError as error:
                recorder.finish(summarise_failure(self._model, case, error))
        if ready:
            self._step(ready, setting_up, checkpoints, cores)

    def _ready(self, recorder: Recorder, start: Start, static: Outcome) -> _Ready:
        case, pose = start.case, start.pose
        modes: list[Mode] = []
        model = self._statics.left_by_breaks(case)
        if case.duration or case.modes or case.frequency_domain:
            dynamics = self._hulls.dynamics(model, case, pose, partial(recorder.report, "hydrodynamics"))
            start = start._replace(dynamics=dynamics)
        if case.modes:
            modes, shapes = natural_modes(model, case, pose, case.modes, start.dynamics)
            recorder.add_mode_shapes(shapes)
        hulls = {name: analyse(model, case, pose, name, start.dynamics.get(name)) for name in model.parts.bodies}
        return _Ready(recorder, start, static, {"modes": modes, "hulls": hulls})

    def _run_static(self, recorder: Recorder, sea: SeaState) -> None:
        """A line that is past its break's tension parts, the most overloaded first, and the rest is solved again."""
        case = recorder.case
        while True:
            pose = self._statics.solve(case, partial(recorder.report, "statics"))
            found = self._measure(case, pose).statistics
            loads = {
                n: found["lines", n, f"tension_{b.end}"].mean / b.tension for n, b in case.breaks.items() if b.tension
            }
            if max(loads.values(), default=0.0) < 1.0:
                break
            line = max(loads, key=loads.__getitem__)
            case = case.model_copy(update={"breaks": case.breaks | {line: Break(end=case.breaks[line].end)}})
        static = self._measure(case, pose, recorder)
        ready = self._ready(recorder, Start(case, pose, sea), static)
        outcome, watch = static, FrameWatch(self._model, pose.positions)
        if case.offsets:
            alive, left = partial(recorder.report, "statics"), self._statics.left_by_breaks(case)
            moored = MooredBody(self._model, left, case, pose, ready.start.dynamics, alive)
            outcome, ready.findings["hulls"][moored.name].offsets = moored.solve(static, partial(self._measure, case))
            watch.add(moored.corners)
        ready.finish(self._model, outcome, watch)

    def _measure(self, case: Case, pose: Pose, recorder: Recorder | None = None) -> Outcome:
        """Reads an equilibrium with the gauges of the time loop, so that static and dynamic values agree."""
        timing = self.scheduler.schedule(case.model_copy(update={"duration": None}))
        instant = replace(timing, interval=timing.step, steps_per_interval=1, settle=0.0, end=0.0)
        wind = case.wind and case.wind.model_copy(update={"gusts": None})
        breaks = {line: each for line, each in case.breaks.items() if each.before_start}
        steady = case.model_copy(update={"waves": None, "swell": None, "motions": {}, "wind": wind, "breaks": breaks})
        integrator = Integrator(self.scheduler, instant, [Start(steady, pose, SeaState(self._model.site, steady))])
        [(frames, samples)] = next(integrator.stretches())
        outcome = integrator.outcome(0)
        if recorder:
            recorder.begin(integrator.timeline(0), integrator.channels, 0.0, 1)
            recorder.add(0.0, frames, samples)
        return outcome

    def _step(self, ready: Sequence[_Ready], solving: float, checkpoints: Checkpoints | None, cores: int) -> None:
        """`solving` is the time that has gone into setting up the seas."""
        recorders, starts, statics, *_ = zip(*ready, strict=True)
        started, timing = perf_counter(), self.scheduler.schedule(starts[0].case)
        integrator = Integrator(self.scheduler, timing, starts, cores)
        solving += perf_counter() - started
        if timing.integrator == "implicit":
            recorders[0].report("compiling")
            with compiling_once("implicit"):
                integrator.compile()
        watches = [
            FrameWatch(self._model, each.pose.positions, integrator.timeline(k)) for k, each in enumerate(starts)
        ]
        if checkpoints and checkpoints.found and _resume(checkpoints.found, integrator, recorders, watches):
            solving = checkpoints.found.solve_s
        else:
            for k, recorder in enumerate(recorders):
                integrator.set_static(k, statics[k])
                recorder.begin(integrator.timeline(k), integrator.channels, timing.interval, timing.intervals)
        started = perf_counter()
        for stretch in integrator.stretches():
            solving += perf_counter() - started
            for recorder, watch, (frames, samples) in zip(recorders, watches, stretch, strict=True):
                watch.add(frames.position)
                recorder.add(integrator.time, frames, samples)
                recorder.report("stepping")
            if checkpoints and checkpoints.are_due() and integrator.time < timing.end:
                for recorder in recorders:
                    recorder.write()
                checkpoints.save(integrator.state(), {each.number: each.tally for each in recorders}, solving)
            started = perf_counter()
        cost: dict[str, Any] = {
            "integrator": timing.integrator,
            "solve_s": solving / len(starts),
            "time_step": integrator.mean_step,
        }
        cost["time_step_part"] = self.scheduler.stable.part if timing.integrator == "explicit" else None
        for k, each in enumerate(ready):
            try:
                each.finish(self._model, integrator.outcome(k), watches[k], **cost)
            except SolveError as error:
                each.recorder.finish(summarise_failure(self._model, each.start.case, error))


def _resume(
    checkpoint: Checkpoint, integrator: Integrator, recorders: Sequence[Recorder], watches: Sequence[FrameWatch]
) -> bool:
    """False, with nothing changed, if it does not fit. All but the integrator catch up from the stored frames."""
    if list(checkpoint.tallies) != [recorder.number for recorder in recorders]:
        return False
    try:
        integrator.restore(checkpoint.state)
    except ValueError:
        return False
    _log.info("Going on from a checkpoint, at %.1f s.", integrator.time)
    for recorder, watch in zip(recorders, watches, strict=True):
        for frames in recorder.resume(checkpoint, integrator.time):
            watch.add(frames.position)
    return True
