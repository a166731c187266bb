"""What is measured at every step, and its running statistics."""

from typing import NamedTuple

from seapen.arrays import Floats, Indices, Records
from seapen.compute import rows
from seapen.compute.algebra import dot, vec
from seapen.compute.arithmetic import maximum, sqrt
from seapen.compute.jit import inline, stage
from seapen.compute.native import WIDTH, Vec
from seapen.compute.packs import Packs
from seapen.compute.peaks import keep_least, keep_most
from seapen.compute.tables import add_to, load, read, read3, write
from seapen.elements.bars import LENGTH, NEVER_TAUT
from seapen.elements.beams import STRESS, section_forces
from seapen.model.mesh import record
from seapen.solvers.stepping.end_forces import READING, EndForces, weigh_held_points, weigh_line_ends

# Rows of Gauges.channels. Sums are taken about the static value, so that a small spread is not lost in rounding.
VALUE, STATIC, SUM, SUM_OF_SQUARES, LEAST, MOST = range(6)
CHANNEL_ROWS = 6

LINE_END = record(channel="i8", lane="i8")  # of its bar
POINT = record(channel="i8", slot="i8", height="f8", is_buoy="?")
HELD_POINT = record(channel="i8", slot="i8", has_uplift="?")
LAID = record(channel="i8", first="i8", stop="i8")  # of Gauges.line_nodes
LINE_NODE = record(slot="i8", length="f8", rope_length="f8")  # its share of the line
STRESS_SPAN = record(channel="i8", first="i8", stop="i8")  # of Gauges.stress_lanes
ATTITUDE = record(channel="i8", slot="i8")
SPRING = record(channel="i8", lane="i8")
FORCE_SUM = record(channel="i8", first="i8", stop="i8", stride="i8")  # of the groups
VOLUME = record(channel="i8", first="i8", stop="i8", first_rim="i8", stop_rim="i8")  # of cage_panels and rims


class Gauges(NamedTuple):
    """Each record names its channel; a vector takes that one and the next two. A case's first is the sea level."""

    channels_per_case: int
    channels: Floats
    end_forces: EndForces
    line_ends: Records
    held_points: Records
    points: Records
    laid: Records
    line_nodes: Records
    stresses: Records
    sections: Records  # a STRESS_SPAN for each beam
    springs: Records
    attitudes: Records
    stress_lanes: Indices
    forces: Records
    volumes: Records
    cage_panels: Indices  # (panels, 4) slots
    rims: Indices


@inline
def set_vector(channels: Floats, first: int, value: Vec) -> None:
    write(channels, VALUE, first, value.x)
    write(channels, VALUE, first + 1, value.y)
    write(channels, VALUE, first + 2, value.z)


@inline
def _read_sections(beams: Packs, gauges: Gauges, member: Records) -> None:
    """The six section forces at each end of a beam, and then its largest bending moment."""
    largest = 0.0
    for end in range(2):
        lane = gauges.stress_lanes[member.stop - 1 if end else member.first]
        forces, moments = section_forces(beams.table, lane, end)
        set_vector(gauges.channels, member.channel + 6 * end, forces)
        set_vector(gauges.channels, member.channel + 6 * end + 3, moments)
        largest = maximum(largest, moments.y * moments.y + moments.z * moments.z)
    for k in range(member.first + 1, member.stop):
        moments = section_forces(beams.table, gauges.stress_lanes[k], 0)[1]
        largest = maximum(largest, moments.y * moments.y + moments.z * moments.z)
    write(gauges.channels, VALUE, member.channel + 12, sqrt(largest))


@inline
def read_line_ends(nodes: Floats, bars: Packs, gauges: Gauges, step: float) -> None:
    """Once the step's forces have changed the velocities."""
    weigh_line_ends(nodes, bars, gauges.end_forces, step)
    for k in range(len(gauges.line_ends)):
        end, force = gauges.line_ends[k], read(gauges.end_forces.at_ends, READING, gauges.end_forces.halves.lane_of[k])
        write(gauges.channels, VALUE, end.channel, force if read(bars.table, LENGTH, end.lane) < NEVER_TAUT else 0.0)


@inline
def read_gauges(nodes: Floats, beams: Packs, gauges: Gauges, step: float) -> None:
    """All the other quick ones, when forces and positions are of the same instant."""
    held = gauges.end_forces.points
    weigh_held_points(nodes, held, step)
    for k in range(len(gauges.held_points)):
        point, force = gauges.held_points[k], read3(held.table, READING, held.lane_of[k])
        set_vector(gauges.channels, point.channel, force)
        if point.has_uplift:
            uplift = dot(force, read3(nodes, rows.BED_NORMAL, point.slot))
            write(gauges.channels, VALUE, point.channel + 3, maximum(uplift, 0.0))
    for point in gauges.points:
        set_vector(
            gauges.channels, point.channel, read3(nodes, rows.POSITION, point.slot) + vec(0.0, 0.0, point.height)
        )
    for member in gauges.stresses:
        largest = 0.0
        for k in range(member.first, member.stop):
            largest = maximum(largest, read(beams.table, STRESS, gauges.stress_lanes[k]))
        write(gauges.channels, VALUE, member.channel, largest)
    for member in gauges.sections:
        _read_sections(beams, gauges, member)
    for body in gauges.attitudes:
        set_vector(gauges.channels, body.channel, read3(nodes, rows.ANGLES, body.slot))
    for spring in gauges.springs:
        write(gauges.channels, VALUE, spring.channel, section_forces(beams.table, spring.lane, 0)[0].x)


@stage
def accumulate(channels: Floats, weight: float) -> None:
    """`weight` is this step's length over that of a whole step."""
    for column in range(0, channels.shape[1], WIDTH):
        value = load(channels, VALUE, column)
        change = value - load(channels, STATIC, column)
        add_to(channels, SUM, column, weight * change)
        add_to(channels, SUM_OF_SQUARES, column, weight * change * change)
        keep_least(channels, LEAST, column, value)
        keep_most(channels, MOST, column, value)
