"""A case's integrator and time steps."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil, sqrt

import numpy as np

from seapen.design.cases import USUAL_PERIOD, Case, IntegratorName
from seapen.errors import SolveError
from seapen.model.mesh import Model
from seapen.solvers.explicit.time_step import LONGEST_STEP, StableStep, lengthened, refined, stable_step
from seapen.solvers.implicit.unknowns import Unknowns, unknowns_of

_INTERVALS_PER_PERIOD = 100
_FRAMES_PER_PERIOD = 20
_MOST_STEPS = 2e9

# What work costs, in explicit steps of one node; see docs/performance.md.
_BEAM_STEP = 2.0
_UNKNOWN_ITERATION, _BEAM_ITERATION, _BLOCK_PRODUCT = 30.0, 200.0, 0.8
_ITERATIONS = 8.0  # in an interval, allowing for halved steps


@dataclass(frozen=True)
class Schedule:
    """Explicit cases with equal schedules can be stepped together."""

    integrator: IntegratorName
    interval: float  # s between load refreshes; the implicit integrator's longest step
    steps_per_interval: int
    intervals_per_frame: int
    settle: float
    end: float

    @property
    def step(self) -> float:
        return self.interval / self.steps_per_interval

    @property
    def intervals(self) -> int:
        """One more than reach the end, since a sample is taken as an interval starts."""
        return ceil(self.end / self.interval - 1e-6) + 1

    @property
    def frames(self) -> int:
        return (self.intervals - 1) // self.intervals_per_frame + 1


class Scheduler:
    def __init__(self, model: Model) -> None:
        self.model, self._plain = model, stable_step(model)

    @cached_property
    def stable(self) -> StableStep:
        """Of explicit cases that have a duration."""
        return lengthened(self.model, self._plain)

    def stable_for(self, schedule: Schedule, step_factor: float) -> StableStep:
        longest = self.stable if schedule.end and schedule.integrator == "explicit" else self._plain
        if step_factor == 1.0 and (longest is self._plain or schedule.step > self._plain.step):
            return longest
        return refined(self.model, self._plain, longest, min(schedule.step, longest.step))

    @cached_property
    def unknowns(self) -> Unknowns:
        return unknowns_of(self.model)

    def schedule(self, case: Case) -> Schedule:
        model, site, period = self.model, self.model.site, min(case.periods, default=USUAL_PERIOD)
        limits = [LONGEST_STEP, period / _INTERVALS_PER_PERIOD, sqrt(site.depth / site.gravity) / 25.0]
        lengths = np.concatenate([model.bars["length"], model.strands["length"]])
        if case.current and case.current.speed and len(lengths):
            # A kink in a slack line or net drifts with the current, and must not skip a node between refreshes.
            limits.append(max(0.5 * lengths.min() / case.current.speed, min(self._plain.step, *limits)))
        interval = _round_down(min(limits))
        steps = ceil(interval / (self.stable if case.duration else self._plain).step) or 1
        integrator = (case.integrator or self._cheaper(steps)) if case.duration else "explicit"
        steps, interval = steps if integrator == "explicit" else 1, interval * case.step_factor
        if case.simulated_time / interval * steps > _MOST_STEPS:
            cause = f"{case.simulated_time:g} s needs too many steps of {interval / steps:.2g} s. Shorten the case"
            if steps > 1 and self.stable.part:
                raise SolveError(self.stable.part, 0.0, cause + ", or use longer segments for this part.")
            raise SolveError(f"case {case.name}", 0.0, cause + ".")
        per_frame = max(1, round((case.frame_interval or period / _FRAMES_PER_PERIOD) / interval))
        return Schedule(integrator, interval, steps, per_frame, case.settle_time, case.simulated_time)

    def _cheaper(self, explicit_steps: int) -> IntegratorName:
        nodes, beams = len(self.model.nodes), len(self.model.beams) + len(self.model.joints)
        iteration = explicit_steps * (nodes + _BEAM_STEP * beams) / _ITERATIONS  # the most that one may cost
        iteration -= _UNKNOWN_ITERATION * nodes + _BEAM_ITERATION * beams
        if iteration <= 0.0:
            return "explicit"
        products = sum(len(rows) * (len(rows) - 1) // 2 for rows in self.unknowns.columns)
        return "implicit" if _BLOCK_PRODUCT * products < iteration else "explicit"


def _round_down(time: float) -> float:
    """To a number that divides a second, so that similar cases share a schedule and samples fall on round times."""
    decade = 10.0 ** np.floor(np.log10(time))
    return float(
        max(digit * decade for digit in (0.5, 1.0, 1.25, 2.0, 2.5, 4.0, 5.0) if digit * decade <= time * 1.0001)
    )
