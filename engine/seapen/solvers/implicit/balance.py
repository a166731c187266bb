"""The force that is out of balance on each unknown."""

from math import inf, isnan

from seapen.arrays import Floats
from seapen.compute import rows
from seapen.compute.algebra import dot, dyad, isotropic, norm, three, times, vec
from seapen.compute.arithmetic import where
from seapen.compute.jit import inline, stage
from seapen.compute.native import WIDTH, Vec
from seapen.compute.tables import add_to, load, load3, load6, read, read3, store, write
from seapen.compute.team import EVERY_ZONE
from seapen.elements.arms import hand_back_forces
from seapen.elements.structure import add_element_forces, clear_forces
from seapen.loads.bodies import quick_load, times_six
from seapen.solvers.implicit import system as at
from seapen.solvers.implicit.system import System
from seapen.solvers.implicit.unknowns import SHIFT
from seapen.solvers.stepping.batch import Batch
from seapen.solvers.stepping.linear_loads import water_load

_CREEP = 1e-4  # m that a node gives before it slides


@inline
def _bed_force(nodes: Floats, table: Floats, slot: int, k: int, friction: float, step: float) -> Vec:
    """Support, with damping from the moment of contact, and friction under the support of the step before.

    Neither jumps as the node moves, which Newton's method needs.
    """
    normal, stiffness = read3(nodes, rows.BED_NORMAL, slot), read(nodes, rows.BED_STIFFNESS, slot)
    penetration = read(nodes, rows.BED_LEVEL, slot) - dot(normal, read3(nodes, rows.POSITION, slot))
    support, tangent, grip = 0.0, isotropic(0.0), vec(0.0, 0.0, 0.0)
    if penetration > 0.0:
        damping = read(nodes, rows.BED_DAMPING, slot) / step
        support = max(
            stiffness * penetration + damping * (penetration - max(read(table, at.OLD_PENETRATION, k), 0.0)), 0.0
        )
        tangent = (stiffness + damping if support > 0.0 else 0.0) * dyad(normal)
    limit = friction * read(table, at.OLD_SUPPORT, k)
    if limit > 0.0:
        grip = read3(table, at.OLD_FRICTION, k) - limit / _CREEP * read3(table, at.TRAVEL, k)
        grip -= dot(grip, normal) * normal
        share, in_plane = min(limit / (norm(grip) + 1e-300), 1.0), isotropic(1.0) - dyad(normal)
        grip *= share
        if dot(grip, read3(table, at.FRICTION, k)) <= 0.0:  # it has just leapt over the place where it would stick
            tangent += limit / _CREEP * share * in_plane
        else:
            tangent += limit / _CREEP * share * (in_plane - dyad(grip * (1.0 / limit if share < 1.0 else 0.0)))
    write(table, at.PENETRATION, k, vec(penetration, support))
    write(table, at.FRICTION, k, grip)
    write(table, at.BED_TANGENT, k, tangent)
    return support * normal + grip


@stage
def sum_forces(batch: Batch, rate: float, keeping: bool, counting: bool) -> None:
    """Leaves the elements' forces in FORCE, with all that acts on arms, and the water's and inertia in OWN_LOAD."""
    nodes = batch.nodes
    clear_forces(nodes, batch.slots)
    add_element_forces(nodes, batch.structure, EVERY_ZONE, rate, keeping, counting)
    for slot in range(0, batch.slots, WIDTH):
        mass = isotropic(load(nodes, rows.DRY_MASS, slot)) + load6(nodes, rows.ADDED_MASS, slot)
        own = water_load(nodes, slot, load3(nodes, rows.VELOCITY, slot), 0.0)
        own -= times(mass, load3(nodes, rows.NODE_ACCELERATION, slot))
        store(nodes, rows.OWN_LOAD, slot, own)
        add_to(nodes, rows.FORCE, slot, where(load(nodes, rows.ON_ARM, slot) > 0.0, own, 0.0))
    hand_back_forces(nodes, batch.arms, EVERY_ZONE)
    for body in batch.bodies.bodies:
        slot = body.nodes[0]
        force, moment, way = quick_load(nodes, body, read3(nodes, rows.VELOCITY, slot), read3(nodes, rows.SPIN, slot))
        inertia = times_six(body.inertia, way, three(body.acceleration, 0), three(body.acceleration, 3))
        # Its buoyancy goes with its weight, so that the tolerance is not taken on either.
        add_to(nodes, rows.OWN_LOAD, slot, force - inertia[0])
        add_to(nodes, rows.MOMENT, slot, moment - inertia[1])


@stage
def find_unbalanced(nodes: Floats, system: System, friction: float, step: float) -> tuple[float, int]:
    """Returns the largest over what is allowed, and its node."""
    table, worst, worst_slot = system.table, 0.0, 0
    for k in range(len(system.owners)):
        slot, typical = system.owners[k, 0], read(table, at.TYPICAL_FORCE, k)
        if system.owners[k, 1] == SHIFT:
            force = read3(nodes, rows.FORCE, slot) + read3(nodes, rows.OWN_LOAD, slot)
            force += _bed_force(nodes, table, slot, k, friction, step)
            typical += norm(read3(nodes, rows.OWN_LOAD, slot))
            if read(nodes, rows.FREE, slot) == 0.0:  # cut loose
                force = vec(0.0, 0.0, 0.0)
        else:
            force = read3(nodes, rows.MOMENT, slot)
            force -= read(nodes, rows.ROTARY_INERTIA, slot) * read3(table, at.ACCELERATION, k)
            if read(nodes, rows.LEAST_INERTIA, slot) == 0.0:
                force = vec(0.0, 0.0, 0.0)
        write(table, at.UNBALANCED, k, force)
        excess = norm(force) / (system.tolerance * typical)
        if isnan(excess):
            return inf, slot
        if excess > worst:
            worst, worst_slot = excess, slot
    return worst, worst_slot
