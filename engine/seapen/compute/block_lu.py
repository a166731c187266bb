"""A sparse matrix of 3 x 3 blocks whose pattern alone is symmetric, factorised as L U with no pivoting.

An entry holds a block under the diagonal and the transpose of its mirror image. Each of its three rows is one vector:
that row of the first in lanes 0 to 2, and of the second in lanes 4 to 6. One instruction then serves L and U.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats, Indices
from seapen.compute.algebra import dot, three, vec
from seapen.compute.arithmetic import in_every_lane, where
from seapen.compute.jit import inline, kernel
from seapen.compute.native import LANES, WIDTH, Lanes, native, shuffled
from seapen.compute.patterns import Pattern
from seapen.compute.tables import load, new_table, read, store, write

_UPPER = 4  # its first lane
_AXIS, _IS_LOWER = range(2)


class Factors(NamedTuple):
    pattern: Pattern
    values: Floats  # a row for each entry
    pivots: Floats  # (unknowns, 3)
    lanes: Floats  # what each lane holds


class Given(NamedTuple):
    """The matrix's own blocks, in order of the lesser of their row and column."""

    starts: Indices
    rows: Indices
    columns: Indices
    values: Floats  # (blocks, 9)


def new_factors(pattern: Pattern) -> Factors:
    lanes = new_table(2, WIDTH)
    lanes[_AXIS, :WIDTH], lanes[_IS_LOWER, :_UPPER] = np.arange(WIDTH) % _UPPER, 1.0
    return Factors(pattern, new_table(len(pattern.rows), 2 * WIDTH), np.zeros((len(pattern.places), 3)), lanes)


def _picker(*lanes: int) -> Callable[[Lanes, Lanes], Lanes]:
    """The second vector's lanes count on from 8."""
    name = "pick_" + "_".join(map(str, lanes))
    return native(name, lambda a, b: LANES, lambda call: shuffled(call.builder, call.values[0], call.values[1], lanes))


_XS, _YS, _ZS = (_picker(*[axis] * 4, *[axis + 4] * 4) for axis in range(3))
_X_AND_Y, _Z = _picker(4, 12, 5, 13, 0, 8, 1, 9), _picker(6, 14, 6, 14, 2, 10, 2, 10)
_WITH_X, _WITH_Y, _WITH_Z = (
    _picker(first, first + 1, 12 + axis, 15, first + 4, first + 5, 8 + axis, 11) for axis, first in enumerate((0, 2, 0))
)


@inline
def _gather_column(factors: Factors, given: Given, dampers: Floats, column: int) -> None:
    pattern, values = factors.pattern, factors.values
    for entry in range(pattern.starts[column], pattern.starts[column + 1]):
        pattern.places[pattern.rows[entry]] = entry
        for row in range(3):
            store(values, entry, WIDTH * row, in_every_lane(0.0))
    for k in range(given.starts[column], given.starts[column + 1]):
        entry = pattern.places[max(given.rows[k], given.columns[k])]
        for row in range(3):
            for axis in range(3):
                value = read(given.values, k, 3 * row + axis)
                if row == axis and given.rows[k] == given.columns[k]:
                    value += read(dampers, column, axis)
                if given.columns[k] == column:
                    write(values, entry, WIDTH * row + axis, value)
                if given.rows[k] == column:
                    write(values, entry, WIDTH * axis + _UPPER + row, value)


@inline
def _subtract_earlier(factors: Factors, column: int) -> None:
    pattern, values = factors.pattern, factors.values
    for k in range(pattern.row_starts[column], pattern.row_starts[column + 1]):
        earlier, level = pattern.by_row[k, 0], pattern.by_row[k, 1]
        a, b, c = load(values, level, 0), load(values, level, WIDTH), load(values, level, 2 * WIDTH)
        x, y, z = _WITH_X(_X_AND_Y(a, b), c), _WITH_Y(_X_AND_Y(a, b), c), _WITH_Z(_Z(a, b), c)  # swapped, transposed
        for entry in range(level, pattern.starts[earlier + 1]):
            target = pattern.places[np.uint64(pattern.rows[np.uint64(entry)])]
            for row in range(0, 3 * WIDTH, WIDTH):
                own = load(values, entry, row)
                change = _XS(own, own) * x + _YS(own, own) * y + _ZS(own, own) * z
                store(values, target, row, load(values, target, row) - change)


@inline
def _eliminate(factors: Factors, column: int, axis: int) -> None:
    """One unknown at a time, since a slack bar's block is too nearly singular to invert."""
    values, first = factors.values, factors.pattern.starts[column]
    axes, is_lower = load(factors.lanes, _AXIS, 0), load(factors.lanes, _IS_LOWER, 0) > 0.0
    pivot = factors.pivots[column, axis] = read(values, first, (WIDTH + 1) * axis)
    across = where(axes > axis, load(values, first, WIDTH * axis) * (1.0 / pivot), 0.0)
    scale = where(is_lower, where(abs(axes - axis) < 0.5, 1.0 / pivot, 1.0), 1.0)
    for entry in range(first, factors.pattern.starts[column + 1]):
        for row in range(axis + 1 if entry == first else 0, 3):
            own = load(values, entry, WIDTH * row)
            leading = _XS(own, own) if axis == 0 else _YS(own, own) if axis == 1 else _ZS(own, own)
            store(values, entry, WIDTH * row, scale * (own - leading * across))


@kernel
def factorise(factors: Factors, given: Given, dampers: Floats) -> None:
    """`dampers`, as (unknowns, 3), are added to the diagonal, where every unknown must have a block."""
    for column in range(len(factors.pivots)):
        _gather_column(factors, given, dampers, column)
        _subtract_earlier(factors, column)
        for axis in range(3):
            _eliminate(factors, column, axis)


@kernel
def solve(factors: Factors, loads: Floats) -> None:
    """Replaces the right-hand side, as (unknowns, 3), by the solution."""
    starts, rows, values = factors.pattern.starts, factors.pattern.rows, factors.values
    for column in range(len(loads)):
        own, x = values[starts[column]], loads[column, 0]
        y = loads[column, 1] = loads[column, 1] - own[WIDTH] * x
        z = loads[column, 2] = loads[column, 2] - own[2 * WIDTH] * x - own[2 * WIDTH + 1] * y
        for entry in range(starts[column] + 1, starts[column + 1]):
            for row in range(3):
                loads[rows[entry], row] -= dot(three(values[entry], WIDTH * row), vec(x, y, z))
    for column in range(len(loads) - 1, -1, -1):
        own, left = values[starts[column]], three(loads[column], 0)
        for entry in range(starts[column] + 1, starts[column + 1]):
            for row in range(3):
                left -= loads[rows[entry], row] * three(values[entry], WIDTH * row + _UPPER)
        z = loads[column, 2] = left.z / own[2 * WIDTH + 2]
        y = loads[column, 1] = (left.y - own[WIDTH + 2] * z) / own[WIDTH + 1]
        loads[column, 0] = (left.x - own[1] * y - own[2] * z) / own[0]
