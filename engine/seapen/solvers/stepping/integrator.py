"""Steps a batch of cases through time, a stretch at a time."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from math import ceil
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats
from seapen.compute import rows
from seapen.compute.team import new_team
from seapen.design.cases import Case
from seapen.elements.bars import PEAK_TENSION
from seapen.elements.beams import PEAK_STRESS
from seapen.environment.kinematics import Seas
from seapen.environment.seas import SeaState, SeaStates
from seapen.environment.surface import surface_profiles, table_reaches
from seapen.errors import SolveError
from seapen.results.scene import Timeline
from seapen.results.store import Frames
from seapen.results.summary import Statistic
from seapen.solvers.bodies.excitation import Excitation
from seapen.solvers.bodies.layout import Dynamics, lay_out_bodies
from seapen.solvers.explicit import loop as explicit
from seapen.solvers.implicit import loop as implicit
from seapen.solvers.implicit.system import new_system
from seapen.solvers.outcome import Outcome
from seapen.solvers.pose import Pose
from seapen.solvers.stepping import gauges
from seapen.solvers.stepping.batch import lay_out
from seapen.solvers.stepping.breaking import plan_breaks
from seapen.solvers.stepping.cores import Cores
from seapen.solvers.stepping.end_forces import note_first_velocities
from seapen.solvers.stepping.schedule import Schedule, Scheduler
from seapen.solvers.stepping.tape import FAULT, MOST_SPEED, PROFILE, RACING, STALLED, TORN, Clock, Tape
from seapen.solvers.stepping.wiring import wire

_NODE_STEPS_PER_STRETCH = 2e7  # some tenths of a second of computing, so that progress and cancelling stay prompt
_IMPLICIT_STEP = 1000  # explicit steps that take about as long
_FRAMES_PER_STRETCH = 32
_PERIODS_PER_STRETCH = 2.0  # bounds the wave table, and how far a part can drift while one table is in use
_CHECK = "and the loads and motions of this case."
_CAUSES = {
    TORN: f"stretched to over twice its length. Check its stiffness, {_CHECK}",
    RACING: f"moves at over {MOST_SPEED:g} m/s. Check its mass, {_CHECK}",
    STALLED: f"the implicit step does not converge here, even when halved {implicit.MOST_HALVINGS} times. "
    f"Try the explicit integrator. Check its mass and stiffness, {_CHECK}",
}


class Start(NamedTuple):
    """A case that is ready to be stepped."""

    case: Case
    pose: Pose
    sea: SeaState
    dynamics: Mapping[str, Dynamics] = MappingProxyType({})  # of each body; none where nothing moves


def _arrays_in(held: object, name: str) -> Iterator[tuple[str, Floats]]:
    if isinstance(held, np.ndarray) and held.flags.writeable:
        yield name, held
    elif isinstance(held, tuple):
        for number, part in enumerate(held):
            yield from _arrays_in(part, f"{name}_{number}")


class Integrator:
    """Starts each case at rest in its pose. A schedule that ends at 0 just measures the poses."""

    def __init__(self, scheduler: Scheduler, schedule: Schedule, starts: Sequence[Start], cores: int = 1) -> None:
        cases, poses, self._states, dynamics = zip(*starts, strict=True)
        model = scheduler.model
        self._model, self._schedule, self._cases = model, schedule, cases
        bodies = lay_out_bodies(model, cases, dynamics, schedule.interval)
        stable = scheduler.stable_for(schedule, max(case.step_factor for case in cases))
        self._batch = lay_out(model, cases, poses, schedule.step, stable, bodies)
        self._excitation = Excitation(model, cases, poses, self._states, dynamics)
        self._system = None
        if schedule.integrator == "implicit":
            [start] = starts
            self._system = new_system(model, scheduler.unknowns, start.case, start.pose)
        self.channels, self._gauges = wire(model, len(cases), self._batch.structure.bars, self._batch.structure.beams)
        note_first_velocities(self._batch.nodes, self._gauges.end_forces)
        self._seas = SeaStates(model.site, cases, self._states)
        self._surfaces = [surface_profiles(model, sea) for sea in self._states]
        self._widths = [sum(profile.count for profile in profiles) for profiles in self._surfaces]
        self._breaks = plan_breaks(model, cases, self._batch, self._gauges)
        self._faults = np.zeros(len(cases), dtype=FAULT)
        self._lowest = np.stack([pose.positions for pose in poses])
        first_counted = round(schedule.settle / schedule.step)
        counted = first_counted, max(first_counted, round(schedule.end / schedule.step) - 1)
        self._clock = Clock(schedule.step, schedule.steps_per_interval, schedule.intervals_per_frame, *counted)
        self._cores = Cores(cores if self._batch.wetted.edges[1] < self._batch.slots else 1)
        self._stepped = np.zeros(1, np.int64)  # intervals

    @property
    def time(self) -> float:
        return min(int(self._stepped[0]) * self._schedule.interval, self._schedule.end)

    def state(self) -> dict[str, Floats]:
        """A copy of all that stepping changes. Take it between two stretches."""
        return {name: array.copy() for name, array in self._arrays().items()}

    def restore(self, state: Mapping[str, Floats]) -> None:
        """`stretches` then goes on from there. Raises ValueError, and changes nothing, if it is another model's."""
        arrays = self._arrays()
        for name, array in arrays.items():
            if name not in state or (state[name].shape, state[name].dtype) != (array.shape, array.dtype):
                raise ValueError(f"The saved state does not fit this case, at `{name}`.")
        for name, array in arrays.items():
            array[...] = state[name]

    def _arrays(self) -> dict[str, Floats]:
        held = self._batch, self._gauges, self._system, self._breaks, self._faults, self._lowest, self._stepped
        return dict(_arrays_in(held, "state"))

    def _by_case(self, row: int) -> Floats:
        return self._gauges.channels[row, : len(self._cases) * len(self.channels)].reshape(len(self._cases), -1)

    def set_static(self, case: int, static: Outcome) -> None:
        self._by_case(gauges.STATIC)[case] = [static.statistics[channel].mean for channel in self.channels]

    def timeline(self, case: int) -> Timeline:
        schedule, current, wind = self._schedule, self._cases[case].current, self._cases[case].wind
        return Timeline(
            frame_interval=schedule.interval * schedule.intervals_per_frame if schedule.end else 0.0,
            frame_count=schedule.frames,
            settle=schedule.settle,
            nodes=len(self._model.nodes),
            segments=len(self._model.segments),
            beam_elements=len(self._model.beams),
            surface=next(iter(self._surfaces[case]), None),
            cross_seas=self._surfaces[case][1:],
            water_level=self._cases[case].water_level,
            wind_speed=wind.speed if wind else 0.0,
            wind_heading=wind.direction.heading if wind else 0.0,
            current_speed=current.speed if current else 0.0,
            current_heading=current.direction.heading if current else 0.0,
        )

    def stretches(self) -> Iterator[list[tuple[Frames, Floats]]]:
        """Runs to the end, or until every case has failed, giving each case's new frames and samples as it goes."""
        schedule, length = self._schedule, self._stretch_length()
        for first in range(int(self._stepped[0]), schedule.intervals, length):
            count = min(length, schedule.intervals - first)
            tape = self._new_tape(count)
            self._advance(self._seas_for(first, count), tape, first)
            self._stepped[0] = first + count
            for places in tape.positions.swapaxes(0, 1):
                self._lowest = np.where(places[..., 2:] < self._lowest[..., 2:], places, self._lowest)
            yield [self._take(tape, case, first) for case in range(len(self._cases))]
            if self._faults["kind"].all():
                return

    def compile(self) -> None:
        """Or load from the cache, so that the time of a run does not count it."""
        self._advance(self._seas_for(0, 1), self._new_tape(0), 1)

    def _advance(self, seas: Seas, tape: Tape, first: int) -> None:
        times = first * self._schedule.interval, (first + tape.samples.shape[1]) * self._schedule.interval
        batch = self._batch._replace(body_waves=self._excitation.covering(times, self._batch.bodies.bodies))
        run = batch, seas, self._gauges, self._clock, tape, self._breaks, self._faults, first
        if self._system:
            implicit.advance(*run, new_team(1)[0], self._system)
        else:
            self._cores.run(partial(explicit.advance, *run), tape.samples.shape[1])

    @property
    def mean_step(self) -> float:
        if self._system and (steps := int(self._system.pace["steps"][0])):
            return self._schedule.intervals * self._schedule.interval / steps
        return self._schedule.step

    def _stretch_length(self) -> int:
        """In intervals: a whole number of frames."""
        schedule, per_frame = self._schedule, self._schedule.intervals_per_frame
        period = min((table.train.period for sea in self._states for table in sea.tables.values()), default=np.inf)
        by_work = _NODE_STEPS_PER_STRETCH / (
            self._batch.slots * (_IMPLICIT_STEP if self._system else schedule.steps_per_interval)
        )
        by_waves = _PERIODS_PER_STRETCH * period / schedule.interval
        return per_frame * max(1, int(min(by_work, by_waves, _FRAMES_PER_STRETCH * per_frame) / per_frame))

    def _seas_for(self, first: int, count: int) -> Seas:
        positions = self._batch.nodes[rows.POSITION : rows.POSITION + 2, : self._batch.slots]
        reaches = [  # the nodes of a case that has failed may be anywhere
            table_reaches(sea, surfaces, positions[:, :0] if lost else positions[:, k :: len(self._cases)])
            for k, (sea, surfaces, lost) in enumerate(
                zip(self._states, self._surfaces, self._faults["kind"], strict=True)
            )
        ]
        interval = self._schedule.interval
        return self._seas.covering((first * interval, (first + count) * interval), reaches)

    def _new_tape(self, samples: int) -> Tape:
        model, cases, frames = self._model, len(self._cases), ceil(samples / self._schedule.intervals_per_frame)
        segments = model.segments
        profiles = [
            (each.start, each.spacing, sum(before.count for before in surfaces[:k]), each.count)
            for surfaces in self._surfaces
            for k, each in enumerate(surfaces)
        ]
        return Tape(
            samples=np.empty((cases, samples, len(self.channels)), np.float32),
            positions=np.empty((cases, frames, len(model.nodes), 3), np.float32),
            tensions=np.empty((cases, frames, len(segments)), np.float32),
            stresses=np.empty((cases, frames, len(model.beams)), np.float32),
            surfaces=np.empty((cases, frames, max(self._widths)), np.float32),
            segments=segments,
            profiles=np.array(profiles, dtype=PROFILE),
        )

    def _take(self, tape: Tape, case: int, first: int) -> tuple[Frames, Floats]:
        """Up to the case's fault, if it has one."""
        samples = tape.samples.shape[1]
        if self._faults["kind"][case]:
            samples = max(0, int(self._faults["time"][case] / self._schedule.interval) - first)
        frames = slice(ceil(samples / self._schedule.intervals_per_frame))
        drawn = tape.positions, tape.tensions, tape.stresses, tape.surfaces[..., : self._widths[case]]
        return Frames(*(np.asarray(each[case, frames], np.float32) for each in drawn)), tape.samples[case, :samples]

    def outcome(self, case: int) -> Outcome:
        """Raises SolveError if the case went wrong."""
        if (fault := self._faults[case])["kind"]:
            part = self._model.parts.names[fault["part"]] if fault["part"] >= 0 else self._model.part_at(fault["node"])
            raise SolveError(part, float(fault["time"]), _CAUSES[fault["kind"]])
        steps = self._clock.last_counted - self._clock.first_counted + 1
        static, least, most = (self._by_case(row)[case] for row in (gauges.STATIC, gauges.LEAST, gauges.MOST))
        shift = self._by_case(gauges.SUM)[case] / steps
        std = np.sqrt(np.maximum(self._by_case(gauges.SUM_OF_SQUARES)[case] / steps - shift**2, 0.0))
        mean = np.clip(static + shift, least, most)
        columns = zip(
            self.channels, static if self._schedule.end else mean, mean, std * (most > least), least, most, strict=True
        )
        bars, beams, cases = self._batch.structure.bars, self._batch.structure.beams, len(self._cases)
        first_break = sum(len(each.breaks) for each in self._cases[:case])
        times = zip(self._cases[case].breaks, self._breaks["broke_at"][first_break:].tolist(), strict=False)
        return Outcome(
            statistics={
                name: Statistic(**dict(zip(Statistic.model_fields, row, strict=True))) for name, *row in columns
            },
            peak_tensions=bars.table[PEAK_TENSION, bars.lane_of[case::cases]],
            peak_strand_tensions=self._batch.structure.strands["peak_tension"][case::cases],
            peak_stresses=beams.table[PEAK_STRESS, beams.lane_of[case::cases]],
            lowest=self._lowest[case],
            broken={line: time for line, time in times if time <= self._schedule.end},
        )
