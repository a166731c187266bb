"""How much of a round or a rectangular member is under water."""

from math import pi

from seapen.compute.arithmetic import maximum, minimum, sqrt, where
from seapen.compute.jit import inline, stage
from seapen.compute.native import Lanes
from seapen.compute.series import angle_of

_LEVEL = 1e-4  # half heights between the depths of a member's ends, under which it counts as level


@inline
def _round_section(depth: Lanes) -> tuple[Lanes, Lanes, Lanes]:
    """Whose centre is `depth` half heights under the surface: its wet share's slope, that share, and its integral."""
    within = minimum(maximum(depth, -1.0), 1.0)
    chord = sqrt(1.0 - within * within)
    angle = angle_of(within, chord)
    integral = 0.5 * within + (within * angle + chord - chord * chord * chord / 3.0) * (1.0 / pi)
    return 2.0 / pi * chord, 0.5 + (angle + within * chord) * (1.0 / pi), integral + maximum(depth - 1.0, 0.0)


@stage
def round_immersion(depth_a: Lanes, depth_b: Lanes, half_height: Lanes) -> tuple[Lanes, Lanes]:
    """The wet share of a tilted member, and its growth per metre of draft. The depths are those of its axis."""
    per_height = 1.0 / maximum(half_height, 1e-100)
    a, b = depth_a * per_height, depth_b * per_height
    (slope_a, share_a, integral_a), (slope_b, share_b, integral_b) = _round_section(a), _round_section(b)
    is_level = abs(b - a) < _LEVEL
    per_tilt = 1.0 / where(is_level, 1.0, b - a)
    wet = where(is_level, 0.5 * (share_a + share_b), (integral_b - integral_a) * per_tilt)
    growth = where(is_level, 0.5 * (slope_a + slope_b), (share_b - share_a) * per_tilt)
    return where(minimum(a, b) < 1.0, where(maximum(a, b) > -1.0, wet, 0.0), 1.0), growth * per_height


@inline
def _square_section(depth: float) -> tuple[float, float]:
    """Its wet share, and that share's integral."""
    share = min(max(0.5 + 0.5 * depth, 0.0), 1.0)
    return share, share * share + max(depth - 1.0, 0.0)


@inline
def square_immersion(depth_a: float, depth_b: float, half_height: float) -> tuple[float, float]:
    a, b = depth_a / half_height, depth_b / half_height
    if abs(b - a) < _LEVEL:
        middle = 0.5 * (a + b)
        return _square_section(middle)[0], 0.5 * (abs(middle) < 1.0) / half_height
    (share_a, integral_a), (share_b, integral_b) = _square_section(a), _square_section(b)
    return (integral_b - integral_a) / (b - a), (share_b - share_a) / (depth_b - depth_a)
