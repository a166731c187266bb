"""Forces and stiffness on six freedoms a node (three shifts, three turns), and their reduction to the unknowns."""

from itertools import product
from typing import NamedTuple

import numpy as np
from scipy import sparse

from seapen.arrays import Floats, Indices
from seapen.model.mesh import Model
from seapen.solvers.pose import Pose


def skew(vectors: Floats) -> Floats:
    """The matrices that take the cross product with each vector."""
    matrices = np.zeros((len(vectors), 3, 3))
    matrices[:, [2, 0, 1], [1, 2, 0]], matrices[:, [1, 2, 0], [2, 0, 1]] = vectors, -vectors
    return matrices


class Blocks(NamedTuple):
    """Stiffness in 3 x 3 blocks, which add up. A node has two triples of freedoms: 2 n shifts, and 2 n + 1 turns."""

    loaded: Indices
    moved: Indices
    values: Floats

    def times(self, motion: Floats) -> Floats:
        """How the forces fall under a motion. Both are (nodes, 6)."""
        falls = np.einsum("kij,kj->ik", self.values, motion.reshape(-1, 3)[self.moved])
        sums = [np.bincount(self.loaded, each, 2 * len(motion)) for each in falls]
        return np.asarray(np.column_stack(sums), float).reshape(-1, 6)


class Assembly:
    def __init__(self, nodes: int) -> None:
        self.forces = np.zeros((nodes, 6))
        self._blocks: list[Blocks] = []

    def add_forces(self, nodes: Indices, forces: Floats) -> None:
        for axis in range(forces.shape[1]):
            self.forces[:, axis] += np.bincount(nodes, forces[:, axis], len(self.forces))

    def add_stiffness(self, loaded: Indices, moved: Indices, blocks: Floats, first_freedom: int = 0) -> None:
        """`blocks[k]` is how the force on node `loaded[k]` falls as node `moved[k]` moves."""
        first = first_freedom // 3
        for row, column in product(range(blocks.shape[1] // 3), repeat=2):
            values = blocks[:, 3 * row : 3 * row + 3, 3 * column : 3 * column + 3]
            self._blocks.append(Blocks(2 * loaded + (first + row), 2 * moved + (first + column), values))

    def blocks(self) -> Blocks:
        return Blocks(*(np.concatenate(part) for part in zip(*self._blocks, strict=True)))

    def stiffness(self) -> sparse.csr_array:
        (loaded, moved, values), axes = self.blocks(), np.arange(3)
        rows, columns = np.broadcast_arrays(3 * loaded[:, None, None] + axes[:, None], 3 * moved[:, None, None] + axes)
        return sparse.csr_array((values.ravel(), (rows.ravel(), columns.ravel())), shape=(self.forces.size,) * 2)


class Freedoms:
    """The unknowns: shifts of nodes that are neither held nor on an arm, and turns of nodes that turn."""

    def __init__(self, model: Model) -> None:
        self.arms = model.arms["nodes"]
        self.free = ~model.nodes["held"] & (model.carriers == np.arange(len(model.nodes)))
        self.mask = np.repeat(np.column_stack([self.free, model.nodes["turns"]]), 3, axis=1)

    def spread(self, pose: Pose) -> sparse.csr_array:
        """From the unknowns to the motion of every freedom."""
        carriers, carried = self.arms.T
        blocks = np.zeros((len(carried), 6, 6))
        blocks[:, :3, :3], blocks[:, :3, 3:] = np.eye(3), -skew(self.offsets(pose))
        links = Assembly(len(self.free))
        links.add_stiffness(carried, carriers, blocks)
        whole = sparse.eye_array(self.mask.size, format="csr") + links.stiffness()
        return whole[:, np.flatnonzero(self.mask)]

    def carried_along(self, pose: Pose, motion: Floats) -> Floats:
        """A motion of the unknowns, as (nodes, 6), with that of the nodes on their arms."""
        carriers, carried = self.arms.T
        motion[carried, :3] += motion[carriers, :3] + np.cross(motion[carriers, 3:], self.offsets(pose))
        return motion

    def add_arm_stiffness(self, pose: Pose, assembly: Assembly) -> None:
        """A force on an arm has a moment that changes as the arm turns."""
        carriers, carried = self.arms.T
        blocks = -skew(assembly.forces[carried, :3]) @ skew(self.offsets(pose))
        assembly.add_stiffness(carriers, carriers, blocks, first_freedom=3)

    def unbalanced(self, pose: Pose, forces: Floats) -> Floats:
        """The force and moment on each unknown, with the loads on arms handed to their carriers."""
        carriers, carried = self.arms.T
        handed = np.hstack([forces[carried, :3], np.cross(self.offsets(pose), forces[carried, :3])])
        total = forces.copy()
        np.add.at(total, carriers, handed)
        return np.asarray(total * self.mask)

    def offsets(self, pose: Pose) -> Floats:
        """Of each arm, from its carrier."""
        return np.asarray(pose.positions[self.arms[:, 1]] - pose.positions[self.arms[:, 0]])
