"""A moored body's motion about its mean place, at wave frequencies and below them."""

from math import degrees, tau

import numpy as np

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.design.weather import SpectralWaves
from seapen.environment.gusts import gust_spectrum
from seapen.environment.spectra import spectral_density
from seapen.errors import SolveError
from seapen.hydrodynamics.coefficients import MOTIONS, Coefficients, Complexes
from seapen.hydrodynamics.response import Oscillator
from seapen.hydrodynamics.slow_drift import SlowDrift
from seapen.hydrodynamics.storm_motion import Swing
from seapen.model.mesh import Model
from seapen.solvers.bodies.dynamics import mooring_stiffness
from seapen.solvers.bodies.layout import yaw_of
from seapen.solvers.modes import vibration
from seapen.solvers.moored.hull_drag import HullDrag
from seapen.solvers.moored.line_motion import LineMotion
from seapen.solvers.pose import Pose

_WAVE_FREQUENCIES = 300
_SLOWEST = tau / 3600.0  # rad/s; gusts are about an hour's mean
_LOAD_FREQUENCIES = 80
_KEPT_FOR_LINES = 0.999  # of the variance of the body's velocity
_MOST_ITERATIONS = 200
_MOST_YAW_DEG = 10.0  # as a standard deviation


def slow_drift_of(coefficients: Coefficients, choice: str, waves: SpectralWaves) -> SlowDrift:
    frequencies = tau / waves.period * np.linspace(0.3, 4.0, 400)
    return SlowDrift(coefficients, choice, frequencies, spectral_density(waves, frequencies))


class Motions:
    """About the origin of a model's only body, in its level axes. `lines` are those that hold it."""

    def __init__(
        self, model: Model, case: Case, waves: SpectralWaves, pose: Pose, coefficients: Coefficients, lines: list[str]
    ) -> None:
        [(self._name, body)] = model.parts.bodies.items()
        yaw, matrices = yaw_of(body, pose), vibration(model, case, pose)
        self.heading, mooring = (waves.direction.heading - yaw) % tau, mooring_stiffness(model, pose, body, matrices)
        self.oscillator = Oscillator(body.spec, model.site, body.afloat, coefficients, mooring)
        if free := [motion for motion, mode in zip(MOTIONS, self.oscillator.modes, strict=True) if not mode.frequency]:
            raise self._refusal(f"nothing restores its {' and '.join(free)}")

        w = self.fast_frequencies = np.linspace(
            coefficients.frequencies[0], coefficients.frequencies[-1], _WAVE_FREQUENCIES
        )
        self._sea = spectral_density(waves, w)
        self._raos = self.oscillator.response(w, self._sea, self.heading).raos
        variances = self._sea * (w[1] - w[0])
        scaled = self._raos * np.sqrt(variances)[:, None]
        fast = np.einsum("f,fi,fj->ij", w**2, scaled, scaled.conj()).real
        waves_past = self.oscillator.flow_past(w, self._raos, variances, self.heading)
        self._hull = HullDrag(model, case, body, yaw, fast, waves_past)
        energies = w**2 * np.einsum("fi,ij,fj->f", scaled, self.oscillator.mass, scaled.conj()).real
        kept = np.sort(np.argsort(energies)[np.cumsum(np.sort(energies)) >= (1.0 - _KEPT_FOR_LINES) * energies.sum()])
        self.wave_components: tuple[Floats, Complexes] = w[kept], scaled[kept]

        self._lines = [LineMotion(model, case, pose, matrices, body, name) for name in lines]
        self._line_shapes = [line.following() for line in self._lines]
        self._lines_in_waves = [line.in_waves(*self.wave_components)[0] for line in self._lines]
        self.slow_frequencies = self._slow_frequencies(tau / waves.period)
        self._solve_slow(self._slow_loads(case, slow_drift_of(coefficients, body.spec.second_order, waves)))

    def swings(self, weights: Floats) -> tuple[Swing, Swing]:
        """The slow and the wave-frequency part of a weighted sum of the six motions."""
        slow = np.einsum("i,fij,j->f", weights, self.slow_spectra, weights).real
        fast = np.abs(self._raos @ weights) ** 2 * self._sea
        return Swing.of_spectrum(self.slow_frequencies, slow), Swing.of_spectrum(self.fast_frequencies, fast)

    def _slow_frequencies(self, highest: float) -> Floats:
        """Close together round each natural frequency, where a lightly damped peak is narrow."""
        away = np.geomspace(1e-4, 0.5, 60)
        peaks = [mode.frequency * (1.0 + sign * away) for mode in self.oscillator.modes for sign in (-1.0, 1.0)]
        found = np.unique(np.concatenate([np.geomspace(_SLOWEST, highest, 200), *peaks]))
        return found[(found >= _SLOWEST) & (found <= highest)]

    def _slow_loads(self, case: Case, drift: SlowDrift) -> Complexes:
        w = self.slow_frequencies
        known = np.linspace(0.0, w[-1], _LOAD_FREQUENCIES)
        spectra = drift.spectra(self.heading, known).reshape(len(known), -1)
        loads = np.column_stack([np.interp(w, known, each) for each in spectra.T]).reshape(-1, 6, 6)
        if case.wind and case.wind.gusts and case.wind.speed:
            slope = 2.0 * self._hull.wind_load / case.wind.speed
            loads += np.outer(slope, slope) * gust_spectrum(case.wind, w / tau)[:, None, None] / tau
        return loads

    def _solve_slow(self, loads: Complexes) -> None:
        """Drag depends on the motion that it damps, so the two are iterated."""
        oscillator, table, w = self.oscillator, self.oscillator.coefficients, self.slow_frequencies[:, None, None]
        radiated = table.damping_at(w.ravel()) * (w >= table.frequencies[0])
        impedance = oscillator.stiffness - w**2 * (oscillator.mass + table.added_mass_at(w.ravel()))
        impedance = impedance - 1j * w * (radiated + oscillator.extra_damping)
        velocities: Floats = np.zeros((6, 6))
        for _ in range(_MOST_ITERATIONS):
            self.drag_damping = self._drag_damping(velocities)
            mobility = np.linalg.inv(impedance - 1j * w * self.drag_damping)
            self.slow_spectra: Complexes = mobility @ loads @ mobility.conj().transpose(0, 2, 1)
            change = np.trapezoid(w**2 * self.slow_spectra.real, w.ravel(), axis=0) - velocities
            if abs(np.sum(change * oscillator.mass)) <= 1e-3 * np.sum(velocities * oscillator.mass):
                break
            velocities = velocities + change / 2.0
        else:
            raise SolveError(f"body {self._name}", 0.0, "the linearised drag on its slow drift does not settle.")
        self.added_drag = self._hull.added_mean(velocities)
        if (yaw := degrees(self.swings(np.eye(6)[5])[0].std)) > _MOST_YAW_DEG:
            raise self._refusal(f"its yaw has a standard deviation of {yaw:.0f} degrees")

    def _drag_damping(self, slow: Floats) -> Floats:
        damping = self._hull.damping(slow)
        for line, shapes, fast in zip(self._lines, self._line_shapes, self._lines_in_waves, strict=True):
            dampers = line.dampers(fast + shapes @ slow @ shapes.transpose(0, 2, 1))
            damping += np.sum(shapes.transpose(0, 2, 1) @ dampers @ shapes, axis=0)
        return damping

    def _refusal(self, cause: str) -> SolveError:
        advice = "Offsets are for a body that is held on its heading. Simulate it in time."
        return SolveError(f"body {self._name}", 0.0, f"{cause}. {advice}")
