"""How every kind of element adds its share of the water's load to a node."""

from seapen.arrays import Floats
from seapen.compute.algebra import times, vec
from seapen.compute.arithmetic import where
from seapen.compute.jit import inline
from seapen.compute.native import Lanes, Vec
from seapen.compute.packs import Packs, add_at_corner, add_at_hub, at_corner3
from seapen.compute.rows import (
    ADDED_MASS,
    BUOYANCY_TO_GAIN,
    BUOYANCY_TO_LOSE,
    DAMPING,
    HEAVE_STIFFNESS,
    NODE_ACCELERATION,
    STEADY_LOAD,
)
from seapen.compute.tables import add_to, read3

TOTAL_ROWS = 6  # each half of the slots has three of its own, so that two threads can add at once


@inline
def wave_force(displaced_mass: Lanes, added_mass: Vec, flow_acceleration: Vec) -> Vec:
    """The inertia term of Morison's equation: Froude-Krylov and diffraction."""
    return displaced_mass * flow_acceleration + times(added_mass, flow_acceleration)


@inline
def add_flow_load(nodes: Floats, slot: int, force: Vec, buoyancy: float, damping: Vec, added_mass: Vec) -> Vec:
    """Returns the hydrodynamic force to report, which counts the added mass's reaction too."""
    add_to(nodes, STEADY_LOAD, slot, force + vec(0.0, 0.0, buoyancy))
    add_to(nodes, DAMPING, slot, damping)
    add_to(nodes, ADDED_MASS, slot, added_mass)
    return force - times(added_mass, read3(nodes, NODE_ACCELERATION, slot))


@inline
def add_flow_loads(
    nodes: Floats, packs: Packs, corner: int, lane: int, force: Vec, buoyancy: Lanes, damping: Vec, added_mass: Vec
) -> Vec:
    """The same for a corner of eight elements."""
    add_at_corner(nodes, STEADY_LOAD, packs, corner, lane, force + vec(0.0, 0.0, buoyancy))
    add_at_corner(nodes, DAMPING, packs, corner, lane, damping)
    add_at_corner(nodes, ADDED_MASS, packs, corner, lane, added_mass)
    return force - times(added_mass, at_corner3(nodes, NODE_ACCELERATION, packs, corner, lane))


@inline
def add_to_totals(totals: Floats, packs: Packs, lane: int, size: Lanes, force: Vec) -> None:
    """The last corner of these packs is the group. A spare lane has no `size`, and may lie in a failed case."""
    row = 0 if lane < packs.edges[1] else 3
    add_at_hub(totals, row, packs, len(packs.slots) - 1, lane, where(size > 0.0, force, 0.0))


@inline
def total_of(totals: Floats, group: int) -> Vec:
    return read3(totals, 0, group) + read3(totals, 3, group)


@inline
def add_waterline(nodes: Floats, slot: int, stiffness: float, buoyancy: float, most_buoyancy: float) -> None:
    if stiffness > 0.0:
        add_to(nodes, HEAVE_STIFFNESS, slot, stiffness)
        add_to(nodes, BUOYANCY_TO_LOSE, slot, buoyancy)
        add_to(nodes, BUOYANCY_TO_GAIN, slot, most_buoyancy - buoyancy)
