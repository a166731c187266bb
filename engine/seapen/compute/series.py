"""Functions that loads need at every node, as power series. The maths library would take one lane at a time."""

from collections.abc import Callable
from math import factorial, log, log10, tau

from numba.extending import overload

from seapen.compute.arithmetic import floor, in_binary, maximum, sqrt
from seapen.compute.jit import inline
from seapen.compute.native import LANES, Lanes, Type

_EXPONENTIAL = tuple(1.0 / factorial(power) for power in range(12, -1, -1))
_SINE = tuple((-1.0) ** term / factorial(2 * term + 1) for term in range(6, -1, -1))
_COSINE = tuple((-1.0) ** term / factorial(2 * term) for term in range(7, -1, -1))
_ODD_POWERS = tuple(1.0 / power for power in range(21, 0, -2))  # of the inverse tangents, plain and hyperbolic
_ROOT_2, _LOG10_2, _LOG10_E = 2.0**0.5, log10(2.0), 1.0 / log(10.0)


@inline
def _polynomial(coefficients: tuple[float, ...], x: Lanes) -> Lanes:
    total = coefficients[0] * x + coefficients[1]
    for k in range(2, len(coefficients)):
        total = total * x + coefficients[k]
    return total


@inline
def decay(exponent: Lanes) -> Lanes:
    """The exponential, to a part in 1e10, between -40 and 40. Below that it stays at 4e-18."""
    power = _polynomial(_EXPONENTIAL, maximum(exponent, -40.0) * (1.0 / 64.0))
    for _ in range(6):
        power = power * power
    return power


@inline
def sine_and_cosine(angle: Lanes) -> tuple[Lanes, Lanes]:
    """To 1e-12 or the rounding of the angle: of a quarter of it, doubled twice."""
    quarter = 0.25 * (angle - tau * floor(angle * (1.0 / tau) + 0.5))
    sine, cosine = quarter * _polynomial(_SINE, quarter * quarter), _polynomial(_COSINE, quarter * quarter)
    for _ in range(2):
        sine, cosine = 2.0 * sine * cosine, 1.0 - 2.0 * sine * sine
    return sine, cosine


@inline
def angle_of(sine: Lanes, cosine: Lanes) -> Lanes:
    """Within a right angle of zero, to rounding: from the tangent of an eighth of it."""
    of_half = sqrt(0.5 + 0.5 * cosine)
    of_quarter = sqrt(0.5 + 0.5 * of_half)
    tangent = sine / (4.0 * of_half * of_quarter * (1.0 + of_quarter))
    return 8.0 * tangent * _polynomial(_ODD_POWERS, -tangent * tangent)


def _decades(number: Lanes) -> Lanes:
    parts = in_binary(number)
    ratio = (parts.x - _ROOT_2) / (parts.x + _ROOT_2)
    return _LOG10_2 * (parts.y + 0.5) + 2.0 * _LOG10_E * ratio * _polynomial(_ODD_POWERS, ratio * ratio)


@overload(log10, jit_options={"forceinline": True, "_nrt": False, "fastmath": {"contract"}})  # type: ignore[untyped-decorator]
def _log10_of_lanes(number: Type) -> Callable[..., Lanes] | None:
    """So that a formula that Python runs too, in plain `math`, serves positive lanes."""
    return _decades if number == LANES else None
