"""The drag of water and air on a hull that moves at random, as a mean load and a linear damping."""

import numpy as np

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.environment.seas import current_levels
from seapen.hulls.exposure import FlowTable, flow_tables
from seapen.hulls.inertia import motion_at
from seapen.hulls.strips import has_drag, wetted_strips
from seapen.hydrodynamics.morison import strip_motions
from seapen.hydrodynamics.response import cross_flow
from seapen.model.mesh import BodyPart, Model

_SAMPLES = 512
_NUDGE = 1e-4  # m/s or rad/s


def current_at(case: Case, heights: Floats) -> Floats:
    """(heights, 3) in the site's axes."""
    levels, depths = current_levels(case.current), case.water_level - heights
    return np.column_stack([*(np.interp(depths, levels[:, 0], levels[:, k]) for k in (1, 2)), np.zeros(len(heights))])


def _table_loads(table: FlowTable, density: float, flow: Floats, velocities: Floats) -> Floats:
    """For each of the body's velocities, by the law that time stepping uses."""
    carry = motion_at(table.centre)
    x, y = (flow[:2] - velocities @ carry[:2].T).T
    angles = np.degrees(np.arctan2(y, x)) % 360.0
    loads = np.zeros((len(velocities), 6))
    loads[:, [0, 1, 5]] = np.transpose(
        [np.interp(angles, np.arange(361), each) * (x * x + y * y) for each in table.loads.T]
    )
    across = y[:, None] - velocities[:, 5:] * table.section_places
    turning = table.section_areas * (across * np.abs(across) - (y * np.abs(y))[:, None])
    loads[:, 1] += turning.sum(axis=1)
    loads[:, 5] += turning @ table.section_places
    return np.asarray(0.5 * density * loads @ carry)


def _spread(covariance: Floats) -> Floats:
    """Takes independent unit normals, in rows, to velocities with this covariance."""
    variances, axes = np.linalg.eigh(covariance)
    return np.asarray((axes * np.sqrt(np.maximum(variances, 0.0))).T)


class HullDrag:
    """Statistical linearisation: the expected load, and how that falls as the body gains a steady velocity.

    All is about the body's origin, in its level axes. `fast` is the covariance of its velocities at wave frequencies,
    and `waves_past` the standard deviation of the waves' flow past each piece that has Morison drag, along its axes.
    """

    def __init__(self, model: Model, case: Case, body: BodyPart, yaw: float, fast: Floats, waves_past: Floats) -> None:
        from scipy.stats import qmc  # slow to load

        self._site, spec, afloat = model.site, body.spec, body.afloat
        self._in_water, self._in_air = flow_tables(spec, afloat, model.site, case)
        to_level = np.array([[np.cos(yaw), -np.sin(yaw), 0.0], [np.sin(yaw), np.cos(yaw), 0.0], [0.0, 0.0, 1.0]])
        origin = afloat.height + case.water_level
        self._current = current_at(case, origin + self._in_water.centre[2:])[0] @ to_level
        way = case.wind.direction.heading - yaw if case.wind else 0.0
        self._wind = (case.wind.speed if case.wind else 0.0) * np.array([np.cos(way), np.sin(way), 0.0])
        # Each sample comes with its opposite, so that calm water gives no mean load.
        half = qmc.MultivariateNormalQMC(np.zeros(15), seed=0).random(_SAMPLES)
        self._slow, of_waves, of_pieces = np.split(np.vstack([half, -half]), [6, 12], axis=1)
        self._fast = of_waves @ _spread(fast)
        self._strips = wetted_strips(spec, afloat) if has_drag(spec) else None
        if strips := self._strips:
            currents = current_at(case, origin + strips.centres[:, 2]) @ to_level
            self._steady_past = np.einsum("pax,px->pa", strips.axes, currents)
            self._waves_past = of_pieces[:, None, :] * waves_past
            self._motions, self._mixing = strip_motions(strips), cross_flow(strips)

    @property
    def wind_load(self) -> Floats:
        return np.asarray(_table_loads(self._in_air, self._site.air_density, self._wind, np.zeros((1, 6)))[0])

    def added_mean(self, slow: Floats) -> Floats:
        """Beyond the drag on a body at rest, which statics has. `slow` is the covariance of its slow velocities."""
        return self._mean(self._slow @ _spread(slow), 1.0) - self._mean(np.zeros_like(self._slow), 0.0)

    def damping(self, slow: Floats) -> Floats:
        velocities = self._slow @ _spread(slow)
        nudged = [
            self._mean(velocities - each, 1.0) - self._mean(velocities + each, 1.0) for each in _NUDGE * np.eye(6)
        ]
        return np.transpose(nudged) / (2.0 * _NUDGE)

    def _mean(self, slow: Floats, share_of_waves: float) -> Floats:
        site, velocities = self._site, slow + share_of_waves * self._fast
        loads = _table_loads(self._in_water, site.water_density, self._current, velocities).mean(axis=0)
        if self._wind.any():
            loads += _table_loads(self._in_air, site.air_density, self._wind, velocities).mean(axis=0)
        if self._strips:
            flows = self._steady_past + share_of_waves * self._waves_past - np.tensordot(slow, self._motions, (1, 2))
            speeds = np.sqrt((self._mixing @ (flows**2).transpose(1, 2, 0)).transpose(2, 0, 1))
            drags = 0.5 * site.water_density * self._strips.drag_areas * (speeds * flows).mean(axis=0)
            loads += np.tensordot(drags, self._motions, 2)
        return np.asarray(loads)
