"""Operators and functions that act on each lane and each component. A plain number joins in as a constant."""

import math
import operator
from collections.abc import Callable
from functools import partial
from typing import Any

from llvmlite import ir
from numba import types
from numba.core.cgutils import get_or_insert_function

from seapen.compute.native import (
    DOUBLES,
    LANES,
    MASK,
    WIDTH,
    Call,
    LanesType,
    MaskType,
    Value,
    VecType,
    broadcast_type,
    define,
    element_type,
    native,
    shuffled,
)


def _each(instruction: Callable[..., Value], call: Call, first: int = 0) -> Value:
    count = getattr(call.result, "count", 1)
    columns = [call.components(k, count) for k in range(first, len(call.values))]
    return call.assemble([instruction(call.builder, *row) for row in zip(*columns, strict=True)])


def _intrinsic(name: str, builder: Any, value: Value) -> Value:
    suffix = f"v{WIDTH}f64" if value.type == DOUBLES else "f64"
    declared = get_or_insert_function(
        builder.module, ir.FunctionType(value.type, [value.type]), f"llvm.{name}.{suffix}"
    )
    return builder.call(declared, [value])


def _pick(comparison: str, builder: Any, a: Value, b: Value) -> Value:
    return builder.select(builder.fcmp_ordered(comparison, a, b), a, b)


def _compare(comparison: str, builder: Any, a: Value, b: Value) -> Value:
    return builder.fcmp_ordered(comparison, a, b)


def _lane_by_lane(function: Callable[..., float], call: Call) -> Value:
    """Through the maths library."""
    scalar = call.context.get_function(function, types.float64(*[types.float64] * len(call.values)))
    arguments, result = [call.components(k)[0] for k in range(len(call.values))], DOUBLES(ir.Undefined)
    for lane in map(ir.IntType(32), range(WIDTH)):
        found = scalar(call.builder, [call.builder.extract_element(argument, lane) for argument in arguments])
        result = call.builder.insert_element(result, found, lane)
    return result


def _broadcast(*kinds: Any) -> Any:
    return broadcast_type(kinds)


_OURS = (LanesType, VecType)
_PAIRS = [(a, b) for a in (*_OURS, types.Number) for b in (*_OURS, types.Number) if a in _OURS or b in _OURS]
_LANE_PAIRS = [pair for pair in _PAIRS if VecType not in pair]

for _functions, _instruction in (
    ((operator.add, operator.iadd), ir.IRBuilder.fadd),
    ((operator.sub, operator.isub), ir.IRBuilder.fsub),
    ((operator.mul, operator.imul), ir.IRBuilder.fmul),
    ((operator.truediv, operator.itruediv), ir.IRBuilder.fdiv),
):
    for _function in _functions:
        define(_function, _broadcast, partial(_each, _instruction), _PAIRS)
for _comparison, _sign in ((operator.gt, ">"), (operator.lt, "<"), (operator.le, "<=")):
    define(_comparison, lambda a, b: MASK, partial(_each, partial(_compare, _sign)), _LANE_PAIRS)
define(operator.neg, _broadcast, partial(_each, ir.IRBuilder.fneg), [(LanesType,), (VecType,)])
define(abs, _broadcast, partial(_each, partial(_intrinsic, "fabs")), [(LanesType,)])
define(operator.invert, lambda mask: MASK, lambda call: call.builder.not_(call.values[0]), [(MaskType,)])
define(operator.pow, _broadcast, partial(_lane_by_lane, operator.pow), _LANE_PAIRS)
# These let a formula that Python runs too, in plain `math`, serve lanes.
define(math.sqrt, _broadcast, partial(_each, partial(_intrinsic, "sqrt")), [(LanesType,)])
define(max, _broadcast, partial(_each, partial(_pick, ">")), _LANE_PAIRS)
define(min, _broadcast, partial(_each, partial(_pick, "<")), _LANE_PAIRS)

floor = native("floor", _broadcast, partial(_each, partial(_intrinsic, "floor")))
sqrt = native("sqrt", _broadcast, partial(_each, partial(_intrinsic, "sqrt")))
# If either is NaN, these give the second.
maximum = native("maximum", _broadcast, partial(_each, partial(_pick, ">")))
minimum = native("minimum", _broadcast, partial(_each, partial(_pick, "<")))


def _where(call: Call) -> Value:
    return _each(lambda builder, a, b: builder.select(call.values[0], a, b), call, first=1)


def _any_lane(call: Call) -> Value:
    bits = ir.IntType(WIDTH)
    return call.builder.icmp_unsigned("!=", call.builder.bitcast(call.values[0], bits), bits(0))


def _sum_of_lanes(call: Call) -> Value:
    sums = []
    for lanes in call.components(0):
        for half in (4, 2, 1):
            upper = [(lane + half) % WIDTH for lane in range(WIDTH)]
            lanes = call.builder.fadd(lanes, shuffled(call.builder, lanes, lanes, upper))
        sums.append(call.builder.extract_element(lanes, ir.IntType(32)(0)))
    return call.assemble(sums)


def _in_binary(call: Call) -> Value:
    builder, words = call.builder, ir.VectorType(ir.IntType(64), WIDTH)
    bits = builder.bitcast(call.values[0], words)
    biased = builder.trunc(builder.lshr(bits, words([52] * WIDTH)), ir.VectorType(ir.IntType(32), WIDTH))
    fraction = builder.or_(builder.and_(bits, words([(1 << 52) - 1] * WIDTH)), words([1023 << 52] * WIDTH))
    exponent = builder.fsub(builder.sitofp(biased, DOUBLES), DOUBLES([1023.0] * WIDTH))
    return call.assemble([builder.bitcast(fraction, DOUBLES), exponent])


def _of(element: Any, kind: Any) -> Any:
    return VecType(element, kind.count) if isinstance(kind, VecType) else element


where = native("where", lambda mask, a, b: broadcast_type([element_type([mask]), a, b]), _where)
any_lane = native("any_lane", lambda mask: types.boolean, _any_lane)
in_every_lane = native("in_every_lane", partial(_of, LANES), lambda call: call.assemble(call.components(0)))
sum_of_lanes = native("sum_of_lanes", partial(_of, types.float64), _sum_of_lanes)
in_lane = native("in_lane", lambda lanes, lane: types.float64, lambda call: call.builder.extract_element(*call.values))
with_lane = native(  # (lanes, value, lane)
    "with_lane", lambda lanes, value, lane: LANES, lambda call: call.builder.insert_element(*call.values)
)
in_binary = native("in_binary", lambda lanes: VecType(LANES, 2), _in_binary)
"""Of positive lanes: x from 1 to 2 and a whole y, whose x 2^y is the number."""
