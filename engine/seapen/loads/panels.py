"""Screen loads on net panels, and the slowed current on the rear of a cage."""

from math import pi
from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats, Records
from seapen.compute import rows
from seapen.compute.algebra import cross, dot, dyad, isotropic, norm, times, vec
from seapen.compute.arithmetic import any_lane, in_every_lane, in_lane, maximum, minimum, where, with_lane
from seapen.compute.jit import inline, stage
from seapen.compute.native import WIDTH, Lanes, Vec
from seapen.compute.packs import Packs, at_corner, at_corner3, fill, kind_of, pack
from seapen.compute.tables import load
from seapen.compute.team import Zones, within
from seapen.loads.screens import EDGE_ON_DRAG, MORISON, screen_coefficients, screen_wake_ratio, wake_speed_ratio
from seapen.loads.summing import add_flow_loads, add_to_totals, wave_force
from seapen.loads.twines import Twines, twine_load, twine_spacing
from seapen.loads.wind import AIR_VISCOSITY, air_flow, is_windy

_WAKE_EDGE = 0.1  # the wake sets in as the cosine of outflow grows to this, so that loads never jump
_WATERLINE = 0.05  # m over which netting that lies level enters the water

_LEAST_AREA, _VOLUME, _DIAMETER, _SOLIDITY, _SPACING, _TWINE_LENGTH, _ENCLOSES, _SHELTER, _SHARES = range(9)


class _Outline(NamedTuple):
    diagonal: Vec
    other_diagonal: Vec
    normal: Vec
    area: Lanes


def pack_panels(panels: Records, split: int) -> Packs:
    packs = pack(panels["nodes"], _SHARES + 4, split, panels["screen"], panels["group"][:, None])
    solidities, which = np.unique(panels["solidity"], return_inverse=True)
    for row, values in (
        (_LEAST_AREA, panels["least_area"]),
        (_VOLUME, panels["twine_volume"]),
        (_DIAMETER, panels["twine_diameter"]),
        (_SOLIDITY, panels["solidity"]),
        (_SPACING, np.array([twine_spacing(solidity) for solidity in solidities])[which]),
        (_TWINE_LENGTH, 2.0 * panels["twine_volume"] / (pi * panels["twine_diameter"] ** 2)),
        (_ENCLOSES, panels["encloses"]),
        (_SHELTER, panels["shelter"]),
        (_SHARES, panels["shares"]),
    ):
        fill(packs, row, values)
    return packs


@inline
def _current_ratio(table: Floats, lane: int, screen: int, viscosity: float, normal: Vec, current: Vec) -> Lanes:
    """Current that leaves a cage has crossed its net once already. Waves are not slowed."""
    outflow, shelter = load(table, _ENCLOSES, lane) * dot(normal, current), load(table, _SHELTER, lane)
    if not any_lane(outflow > 0.0):
        return shelter
    speed, behind = norm(current), in_every_lane(1.0)
    reynolds, solidity = shelter * speed * load(table, _DIAMETER, lane) / viscosity, load(table, _SOLIDITY, lane)
    if screen == MORISON:
        for k in range(WIDTH):
            behind = with_lane(behind, wake_speed_ratio(screen, in_lane(solidity, k), in_lane(reynolds, k)), k)
    else:
        behind = screen_wake_ratio(screen, solidity, reynolds)
    behind = where(outflow > 0.0, behind, 1.0)
    return shelter * (1.0 - (1.0 - behind) * minimum(outflow / (_WAKE_EDGE * speed + 1e-100), 1.0))


@inline
def _screen_load(screen: int, solidity: Lanes, reynolds_per_speed: Lanes, normal: Vec, flow: Vec) -> tuple[Vec, Vec]:
    """Force and damping, per unit of half the density x area."""
    speed = norm(flow) + 1e-100
    d1, d3, l1, l3 = screen_coefficients(screen, solidity, speed * reynolds_per_speed)
    normal = where(dot(normal, flow) < 0.0, -normal, normal)
    heading = flow * (1.0 / speed)
    c = dot(normal, heading)
    # Drag and lift, as force = speed^2 (with_flow x heading + with_normal x normal).
    with_normal, normal_slope = c * (l1 + l3 * c * c), l1 + 3.0 * l3 * c * c
    with_flow = EDGE_ON_DRAG + c * (d1 + d3 * c * c - with_normal)
    flow_slope = d1 + 3.0 * d3 * c * c - with_normal - c * normal_slope
    force = speed * speed * (with_flow * heading + with_normal * normal)
    # Its derivative along the normal, and along the flow in the panel. The cross terms would not be dissipative.
    curl = with_flow - c * flow_slope
    through = c * (curl * c + flow_slope + 2.0 * with_normal) + normal_slope * (1.0 - c * c)
    damping = isotropic(with_flow) + through * dyad(normal) + maximum(curl, 0.0) * dyad(heading - c * normal)
    return force, speed * damping


@stage
def _drag(table: Floats, lane: int, screen: int, viscosity: float, outline: _Outline, flow: Vec) -> tuple[Vec, Vec]:
    """Force and damping, over half the density."""
    diameter = load(table, _DIAMETER, lane)
    if screen == MORISON:
        twines = Twines(diameter, load(table, _SPACING, lane), load(table, _TWINE_LENGTH, lane))
        return twine_load(viscosity, twines, outline.diagonal, outline.other_diagonal, flow)
    solidity = load(table, _SOLIDITY, lane)
    force, damping = _screen_load(screen, solidity, diameter * (1.0 / viscosity), outline.normal, flow)
    return outline.area * force, outline.area * damping


@stage
def add_panel_loads(nodes: Floats, water: Records, panels: Packs, zones: Zones, totals: Floats) -> None:
    table, corners, zero = panels.table, len(panels.slots) - 1, in_every_lane(0.0)
    for lane in within(panels.edges, zones):
        diagonal = other_diagonal = current = waves = total = vec(zero, zero, zero)
        signed, size, deepest, shallowest, screen = zero, zero, zero - 1e100, zero + 1e100, kind_of(panels, lane)
        for corner in range(corners):
            place, share = at_corner3(nodes, rows.PLACE, panels, corner, lane), load(table, _SHARES + corner, lane)
            diagonal, other_diagonal = other_diagonal, place - diagonal  # ends as 2 - 0 and 3 - 1
            depth = at_corner(nodes, rows.SURFACE, panels, corner, lane) - place.z
            signed, size = signed + depth, size + abs(depth)
            deepest, shallowest = maximum(deepest, depth), minimum(shallowest, depth)
            current += share * at_corner3(nodes, rows.CURRENT, panels, corner, lane)
            waves += share * at_corner3(nodes, rows.WAVE_FLOW, panels, corner, lane)
        wet = 0.5 + 0.5 * signed / maximum(size, 4.0 * _WATERLINE)  # exact where the surface cuts a row of meshes
        normal = 0.5 * cross(diagonal, other_diagonal)
        area = norm(normal)
        normal *= 1.0 / (area + 1e-100)
        outline = _Outline(diagonal, other_diagonal, normal, maximum(area, load(table, _LEAST_AREA, lane)))

        ratio = _current_ratio(table, lane, screen, water.viscosity, normal, current)
        flow, scale = ratio * current + waves, 0.5 * water.density * wet
        force, damping = _drag(table, lane, screen, water.viscosity, outline, flow)
        force, damping = scale * force, scale * damping
        if any_lane(wet < 1.0):
            wind = at_corner3(nodes, rows.WIND, panels, 0, lane)
            if any_lane(is_windy(wind)):
                air = air_flow(wind, -deepest, -shallowest) - at_corner3(nodes, rows.VELOCITY, panels, 0, lane)
                dry = where(is_windy(wind), 1.0 - wet, 0.0)
                force += 0.5 * water.air_density * dry * _drag(table, lane, screen, AIR_VISCOSITY, outline, air)[0]

        displaced = water.density * wet * load(table, _VOLUME, lane)
        added = 0.5 * displaced * (isotropic(1.0) + dyad(normal))  # in the plane, only half the twines move sideways
        for corner in range(corners):
            share, own_flow = (
                load(table, _SHARES + corner, lane),
                at_corner3(nodes, rows.WAVE_FLOW, panels, corner, lane),
            )
            own_flow += ratio * at_corner3(nodes, rows.CURRENT, panels, corner, lane)
            own = force + times(damping, own_flow - flow)  # sums to the panel's force, and damps a lone corner
            own += wave_force(displaced, added, at_corner3(nodes, rows.FLOW_ACCELERATION, panels, corner, lane))
            buoyancy = share * displaced * water.gravity
            total += add_flow_loads(nodes, panels, corner, lane, share * own, buoyancy, share * damping, share * added)
        add_to_totals(totals, panels, lane, load(table, _DIAMETER, lane), total)
