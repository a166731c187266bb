"""The matrix of Newton's method. Its pattern and the order of its unknowns are found once; only its values change."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from seapen.arrays import Flags, Floats, Indices
from seapen.solvers.pose import Pose
from seapen.solvers.statics.assembly import Blocks, Freedoms, skew


def _factors(matrix: sparse.csc_array, order: str) -> SuperLU:
    """Without pivoting, so that the signs of the pivots tell whether the matrix is positive."""
    # SuperLU's wide panels and padded supernodes suit denser factors than a net's, and cost a quarter more here.
    return splu(matrix, order, diag_pivot_thresh=0.0, relax=1, panel_size=1, options={"SymmetricMode": True})


def _sparse_order(count: int, rows: Indices, columns: Indices) -> Indices:
    """The place of each unknown by minimum degree, which SciPy offers only as part of a factorisation."""
    graph = sparse.coo_array((np.ones(len(rows)), (rows, columns)), shape=(count, count))
    dominant = sparse.csc_array(graph + sparse.eye_array(count) * (len(rows) + 1.0))
    return np.asarray(_factors(dominant, "MMD_AT_PLUS_A").perm_c, dtype=np.int64)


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
        # Still water gives a net's panels no stiffness, and the order is better without them.
        acts = np.ones(len(rows), dtype=bool)
        acts[: len(like.values)] = like.values.any(axis=(1, 2))
        place = _sparse_order(count, *(each[kept[acts[kept]]] for each in (rows, columns)))
        self._triples = triples[np.argsort(place)]
        keys = np.r_[place[rows[kept]] * count + place[columns[kept]], np.arange(count) * (count + 1)]
        keys, block_of = np.unique(keys, return_inverse=True)
        self._sum = sparse.csr_array((np.ones(len(kept)), (block_of[: len(kept)], kept)), (len(keys), len(rows)))
        numbered = np.arange(1, 9 * len(keys) + 1).reshape(-1, 3, 3)
        starts = np.searchsorted(keys, count * np.arange(count + 1))
        self._pattern = sparse.bsr_array((numbered, keys % count, starts), shape=(3 * count,) * 2).tocsc()
        self._entries = self._pattern.data - 1
        column_of = np.repeat(np.arange(3 * count), np.diff(self._pattern.indptr))
        self._diagonal = np.flatnonzero(self._pattern.indices == column_of)

    def fits(self, blocks: Blocks) -> bool:
        return np.array_equal(blocks.loaded, self._like.loaded) and np.array_equal(blocks.moved, self._like.moved)

    def fill(self, pose: Pose, blocks: Blocks) -> None:
        levers, rows, columns, values = skew(self._freedoms.offsets(pose)), self._rows, self._columns, self._blocks
        values[: len(blocks.values)] = blocks.values
        values[len(blocks.values) : len(rows.own)] = levers[rows.arms] @ values[rows.blocks]
        values[len(rows.own) :] = values[columns.blocks] @ -levers[columns.arms]
        self._values = (self._sum @ values.reshape(-1, 9)).ravel()[self._entries]

    def factorise(self, dampers: Floats) -> bool:
        """With these added to its diagonal, as (nodes, 6). False if it is singular."""
        values, pattern = self._values.copy(), self._pattern
        values[self._diagonal] += dampers.reshape(-1, 3)[self._triples].ravel()
        matrix = sparse.csc_array((values, pattern.indices.astype(np.intc), pattern.indptr.astype(np.intc)))
        matrix.eliminate_zeros()
        matrix.has_canonical_format = True
        try:
            self._factors = _factors(matrix, "NATURAL")
        except RuntimeError:
            return False
        return True

    def is_positive(self, nodes: Flags) -> bool:
        """Whether every pivot of these nodes is."""
        pivots = self._factors.U.diagonal()[self._factors.perm_c].reshape(-1, 3)
        return bool(np.all(pivots[nodes[self._triples // 2]] > 0.0))

    def solve(self, forces: Floats) -> Floats:
        """The motion of the unknowns. Both are (nodes, 6)."""
        motion = np.zeros((2 * len(forces), 3))
        motion[self._triples] = self._factors.solve(forces.reshape(-1, 3)[self._triples].ravel()).reshape(-1, 3)
        return motion.reshape(-1, 6)
