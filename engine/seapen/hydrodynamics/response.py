"""A body's motions in the frequency domain: natural periods, RAOs with linearised drag, and response spectra."""

from dataclasses import dataclass
from math import pi, sqrt

import numpy as np
from numpy.typing import ArrayLike

from seapen.arrays import Floats
from seapen.design.bodies import Body
from seapen.design.site import Site
from seapen.environment.dispersion import Waterway
from seapen.errors import SolveError
from seapen.hulls.hydrostatics import Hydrostatics
from seapen.hulls.inertia import mass_matrix
from seapen.hulls.strips import Strips, has_drag, wetted_strips
from seapen.hydrodynamics.body import hydrostatic_stiffness
from seapen.hydrodynamics.coefficients import MOTIONS, Coefficients, Complexes
from seapen.hydrodynamics.incident import incident_wave
from seapen.hydrodynamics.modes import modal_damping, natural_modes
from seapen.hydrodynamics.morison import strip_motions

_RANDOM = sqrt(8.0 / pi)  # |v| v is nearest to this x the standard deviation x v
_REGULAR = 8.0 / (3.0 * pi)  # and to this x the amplitude x v


@dataclass(frozen=True, eq=False)
class Response:
    frequencies: Floats
    raos: Complexes
    """(frequencies, 6), in m and radians for each metre of amplitude."""
    spectra: Floats
    """(frequencies, 6), in m2 and rad2 for each rad/s."""

    @property
    def deviations(self) -> Floats:
        return np.asarray(np.sqrt(np.trapezoid(self.spectra, self.frequencies, axis=0)))


class Oscillator:
    """A body as a linear system about where it floats. `mooring` is a 6 x 6 stiffness about its origin."""

    def __init__(
        self, body: Body, site: Site, afloat: Hydrostatics, coefficients: Coefficients, mooring: ArrayLike = 0.0
    ) -> None:
        self.coefficients, self._site, self._height = coefficients, site, afloat.height
        self.mass = mass_matrix(body, afloat.rotation)
        self.stiffness: Floats = hydrostatic_stiffness(afloat, coefficients) + np.asarray(mooring)
        self.modes = natural_modes(coefficients, self.mass, self.stiffness)
        self.extra_damping = modal_damping(self.modes, body.damping.shares)
        self._strips = wetted_strips(body, afloat) if has_drag(body) else None

    @property
    def natural_periods(self) -> dict[str, float]:
        """s, undamped. Infinite where nothing restores the motion."""
        return {motion: mode.period for motion, mode in zip(MOTIONS, self.modes, strict=True)}

    def raos(self, frequencies: ArrayLike, heading: float, amplitude: float = 0.0) -> Complexes:
        """(frequencies, 6), with drag linearised for regular waves of this amplitude in m."""
        return self._solve(np.atleast_1d(np.asarray(frequencies, float)), heading, amplitude, None)

    def response(self, frequencies: Floats, spectrum: Floats, heading: float) -> Response:
        """At wave frequencies, in a long-crested sea whose `spectrum` is in m2 for each rad/s."""
        steps = np.diff(frequencies, prepend=frequencies[0], append=frequencies[-1])
        raos = self._solve(frequencies, heading, 1.0, spectrum * (steps[1:] + steps[:-1]) / 2.0)
        return Response(frequencies, raos, np.abs(raos) ** 2 * spectrum[:, None])

    def flow_past(self, frequencies: Floats, raos: Complexes, variances: Floats, heading: float) -> Floats:
        """(pieces, 3): the standard deviation of the waves' flow past each piece that has drag, along its axes."""
        if (strips := self._strips) is None:
            return np.zeros((0, 3))
        own = 1j * np.einsum("f,pak,fk->fpa", frequencies, strip_motions(strips), raos)
        return np.sqrt(np.tensordot(variances, np.abs(self._orbital(strips, frequencies, heading) + own) ** 2, 1))

    def _orbital(self, strips: Strips, frequencies: Floats, heading: float) -> Complexes:
        places = strips.centres + np.array([0.0, 0.0, self._height])
        _, orbital = incident_wave(frequencies, heading, Waterway(self._site.depth, self._site.gravity), places)
        return np.asarray(np.einsum("pax,xpf->fpa", strips.axes, orbital))

    def _solve(self, frequencies: Floats, heading: float, amplitude: float, variances: Floats | None) -> Complexes:
        w, table = frequencies[:, None, None], self.coefficients
        impedance = self.stiffness - w**2 * (self.mass + table.added_mass_at(frequencies))
        impedance = impedance - 1j * w * (table.damping_at(frequencies) + self.extra_damping)
        loads = table.excitation_at(frequencies, heading)
        raos = np.linalg.solve(impedance, loads[..., None])[..., 0]
        if self._strips is None or not amplitude:
            return raos

        strips, site = self._strips, self._site
        water = self._orbital(strips, frequencies, heading).reshape(len(frequencies), -1)
        motions, mixing = strip_motions(strips).reshape(-1, 6), cross_flow(strips)
        pairs = (motions[:, :, None] * motions[:, None, :]).reshape(-1, 36)
        speeds = np.zeros(1)
        for _ in range(300):
            squares = np.abs(water + 1j * w[:, 0] * raos @ motions.T).reshape(len(frequencies), -1, 3) ** 2
            if variances is None:
                found = _REGULAR * amplitude * np.sqrt(np.einsum("pab,fpb->fpa", mixing, squares))
            else:
                found = _RANDOM * np.sqrt(np.einsum("pab,pb->pa", mixing, np.tensordot(variances, squares, 1)))[None]
            if (np.abs(found - speeds).max(axis=(1, 2)) <= 1e-6 * found.max(axis=(1, 2)) + 1e-12).all():
                return raos
            speeds = (speeds + found) / 2.0  # a whole step would swing for ever at resonance
            drags = (0.5 * site.water_density * strips.drag_areas * speeds).reshape(len(speeds), -1)
            damped = impedance - 1j * w * (drags @ pairs).reshape(-1, 6, 6)
            raos = np.linalg.solve(damped, (loads + (drags * water) @ motions)[..., None])[..., 0]
        raise SolveError("the body", 0.0, "its linearised drag does not settle.")


def cross_flow(strips: Strips) -> Floats:
    """How much flow along axis b adds to the speed that sets the drag along a.

    All of it between a cylinder's two broadsides, so that drag is not squared axis by axis; little from along it.
    """
    areas = np.maximum(strips.drag_areas, 1e-30)
    return np.asarray(np.minimum(areas[:, None, :] / areas[:, :, None], 1.0) ** 2)
