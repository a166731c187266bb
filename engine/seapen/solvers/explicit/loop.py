"""The explicit time loop: loads once an interval, and springs and motion at every step inside it."""

from seapen.arrays import Records
from seapen.compute.jit import NO, YES, kernel
from seapen.compute.team import EVERY_ZONE, Team, any_within, meet, regroup, zones_of
from seapen.elements.arms import follow_carriers, hand_back_forces
from seapen.elements.structure import add_element_forces, clear_forces
from seapen.environment.kinematics import Seas
from seapen.loads.body_waves import note_motion
from seapen.solvers.explicit.bodies import accelerate_bodies, find_body_mobility
from seapen.solvers.explicit.motion import (
    drive_points,
    ease_swivels,
    find_mobility,
    load_arms,
    look_ahead,
    move,
    turn_nodes,
)
from seapen.solvers.stepping.batch import Batch
from seapen.solvers.stepping.breaking import break_lines
from seapen.solvers.stepping.gauges import Gauges, accumulate, read_gauges, read_line_ends
from seapen.solvers.stepping.linear_loads import refresh_loads
from seapen.solvers.stepping.slow_gauges import read_slow_gauges
from seapen.solvers.stepping.tape import Clock, Tape, record_frame, record_sample, watch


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
    team: Team,
) -> None:
    """Runs from interval `first`, which has a frame, for as many intervals as the tape has samples.

    Each member of the team calls this. They meet wherever one needs what the other has written.
    """
    nodes, structure, arms, bodies, step = batch.nodes, batch.structure, batch.arms, batch.bodies, clock.step
    edges, leads, bed = batch.wetted.edges, team.member == 0, (seas.water[0].friction, batch.bed.shallowest)
    interval_time = step * clock.steps_per_interval
    lead = 0.5 * (interval_time - step)  # to the middle of the times at which this interval's forces act
    if first == 0 and leads:  # damping acts on the change of strain in a step, so the strains must first be known
        add_element_forces(nodes, structure, EVERY_ZONE, 0.0, YES, NO)
        clear_forces(nodes, batch.slots)
    for sample in range(tape.samples.shape[1]):
        team = regroup(team)
        if team.member == team.size:
            return
        own, start = zones_of(team, 0), (first + sample) * interval_time
        look_ahead(nodes, edges, own, interval_time, lead)
        if leads:
            note_motion(nodes, bodies, first + sample, interval_time, 0.5 * step)
        refresh_loads(batch, seas, team, start, lead)
        find_mobility(nodes, edges, team, batch.arm_slots, batch.turning_packs, step)
        read_slow_gauges(nodes, batch.wetted.totals, seas, gauges, team, start)
        meet(team)
        if leads:
            find_body_mobility(nodes, bodies.bodies, batch.arm_slots, step)
        for k in range(clock.steps_per_interval):
            counting = clock.first_counted <= (first + sample) * clock.steps_per_interval + k <= clock.last_counted
            if leads and len(breaks):
                break_lines(breaks, structure.bars, structure.hinges, gauges, start + k * step)
            for turn in range(2):
                meet(team)
                add_element_forces(nodes, structure, zones_of(team, turn), 1.0 / step, YES, counting)
                if turn == 0 and len(batch.arm_packs):
                    load_arms(nodes, edges, own, batch.arm_packs, k * step)
            for turn in range(2):
                meet(team)
                if any_within(arms.edges, zones_of(team, turn)):
                    hand_back_forces(nodes, arms, zones_of(team, turn))
            if leads:
                drive_points(nodes, batch.drives, start + k * step, step)
                accelerate_bodies(nodes, bodies.bodies, step)
                ease_swivels(nodes, batch.swivels, step)
                read_gauges(nodes, structure.beams, gauges, step)
                if k == 0 and sample % clock.intervals_per_frame == 0:
                    record_frame(batch, seas, tape, sample // clock.intervals_per_frame, start)
            meet(team)
            move(nodes, edges, own, bed, k * step, step)
            turn_nodes(nodes, edges, own, batch.turning_packs, step)
            for turn in range(2):
                if any_within(arms.edges, zones_of(team, turn)):
                    follow_carriers(nodes, arms, zones_of(team, turn), step)
                if turn == 0:
                    meet(team)
            if leads:
                read_line_ends(nodes, structure.bars, gauges, step)
                if counting:
                    accumulate(gauges.channels, 1.0)
                if k == 0:
                    record_sample(gauges, tape.samples, sample)
        if leads:
            watch(batch, faults, start + interval_time - step)
