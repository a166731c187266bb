"""The water's loads between one refresh and the next: linear in time, velocity and draft."""

from seapen.arrays import Floats
from seapen.compute import rows
from seapen.compute.algebra import times, vec
from seapen.compute.arithmetic import any_lane, maximum, minimum
from seapen.compute.jit import inline, stage
from seapen.compute.native import Vec
from seapen.compute.tables import load, load3, load6, store
from seapen.compute.team import Team, meet, within, zones_of
from seapen.environment.kinematics import Seas
from seapen.loads.bodies import set_flow_loads
from seapen.loads.body_waves import add_wave_loads
from seapen.loads.seabed import find_bed_planes
from seapen.loads.water import sum_water_loads
from seapen.solvers.stepping.batch import Batch


@stage
def refresh_loads(batch: Batch, seas: Seas, team: Team, time: float, lead: float) -> None:
    """For nodes that will be at their PLACE `lead` seconds after `time`."""
    nodes, edges, own = batch.nodes, batch.wetted.edges, zones_of(team, 0)
    if not batch.bed.is_level:
        find_bed_planes(nodes, edges[own[0]], edges[own[1]], batch.bed)
    sum_water_loads(nodes, batch.wetted, seas, team, time, lead)
    if team.member == 0 and len(batch.bodies.bodies):
        set_flow_loads(nodes, batch.bodies, seas, time + lead)
        add_wave_loads(batch.bodies.bodies, batch.body_waves, seas, batch.wetted.totals, time + lead)
    meet(team)
    for slot in within(edges, own):
        damping = load6(nodes, rows.DAMPING, slot)
        at_rest = load3(nodes, rows.STEADY_LOAD, slot) + times(damping, load3(nodes, rows.VELOCITY, slot))
        level = load(nodes, rows.PLACE + 2, slot) - lead * load(nodes, rows.HEAVE_RATE, slot)
        store(nodes, rows.LOAD, slot, at_rest)
        store(nodes, rows.LOAD_RATE, slot, times(damping, load3(nodes, rows.FLOW_ACCELERATION, slot)))
        store(nodes, rows.HEAVE_LEVEL, slot, level)


@inline
def water_load(nodes: Floats, slot: int, velocity: Vec, elapsed: float) -> Vec:
    """On eight nodes, with their weight, and without the reaction of their added mass."""
    force = load3(nodes, rows.LOAD, slot) + elapsed * load3(nodes, rows.LOAD_RATE, slot)
    force -= times(load6(nodes, rows.DAMPING, slot), velocity)
    stiffness = load(nodes, rows.HEAVE_STIFFNESS, slot)
    if any_lane(stiffness > 0.0):
        level = load(nodes, rows.HEAVE_LEVEL, slot) + elapsed * load(nodes, rows.HEAVE_RATE, slot)
        gain = minimum(
            stiffness * (level - load(nodes, rows.POSITION + 2, slot)), load(nodes, rows.BUOYANCY_TO_GAIN, slot)
        )
        force += vec(0.0, 0.0, maximum(gain, -load(nodes, rows.BUOYANCY_TO_LOSE, slot)))
    return force
