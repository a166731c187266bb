"""The matrix of Newton's method. Its pattern and the order of its unknowns are found once; only its values change."""

import numpy as np
from scipy import sparse

from seapen.arrays import Flags, Floats, Indices
from seapen.compute.block_lu import Given, factorise, new_factors, solve
from seapen.compute.patterns import fill_pattern, pattern_of
from seapen.solvers.pose import Pose
from seapen.solvers.statics.assembly import Blocks, Freedoms, skew


class _Levers:
    """Hands the rows, or the columns, of nodes on arms to their carriers: each block to the shifts as it is, and a
    further block to the turns."""

    def __init__(self, freedoms: Freedoms, own: Indices, other: Indices) -> None:
        carriers, carried = freedoms.arms.T
        arm_of = np.full(2 * len(freedoms.free), -1)
        arm_of[2 * carried] = np.arange(len(carried))
        self.blocks = np.flatnonzero(arm_of[own] >= 0)
        self.arms = arm_of[own[self.blocks]]
        self.own, self.other = np.r_[own, 2 * carriers[self.arms] + 1], np.r_[other, other[self.blocks]]
        self.own[self.blocks] = 2 * carriers[self.arms]


class Matrix:
    def __init__(self, freedoms: Freedoms, like: Blocks) -> None:
        self._freedoms, self._like = freedoms, like
        self._rows = _Levers(freedoms, like.loaded, like.moved)
        self._columns = _Levers(freedoms, self._rows.other, self._rows.own)
        self._blocks = np.empty((len(self._columns.own), 3, 3))
        triples = np.flatnonzero(freedoms.mask[:, ::3])
        count, number = len(triples), np.full(2 * len(freedoms.free), -1)
        number[triples] = np.arange(count)
        rows, columns = number[self._columns.other], number[self._columns.own]
        kept = np.flatnonzero((rows >= 0) & (columns >= 0))
        own = np.arange(count)  # every unknown has a block on the diagonal
        keys = np.r_[rows[kept] * count + columns[kept], own * (count + 1)]
        keys, block_of = np.unique(keys, return_inverse=True)
        pairs = np.column_stack(np.divmod(keys, count))
        place, filled = fill_pattern(count, pairs)
        pairs = place[pairs]
        order = np.argsort(pairs.min(axis=1), kind="stable")
        summed = np.argsort(order)[block_of[: len(kept)]]
        self._sum = sparse.csr_array((np.ones(len(kept)), (summed, kept)), (len(keys), len(rows)))
        self._places = np.searchsorted(pairs[order].min(axis=1), np.arange(count + 1)), *pairs[order].T.copy()
        self._triples, self._factors = triples[np.argsort(place)], new_factors(pattern_of(filled))

    def fits(self, blocks: Blocks) -> bool:
        return np.array_equal(blocks.loaded, self._like.loaded) and np.array_equal(blocks.moved, self._like.moved)

    def fill(self, pose: Pose, blocks: Blocks) -> None:
        levers, rows, columns, values = skew(self._freedoms.offsets(pose)), self._rows, self._columns, self._blocks
        values[: len(blocks.values)] = blocks.values
        values[len(blocks.values) : len(rows.own)] = levers[rows.arms] @ values[rows.blocks]
        values[len(rows.own) :] = values[columns.blocks] @ -levers[columns.arms]
        starts, loaded, moved = self._places
        self._given = Given(starts, loaded, moved, self._sum @ values.reshape(-1, 9))

    def factorise(self, dampers: Floats) -> bool:
        """With these added to its diagonal, as (nodes, 6). False if it is singular."""
        factorise(self._factors, self._given, dampers.reshape(-1, 3)[self._triples])
        return bool(np.isfinite(self._factors.pivots).all() and self._factors.pivots.all())

    def is_positive(self, nodes: Flags) -> bool:
        """Whether every pivot of these nodes is."""
        return bool(np.all(self._factors.pivots[nodes[self._triples // 2]] > 0.0))

    def solve(self, forces: Floats) -> Floats:
        """The motion of the unknowns. Both are (nodes, 6)."""
        motion, found = np.zeros((2 * len(forces), 3)), forces.reshape(-1, 3)[self._triples]
        solve(self._factors, found)
        motion[self._triples] = found
        return motion.reshape(-1, 6)
