"""Gauges of the whole force at the end of a line, and on a held point.

Besides the pull of elements, each counts what is attached between it and its node: a line's last half segment, or all
that is lumped on the point.
"""

from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats, Indices, Records
from seapen.compute import rows
from seapen.compute.algebra import dot, isotropic, norm, times, vec
from seapen.compute.arithmetic import minimum, where
from seapen.compute.jit import inline, stage
from seapen.compute.native import WIDTH, Vec
from seapen.compute.packs import Packs, at_corner, at_corner3, pack
from seapen.compute.tables import load, load3, load6, new_table, store
from seapen.compute.team import UNSPLIT
from seapen.elements.bars import PULL
from seapen.environment.seabed import ON_BED
from seapen.loads.cylinders import HALF_MASS, half_cylinders, pack_cylinders

_ROWS = rows.Rows()
READING = _ROWS.take(3)  # the size of the force at a line's end, or the force on a point
_LOAD, _MASS, _LAST_VELOCITY, _SIGN = _ROWS.take(3), _ROWS.take(6), _ROWS.take(3), _ROWS.take()
_BEARING = _ROWS.take(3)  # the bed's normal, or zero if it is off the bed
_CARRIER, _BAR = 2, 3  # corners of a line's end, after its own slot and the next


class EndForces(NamedTuple):
    halves: Packs  # the last half segment of each line's end
    at_ends: Floats  # a column for each of their lanes
    points: Packs


def pack_end_forces(halves: Records, carriers: Indices, bars: Indices, signs: Indices, points: Indices) -> EndForces:
    """`halves` are cylinders that start at the end. `signs` are -1 where that is the second end of the bar's lane."""
    packs = pack_cylinders(halves, UNSPLIT, np.column_stack([carriers, bars]))
    at_ends = new_table(_ROWS.count, packs.edges[-1])
    at_ends[_SIGN, packs.lane_of] = signs
    return EndForces(packs, at_ends, pack(points[:, None], _ROWS.count))


def note_first_velocities(nodes: Floats, gauges: EndForces) -> None:
    for table, slots in (gauges.at_ends, gauges.halves.slots[_CARRIER]), (gauges.points.table, gauges.points.slots[0]):
        table[_LAST_VELOCITY : _LAST_VELOCITY + 3, : len(slots)] = nodes[rows.VELOCITY : rows.VELOCITY + 3, slots]


@inline
def _attach(nodes: Floats, packs: Packs, table: Floats, lane: int, force: Vec, mass: Vec) -> None:
    normal, place = at_corner3(nodes, rows.BED_NORMAL, packs, 0, lane), at_corner3(nodes, rows.PLACE, packs, 0, lane)
    height = dot(normal, place) - at_corner(nodes, rows.BED_LEVEL, packs, 0, lane)
    store(table, _LOAD, lane, force)
    store(table, _MASS, lane, mass)
    store(table, _BEARING, lane, where(height <= ON_BED * abs(place.z), normal, 0.0))


@stage
def refresh_attached(nodes: Floats, water: Records, gauges: EndForces) -> None:
    halves, points = gauges.halves, gauges.points
    for lane in range(0, halves.edges[3], WIDTH):
        half, mass = half_cylinders(nodes, water, halves, 0, lane), load(halves.table, HALF_MASS, lane)
        force = half.force + vec(0.0, 0.0, half.buoyancy - water.gravity * mass)
        _attach(nodes, halves, gauges.at_ends, lane, force, half.added_mass + isotropic(mass))
    for lane in range(0, points.edges[3], WIDTH):
        diagonal = at_corner3(nodes, rows.ADDED_MASS, points, 0, lane) + at_corner(
            nodes, rows.DRY_MASS, points, 0, lane
        )
        others = at_corner3(nodes, rows.ADDED_MASS + 3, points, 0, lane)
        mass = vec(diagonal.x, diagonal.y, diagonal.z, others.x, others.y, others.z)
        _attach(nodes, points, points.table, lane, at_corner3(nodes, rows.STEADY_LOAD, points, 0, lane), mass)


@inline
def _whole_force(table: Floats, lane: int, pull: Vec, velocity: Vec, step: float) -> Vec:
    """The elements' pull, with the loads and inertia of what is attached. The bed bears what would press into it."""
    acceleration = (velocity - load3(table, _LAST_VELOCITY, lane)) * (1.0 / step)
    store(table, _LAST_VELOCITY, lane, velocity)
    force = pull + load3(table, _LOAD, lane) - times(load6(table, _MASS, lane), acceleration)
    bearing = load3(table, _BEARING, lane)
    return force - minimum(dot(bearing, force), 0.0) * bearing


@inline
def weigh_line_ends(nodes: Floats, bars: Packs, gauges: EndForces, step: float) -> None:
    halves, table = gauges.halves, gauges.at_ends
    for lane in range(0, halves.edges[3], WIDTH):
        pull = load(table, _SIGN, lane) * at_corner3(bars.table, PULL, halves, _BAR, lane)
        velocity = at_corner3(nodes, rows.VELOCITY, halves, _CARRIER, lane)
        store(table, READING, lane, norm(_whole_force(table, lane, pull, velocity, step)))


@inline
def weigh_held_points(nodes: Floats, points: Packs, step: float) -> None:
    for lane in range(0, points.edges[3], WIDTH):
        pull, velocity = (
            at_corner3(nodes, rows.FORCE, points, 0, lane),
            at_corner3(nodes, rows.VELOCITY, points, 0, lane),
        )
        store(points.table, READING, lane, _whole_force(points.table, lane, pull, velocity, step))
