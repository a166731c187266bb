"""The waves' loads on bodies, read from series, and the memory of the waves that bodies make (Cummins 1962)."""

from math import cos, sin
from typing import NamedTuple

from seapen.arrays import Floats, Records
from seapen.compute import rows
from seapen.compute.algebra import set_three, three, vec
from seapen.compute.jit import inline, stage
from seapen.compute.native import Vec
from seapen.compute.tables import add_to, read3
from seapen.environment.kinematics import Seas, fade
from seapen.loads.bodies import Bodies, facing, times_level, unyawed, yawed
from seapen.model.mesh import record

COLUMNS = 18  # force and moment: the first order's real and imaginary parts, and then the second order
SERIES = record(  # one train of waves on one body, at three yaws
    body="i8",
    first_value="i8",  # of BodyWaves.values: (yaws, samples, COLUMNS)
    samples="i8",
    first_time="f8",
    step="f8",
    middle_yaw="f8",
    yaw_step="f8",
    wave_vector="2f8",  # the mean
    reference="2f8",  # the place of its centre of gravity that the phases are for
)


class BodyWaves(NamedTuple):
    series: Records
    values: Floats


@inline
def _read(values: Floats, series: Records, column: int, time: float, yaw: float) -> Vec:
    """A cubic in time, and a parabola in yaw."""
    place = min(max((time - series.first_time) / series.step, 1.0), series.samples - 2.000001)
    sample, s = int(place), place - int(place)
    y = min(max((yaw - series.middle_yaw) / series.yaw_step, -1.5), 1.5)
    by_yaw = 0.5 * y * (y - 1.0), 1.0 - y * y, 0.5 * y * (y + 1.0)
    by_time = (
        s * (s - 1.0) * (2.0 - s) / 6.0,
        (s * s - 1.0) * (s - 2.0) / 2.0,
        s * (s + 1.0) * (2.0 - s) / 2.0,
        s * (s * s - 1.0) / 6.0,
    )
    found = vec(0.0, 0.0, 0.0)
    for i in range(3):
        for j in range(4):
            first = series.first_value + (i * series.samples + sample + j - 1) * COLUMNS + column
            found += by_yaw[i] * by_time[j] * three(values, first)
    return found


@stage
def add_wave_loads(bodies: Records, waves: BodyWaves, seas: Seas, totals: Floats, time: float) -> None:
    """To the slow loads. Only a body's slow drift shifts the waves' phase and heading: what its quick motion does is
    in the second-order loads already."""
    for series in waves.series:
        body = bodies[series.body]
        drift, strength = three(body.drift, 3), fade(time, seas.weather[body.case].ramp)
        phase = series.wave_vector[0] * (drift.x - series.reference[0]) + series.wave_vector[1] * (
            drift.y - series.reference[1]
        )
        for first in (0, 3):
            load = cos(phase) * _read(waves.values, series, first, time, drift.z)
            load -= sin(phase) * _read(waves.values, series, first + 6, time, drift.z)
            load += strength * _read(waves.values, series, first + 12, time, drift.z)
            set_three(body.slow_load, first, three(body.slow_load, first) + yawed(facing(drift.z), strength * load))
    for body in bodies:
        add_to(totals, 0, body.group, three(body.slow_load, 0))
        later = (time - body.recalled_at) / body.lag_time
        for first in (0, 3):
            recalled = (1.0 - later) * three(body.recalled, first) + later * three(body.recalled, first + 6)
            set_three(body.slow_load, first, three(body.slow_load, first) - recalled)


@stage
def note_motion(nodes: Floats, bodies: Bodies, interval: int, length: float, behind: float) -> None:
    """At the start of each interval. The velocities are those of `behind` seconds before it."""
    for body in bodies.bodies:
        slot = body.nodes[0]
        place, yaw = read3(nodes, rows.POSITION, slot), read3(nodes, rows.ANGLES, slot).z
        share = min(length / body.smoothing_time, 1.0)
        once = three(body.drift, 0) + share * (vec(place.x, place.y, yaw) - three(body.drift, 0))
        set_three(body.drift, 0, once)
        set_three(body.drift, 3, three(body.drift, 3) + share * (once - three(body.drift, 3)))
        if body.lags == 0 or interval % body.intervals_per_lag:
            continue
        newest = interval // body.intervals_per_lag % body.lags
        velocity = bodies.memory[body.first_lag + newest].velocity
        set_three(velocity, 0, read3(nodes, rows.VELOCITY, slot) + behind * three(body.acceleration, 0))
        set_three(velocity, 3, read3(nodes, rows.SPIN, slot) + behind * three(body.acceleration, 3))
        # All but the term of the next lag's own velocity, which is in the body's damping.
        force, moment, way, earlier = vec(0.0, 0.0, 0.0), vec(0.0, 0.0, 0.0), facing(yaw), newest
        for lag in range(1, body.lags):
            velocity = bodies.memory[body.first_lag + earlier].velocity
            shift, turn = unyawed(way, three(velocity, 0)), unyawed(way, three(velocity, 3))
            more = times_level(bodies.memory[body.first_lag + lag].kernel, shift, turn)
            force, moment, earlier = force + more[0], moment + more[1], (earlier or body.lags) - 1
        for k in range(6):
            body.recalled[k] = body.recalled[k + 6]
        set_three(body.recalled, 6, body.lag_time * yawed(way, force))
        set_three(body.recalled, 9, body.lag_time * yawed(way, moment))
        body.recalled_at = interval * length
