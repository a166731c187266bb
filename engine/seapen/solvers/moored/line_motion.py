"""Small motions of a mooring line about an equilibrium, as its fairlead moves, with its drag linearised."""

from itertools import pairwise
from math import pi, tau

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from seapen.arrays import Floats, Records
from seapen.design.cases import Case
from seapen.errors import SolveError
from seapen.hulls.inertia import motion_at
from seapen.hydrodynamics.coefficients import Complexes
from seapen.model.mesh import BodyPart, Model
from seapen.solvers.bodies.layout import level_axes
from seapen.solvers.modes import LONGEST_PERIOD, Vibration
from seapen.solvers.moored.hull_drag import current_at
from seapen.solvers.pose import Pose
from seapen.solvers.statics.assembly import Freedoms

_MOST_ITERATIONS = 100
_TOLERANCE = 5e-3  # of the damping


def _between(elements: Records, nodes: list[int]) -> list[int]:
    """By their ends, since a broken line's elements are taken out, and the rest renumbered."""
    numbers = {(a, b): number for number, (a, b) in enumerate(elements["nodes"].tolist())}
    return [numbers[ends] for ends in pairwise(nodes)]


class LineMotion:
    """The body's six motions are those of its origin, in its level axes. The waves' own flow is left out."""

    def __init__(self, model: Model, case: Case, pose: Pose, matrices: Vibration, body: BodyPart, name: str) -> None:
        self._name, line = name, model.parts.lines[name]
        mask, nodes = Freedoms(model).mask, np.array(line.nodes)
        unknowns = np.cumsum(mask).reshape(mask.shape) - 1
        self._free = mask[nodes, 0]
        own, of_body = unknowns[nodes[self._free], :3].ravel(), unknowns[body.node]
        carry = level_axes(body, pose) @ motion_at(body.afloat.centre_of_gravity)
        self._stiffness, self._mass = (each[own][:, own] for each in (matrices.stiffness, matrices.mass))
        self._pull = -matrices.stiffness[own][:, of_body].toarray() @ carry
        # (nodes, 3, 6): how the nodes that the body carries move with it
        self._carried = (matrices.spread[(6 * nodes[:, None] + np.arange(3)).ravel()][:, of_body] @ carry).reshape(
            -1, 3, 6
        )

        places, own_bars = pose.positions[nodes], _between(model.bars, line.nodes)
        bars = model.bars[own_bars]
        spans = np.diff(places, axis=0)
        lengths = np.linalg.norm(spans, axis=1)
        self._along = spans / lengths[:, None]
        extensions = (
            np.linalg.norm(np.diff(pose.positions[model.bars["nodes"]], axis=1)[:, 0], axis=1) - model.bars["length"]
        )
        slopes = 1.0 / model.springs.extension(model.springs.force(extensions))[1][own_bars]
        slopes = np.where(bars["dynamic_stiffness"] > 0.0, bars["dynamic_stiffness"] / bars["length"], slopes)
        self._slopes = slopes * (extensions[own_bars] > 0.0)

        cylinders = model.cylinders[_between(model.cylinders, line.nodes)]
        wet = (places[1:, 2] + places[:-1, 2]) / 2.0 < case.water_level
        half = 0.25 * model.site.water_density * cylinders["diameter"] * cylinders["length"] * wet
        self._drags = half * cylinders["drag_normal"], half * pi * cylinders["drag_axial"]
        self._current = current_at(case, places[:, 2])

    def following(self) -> Floats:
        """(nodes, 3, 6): the nodes' shifts for each slow motion of the body."""
        shifts = self._carried.copy()
        if self._free.any():
            held = (
                self._stiffness + 0.01 * (tau / LONGEST_PERIOD) ** 2 * self._mass
            )  # or a slack line would be singular
            shifts[self._free] = splu(sparse.csc_array(held)).solve(self._pull).reshape(-1, 3, 6)
        return np.asarray(shifts)

    def dampers(self, covariances: Floats) -> Floats:
        """(nodes, 3, 3) in N s/m, from the covariance of each node's velocity.

        For a flow v across the line, the mean slope of |v| v is E|v| (I + E[v v] / E[v.v]). That is exact for a flow
        along one axis, whether it is steady or Gaussian, and near enough between.
        """
        found, axial = np.zeros_like(covariances), self._along[:, :, None] * self._along[:, None, :]
        steady = self._current[:, :, None] * self._current[:, None, :]
        for ends in (slice(None, -1), slice(1, None)):
            for drag, part in zip(self._drags, (np.eye(3) - axial, axial), strict=True):
                mean, random = (part @ each[ends] @ part for each in (steady, covariances))
                square, variance = (np.trace(each, axis1=1, axis2=2)[:, None, None] for each in (mean, random))
                speed = np.sqrt(np.maximum(square + 2.0 / pi * variance, 0.0))
                found[ends] += drag[:, None, None] * speed * (part + (mean + random) / (square + variance + 1e-30))
        return found

    def in_waves(self, frequencies: Floats, motions: Complexes) -> tuple[Floats, Floats]:
        """The covariance of each node's velocity, and the standard deviation of each segment's tension.

        `motions` has the body's six at each frequency, scaled so that their squares add up to its variances.
        """
        shifts, w = np.einsum("nxk,fk->fnx", self._carried, motions), frequencies

        def covariances() -> Floats:
            return np.asarray(np.einsum("f,fnx,fny->nxy", w**2, shifts, shifts.conj()).real)

        if self._free.any():
            undamped = sparse.kron(sparse.eye_array(len(w)), self._stiffness) - sparse.kron(
                sparse.diags_array(w**2), self._mass
            )
            loads, count = (motions @ self._pull.T).ravel(), int(self._free.sum())
            shifts[:, self._free] = np.einsum("nxk,fk->fnx", self.following()[self._free], motions)
            dampers = self.dampers(covariances())[self._free]
            for _ in range(_MOST_ITERATIONS):
                blocks = sparse.bsr_array((dampers, np.arange(count), np.arange(count + 1)))
                impedance = sparse.csc_array(undamped - 1j * sparse.kron(sparse.diags_array(w), blocks))
                shifts[:, self._free] = splu(impedance, "NATURAL").solve(loads).reshape(len(w), -1, 3)
                change = self.dampers(covariances())[self._free] - dampers
                if np.abs(change).max() <= _TOLERANCE * np.abs(dampers).max():
                    break
                dampers += 0.6 * change  # a whole step would swing for ever at resonance
            else:
                raise SolveError(f"line {self._name}", 0.0, "its linearised drag does not settle.")
        tensions = self._slopes * np.einsum("fnx,nx->fn", np.diff(shifts, axis=1), self._along)
        return covariances(), np.sqrt(np.sum(np.abs(tensions) ** 2, axis=0))
