"""Moves a grid's anchors until its legs have their pretension. The builder's places for them are estimates."""

from collections.abc import Callable

import numpy as np

from seapen.arrays import Floats
from seapen.errors import SolveError
from seapen.model.breaks import holding
from seapen.model.mesh import Model
from seapen.solvers.pose import Pose
from seapen.solvers.statics.newton import STILL_WATER, Equilibrium

_TOLERANCE = 5e-4
_MOST_MOVES = 40


def with_anchors_placed(model: Model, keep_alive: Callable[[], None]) -> Pose:
    """In still water, with any plates held that the legs ask for."""
    legs, lines = model.parts.pretensions, model.parts.lines
    model = holding(model, np.array([lines[leg.leg].nodes[-1] for leg in legs if leg.holds_plate], dtype=int))
    problem, pose = Equilibrium(model, STILL_WATER), Pose.as_built(model)
    pose = problem.solve(pose, pose.positions, keep_alive, barrier=1e-2)
    anchors, wanted = [lines[leg.leg].nodes[0] for leg in legs], np.array([leg.tension for leg in legs])
    compliances, before = np.array([leg.compliance for leg in legs]), np.zeros(len(legs))
    for _ in range(_MOST_MOVES):
        shortfalls = np.log(wanted / _plate_tensions(model, problem, pose))
        if np.all(np.abs(shortfalls) <= _TOLERANCE):
            return pose
        # On an uneven bed a leg can be stiffer than its estimate. A move that overshot shows by how much.
        overshot = (shortfalls * before < 0.0) & (np.abs(before) > _TOLERANCE)
        compliances[overshot] *= np.maximum(before[overshot] / (before - shortfalls)[overshot], 0.3)
        held_at, before = pose.positions.copy(), shortfalls
        moves = (shortfalls * compliances)[:, None] * [leg.outward for leg in legs]
        held_at[anchors] = model.seabed.under(held_at[anchors] + moves)
        # A small move leaves what is slack as it was, and needs little of a barrier.
        pose = problem.solve(pose, held_at, keep_alive, barrier=1e-4 * min(1.0, np.abs(shortfalls).max() ** 2))
    leg = legs[int(np.abs(shortfalls).argmax())]
    raise SolveError(f"line {leg.leg}", 0.0, f"no place for its anchor gives a pretension of {leg.tension:g} N.")


def _plate_tensions(model: Model, problem: Equilibrium, pose: Pose) -> Floats:
    """The whole force at the top of each leg: its last segment's tension, and the loads on that segment's half."""
    lines = [model.parts.lines[leg.leg] for leg in model.parts.pretensions]
    bars, cylinders = [line.bars[-1] for line in lines], np.array([line.cylinders[-1] for line in lines], dtype=int)
    extension, along = problem.bars.geometry(pose)
    forces = problem.water.on_slots(pose)[len(model.cylinders) + cylinders]
    forces -= (problem.bars.springs.law.force(extension)[:, None] * along)[bars]
    forces[:, 2] -= model.site.gravity * model.cylinders["mass"][cylinders] / 2.0
    return np.asarray(np.linalg.norm(forces, axis=1))
