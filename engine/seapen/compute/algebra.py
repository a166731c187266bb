"""Vectors, symmetric matrices and rotations, of floats or of lanes.

A symmetric matrix is a Vec of six: xx, yy, zz, yz, zx, xy. A rotation is a unit quaternion: x, y, z, w.
"""

from functools import partial, reduce
from math import cos, sin
from typing import Any

from numba.core.typing.templates import AttributeTemplate
from numba.extending import infer_getattr, lower_getattr_generic

from seapen.arrays import Floats
from seapen.compute.arithmetic import sqrt
from seapen.compute.jit import inline
from seapen.compute.native import Call, Lanes, Value, Vec, VecType, element_type, native

_COMPONENTS = {"x": 0, "y": 1, "z": 2, "w": 3, "xx": 0, "yy": 1, "zz": 2, "yz": 3, "zx": 4, "xy": 5}


@infer_getattr
class _Components(AttributeTemplate):  # type: ignore[misc]
    key = VecType

    def generic_resolve(self, kind: VecType, name: str) -> Any:
        return kind.element if _COMPONENTS.get(name, kind.count) < kind.count else None


lower_getattr_generic(VecType)(
    lambda context, builder, kind, value, name: builder.extract_value(value, _COMPONENTS[name])
)


def _sum_of_products(call: Call, a: list[Value], b: list[Value]) -> Value:
    return reduce(call.builder.fadd, map(call.builder.fmul, a, b))


def _cross(call: Call) -> Value:
    a, b, times = call.components(0), call.components(1), call.builder.fmul
    return call.assemble([call.builder.fsub(times(a[i], b[j]), times(a[j], b[i])) for i, j in ((1, 2), (2, 0), (0, 1))])


def _times(call: Call) -> Value:
    matrix, vector = call.components(0), call.components(1)
    rows = ((0, 5, 4), (5, 1, 3), (4, 3, 2))
    return call.assemble([_sum_of_products(call, [matrix[k] for k in row], vector) for row in rows])


def _dyad(call: Call) -> Value:
    a = call.components(0)
    return call.assemble([call.builder.fmul(a[i], a[j]) for i, j in ((0, 0), (1, 1), (2, 2), (1, 2), (2, 0), (0, 1))])


def _vec_of(count: int, *kinds: Any) -> VecType:
    return VecType(element_type(kinds), count)


vec = native(
    "vec",
    lambda *kinds: _vec_of(len(kinds), *kinds),
    lambda call: call.assemble([call.components(k)[0] for k in range(len(call.values))]),
)
dot = native(
    "dot",
    lambda *kinds: element_type(kinds),
    lambda call: _sum_of_products(call, call.components(0), call.components(1)),
)
cross = native("cross", partial(_vec_of, 3), _cross)  # of a quaternion, it takes the vector part
times = native("times", partial(_vec_of, 3), _times)  # a symmetric matrix and a vector
dyad = native("dyad", partial(_vec_of, 6), _dyad)  # a vector's outer product with itself


@inline
def three(values: Floats, first: int) -> Vec:
    return vec(values[first], values[first + 1], values[first + 2])


@inline
def set_three(values: Floats, first: int, value: Vec) -> None:
    values[first], values[first + 1], values[first + 2] = value.x, value.y, value.z


@inline
def norm(a: Vec) -> Lanes:
    return sqrt(dot(a, a))


@inline
def unit(a: Vec) -> Vec:
    """Zero stays zero."""
    return a * (1.0 / (norm(a) + 1e-100))


@inline
def isotropic(value: Lanes) -> Vec:
    return vec(value, value, value, 0.0, 0.0, 0.0)


@inline
def inverse(m: Vec) -> Vec:
    cofactors = vec(
        m.yy * m.zz - m.yz * m.yz,
        m.zz * m.xx - m.zx * m.zx,
        m.xx * m.yy - m.xy * m.xy,
        m.zx * m.xy - m.xx * m.yz,
        m.xy * m.yz - m.yy * m.zx,
        m.yz * m.zx - m.zz * m.xy,
    )
    return cofactors * (1.0 / (m.xx * cofactors.xx + m.xy * cofactors.xy + m.zx * cofactors.zx))


@inline
def rotated(attitude: Vec, a: Vec) -> Vec:
    twice = 2.0 * cross(attitude, a)
    return a + attitude.w * twice + cross(attitude, twice)


@inline
def turned(attitude: Vec, angle: Vec) -> Vec:
    """After a small further rotation about fixed axes."""
    change = attitude.w * angle + cross(angle, attitude)
    moved = attitude + 0.5 * vec(change.x, change.y, change.z, -dot(angle, attitude))
    return moved * (1.5 - 0.5 * dot(moved, moved))  # back to unit length, to second order


@inline
def turned_through(attitude: Vec, angle: Vec) -> Vec:
    """After a further rotation of any size, about fixed axes. Of floats only."""
    size = norm(angle) + 1e-100
    change = attitude.w * angle + cross(angle, attitude)
    return cos(0.5 * size) * attitude + sin(0.5 * size) / size * vec(
        change.x, change.y, change.z, -dot(angle, attitude)
    )
