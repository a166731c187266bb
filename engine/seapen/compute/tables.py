"""Reading and writing tables: C-ordered arrays with a row for each component of each quantity.

`read` and `write` reach one column, `load` and `store` the eight that start there, and `gather` and `scatter` any
eight. A digit says how many rows make the Vec. Nothing is checked: every table ends in spare columns.
"""

from functools import partial
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types

from seapen.arrays import Floats
from seapen.compute.native import DOUBLES, LANES, WIDTH, Call, Type, Value, VecType, element_type, native

_CACHE_LINE = 64


def new_table(rows: int, columns: int) -> Floats:
    """Zeros. Each row starts on a cache line, and is an odd number of lines long so that rows share no cache set."""
    length = ((-(-columns // WIDTH) + 1) | 1) * WIDTH
    memory = np.zeros(rows * length + WIDTH)
    start = -memory.ctypes.data % _CACHE_LINE // memory.itemsize
    return memory[start : start + rows * length].reshape(rows, length)


def address(call: Call, argument: int, row: Value, column: Value) -> Value:
    builder = call.builder
    table = call.context.make_array(call.kinds[argument])(call.context, builder, call.values[argument])
    return builder.gep(table.data, [builder.add(builder.mul(row, builder.extract_value(table.shape, 1)), column)])


def _addresses(call: Call, count: int, column: Value, lanes: bool) -> list[Value]:
    row = call.index(1)
    addresses = [address(call, 0, call.builder.add(row, row.type(k)), column) for k in range(count)]
    return [call.builder.bitcast(at, DOUBLES.as_pointer()) for at in addresses] if lanes else addresses


def _get(count: int, call: Call) -> Value:
    addresses = _addresses(call, count, call.index(2), element_type([call.result]) == LANES)
    return call.assemble([call.builder.load(at, align=8) for at in addresses])


def _put(adding: bool, call: Call) -> Value:
    builder, components = call.builder, call.components(3)
    addresses = _addresses(call, len(components), call.index(2), element_type(call.kinds) == LANES)
    if adding:
        components = [builder.fadd(builder.load(at, align=8), c) for at, c in zip(addresses, components, strict=True)]
    for at, component in zip(addresses, components, strict=True):
        builder.store(component, at, align=8)
    return call.context.get_dummy_value()


def _columns(call: Call) -> list[tuple[Value, Value]]:
    """Each lane, with the column that arguments 2 to 4 (an index table, its row, its first column) give for it."""
    first = address(call, 2, call.index(3), call.index(4))
    lanes = [ir.IntType(32)(lane) for lane in range(WIDTH)]
    return [(lane, call.builder.load(call.builder.gep(first, [lane]))) for lane in lanes]


def _gather(count: int, call: Call) -> Value:
    components = [DOUBLES(ir.Undefined)] * count
    for lane, column in _columns(call):
        for k, at in enumerate(_addresses(call, count, column, lanes=False)):
            components[k] = call.builder.insert_element(components[k], call.builder.load(at), lane)
    return call.assemble(components)


def _scatter(adding: bool, call: Call) -> Value:
    builder, components = call.builder, call.components(5)
    for lane, column in _columns(call):  # one by one, since lanes may share a column
        for at, component in zip(_addresses(call, len(components), column, lanes=False), components, strict=True):
            value = builder.extract_element(component, lane)
            builder.store(builder.fadd(builder.load(at), value) if adding else value, at)
    return call.context.get_dummy_value()


def _on_table(result: Type, table: Type, *rest: Type) -> Type | None:
    return result if table == types.float64[:, ::1] else None


def _getters(name: str, element: Type, emit: Any) -> list[Any]:
    """For 1, 3, 4 and 6 rows."""
    results = {count: VecType(element, count) if count > 1 else element for count in (1, 3, 4, 6)}
    return [native(f"{name}{n}", partial(_on_table, result), partial(emit, n)) for n, result in results.items()]


read, read3, read4, read6 = _getters("read", types.float64, _get)
load, load3, load4, load6 = _getters("load", LANES, _get)
gather, gather3, gather4, _ = _getters("gather", LANES, _gather)
write = store = native("store", partial(_on_table, types.none), partial(_put, False))
add_to = native("add_to", partial(_on_table, types.none), partial(_put, True))  # one column or eight, by the value
scatter = native("scatter", partial(_on_table, types.none), partial(_scatter, False))
scatter_add = native("scatter_add", partial(_on_table, types.none), partial(_scatter, True))
