"""One step of the nodes' motion, by central differences."""

from seapen.arrays import Floats, Indices, Records
from seapen.compute import rows
from seapen.compute.algebra import dot, inverse, isotropic, rotated, three, times, turned, vec
from seapen.compute.arithmetic import any_lane, in_every_lane, maximum, where
from seapen.compute.jit import inline, stage
from seapen.compute.tables import add_to, load, load3, load4, load6, read, read3, read4, read6, store, write
from seapen.compute.team import Edges, Team, Zones, lies_within, meet, within, zones_of
from seapen.loads.seabed import after_contact
from seapen.solvers.stepping.drives import driven_position
from seapen.solvers.stepping.linear_loads import water_load


@stage
def look_ahead(nodes: Floats, edges: Edges, zones: Zones, interval: float, lead: float) -> None:
    """Loads are taken where the nodes will be in mid-interval, which makes the refresh second order."""
    for slot in within(edges, zones):
        velocity = load3(nodes, rows.VELOCITY, slot)
        store(nodes, rows.PLACE, slot, load3(nodes, rows.POSITION, slot) + lead * velocity)
        store(
            nodes, rows.NODE_ACCELERATION, slot, (velocity - load3(nodes, rows.LAST_VELOCITY, slot)) * (1.0 / interval)
        )
        store(nodes, rows.LAST_VELOCITY, slot, velocity)


@inline
def _carry_arms(nodes: Floats, arms: Indices, turning_packs: Indices, step: float) -> None:
    """While MOBILITY still holds masses."""
    for slot in turning_packs:
        store(nodes, rows.CARRIED_INERTIA, slot, load(nodes, rows.ROTARY_INERTIA, slot))
    for arm in range(len(arms)):
        carrier, carried = arms[arm, 0], arms[arm, 1]
        mass, reach = read6(nodes, rows.MOBILITY, carried), read3(nodes, rows.PLACE, carried)
        reach -= read3(nodes, rows.PLACE, carrier)
        add_to(nodes, rows.MOBILITY, carrier, mass)
        add_to(nodes, rows.CARRIED_INERTIA, carrier, mass.zz * dot(reach, reach))  # arms lie level, and matter in roll
    for slot in turning_packs:
        least = load(nodes, rows.LEAST_INERTIA, slot)
        inertia = maximum(load(nodes, rows.CARRIED_INERTIA, slot), least)
        store(nodes, rows.TURN_MOBILITY, slot, where(least > 0.0, step / inertia, 0.0))


@stage
def find_mobility(nodes: Floats, edges: Edges, team: Team, arms: Indices, turning_packs: Indices, step: float) -> None:
    """Drag is implicit on each node, by the trapezoidal rule, so it cannot limit the step."""
    for slot in within(edges, zones_of(team, 0)):
        mass = isotropic(load(nodes, rows.DRY_MASS, slot) + load(nodes, rows.EXTRA_MASS, slot))
        mass += load6(nodes, rows.ADDED_MASS, slot) + 0.5 * step * load6(nodes, rows.DAMPING, slot)
        store(nodes, rows.MOBILITY, slot, mass)  # inverted below
    meet(team)
    if team.member == 0:
        _carry_arms(nodes, arms, turning_packs, step)
    meet(team)
    for slot in within(edges, zones_of(team, 0)):
        mobility = step * inverse(load6(nodes, rows.MOBILITY, slot))
        store(nodes, rows.MOBILITY, slot, where(load(nodes, rows.FREE, slot) > 0.0, mobility, 0.0))


@stage
def load_arms(nodes: Floats, edges: Edges, zones: Zones, packs: Indices, elapsed: float) -> None:
    for slot in packs:
        if lies_within(slot, edges, zones):
            force = water_load(nodes, slot, load3(nodes, rows.VELOCITY, slot), elapsed)
            add_to(nodes, rows.FORCE, slot, where(load(nodes, rows.ON_ARM, slot) > 0.0, force, 0.0))


@stage
def drive_points(nodes: Floats, drives: Records, time: float, step: float) -> None:
    """Gives each driven point the velocity that puts it in place at the next step."""
    for drive in drives:
        travel = driven_position(drive, time + step) - read3(nodes, rows.POSITION, drive.slot)
        write(nodes, rows.VELOCITY, drive.slot, travel * (1.0 / step))


@stage
def ease_swivels(nodes: Floats, swivels: Records, step: float) -> None:
    """Scales the moment about each one's axis, so that `turn_nodes` gives it the spin of its own, smaller inertia."""
    for swivel in swivels:
        slot = swivel.nodes[0]
        axis, mobility = (
            rotated(read4(nodes, rows.ATTITUDE, slot), three(swivel.axis, 0)),
            read(nodes, rows.TURN_MOBILITY, slot),
        )
        if mobility > 0.0:
            inertia = max(swivel.inertia, read(nodes, rows.CARRIED_INERTIA, slot) if swivel.rolls else 0.0)
            gain = step / (inertia * mobility) - 1.0
            add_to(nodes, rows.MOMENT, slot, gain * dot(read3(nodes, rows.MOMENT, slot), axis) * axis)


@stage
def move(nodes: Floats, edges: Edges, zones: Zones, bed: tuple[float, float], elapsed: float, step: float) -> None:
    """Also clears the elements' forces for the next step. `bed` is the seabed's friction and its least depth."""
    for slot in within(edges, zones):
        position, velocity = load3(nodes, rows.POSITION, slot), load3(nodes, rows.VELOCITY, slot)
        mobility = load6(nodes, rows.MOBILITY, slot)
        velocity += times(mobility, load3(nodes, rows.FORCE, slot) + water_load(nodes, slot, velocity, elapsed))
        if any_lane(position.z < -bed[1]):
            penetration = load(nodes, rows.BED_LEVEL, slot) - dot(load3(nodes, rows.BED_NORMAL, slot), position)
            if any_lane(penetration > 0.0):
                velocity = after_contact(nodes, slot, bed[0], penetration, velocity, mobility, step)
        store(nodes, rows.VELOCITY, slot, velocity)
        store(nodes, rows.POSITION, slot, position + step * velocity)
        store(nodes, rows.FORCE, slot, in_every_lane(vec(0.0, 0.0, 0.0)))


@stage
def turn_nodes(nodes: Floats, edges: Edges, zones: Zones, turning_packs: Indices, step: float) -> None:
    """Also clears their moments. Rotary inertia is alike about every axis, so no gyroscopic term arises."""
    for slot in turning_packs:
        if lies_within(slot, edges, zones):
            spin = load3(nodes, rows.SPIN, slot)
            spin += load(nodes, rows.TURN_MOBILITY, slot) * load3(nodes, rows.MOMENT, slot)
            store(nodes, rows.SPIN, slot, spin)
            store(nodes, rows.ATTITUDE, slot, turned(load4(nodes, rows.ATTITUDE, slot), step * spin))
            store(nodes, rows.MOMENT, slot, in_every_lane(vec(0.0, 0.0, 0.0)))
