"""Buoyancy, Morison and wind loads on beams of rectangular outline, which may be partly out of the water.

Each corner takes the load of half the width over half the element, worked out with the surface and flow there.
"""

from math import pi

from seapen.arrays import Floats, Records
from seapen.compute.algebra import cross, dot, dyad, isotropic, norm, vec
from seapen.compute.jit import inline, stage
from seapen.compute.native import Vec
from seapen.compute.rows import CURRENT, FLOW_ACCELERATION, PLACE, STEADY_LOAD, SURFACE, VELOCITY, WAVE_FLOW, WIND
from seapen.compute.tables import add_to, read, read3
from seapen.loads.immersion import square_immersion
from seapen.loads.summing import add_flow_load, add_waterline, wave_force
from seapen.loads.wind import air_flow, is_windy


@inline
def _drag(flow: Vec, side: Vec, up: Vec, on_side: float, on_bottom: float) -> tuple[Vec, Vec]:
    """By the cross-flow principle, and how it grows with the flow. The factors are half the density x Cd x area."""
    sideways, upward = dot(flow, side), dot(flow, up)
    cross_flow = sideways * side + upward * up
    speed = norm(cross_flow)
    damping = speed * (on_side * dyad(side) + on_bottom * dyad(up))
    damping += min(on_side, on_bottom) / (speed + 1e-100) * dyad(cross_flow)
    return speed * (on_side * sideways * side + on_bottom * upward * up), damping


@stage
def _add_corner(nodes: Floats, water: Records, box: Records, slot: int, beside: int, ahead: int) -> Vec:
    place, far = read3(nodes, PLACE, slot), read3(nodes, PLACE, ahead)
    across = place - read3(nodes, PLACE, beside)
    side, up = across * (1.0 / norm(across)), cross(far - place, across)
    up *= 1.0 / (norm(up) + 1e-100)
    depth = read(nodes, SURFACE, slot) - place.z
    middle_depth = 0.5 * (depth + read(nodes, SURFACE, ahead) - far.z)
    half_height = 0.5 * max(box.height * abs(up.z), 0.5 * box.width * abs(side.z), 1e-3 * box.height)
    wet, wetting = square_immersion(depth, middle_depth, half_height)
    # A flat face that lies level meets the water whole, long before the rest is wet.
    slapped = min(8.0 * wet, 1.0) - wet
    wet_side, wet_bottom = wet + slapped * side.z * side.z, wet + slapped * up.z * up.z

    length = 0.25 * box.length
    on_side, on_bottom = 0.5 * box.drag * box.height * length, 0.5 * box.drag * box.width * length
    flow = read3(nodes, CURRENT, slot) + read3(nodes, WAVE_FLOW, slot)
    drag, damping = _drag(flow, side, up, water.density * wet_side * on_side, water.density * wet_bottom * on_bottom)
    wind, wind_damping = vec(0.0, 0.0, 0.0), isotropic(0.0)
    if wet < 1.0 and is_windy(read3(nodes, WIND, slot)):
        lowest, highest = -max(depth, middle_depth) - half_height, half_height - min(depth, middle_depth)
        air = air_flow(read3(nodes, WIND, slot), lowest, highest) - read3(nodes, VELOCITY, slot)
        dry = (1.0 - wet) * water.air_density
        wind, wind_damping = _drag(air, side, up, dry * on_side, dry * on_bottom)

    circle = box.added_mass * water.density * pi / 4.0 * length
    added = 0.5 * circle * (wet + wet_side) * box.height * box.height * dyad(side)
    added += 0.5 * circle * (wet + wet_bottom) * box.width * box.width * dyad(up)
    whole = water.density * box.fill * box.width * box.height * length
    force = drag + wind + wave_force(wet * whole, added, read3(nodes, FLOW_ACCELERATION, slot))
    most = water.gravity * whole
    add_waterline(nodes, slot, wetting * most, wet * most, most)

    # Buoyancy and drag act in the middle of the wet part, and wind in that of the dry part, so they roll the beam.
    rolling = (1.0 - wet) * (dot(drag, side) + wet * most * side.z) - wet * dot(wind, side)
    couple = rolling * 0.5 * box.height * up.z / norm(across) * up
    add_to(nodes, STEADY_LOAD, slot, couple)
    add_to(nodes, STEADY_LOAD, beside, -couple)
    return add_flow_load(nodes, slot, force, wet * most, damping + wind_damping, added)


@stage
def add_box_loads(nodes: Floats, water: Records, boxes: Records, totals: Floats) -> None:
    for box in boxes:
        for corner in range(4):
            force = _add_corner(nodes, water, box, box.nodes[corner], box.nodes[corner ^ 1], box.nodes[3 - corner])
            add_to(totals, 0, box.group, force)
