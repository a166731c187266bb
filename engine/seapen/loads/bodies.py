"""Loads on rigid bodies, about their centres of gravity.

Matrices and tables are in level axes that turn with a body's heading, so its roll and pitch must stay small.
"""

from math import acos, atan2, degrees, sqrt, tau
from typing import NamedTuple

from seapen.arrays import Floats, Records
from seapen.compute import rows
from seapen.compute.algebra import cross, dot, norm, rotated, set_three, three, vec
from seapen.compute.jit import inline, kernel, stage
from seapen.compute.native import Vec
from seapen.compute.series import sine_and_cosine
from seapen.compute.tables import add_to, read3, read4, write
from seapen.environment.kinematics import Seas, water_at, wind_at_ten_metres
from seapen.model.mesh import record

ANGLES_IN_TABLE = 361  # one a degree
SECTIONS = 10
EXPOSURE = record(
    centre="3f8",  # from the centre of gravity
    table=f"{3 * ANGLES_IN_TABLE}f8",  # force x, force y and yaw moment over the dynamic pressure
    section_places=f"{SECTIONS}f8",  # from `centre`, along the body
    section_areas=f"{SECTIONS}f8",  # Cd x area, in cross-flow
)
PIECE = record(centre="3f8", axes="9f8", drag_areas="3f8", mixing="9f8")  # of the wet hull, for Morison drag
BODY = record(
    nodes="(1,)i8",
    case="i8",
    group="i8",
    built="3f8",  # heel, trim and heading
    level="f8",  # of its centre of gravity when it floats freely at this tide
    buoyancy="f8",
    inertia="36f8",  # all that its node does not hold itself
    damping="36f8",
    stiffness="36f8",
    shelter="f8",  # the current here over the free current
    first_piece="i8",
    stop_piece="i8",
    first_lag="i8",  # in Bodies.memory
    lags="i8",
    intervals_per_lag="i8",
    lag_time="f8",
    smoothing_time="f8",
    # These change as it runs.
    slow_load="6f8",  # of waves, wind, current and memory, in the site's axes
    drift="6f8",  # x, y and yaw, smoothed once and then again
    recalled="12f8",  # the memory's load at the last lag and at the next
    recalled_at="f8",
    acceleration="6f8",
    mobility="36f8",
)
LAG = record(kernel="36f8", velocity="6f8")  # the velocities are a ring, with the newest at (lag number mod lags)


class Bodies(NamedTuple):
    bodies: Records
    exposures: Records  # to current and to wind, for each body
    pieces: Records
    memory: Records


@inline
def facing(yaw: float) -> Vec:
    """Its cosine and sine."""
    sine, cosine = sine_and_cosine(yaw)
    return vec(cosine, sine)


@inline
def yawed(way: Vec, a: Vec) -> Vec:
    """From level axes that are `facing` this way into the site's."""
    return vec(way.x * a.x - way.y * a.y, way.y * a.x + way.x * a.y, a.z)


@inline
def unyawed(way: Vec, a: Vec) -> Vec:
    return yawed(vec(way.x, -way.y), a)


@inline
def _three_rows(matrix: Floats, first: int, a: Vec, b: Vec) -> Vec:
    return vec(
        dot(three(matrix, first), a) + dot(three(matrix, first + 3), b),
        dot(three(matrix, first + 6), a) + dot(three(matrix, first + 9), b),
        dot(three(matrix, first + 12), a) + dot(three(matrix, first + 15), b),
    )


@inline
def times_level(matrix: Floats, shift: Vec, turn: Vec) -> tuple[Vec, Vec]:
    return _three_rows(matrix, 0, shift, turn), _three_rows(matrix, 18, shift, turn)


@stage
def times_six(matrix: Floats, way: Vec, shift: Vec, turn: Vec) -> tuple[Vec, Vec]:
    """A matrix of the level axes, acting in the site's."""
    force, moment = times_level(matrix, unyawed(way, shift), unyawed(way, turn))
    return yawed(way, force), yawed(way, moment)


@stage
def find_angles(nodes: Floats, body: Records) -> tuple[Vec, Vec]:
    """The way it faces, and its tilt from as built about the site's axes. It sets ANGLES, with yaw counted on."""
    slot = body.nodes[0]
    attitude, last = read4(nodes, rows.ATTITUDE, slot), read3(nodes, rows.ANGLES, slot).z
    yaw = body.built[2] + 2.0 * atan2(attitude.z, attitude.w)
    yaw -= tau * round((yaw - last) / tau)
    up = rotated(attitude, vec(0.0, 0.0, 1.0))
    tilt = vec(-up.y, up.x, 0.0)
    if up.z < 0.999999:
        tilt *= acos(max(up.z, -1.0)) / (norm(tilt) + 1e-100)
    way = facing(yaw)
    own = unyawed(way, tilt)
    write(nodes, rows.ANGLES, slot, vec(body.built[0] + own.x, body.built[1] + own.y, yaw))
    return way, tilt


@stage
def quick_load(nodes: Floats, body: Records, velocity: Vec, spin: Vec) -> tuple[Vec, Vec, Vec]:
    """Force and moment: buoyancy and damping as they are now, and the slow load as refreshed. Then its `facing`."""
    way, tilt = find_angles(nodes, body)
    rise = vec(0.0, 0.0, read3(nodes, rows.POSITION, body.nodes[0]).z - body.level)
    restoring, righting = times_six(body.stiffness, way, rise, tilt)
    damping, turning = times_six(body.damping, way, velocity, spin)
    force = vec(0.0, 0.0, body.buoyancy) + three(body.slow_load, 0) - restoring - damping
    return force, three(body.slow_load, 3) - righting - turning, way


@stage
def _exposed(exposure: Records, density: float, flow: Vec, yaw_rate: float) -> tuple[Vec, Vec]:
    """In level axes. The table is that of a body that does not turn; cross-flow on its sections adds what does."""
    angle = degrees(atan2(flow.y, flow.x)) % 360.0
    row = min(max(int(angle), 0), ANGLES_IN_TABLE - 2) if angle == angle else 0
    found = three(exposure.table, 3 * row) * (row + 1.0 - angle) + three(exposure.table, 3 * row + 3) * (angle - row)
    found *= flow.x * flow.x + flow.y * flow.y
    for k in range(SECTIONS):
        across = flow.y - yaw_rate * exposure.section_places[k]
        more = exposure.section_areas[k] * (across * abs(across) - flow.y * abs(flow.y))
        found += vec(0.0, more, more * exposure.section_places[k])
    force = 0.5 * density * vec(found.x, found.y, 0.0)
    return force, cross(three(exposure.centre, 0), force) + vec(0.0, 0.0, 0.5 * density * found.z)


@inline
def _piece_drag(piece: Records, flow: Vec) -> Vec:
    """Over half the density, in level axes."""
    along = vec(dot(three(piece.axes, 0), flow), dot(three(piece.axes, 3), flow), dot(three(piece.axes, 6), flow))
    force = vec(0.0, 0.0, 0.0)
    for axis in range(3):
        way = three(piece.axes, 3 * axis)
        force += piece.drag_areas[axis] * sqrt(dot(three(piece.mixing, 3 * axis), along * along)) * dot(way, flow) * way
    return force


@stage
def set_flow_loads(nodes: Floats, bodies: Bodies, seas: Seas, time: float) -> None:
    """Starts each body's slow load with that of current, wind and Morison drag."""
    water = seas.water[0]
    for number in range(len(bodies.bodies)):
        body, current, wind = bodies.bodies[number], bodies.exposures[2 * number], bodies.exposures[2 * number + 1]
        slot, way = body.nodes[0], find_angles(nodes, body)[0]
        place = read3(nodes, rows.PLACE, slot)
        velocity, spin = unyawed(way, read3(nodes, rows.VELOCITY, slot)), unyawed(way, read3(nodes, rows.SPIN, slot))

        flow = water_at(seas, body.case, place + yawed(way, three(current.centre, 0)), time)[1]
        flow = body.shelter * unyawed(way, flow) - velocity - cross(spin, three(current.centre, 0))
        force, moment = _exposed(current, water.density, flow, spin.z)

        air = wind_at_ten_metres(seas, body.case, time)
        if air.x != 0.0 or air.y != 0.0:
            flow = unyawed(way, vec(air.x, air.y, 0.0)) - velocity - cross(spin, three(wind.centre, 0))
            pushing, turning = _exposed(wind, water.air_density, flow, spin.z)
            force, moment = force + pushing, moment + turning

        for k in range(body.first_piece, body.stop_piece):
            arm = three(bodies.pieces[k].centre, 0)
            _, flow, wave, _ = water_at(seas, body.case, place + yawed(way, arm), time)
            flow = unyawed(way, body.shelter * flow + wave) - velocity - cross(spin, arm)
            drag = 0.5 * water.density * _piece_drag(bodies.pieces[k], flow)
            force, moment = force + drag, moment + cross(arm, drag)
        set_three(body.slow_load, 0, yawed(way, force))
        set_three(body.slow_load, 3, yawed(way, moment))


@kernel
def add_steady_loads(nodes: Floats, bodies: Bodies, seas: Seas) -> None:
    """For statics: onto FORCE and MOMENT."""
    set_flow_loads(nodes, bodies, seas, 0.0)
    for body in bodies.bodies:
        force, moment, _ = quick_load(nodes, body, vec(0.0, 0.0, 0.0), vec(0.0, 0.0, 0.0))
        add_to(nodes, rows.FORCE, body.nodes[0], force)
        add_to(nodes, rows.MOMENT, body.nodes[0], moment)
