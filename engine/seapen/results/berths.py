"""What a boat does to the cage that it lies at, gathered from a case's frames."""

from collections.abc import Iterator
from math import degrees, radians

import numpy as np

from seapen.arrays import Floats
from seapen.model.mesh import BerthPart, Model
from seapen.results.clearance import distance_outside
from seapen.results.collar_modes import CollarModes
from seapen.results.summary import BerthResult, CollarMode, Statistic

_REPORTED_MODES = 7
_MOST_TWIST = radians(15.0)
_STRESS, _ANGLE, _CLEARANCE, _TWIST = range(-4, 0)  # columns, after those of the modes


class _Gauge:
    def __init__(self, model: Model, berth: BerthPart) -> None:
        self._berth, self._cage = berth, model.parts.cages[berth.spec.cage]
        beams = model.beams[self._cage.collar.elements]
        self._ring = beams["nodes"][:, 0]
        self._modes = CollarModes(model.nodes["position"][self._ring, :2], berth.rotation)
        self._per_curvature = beams["youngs_modulus"][0] * (beams["radius"][0] + beams["reach_side"][0])

    def read(self, frames: Floats) -> Floats:
        """A row for each frame."""
        amplitudes = self._modes.amplitudes(frames[:, self._ring, :2])
        stresses = self._per_curvature * np.abs(self._modes.curvatures(amplitudes))
        clearances = np.zeros(len(frames))
        if propeller := self._berth.spec.propeller:
            distances = [distance_outside(frame[self._berth.propeller], frame[self._cage.rings]) for frame in frames]
            clearances = np.maximum(np.array(distances) - propeller.diameter / 2.0, 0.0)
        reported = amplitudes[:, :, 1 : _REPORTED_MODES + 1].swapaxes(1, 2).reshape(len(frames), -1)
        tubes = frames[:, self._cage.collar_nodes.reshape(-1, len(self._ring))]
        across = tubes[:, -1] - tubes[:, 0]
        twists = np.arctan2(np.abs(across[..., 2]), np.linalg.norm(across[..., :2], axis=-1)).max(axis=1)
        angles = self._modes.angles[stresses.argmax(axis=1)]
        return np.column_stack([reported, stresses.max(axis=1), angles, clearances, twists])

    def warnings(self, boat: str, rows: Floats) -> Iterator[str]:
        cage = self._berth.spec.cage
        if self._berth.spec.propeller and rows[:, _CLEARANCE].min() <= 0.0:
            yield f"The net of cage {cage} reaches the propeller of {boat}."
        if (twist := rows[:, _TWIST].max()) > _MOST_TWIST:
            yield (
                f"The collar of cage {cage} twists by {degrees(twist):.0f} degrees, and `mode_stress` takes it as "
                "level. Use `collar_stress`."
            )

    def result(self, static: Floats, times: Floats, rows: Floats) -> BerthResult:
        found = [
            Statistic(static=first, mean=each.mean(), std=each.std(), min=each.min(), max=each.max())
            for first, each in zip(static, rows.T, strict=True)
        ]
        pairs = zip(found[0:_STRESS:2], found[1:_STRESS:2], strict=True)
        has_propeller = bool(self._berth.spec.propeller)
        return BerthResult(
            cage=self._berth.spec.cage,
            collar_modes=[CollarMode(order=n, cos=cos, sin=sin) for n, (cos, sin) in enumerate(pairs, start=1)],
            mode_stress=found[_STRESS],
            mode_stress_angle_deg=round(degrees(rows[rows[:, _STRESS].argmax(), _ANGLE]), 6),
            mode_stress_time=times[rows[:, _STRESS].argmax()],
            propeller_clearance=found[_CLEARANCE] if has_propeller else None,
            propeller_clearance_time=times[rows[:, _CLEARANCE].argmin()] if has_propeller else None,
        )


class Berths:
    def __init__(self, model: Model, equilibrium: Floats) -> None:
        self._gauges = {name: _Gauge(model, berth) for name, berth in model.parts.berths.items()}
        self._static = {name: gauge.read(equilibrium[None])[0] for name, gauge in self._gauges.items()}
        self._rows: dict[str, list[Floats]] = {name: [] for name in self._gauges}
        self._times: list[Floats] = []

    def add(self, times: Floats, frames: Floats) -> None:
        self._times.append(times)
        for name, gauge in self._gauges.items():
            self._rows[name].append(gauge.read(frames.astype(float)))

    def results(self) -> dict[str, BerthResult]:
        return {
            name: gauge.result(self._static[name], np.concatenate(self._times), np.concatenate(self._rows[name]))
            for name, gauge in self._gauges.items()
        }

    def warnings(self) -> list[str]:
        gauges = self._gauges.items()
        return [each for name, gauge in gauges for each in gauge.warnings(name, np.concatenate(self._rows[name]))]
