"""What a time loop keeps as it goes: samples, frames, and the first sign that a case has gone wrong."""

from math import nan
from typing import NamedTuple

from seapen.arrays import Floats, Indices, Records
from seapen.compute import rows
from seapen.compute.algebra import dot
from seapen.compute.arithmetic import any_lane, in_every_lane, maximum, where
from seapen.compute.jit import stage
from seapen.compute.native import WIDTH
from seapen.compute.tables import load, load3, read, read3
from seapen.elements.bars import LENGTH, NEVER_TAUT, STRETCHED_LENGTH, TENSION
from seapen.elements.beams import STRESS
from seapen.environment.kinematics import Seas, fade, train_elevation
from seapen.model.mesh import record
from seapen.solvers.stepping.batch import Batch
from seapen.solvers.stepping.gauges import VALUE, Gauges

MOST_STRETCH = 2.0  # times its length: no linear spring describes a rope or a twine beyond this
MOST_SPEED = 300.0  # m/s

PROFILE = record(start="f8", spacing="f8", first="i8", count="i8")  # its place among a frame's surface values
SOUND, TORN, RACING, STALLED = range(4)
FAULT = record(kind="i8", time="f8", node="i8", part="i8")  # the part is -1 where the node must tell it


class Clock(NamedTuple):
    step: float
    steps_per_interval: int
    intervals_per_frame: int
    first_counted: int  # the steps that statistics cover
    last_counted: int


class Tape(NamedTuple):
    """What one call records, in float32. The first axis is the case, and the second the sample or the frame."""

    samples: Floats
    positions: Floats
    tensions: Floats
    stresses: Floats
    surfaces: Floats
    segments: Indices  # the bars whose tension a frame holds
    profiles: Records  # a PROFILE for each train


@stage
def _is_sound(batch: Batch) -> bool:
    """A quick look at all the cases at once."""
    bars, torn, racing = batch.structure.bars, in_every_lane(0.0), in_every_lane(0.0)
    for lane in range(0, bars.edges[3], WIDTH):
        torn = maximum(load(bars.table, STRETCHED_LENGTH, lane) - MOST_STRETCH * load(bars.table, LENGTH, lane), torn)
    for strand in batch.structure.strands:
        torn = maximum(strand.stretched_length - MOST_STRETCH * strand.length, torn)
    for slot in range(0, batch.slots, WIDTH):
        velocity = load3(batch.nodes, rows.VELOCITY, slot)
        racing = where(dot(velocity, velocity) <= MOST_SPEED * MOST_SPEED, racing, 1.0)
    return not any_lane(torn + racing > 0.0)


@stage
def watch(batch: Batch, faults: Records, time: float) -> None:
    """Notes where each case first goes wrong. No case touches another's slots, so the rest go on unharmed."""
    if _is_sound(batch):
        return
    cases, bars = len(faults), batch.structure.bars
    for case in range(cases):
        fault = faults[case]
        if fault.kind:
            continue
        fault.time, fault.part = time, -1
        worst = MOST_STRETCH
        for bar in range(case, len(bars.lane_of), cases):
            length, unstretched = (
                read(bars.table, STRETCHED_LENGTH, bars.lane_of[bar]),
                read(bars.table, LENGTH, bars.lane_of[bar]),
            )
            if length > worst * unstretched:
                worst, fault.kind, fault.part = length / unstretched, TORN, batch.bar_parts[bar // cases]
        for strand in batch.structure.strands:
            if strand.nodes[0] % cases == case and strand.stretched_length > worst * strand.length:
                worst, fault.kind, fault.part = strand.stretched_length / strand.length, TORN, strand.part
        if fault.kind:
            continue
        worst = MOST_SPEED * MOST_SPEED
        for slot in range(case, batch.slots, cases):
            velocity = read3(batch.nodes, rows.VELOCITY, slot)
            if not dot(velocity, velocity) <= worst:  # true of NaN too
                worst, fault.kind, fault.node = dot(velocity, velocity), RACING, slot // cases


@stage
def record_frame(batch: Batch, seas: Seas, tape: Tape, frame: int, time: float) -> None:
    cases = len(seas.weather)
    for case in range(cases):
        for node in range(tape.positions.shape[2]):
            for axis in range(3):
                tape.positions[case, frame, node, axis] = read(batch.nodes, rows.POSITION + axis, node * cases + case)
        for k in range(len(tape.segments)):
            lane = batch.structure.bars.lane_of[tape.segments[k] * cases + case]
            whole = read(batch.structure.bars.table, LENGTH, lane) < NEVER_TAUT
            tape.tensions[case, frame, k] = read(batch.structure.bars.table, TENSION, lane) if whole else nan
        for k in range(tape.stresses.shape[2]):
            tape.stresses[case, frame, k] = read(
                batch.structure.beams.table, STRESS, batch.structure.beams.lane_of[k * cases + case]
            )
        weather = seas.weather[case]
        for train in range(weather.first_train, weather.stop_train):
            profile = tape.profiles[train]
            for k in range(profile.count):
                elevation = train_elevation(seas, seas.trains[train], profile.start + k * profile.spacing, time)
                tape.surfaces[case, frame, profile.first + k] = fade(time, weather.ramp) * elevation


@stage
def record_sample(gauges: Gauges, samples: Floats, sample: int) -> None:
    for case in range(len(samples)):
        for channel in range(gauges.channels_per_case):
            samples[case, sample, channel] = read(gauges.channels, VALUE, case * gauges.channels_per_case + channel)
