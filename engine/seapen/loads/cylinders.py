"""Buoyancy, Morison and wind loads on lines and tubes, which may be partly out of the water.

Each node takes the load of the half element next to it, worked out with the flow at the node.
"""

from math import pi
from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats, Indices, Records
from seapen.compute import rows
from seapen.compute.algebra import dot, dyad, isotropic, norm, unit, vec
from seapen.compute.arithmetic import any_lane, in_every_lane, maximum, minimum, sqrt, where
from seapen.compute.jit import stage
from seapen.compute.native import Lanes, Vec
from seapen.compute.packs import Packs, add_at_corner, at_corner, at_corner3, fill, kind_of, pack
from seapen.compute.tables import load
from seapen.compute.team import Zones, within
from seapen.loads.immersion import round_immersion
from seapen.loads.porous import POROUS_ROWS, porous_drag
from seapen.loads.summing import add_flow_loads, add_to_totals, wave_force
from seapen.loads.wind import air_flow, is_windy

# Length, volume, mass and drag areas are those of half a cylinder. A lantern's POROUS_ROWS come last.
_LENGTH, _RADIUS, _VOLUME, HALF_MASS, _AREA_ACROSS, _AREA_ALONG, _ADDED_NORMAL, _ADDED_AXIAL, _WAKE, _POROUS = range(10)


class HalfCylinder(NamedTuple):
    force: Vec  # hydrodynamic
    damping: Vec
    added_mass: Vec
    buoyancy: Lanes
    heave_stiffness: Lanes
    most_buoyancy: Lanes


def pack_cylinders(cylinders: Records, split: int, links: Indices) -> Packs:
    porous, length, diameter = cylinders["porous"], cylinders["length"] / 2.0, cylinders["diameter"]
    packs = pack(cylinders["nodes"], _POROUS + POROUS_ROWS * int(porous.any()), split, porous, links)
    for row, values in (
        (_LENGTH, length),
        # A lantern enters the water over its whole width, though it displaces far less.
        (_RADIUS, np.where(porous, cylinders["size"], diameter) / 2.0),
        (_VOLUME, pi / 4.0 * diameter**2 * length),
        (HALF_MASS, cylinders["mass"] / 2.0),
        (_AREA_ACROSS, cylinders["drag_normal"] * diameter * length),
        (_AREA_ALONG, cylinders["drag_axial"] * pi * diameter * length),
        (_ADDED_NORMAL, cylinders["added_normal"]),
        (_ADDED_AXIAL, cylinders["added_axial"]),
        (_WAKE, cylinders["wake"]),
    ):
        fill(packs, row, values)
    if porous.any():
        fill(packs, _POROUS, np.column_stack([cylinders["viscous"], *cylinders["porous_areas"].swapaxes(0, 1)]))
    return packs


@stage
def _drag(table: Floats, lane: int, is_porous: int, along: Vec, flow: Vec, density: Lanes) -> tuple[Vec, Vec]:
    """On half the cylinder, by the cross-flow principle, and how it grows with the flow."""
    if is_porous:
        force, damping = porous_drag(table, _POROUS, lane, along, flow)
        scale = 0.5 * density * load(table, _LENGTH, lane)
        return scale * force, scale * damping
    axial_flow = dot(flow, along)
    cross_flow = flow - axial_flow * along
    cross_speed = norm(cross_flow)
    across = 0.5 * density * load(table, _AREA_ACROSS, lane)
    axial = 0.5 * density * load(table, _AREA_ALONG, lane) * abs(axial_flow)
    damping = isotropic(across * cross_speed) + (2.0 * axial - across * cross_speed) * dyad(along)
    damping += across / (cross_speed + 1e-100) * dyad(cross_flow)
    return across * cross_speed * cross_flow + axial * axial_flow * along, damping


@stage
def half_cylinders(nodes: Floats, water: Records, cylinders: Packs, end: int, lane: int) -> HalfCylinder:
    table, is_porous = cylinders.table, kind_of(cylinders, lane)
    place, far = (
        at_corner3(nodes, rows.PLACE, cylinders, end, lane),
        at_corner3(nodes, rows.PLACE, cylinders, 1 - end, lane),
    )
    along, radius = unit(far - place), load(table, _RADIUS, lane)
    depth = at_corner(nodes, rows.SURFACE, cylinders, end, lane) - place.z
    middle_depth = 0.5 * (depth + at_corner(nodes, rows.SURFACE, cylinders, 1 - end, lane) - far.z)
    wet, wetting = in_every_lane(1.0), in_every_lane(0.0)
    drag, damping = vec(wetting, 0.0, 0.0), isotropic(wetting)
    if any_lane(minimum(depth, middle_depth) < radius):
        half_height = radius * sqrt(maximum(1.0 - along.z * along.z, 1e-6))
        wet, wetting = round_immersion(depth, middle_depth, half_height)
        wind = at_corner3(nodes, rows.WIND, cylinders, end, lane)
        if any_lane(is_windy(wind)):
            lowest, highest = -maximum(depth, middle_depth) - half_height, half_height - minimum(depth, middle_depth)
            air = air_flow(wind, lowest, highest) - at_corner3(nodes, rows.VELOCITY, cylinders, end, lane)
            dry = where(is_windy(wind), 1.0 - wet, 0.0)
            drag, damping = _drag(table, lane, is_porous, along, air, dry * water.air_density)
    flow = (1.0 - load(table, _WAKE, lane)) * at_corner3(nodes, rows.CURRENT, cylinders, end, lane)
    flow += at_corner3(nodes, rows.WAVE_FLOW, cylinders, end, lane)
    water_drag, water_damping = _drag(table, lane, is_porous, along, flow, wet * water.density)

    whole = water.density * load(table, _VOLUME, lane)
    displaced, normal, most = wet * whole, load(table, _ADDED_NORMAL, lane), water.gravity * whole
    added = isotropic(displaced * normal) + displaced * (load(table, _ADDED_AXIAL, lane) - normal) * dyad(along)
    inertia = wave_force(displaced, added, at_corner3(nodes, rows.FLOW_ACCELERATION, cylinders, end, lane))
    return HalfCylinder(drag + water_drag + inertia, damping + water_damping, added, wet * most, wetting * most, most)


@stage
def add_cylinder_loads(nodes: Floats, water: Records, cylinders: Packs, zones: Zones, totals: Floats) -> None:
    for lane in within(cylinders.edges, zones):
        total = in_every_lane(vec(0.0, 0.0, 0.0))
        for end in range(len(cylinders.slots) - 1):
            half = half_cylinders(nodes, water, cylinders, end, lane)
            total += add_flow_loads(
                nodes, cylinders, end, lane, half.force, half.buoyancy, half.damping, half.added_mass
            )
            afloat = half.heave_stiffness > 0.0
            if any_lane(afloat):  # HEAVE_STIFFNESS, BUOYANCY_TO_LOSE and BUOYANCY_TO_GAIN
                waterline = vec(half.heave_stiffness, half.buoyancy, half.most_buoyancy - half.buoyancy)
                add_at_corner(nodes, rows.HEAVE_STIFFNESS, cylinders, end, lane, where(afloat, waterline, 0.0))
        add_to_totals(totals, cylinders, lane, load(cylinders.table, _LENGTH, lane), total)
