"""Generalised-alpha as Arnold and Bruls (2007) write it, with the forces in balance at the end of each step."""

from seapen.arrays import Floats
from seapen.compute import rows
from seapen.compute.algebra import cross, rotated, set_three, turned_through, vec
from seapen.compute.jit import inline, stage
from seapen.compute.native import WIDTH
from seapen.compute.tables import add_to, load, load3, read3, read4, store, write
from seapen.elements.arms import OFFSET
from seapen.solvers.implicit import system as at
from seapen.solvers.implicit.system import Method, System
from seapen.solvers.implicit.unknowns import SHIFT, TURN
from seapen.solvers.stepping.batch import Batch
from seapen.solvers.stepping.drives import driven_position


@inline
def growths(method: Method, step: float) -> tuple[float, float]:
    """How rate and acceleration at the end of a step grow with its travel."""
    per_blend = 1.0 / (method.beta * step * step)
    return method.gamma * step * per_blend, (1.0 - method.alpha_m) / (1.0 - method.alpha_f) * per_blend


@stage
def _drive(batch: Batch, time: float, step: float) -> None:
    instant = 0.01 * step
    for drive in batch.drives:
        before, now = driven_position(drive, time - instant), driven_position(drive, time)
        after = driven_position(drive, time + instant)
        write(batch.nodes, rows.POSITION, drive.slot, now)
        write(batch.nodes, rows.VELOCITY, drive.slot, (after - before) * (0.5 / instant))
        write(batch.nodes, rows.NODE_ACCELERATION, drive.slot, (after - 2.0 * now + before) * (1.0 / instant**2))


@stage
def _move_nodes(batch: Batch, system: System) -> None:
    nodes, table = batch.nodes, system.table
    for k in range(len(system.owners)):
        slot, travel = system.owners[k, 0], read3(table, at.TRAVEL, k)
        if system.owners[k, 1] == SHIFT:
            write(nodes, rows.POSITION, slot, read3(table, at.ORIGIN, k) + travel)
            write(nodes, rows.VELOCITY, slot, read3(table, at.RATE, k))
            write(nodes, rows.NODE_ACCELERATION, slot, read3(table, at.ACCELERATION, k))
        else:
            write(nodes, rows.ATTITUDE, slot, turned_through(read4(table, at.ORIGIN, k), travel))
            write(nodes, rows.SPIN, slot, read3(table, at.RATE, k))
    for body in batch.bodies.bodies:
        for kind in (SHIFT, TURN):
            set_three(body.acceleration, 3 * kind, read3(table, at.ACCELERATION, system.numbers[body.nodes[0], kind]))
    for k in range(len(batch.arm_slots)):
        carrier, slot = batch.arm_slots[k, 0], batch.arm_slots[k, 1]
        arm = rotated(read4(nodes, rows.ATTITUDE, carrier), read3(batch.arms.table, OFFSET, batch.arms.lane_of[k]))
        velocity, acceleration = read3(nodes, rows.VELOCITY, carrier), read3(nodes, rows.NODE_ACCELERATION, carrier)
        turn = system.numbers[carrier, TURN]
        if turn >= 0:
            spin = read3(table, at.RATE, turn)
            velocity += cross(spin, arm)
            acceleration += cross(read3(table, at.ACCELERATION, turn), arm) + cross(spin, cross(spin, arm))
        write(nodes, rows.POSITION, slot, read3(nodes, rows.POSITION, carrier) + arm)
        write(nodes, rows.VELOCITY, slot, velocity)
        write(nodes, rows.NODE_ACCELERATION, slot, acceleration)


@stage
def predict(batch: Batch, system: System, time: float, step: float) -> None:
    """A first guess at `time`: everything goes on gaining speed as it did over the step before."""
    table, (alpha_m, alpha_f, beta, gamma) = system.table, system.method
    for k in range(0, len(system.owners), WIDTH):
        rate, blend, guess = (
            load3(table, at.OLD_RATE, k),
            load3(table, at.BLEND, k),
            load3(table, at.MEAN_ACCELERATION, k),
        )
        new_blend = (guess - (1.0 - gamma) * blend) * (1.0 / gamma)
        mixed = (1.0 - alpha_m) * new_blend + alpha_m * blend - alpha_f * load3(table, at.OLD_ACCELERATION, k)
        store(table, at.TRAVEL, k, step * rate + step * step * ((0.5 - beta) * blend + beta * new_blend))
        store(table, at.RATE, k, rate + step * guess)
        store(table, at.ACCELERATION, k, mixed * (1.0 / (1.0 - alpha_f)))
        store(table, at.FRICTION, k, load3(table, at.OLD_FRICTION, k))
    _drive(batch, time, step)
    _move_nodes(batch, system)


@stage
def correct(batch: Batch, system: System, step: float, share: float) -> None:
    """By this share of the correction."""
    table, (rate_growth, acceleration_growth) = system.table, growths(system.method, step)
    for k in range(0, len(system.owners), WIDTH):
        correction = share * load3(table, at.CORRECTION, k)
        add_to(table, at.TRAVEL, k, correction)
        add_to(table, at.RATE, k, rate_growth * correction)
        add_to(table, at.ACCELERATION, k, acceleration_growth * correction)
    _move_nodes(batch, system)


@stage
def accept(nodes: Floats, system: System, step: float) -> None:
    """The end of this step becomes the start of the next."""
    table, (alpha_m, alpha_f, _, _) = system.table, system.method
    for k in range(0, len(system.owners), WIDTH):
        rate, acceleration = load3(table, at.RATE, k), load3(table, at.ACCELERATION, k)
        mixed = (1.0 - alpha_f) * acceleration + alpha_f * load3(table, at.OLD_ACCELERATION, k)
        store(table, at.BLEND, k, (mixed - alpha_m * load3(table, at.BLEND, k)) * (1.0 / (1.0 - alpha_m)))
        store(table, at.MEAN_ACCELERATION, k, (rate - load3(table, at.OLD_RATE, k)) * (1.0 / step))
        store(table, at.OLD_RATE, k, rate)
        store(table, at.OLD_ACCELERATION, k, acceleration)
        store(table, at.OLD_PENETRATION, k, vec(load(table, at.PENETRATION, k), load(table, at.SUPPORT, k)))
        store(table, at.OLD_FRICTION, k, load3(table, at.FRICTION, k))
    for k in range(len(system.owners)):
        slot = system.owners[k, 0]
        if system.owners[k, 1] == SHIFT:
            write(table, at.ORIGIN, k, read3(nodes, rows.POSITION, slot))
        else:
            write(table, at.ORIGIN, k, read4(nodes, rows.ATTITUDE, slot))
