"""Contact along the seabed's normal, and Coulomb friction in its plane.

Both are solved for the velocity at the end of the step, so neither limits the step, and a node that sticks stays put.
Each node meets the plane that is tangent to the bed under it, found anew at every load refresh.
"""

from seapen.arrays import Floats
from seapen.compute.algebra import cross, dot, norm, times, vec
from seapen.compute.arithmetic import maximum, minimum, where
from seapen.compute.jit import inline, stage
from seapen.compute.native import Lanes, Vec
from seapen.compute.rows import BED_DAMPING, BED_LEVEL, BED_NORMAL, BED_STIFFNESS, PLACE
from seapen.compute.tables import load, load3, read3, write
from seapen.environment.seabed import BedShape


@inline
def _interval(axis: Floats, value: float) -> tuple[int, float]:
    low, high = 0, len(axis) - 1
    while high - low > 1:
        middle = (low + high) // 2
        if axis[middle] <= value:
            low = middle
        else:
            high = middle
    return low, minimum(maximum((value - axis[low]) / (axis[high] - axis[low]), 0.0), 1.0)


@inline
def _along_y(values: Floats, i: int, j: int, share: float) -> Vec:
    south = vec(values[i, j, 0], values[i, j, 1], values[i, j, 2])
    return south + share * (vec(values[i, j + 1, 0], values[i, j + 1, 1], values[i, j + 1, 2]) - south)


@stage
def find_bed_planes(nodes: Floats, first: int, stop: int, bed: BedShape) -> None:
    for slot in range(first, stop):
        place = read3(nodes, PLACE, slot)
        (i, east), (j, north) = _interval(bed.x, place.x), _interval(bed.y, place.y)
        found = (1.0 - east) * _along_y(bed.values, i, j, north) + east * _along_y(bed.values, i + 1, j, north)
        depth = found.x + bed.slope_east * place.x + bed.slope_north * place.y
        normal = vec(found.y + bed.slope_east, found.z + bed.slope_north, 1.0)
        normal *= 1.0 / norm(normal)
        write(nodes, BED_NORMAL, slot, normal)
        write(nodes, BED_LEVEL, slot, dot(normal, vec(place.x, place.y, -depth)))


@inline
def after_contact(
    nodes: Floats, slot: int, friction: float, penetration: Lanes, velocity: Vec, mobility: Vec, step: float
) -> Vec:
    """The velocity of eight nodes once the bed has acted, from what it would be without the bed."""
    normal, stiffness = load3(nodes, BED_NORMAL, slot), load(nodes, BED_STIFFNESS, slot)
    resistance, yielding = load(nodes, BED_DAMPING, slot) + stiffness * step, times(mobility, normal)
    support = (stiffness * penetration - resistance * dot(normal, velocity)) / (
        1.0 + resistance * dot(normal, yielding)
    )
    support = where(penetration > 0.0, maximum(support, 0.0), 0.0)
    velocity += support * yielding
    if friction == 0.0:
        return velocity

    # The force in the plane that would stop the node: two equations, along any two axes of the plane.
    first = vec(normal.z, 0.0, -normal.x)
    second = cross(normal, first)
    moved_by_first = times(mobility, first)
    g11, g12, g22 = dot(first, moved_by_first), dot(second, moved_by_first), dot(second, times(mobility, second))
    v1, v2 = dot(first, velocity), dot(second, velocity)
    holding = ((g12 * v2 - g22 * v1) * first + (g12 * v1 - g11 * v2) * second) * (
        1.0 / (g11 * g22 - g12 * g12 + 1e-300)
    )
    limit, slip = friction * support, velocity - dot(normal, velocity) * normal
    sliding = slip * (-limit / (norm(slip) + 1e-300))
    return velocity + times(mobility, where(norm(holding) <= limit, holding, sliding))
