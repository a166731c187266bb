"""Drag on a length of lantern net. Its twines run every way, so the cross-flow principle does not hold for it."""

from seapen.arrays import Floats
from seapen.compute.algebra import dot, dyad, isotropic, norm
from seapen.compute.arithmetic import in_every_lane, maximum, sqrt
from seapen.compute.jit import inline
from seapen.compute.native import Vec
from seapen.compute.tables import load
from seapen.model.mesh import SLANTS

POROUS_ROWS = 1 + 2 * SLANTS  # the viscous term; then the drag area across it, and along it, at each slant


@inline
def porous_drag(table: Floats, row: int, lane: int, along: Vec, flow: Vec) -> tuple[Vec, Vec]:
    """On 1 m over half the density, from the POROUS_ROWS that start at `row`, and how it grows with the flow."""
    speed, axial_flow = norm(flow), dot(flow, along)
    place = (SLANTS - 1) * abs(axial_flow) / (abs(axial_flow) + norm(flow - axial_flow * along) + 1e-100)
    across = axial = in_every_lane(0.0)
    for slant in range(SLANTS):
        share = maximum(1.0 - abs(place - slant), 0.0)
        across += share * load(table, row + 1 + slant, lane)
        axial += share * load(table, row + 1 + SLANTS + slant, lane)
    viscous = load(table, row, lane) * sqrt(speed)
    resistance = across * flow + (axial - across) * axial_flow * along
    damping = (speed + viscous) * (isotropic(across) + (axial - across) * dyad(along))
    damping += (speed + 0.5 * viscous) / (dot(resistance, flow) + 1e-100) * dyad(resistance)
    return (speed + viscous) * resistance, damping
