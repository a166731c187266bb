"""Reading a flat array of float32 at a place of its own for each lane. A place is a whole number, held as a float."""

from functools import reduce
from typing import Any

from llvmlite import ir

from seapen.compute.native import LANES, WIDTH, Call, Value, VecType, element_type, native, shuffled

_INDEX, _SINGLE = ir.IntType(32), ir.FloatType()
OVERREACH = 16  # values that `blend` reads from each place, whatever it uses of them
_FOUR_CELLS = ir.VectorType(_SINGLE, OVERREACH)


def _lanes(call: Call, value: Value, convert: Any, kind: Any) -> list[Value]:
    """Each lane of a value, converted; or the one value, where the call has no lanes."""
    if element_type(call.kinds) != LANES:
        return [convert(value, kind)]
    converted = convert(value, ir.VectorType(kind, WIDTH))
    return [call.builder.extract_element(converted, _INDEX(lane)) for lane in range(WIDTH)]


def _doubles(call: Call, singles: list[Value]) -> Value:
    if len(singles) == 1:
        return call.builder.fpext(singles[0], ir.DoubleType())
    joined = ir.VectorType(_SINGLE, WIDTH)(ir.Undefined)
    for lane, single in enumerate(singles):
        joined = call.builder.insert_element(joined, single, _INDEX(lane))
    return call.builder.fpext(joined, ir.VectorType(ir.DoubleType(), WIDTH))


def _addresses(call: Call) -> list[list[Value]]:
    """For each lane and each offset, from the arguments (values, offsets, place)."""
    builder = call.builder
    data = call.context.make_array(call.kinds[0])(call.context, builder, call.values[0]).data
    starts = [builder.gep(data, [builder.extract_value(call.values[1], k)]) for k in range(len(call.kinds[1]))]
    places = _lanes(call, call.components(2)[0], builder.fptosi, _INDEX)
    return [[builder.gep(start, [place]) for start in starts] for place in places]


def _pick(call: Call) -> Value:
    by_offset = zip(*_addresses(call), strict=True)
    return call.assemble([_doubles(call, [call.builder.load(at) for at in lanes]) for lanes in by_offset])


def _blend(call: Call) -> Value:
    builder = call.builder

    def weighted(vectors: list[Value], weights: tuple[Value, ...]) -> Value:
        firsts = (builder.insert_element(vectors[0].type(ir.Undefined), weight, _INDEX(0)) for weight in weights)
        spread = (shuffled(builder, first, first, [0] * first.type.count) for first in firsts)
        return reduce(builder.fadd, map(builder.fmul, vectors, spread))

    def blended(starts: list[Value], outer: tuple[Value, ...], inner: tuple[Value, ...]) -> Value:
        cells = weighted([builder.load(builder.bitcast(at, _FOUR_CELLS.as_pointer()), align=4) for at in starts], outer)
        return weighted([shuffled(builder, cells, cells, range(4 * k, 4 * k + 4)) for k in range(len(inner))], inner)

    of_offsets, of_cells = (
        zip(*(_lanes(call, weight, builder.fptrunc, _SINGLE) for weight in call.components(k)), strict=True)
        for k in (3, 4)
    )
    sums = list(map(blended, _addresses(call), of_offsets, of_cells))
    return call.assemble([_doubles(call, [builder.extract_element(s, _INDEX(k)) for s in sums]) for k in range(4)])


pick = native("pick", lambda *kinds: VecType(element_type(kinds), len(kinds[1])), _pick)
"""pick(values, offsets, place): a Vec of the value at the place plus each offset."""

blend = native("blend", lambda *kinds: VecType(element_type(kinds), 4), _blend)
"""blend(values, offsets, place, their_weights, cell_weights): a weighted sum of cells of four values, of which up to
four lie in a row from the place plus each offset."""
