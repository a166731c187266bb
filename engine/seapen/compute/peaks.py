"""Running extremes of eight columns of a table.

They are written only when one changes. Otherwise LLVM makes a masked store of it, which some processors do very slowly.
"""

from seapen.arrays import Floats
from seapen.compute.arithmetic import any_lane, maximum, minimum
from seapen.compute.jit import inline
from seapen.compute.native import Lanes
from seapen.compute.tables import load, store


@inline
def keep_most(table: Floats, row: int, column: int, value: Lanes) -> None:
    if any_lane(value > load(table, row, column)):
        store(table, row, column, maximum(value, load(table, row, column)))


@inline
def keep_least(table: Floats, row: int, column: int, value: Lanes) -> None:
    if any_lane(value < load(table, row, column)):
        store(table, row, column, minimum(value, load(table, row, column)))
