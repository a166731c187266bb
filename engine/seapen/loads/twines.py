"""Morison drag on netting, twine by twine, as in Yang et al. (2024), equations 6 to 10.

A panel stands for every real twine in it, half of them along each pair of its sides. Their length comes from the
panel's twine volume and their spacing from the real mesh, so the load does not depend on how meshes are grouped.
"""

from math import exp, log, pi, sqrt
from typing import NamedTuple

from seapen.compute.algebra import cross, dot, dyad, isotropic, norm, unit
from seapen.compute.arithmetic import in_every_lane, in_lane, maximum, with_lane
from seapen.compute.jit import inline, shared, stage
from seapen.compute.native import WIDTH, Lanes, Vec

_LEAST_REYNOLDS = 1e-9  # keeps still water finite


@shared
def twine_drag(reynolds: float) -> float:
    """The normal drag coefficient of a smooth cylinder: equation 8, which is DeCew et al.'s (2010)."""
    if reynolds <= 1.0:
        reynolds = max(reynolds, _LEAST_REYNOLDS)
        s = log(8.0 / reynolds) - 0.077215665
        return 8.0 * pi / (reynolds * s) * (1.0 - 0.87 / (s * s))
    if reynolds <= 30.0:
        return 1.45 + 8.55 * exp(-0.9 * log(reynolds))
    if reynolds <= 2.33e5:
        return 1.1 + 4.0 / sqrt(reynolds)
    if reynolds <= 4.92e5:
        return 3.41e-6 * (5.78e5 - reynolds)
    return 0.401 * (1.0 - exp(-reynolds / 5.99e5))


@shared
def twine_wake(drag: float, behind: float, beside: float) -> float:
    """Speed in a twine's wake over the speed before it: equation 10. Distances are in twine diameters."""
    origin = 6.0 + behind
    return max(1.0 - 1.02 * sqrt(drag / origin) * exp(-beside * beside / (0.076 * drag * origin)), 0.0)


@shared
def twine_spacing(solidity: float) -> float:
    """Of knotless square meshes, in twine diameters."""
    return 1.0 / (1.0 - sqrt(1.0 - solidity))


@shared
def twine_resistance(
    diameter: float, viscosity: float, spacing: float, through: float, across: float
) -> tuple[float, float]:
    """Normal and tangential force on 1 m of one of a row of twines, per m/s that way, over half the density.

    The flow normal to the twine has a speed `through` the row and `across` it. Each twine lies in the wake of its
    neighbour, `spacing` diameters away.
    """
    speed = sqrt(through * through + across * across) + 1e-100
    free_drag = twine_drag(speed * diameter / viscosity)
    ratio = twine_wake(free_drag, spacing * abs(across) / speed, spacing * through / speed)
    reynolds = max(ratio * speed * diameter / viscosity, _LEAST_REYNOLDS)
    # Equation 9 is a force per length and per tangential speed, and not a coefficient.
    tangential = 2.0 * pi * viscosity * (0.55 * sqrt(reynolds) + 0.084 * exp(2.0 / 3.0 * log(reynolds)))
    return ratio * twine_drag(reynolds) * reynolds * viscosity, ratio * tangential


class Twines(NamedTuple):
    """Those of eight panels."""

    diameter: Lanes
    spacing: Lanes  # in diameters
    length_each_way: Lanes


@stage
def _row_load(viscosity: float, twines: Twines, along: Vec, other: Vec, flow: Vec) -> tuple[Vec, Vec]:
    """On 1 m of the twines that run `along`. They close up as the mesh shears towards the `other` twines."""
    normal = cross(along, other)
    opening = norm(normal)
    tangential_speed = dot(flow, along)
    normal_flow = flow - tangential_speed * along
    through, speed_squared = dot(flow, normal) / (opening + 1e-100), dot(normal_flow, normal_flow)
    across = sqrt(maximum(speed_squared - through * through, 0.0))
    drag = friction = in_every_lane(0.0)
    for k in range(WIDTH):
        diameter, spacing = in_lane(twines.diameter, k), in_lane(opening * twines.spacing, k)
        found = twine_resistance(diameter, viscosity, spacing, in_lane(through, k), in_lane(across, k))
        drag, friction = with_lane(drag, found[0], k), with_lane(friction, found[1], k)
    damping = isotropic(drag) + (friction - drag) * dyad(along) + drag / (speed_squared + 1e-100) * dyad(normal_flow)
    return drag * normal_flow + friction * tangential_speed * along, damping


@inline
def twine_load(viscosity: float, twines: Twines, diagonal: Vec, other_diagonal: Vec, flow: Vec) -> tuple[Vec, Vec]:
    """Force and damping on eight panels, over half the density."""
    warp, weft = unit(diagonal + other_diagonal), unit(diagonal - other_diagonal)
    warp_force, warp_damping = _row_load(viscosity, twines, warp, weft, flow)
    weft_force, weft_damping = _row_load(viscosity, twines, weft, warp, flow)
    return twines.length_each_way * (warp_force + weft_force), twines.length_each_way * (warp_damping + weft_damping)
