"""The wind on what is above water."""

from seapen.compute.algebra import vec
from seapen.compute.arithmetic import maximum
from seapen.compute.jit import inline
from seapen.compute.native import Lanes, Vec

AIR_VISCOSITY = 1.46e-5  # m2/s, at 15 degrees C


@inline
def is_windy(wind: Vec) -> Lanes:
    """Still air is left out: its drag is a thousandth of the water's."""
    return abs(wind.x) + abs(wind.y) > 0.0


@inline
def air_flow(wind: Vec, lowest: Lanes, highest: Lanes) -> Vec:
    """In the middle of the dry part of what spans these heights above the surface. `wind` is a node's WIND."""
    height = 0.5 * (maximum(lowest, 0.0) + maximum(highest, 0.0))
    return (0.1 * height) ** wind.z * vec(wind.x, wind.y, 0.0)
