"""Where the factors of a sparse matrix of blocks are not zero."""

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from seapen.arrays import Indices


class Pattern(NamedTuple):
    """The lower triangle by columns, each from its diagonal down."""

    starts: Indices
    rows: Indices
    row_starts: Indices  # of `by_row`
    by_row: Indices  # (entries left of the diagonal, 2): its column, and its place in `rows`
    places: Indices  # of each row in the column in hand


def fill_pattern(count: int, pairs: Indices) -> tuple[Indices, list[Indices]]:
    """For unknowns that are coupled in these pairs: the place of each in an order that keeps the factors sparse, and
    the rows of each column of the factors, in that order."""
    if not count:
        return np.zeros(0, dtype=np.int64), []
    graph = sparse.coo_array((np.ones(len(pairs)), tuple(pairs.T)), shape=(count, count))
    dominant = sparse.csc_array(graph + graph.T + sparse.eye_array(count) * (4.0 * len(pairs) + 1.0))
    order = splu(dominant, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True}).perm_c
    columns: list[set[int]] = [{column} for column in range(count)]
    for column, row in zip(*np.sort(order[pairs], axis=1).T.tolist(), strict=True):
        columns[column].add(row)
    for column, rows in enumerate(columns):
        if below := rows - {column}:
            columns[min(below)] |= below
    return order.astype(np.int64), [np.array(sorted(rows), dtype=np.int64) for rows in columns]


def pattern_of(columns: list[Indices]) -> Pattern:
    sizes = [len(rows) for rows in columns]
    rows, column_of = np.concatenate([np.zeros(0, np.int64), *columns]), np.repeat(np.arange(len(columns)), sizes)
    left = np.flatnonzero(rows != column_of)
    left = left[np.argsort(rows[left], kind="stable")]
    return Pattern(
        starts=np.cumsum([0, *sizes]),
        rows=rows,
        row_starts=np.searchsorted(rows[left], np.arange(len(columns) + 1)),
        by_row=np.column_stack([column_of[left], left]),
        places=np.zeros(len(columns), dtype=np.int64),
    )
