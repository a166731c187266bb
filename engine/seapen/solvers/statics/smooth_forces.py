"""Weight, water loads and bending forces, from the kernels that time stepping uses, with stiffness by differences.

Each element gets slots of its own. Nudging one corner of every element at once then gives a column of every
element's stiffness, so a dozen evaluations serve a mesh of any size, and a new load needs no derivative.
"""

from itertools import product

import numpy as np

from seapen.arrays import Floats
from seapen.compute import rows
from seapen.compute.tables import new_table
from seapen.compute.team import new_team
from seapen.design.cases import Case
from seapen.elements.tangents import CORNERS, evaluate, tangents_of
from seapen.environment.seas import steady_seas
from seapen.loads.wakes import lantern_wakes, shelter
from seapen.loads.water import Elements, pack_wetted, sum_water_loads
from seapen.model.mesh import Model
from seapen.solvers.pose import Pose
from seapen.solvers.statics.assembly import Assembly

_NUDGE = 1e-6  # m
_FORCE_AND_MOMENT = np.r_[rows.FORCE : rows.FORCE + 3, rows.MOMENT : rows.MOMENT + 3]


class WaterLoads:
    def __init__(self, model: Model, case: Case) -> None:
        self._weights = model.site.gravity * model.nodes["mass"]
        self._seas = steady_seas(model.site, [case])
        elements = Elements(*(getattr(model, kind).copy() for kind in Elements._fields))
        elements.panels["shelter"] = shelter(model, case.current)
        elements.cylinders["wake"] = lantern_wakes(model, case.current)
        self._node_of = np.concatenate([each["nodes"].T.ravel() for each in elements])
        first = 0
        for each in elements:
            each["nodes"] = first + np.arange(each["nodes"].size).reshape(each["nodes"].shape[::-1]).T  # in runs
            first += each["nodes"].size
        self._wetted = pack_wetted(elements, first, model.parts.groups)
        [self._alone] = new_team(1)
        self._table = new_table(rows.NODE_ROWS.count, first)
        # For each corner: the slots that are nudged, the slots that feel it, and the node nudged for each of those.
        self._corners = []
        for corner in range(4):
            if slots := [each["nodes"] for each in elements if len(each) and each["nodes"].shape[1] > corner]:
                nudged = np.concatenate([each[:, corner] for each in slots])
                moved = np.concatenate([np.repeat(each[:, corner], each.shape[1]) for each in slots])
                self._corners.append((nudged, np.concatenate([each.ravel() for each in slots]), self._node_of[moved]))

    def _evaluate(self) -> Floats:
        sum_water_loads(self._table, self._wetted, self._seas, self._alone, 0.0, 0.0)
        return self._table[rows.STEADY_LOAD : rows.STEADY_LOAD + 3, : len(self._node_of)].T.copy()

    def on_slots(self, pose: Pose) -> Floats:
        """Without weight. End e of cylinder c has slot e x cylinders + c."""
        self._table[rows.PLACE : rows.PLACE + 3, : len(self._node_of)] = pose.positions[self._node_of].T
        return self._evaluate()

    def add_added_mass(self, pose: Pose, assembly: Assembly) -> None:
        self.on_slots(pose)
        blocks = self._table[rows.ADDED_MASS + np.array([[0, 5, 4], [5, 1, 3], [4, 3, 2]]), : len(self._node_of)]
        assembly.add_stiffness(self._node_of, self._node_of, blocks.T)

    def add_forces(self, pose: Pose, assembly: Assembly) -> None:
        assembly.add_forces(self._node_of, self.on_slots(pose))
        assembly.forces[:, 2] -= self._weights

    def add_stiffness(self, pose: Pose, assembly: Assembly) -> None:
        loads = self.on_slots(pose)
        for nudged, feeling, moved in self._corners:
            blocks = np.empty((len(feeling), 3, 3))
            for axis in range(3):
                row = self._table[rows.PLACE + axis]
                before = row[nudged]
                row[nudged] = before + _NUDGE
                blocks[:, :, axis] = (loads - self._evaluate())[feeling] / _NUDGE
                row[nudged] = before
            assembly.add_stiffness(self._node_of[feeling], moved, blocks)


class BendingForces:
    """Of beams, their joints, contacts, and the hinges of lines."""

    def __init__(self, model: Model) -> None:
        self._tangents, self._table = tangents_of(model), new_table(rows.NODE_ROWS.count, len(model.nodes))

    def _evaluate(self, pose: Pose, with_stiffness: bool) -> None:
        table = self._table[:, : len(pose.positions)]
        table[rows.POSITION : rows.POSITION + 3] = pose.positions.T
        table[rows.ATTITUDE : rows.ATTITUDE + 4] = pose.attitudes.T
        evaluate(self._table, self._tangents, with_stiffness, 0.0)

    def add_forces(self, pose: Pose, assembly: Assembly) -> None:
        self._evaluate(pose, False)
        corners, elements = np.nonzero(self._tangents.corners >= 0)
        loads = self._tangents.nodes[_FORCE_AND_MOMENT, corners[:, None] * self._tangents.stride + elements[:, None]]
        assembly.add_forces(self._tangents.corners[corners, elements], loads)

    def add_stiffness(self, pose: Pose, assembly: Assembly) -> None:
        self._evaluate(pose, True)
        corners, blocks = self._tangents.corners, self._tangents.stiffness.reshape(CORNERS, 6, CORNERS, 6, -1)
        for loaded, moved in product(range(CORNERS), repeat=2):
            own = np.flatnonzero((corners[loaded] >= 0) & (corners[moved] >= 0))
            assembly.add_stiffness(corners[loaded, own], corners[moved, own], blocks[moved, :, loaded][..., own].T)
