"""From a moored body's motions to the tension at each line's characteristic offset.

Equations are those of Chu et al. (2023), section 4.3, after DNV-OS-E301.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from math import hypot, tau
from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.design.weather import RegularWaves
from seapen.errors import DesignError, SolveError
from seapen.hulls.inertia import motion_at
from seapen.hydrodynamics.coefficients import MOTIONS
from seapen.hydrodynamics.storm_motion import Swing, characteristic_reach
from seapen.model.mesh import Model
from seapen.model.moorings import unsuitable
from seapen.results.hulls import LineOffset, Offsets, SlowMotion
from seapen.results.store import Channel
from seapen.results.summary import Statistic
from seapen.solvers.bodies.layout import Dynamics, level_axes
from seapen.solvers.modes import vibration
from seapen.solvers.moored.balance import drifted, held_at
from seapen.solvers.moored.line_motion import LineMotion
from seapen.solvers.moored.motions import Motions, slow_drift_of
from seapen.solvers.outcome import Outcome
from seapen.solvers.pose import Pose

Measure = Callable[[Pose], Outcome]
_PULLS = ("force_x", "force_y", "force_z", "uplift")


class _Pulled(NamedTuple):
    """One line at its characteristic offset."""

    result: LineOffset
    tensions: Floats  # of each segment
    extremes: list[tuple[Channel, float]]
    deviations: dict[str, float]  # standard, of the tension at each end


class MooredBody:
    """`model` is what the case's breaks leave of `whole`, and `pose` its equilibrium. Raises SolveError."""

    def __init__(
        self,
        whole: Model,
        model: Model,
        case: Case,
        pose: Pose,
        bodies: Mapping[str, Dynamics],
        keep_alive: Callable[[], None],
    ) -> None:
        if cause := unsuitable(whole):
            raise SolveError(f"case {case.name}", 0.0, f"its `offsets` do not suit this design: {cause}.")
        self._model, self._case, self._keep_alive = model, case, keep_alive
        [(self.name, self._body)], waves = model.parts.bodies.items(), case.waves
        dynamics = bodies[self.name]
        self._warn = dynamics.warn
        assert waves
        assert not isinstance(waves, RegularWaves)
        if model.nodes["held"][self._body.node]:
            raise SolveError(f"body {self.name}", 0.0, "the broken lines leave it adrift.")
        self._lines = [name for name in model.parts.lines if name not in case.breaks]
        coefficients, choice = dynamics.coefficients, self._body.spec.second_order
        drift = slow_drift_of(coefficients, choice, waves)
        drag: Floats = np.zeros(6)
        try:
            # Motion raises the mean drag, which moves the mean place, which changes the motion, but only a little.
            for _ in range(2):

                def load(yaw: float, drag: Floats = drag) -> Floats:
                    return np.asarray(drift.mean((waves.direction.heading - yaw) % tau) + drag)

                self._pose = pose = drifted(model, case, pose, load, keep_alive)
                self._motions = Motions(model, case, waves, pose, coefficients, self._lines)
                drag = self._motions.added_drag
        except DesignError as error:
            raise SolveError(f"body {self.name}", 0.0, error.problems[0].message) from None
        self._axes, self._drift = level_axes(self._body, pose), drift.mean(self._motions.heading)
        dynamics.warn(coefficients.heading_warnings(self._motions.heading, choice))
        if case.breaks:
            dynamics.warn(["its offsets are about the new equilibrium. The moment of the break is not followed."])

    def solve(self, static: Outcome, measure: Measure) -> tuple[Outcome, Offsets]:
        """In the outcome, a mean is that of the storm, and `max` and `min` are characteristic values."""
        mean = measure(self._pose)
        pulled = {name: self._pull(name, mean, measure) for name in self._lines}
        statistics = {
            channel: each.model_copy(update={"static": static.statistics[channel].static})
            for channel, each in mean.statistics.items()
        }
        tensions = mean.peak_tensions.copy()
        for name, each in pulled.items():
            tensions[self._model.parts.lines[name].bars] = each.tensions
            for end, deviation in each.deviations.items():
                statistics["lines", name, f"tension_{end}"].std = deviation
        for channel, value in (
            *(pair for each in pulled.values() for pair in each.extremes),
            *self._strays(statistics),
        ):
            statistic = statistics[channel]
            statistic.min, statistic.max = min(statistic.min, value), max(statistic.max, value)
        return replace(mean, statistics=statistics, peak_tensions=tensions), self._result(pulled)

    @property
    def corners(self) -> Floats:
        """(4, nodes, 3): what the body carries, at each corner of the box that its characteristic offsets span."""
        reaches = np.zeros_like(self._pose.positions)
        for node in np.flatnonzero(self._model.carriers == self._body.node).tolist():
            reaches[node, :2] = [characteristic_reach(*self._motions.swings(row)) for row in self._at(node)[:2]]
        signs = np.array([[east, north, 0.0] for east in (-1.0, 1.0) for north in (-1.0, 1.0)])
        return np.asarray(self._pose.positions + signs[:, None] * reaches)

    def _at(self, node: int) -> Floats:
        """(3, 6): from the body's motions to a carried node's, in the site's axes."""
        places = self._pose.positions
        return np.asarray(motion_at(places[node] - places[self._body.marks[0]])[:3] @ self._axes)

    def _pull(self, name: str, mean: Outcome, measure: Measure) -> _Pulled:
        model, body, line = self._model, self._body, self._model.parts.lines[name]
        upper = "b" if model.carriers[line.nodes[-1]] == body.node else "a"
        anchor, fairlead = (line.nodes[0], line.nodes[-1])[:: 1 if upper == "b" else -1]
        span = (self._pose.positions[fairlead] - self._pose.positions[anchor]) * [1.0, 1.0, 0.0]
        outward = span / max(float(np.linalg.norm(span)), 1e-9)
        slow, fast = self._motions.swings(outward @ self._at(fairlead))
        reach = characteristic_reach(slow, fast)

        def held(distance: float) -> tuple[Pose, Outcome]:
            pose = held_at(model, self._case, self._pose, body, distance * outward, self._keep_alive)
            return pose, measure(pose)

        def at_end(outcome: Outcome, end: str) -> float:
            return outcome.statistics["lines", name, f"tension_{end}"].mean

        _, far = held(reach)  # equation 26
        _, slack = held(-reach)  # where most of it lies on the bed
        tensions = far.peak_tensions[line.bars]
        anchors = [point for point, part in model.parts.points.items() if part.node == anchor]
        pulls = [each for each in far.statistics if each[0] == "points" and each[1] in anchors and each[2] in _PULLS]
        own = [each for each in far.statistics if each[:2] == ("lines", name)]
        extremes = [(each, side.statistics[each].mean) for each in (*own, *pulls) for side in (far, slack)]
        slopes = {end: abs(at_end(far, end) - at_end(slack, end)) / (2.0 * reach or 1.0) for end in "ab"}
        in_waves = {end: slope * fast.std for end, slope in slopes.items()}
        result = LineOffset(
            span=float(np.linalg.norm(span)),
            slow_std=slow.std,
            slow_period=slow.period,
            wave_std=fast.std,
            wave_period=fast.period,
            reach=reach,
            mean_tension=at_end(mean, upper),
            quasi_static_tension=at_end(far, upper),
        )
        if self._case.offsets == "dynamic":  # equations 31 and 32
            pose, near = held(reach - fast.largest)
            motion = LineMotion(model, self._case, pose, vibration(model, self._case, pose), body, name)
            deviations = motion.in_waves(*self._motions.wave_components)[1]
            # In a small vibration, friction shields what lies on the bed. In a storm it slips, and does not.
            deviations = np.maximum(deviations, deviations[-1 if upper == "b" else 0])
            in_waves = {"a": deviations[0], "b": deviations[-1]}
            swings = np.array([Swing(each, fast.period or 1.0).largest for each in deviations])
            tensions = np.maximum(tensions, near.peak_tensions[line.bars] + swings)
            peaks = {"a": at_end(near, "a") + swings[0], "b": at_end(near, "b") + swings[-1]}
            extremes += [(("lines", name, f"tension_{end}"), float(peak)) for end, peak in peaks.items()]
            lower = "a" if upper == "b" else "b"
            growth = float(peaks[lower]) / max(at_end(near, lower), 1e-9)  # the anchor's pull keeps its direction
            extremes += [(each, growth * near.statistics[each].mean) for each in pulls]
            result.dynamic_tension = float(peaks[upper])
            if result.dynamic_tension > 2.0 * at_end(near, upper):
                self._warn(
                    [f"line {name} goes slack in the waves. Its dynamic tension is linear, and misses snap loads."]
                )
        both = {end: hypot(slopes[end] * slow.std, in_waves[end]) for end in "ab"}
        return _Pulled(result, tensions, extremes, both)

    def _strays(self, statistics: dict[Channel, Statistic]) -> Iterator[tuple[Channel, float]]:
        """The characteristic values, each way, of the body's motions and of the points on it."""
        model, body = self._model, self._body
        weights = dict(zip(("x", "y", "z"), self._at(int(body.marks[0])), strict=True))
        weights |= dict(zip(MOTIONS[3:], np.eye(6)[3:], strict=True))
        rows: dict[Channel, Floats] = {("bodies", self.name, key): row for key, row in weights.items()}
        for name, point in model.parts.points.items():
            if model.carriers[point.node] == body.node:
                rows |= {("points", name, axis): row for axis, row in zip("xyz", self._at(point.node), strict=True)}
        for channel, row in rows.items():
            slow, fast = self._motions.swings(row)
            statistics[channel].std = hypot(slow.std, fast.std)
            for sign in (-1.0, 1.0):
                yield channel, statistics[channel].mean + sign * characteristic_reach(slow, fast)

    def _result(self, pulled: dict[str, _Pulled]) -> Offsets:
        motions = self._motions
        return Offsets(
            frequencies=motions.slow_frequencies.tolist(),
            motions={
                motion: SlowMotion(
                    natural_period=motions.oscillator.natural_periods[motion],
                    mean_drift=self._drift[k],
                    damping=motions.drag_damping[k, k],
                    spectrum=motions.slow_spectra[:, k, k].real.tolist(),
                    std=motions.swings(np.eye(6)[k])[0].std,
                    wave_std=motions.swings(np.eye(6)[k])[1].std,
                )
                for k, motion in enumerate(MOTIONS)
            },
            lines={name: each.result for name, each in pulled.items()},
        )
