"""A sparse symmetric matrix of 3 x 3 blocks, factorised in place as L D L' with no pivoting."""

from typing import NamedTuple, TypeAlias

import numpy as np

from seapen.arrays import Floats, Indices
from seapen.compute.algebra import dot, inverse, times, vec
from seapen.compute.jit import inline, stage
from seapen.compute.native import Vec
from seapen.compute.patterns import Pattern, pattern_of
from seapen.compute.tables import add_to, new_table, read3, read6, write

Block: TypeAlias = tuple[Vec, Vec, Vec]  # its rows

_POSITIVE = 0xFFFFFFFFFFFF  # tells the compiler that no index counts from the end
_PIVOT, _INVERSE = 0, 6


class Matrix(NamedTuple):
    pattern: Pattern
    values: Floats  # nine to an entry
    pivots: Floats


def new_matrix(columns: list[Indices]) -> Matrix:
    pattern = pattern_of(columns)
    return Matrix(pattern, np.zeros(9 * len(pattern.rows)), new_table(12, len(columns)))


@inline
def _row(values: Floats, entry: int, row: int) -> Vec:
    at = (9 * entry + 3 * row) & _POSITIVE
    return vec(values[at], values[at + 1], values[at + 2])


@inline
def _set_row(values: Floats, entry: int, row: int, value: Vec) -> None:
    at = (9 * entry + 3 * row) & _POSITIVE
    values[at], values[at + 1], values[at + 2] = value.x, value.y, value.z


@inline
def symmetric_block(m: Vec) -> Block:
    return vec(m.xx, m.xy, m.zx), vec(m.xy, m.yy, m.yz), vec(m.zx, m.yz, m.zz)


@inline
def transposed(block: Block) -> Block:
    a, b, c = block
    return vec(a.x, b.x, c.x), vec(a.y, b.y, c.y), vec(a.z, b.z, c.z)


@stage
def clear(matrix: Matrix) -> None:
    for k in range(len(matrix.values)):
        matrix.values[k] = 0.0


@inline
def add_block(matrix: Matrix, row: int, column: int, block: Block) -> None:
    """One above the diagonal, or of a negative row or column, is left out."""
    if column < 0 or row < column:
        return
    entry = matrix.pattern.starts[column]
    while matrix.pattern.rows[entry & _POSITIVE] != row:
        entry += 1
    for k in range(3):
        _set_row(matrix.values, entry, k, _row(matrix.values, entry, k) + block[k])


@stage
def factorise(matrix: Matrix) -> None:
    starts, rows, values, places = matrix.pattern.starts, matrix.pattern.rows, matrix.values, matrix.pattern.places
    for column in range(len(places)):
        first, stop = starts[column], starts[column + 1]
        for entry in range(first, stop):
            places[rows[entry & _POSITIVE] & _POSITIVE] = entry
        for k in range(matrix.pattern.row_starts[column], matrix.pattern.row_starts[column + 1]):
            earlier, level = matrix.pattern.by_row[k, 0], matrix.pattern.by_row[k, 1]
            pivot = read6(matrix.pivots, _PIVOT, earlier)
            a, b, c = (
                times(pivot, _row(values, level, 0)),
                times(pivot, _row(values, level, 1)),
                times(pivot, _row(values, level, 2)),
            )
            for entry in range(level, starts[earlier + 1]):
                target = places[rows[entry & _POSITIVE] & _POSITIVE]
                for row in range(3):
                    factor = _row(values, entry, row)
                    change = vec(dot(factor, a), dot(factor, b), dot(factor, c))
                    _set_row(values, target, row, _row(values, target, row) - change)
        x, y, z = _row(values, first, 0), _row(values, first, 1), _row(values, first, 2)
        pivot = vec(x.x, y.y, z.z, 0.5 * (y.z + z.y), 0.5 * (z.x + x.z), 0.5 * (x.y + y.x))
        yielding = inverse(pivot)
        write(matrix.pivots, _PIVOT, column, pivot)
        write(matrix.pivots, _INVERSE, column, yielding)
        for entry in range(first + 1, stop):
            for row in range(3):
                _set_row(values, entry, row, times(yielding, _row(values, entry, row)))


@stage
def solve(matrix: Matrix, table: Floats, row: int) -> None:
    """Replaces the right-hand side, three rows of a table with a column for each unknown, by the solution."""
    starts, rows, values = matrix.pattern.starts, matrix.pattern.rows, matrix.values
    for column in range(len(matrix.pattern.places)):
        known = read3(table, row, column)
        for entry in range(starts[column] + 1, starts[column + 1]):
            a, b, c = _row(values, entry, 0), _row(values, entry, 1), _row(values, entry, 2)
            add_to(table, row, rows[entry], -vec(dot(a, known), dot(b, known), dot(c, known)))
    for column in range(len(matrix.pattern.places) - 1, -1, -1):
        found = times(read6(matrix.pivots, _INVERSE, column), read3(table, row, column))
        for entry in range(starts[column] + 1, starts[column + 1]):
            later = read3(table, row, rows[entry])
            found -= later.x * _row(values, entry, 0) + later.y * _row(values, entry, 1)
            found -= later.z * _row(values, entry, 2)
        write(table, row, column, found)
