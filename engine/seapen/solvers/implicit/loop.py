"""The implicit time loop. A step is halved if Newton's method fails in it, or if it is too long for the motion."""

from seapen.arrays import Records
from seapen.compute import rows
from seapen.compute.jit import NO, YES, kernel, stage
from seapen.compute.native import WIDTH
from seapen.compute.tables import load3, store
from seapen.compute.team import Team
from seapen.environment.kinematics import Seas
from seapen.loads.body_waves import note_motion
from seapen.solvers.implicit.balance import sum_forces
from seapen.solvers.implicit.motion import accept, predict
from seapen.solvers.implicit.newton import iterate
from seapen.solvers.implicit.pacing import note_step, step_error
from seapen.solvers.implicit.system import System
from seapen.solvers.stepping.batch import Batch
from seapen.solvers.stepping.breaking import break_lines
from seapen.solvers.stepping.gauges import Gauges, accumulate, read_gauges, read_line_ends
from seapen.solvers.stepping.linear_loads import refresh_loads
from seapen.solvers.stepping.slow_gauges import read_slow_gauges
from seapen.solvers.stepping.tape import STALLED, Clock, Tape, record_frame, record_sample, watch

MOST_HALVINGS = 10


@stage
def _load(batch: Batch, seas: Seas, alone: Team, time: float) -> None:
    for slot in range(0, batch.slots, WIDTH):
        store(batch.nodes, rows.PLACE, slot, load3(batch.nodes, rows.POSITION, slot))
    refresh_loads(batch, seas, alone, time, 0.0)


@stage
def _measure(
    batch: Batch, seas: Seas, gauges: Gauges, alone: Team, time: float, step: float, rate: float, counting: bool
) -> None:
    """The loads are taken again, since the step was solved with them linearised about its first guess."""
    _load(batch, seas, alone, time)
    sum_forces(batch, rate, YES, counting)
    read_slow_gauges(batch.nodes, batch.wetted.totals, seas, gauges, alone, time)
    read_gauges(batch.nodes, batch.structure.beams, gauges, step)
    read_line_ends(batch.nodes, batch.structure.bars, gauges, step)


@kernel
def advance(
    batch: Batch,
    seas: Seas,
    gauges: Gauges,
    clock: Clock,
    tape: Tape,
    breaks: Records,
    faults: Records,
    first: int,
    alone: Team,
    system: System,
) -> None:
    """Runs one case from interval `first`, which has a frame, for as many intervals as the tape has samples."""
    nodes, structure, pace, fault, ticks = batch.nodes, batch.structure, system.pace[0], faults[0], 1 << MOST_HALVINGS
    if first == 0:
        break_lines(breaks, structure.bars, structure.hinges, gauges, 0.0)
        _measure(batch, seas, gauges, alone, 0.0, clock.step, 0.0, NO)
    for sample in range(tape.samples.shape[1]):
        start, tick = (first + sample) * clock.step, 0
        counting = clock.first_counted <= first + sample <= clock.last_counted
        record_sample(gauges, tape.samples, sample)
        if sample % clock.intervals_per_frame == 0:
            record_frame(batch, seas, tape, sample // clock.intervals_per_frame, start)
        note_motion(nodes, batch.bodies, first + sample, clock.step, 0.0)
        while tick < ticks:
            size = ticks >> pace.halvings
            step, time = clock.step * size / ticks, start + clock.step * (tick + size) / ticks
            break_lines(breaks, structure.bars, structure.hinges, gauges, start + clock.step * tick / ticks)
            predict(batch, system, time, step)
            _load(batch, seas, alone, time)
            stalled = iterate(batch, system, seas.water[0].friction, step)
            if stalled >= 0 and pace.halvings == MOST_HALVINGS:
                fault.kind, fault.time, fault.node, fault.part = STALLED, time, stalled, -1
                return
            error = step_error(system, structure.bars, step)
            if stalled >= 0 or (error > 1.0 and pace.halvings < MOST_HALVINGS):
                pace.halvings += 1
                continue
            _measure(batch, seas, gauges, alone, time, step, 1.0 / step, counting)
            if counting:
                accumulate(gauges.channels, size / ticks)
            accept(nodes, system, step)
            note_step(system, structure.bars, step)
            tick += size
            if pace.halvings and tick % (2 * size) == 0 and error < 0.2:  # twice the step has four times the error
                pace.halvings -= 1
        watch(batch, faults, start + clock.step)
        if fault.kind:
            return
