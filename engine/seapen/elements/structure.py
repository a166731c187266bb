"""All the elements that carry load, and their forces on the nodes."""

from typing import NamedTuple

from seapen.arrays import Floats, Records
from seapen.compute.algebra import vec
from seapen.compute.jit import inline, stage
from seapen.compute.native import WIDTH
from seapen.compute.packs import Packs
from seapen.compute.rows import FORCE, FREE, MOMENT
from seapen.compute.tables import load, store
from seapen.compute.team import EVERY_ZONE, Zones, any_within
from seapen.elements.bars import add_bar_forces
from seapen.elements.beams import add_beam_forces
from seapen.elements.contacts import add_contact_forces
from seapen.elements.hinges import add_hinge_forces
from seapen.elements.joints import add_joint_forces
from seapen.elements.strands import add_strand_forces


class Structure(NamedTuple):
    bars: Packs
    strands: Records
    hinges: Records
    beams: Packs
    joints: Records
    contacts: Records


@inline
def add_element_forces(
    nodes: Floats, structure: Structure, zones: Zones, rate: float, keeping: bool, counting: bool
) -> None:
    """Damping acts on the change of strain since the last call that was `keeping`, times `rate`, in steps a second.

    `counting` takes this instant into each element's peak.
    """
    if any_within(structure.bars.edges, zones):
        add_bar_forces(nodes, structure.bars, zones, rate, keeping, counting)
    if any_within(structure.beams.edges, zones):
        add_beam_forces(nodes, structure.beams, zones, rate, keeping, counting)
    if zones[1] < EVERY_ZONE[1]:  # elements that are not packed go with the seam
        return
    if len(structure.strands):
        add_strand_forces(nodes, structure.strands, rate, keeping, counting)
    if len(structure.hinges):
        add_hinge_forces(nodes, structure.hinges)
    if len(structure.joints):
        add_joint_forces(nodes, structure.joints)
    if len(structure.contacts):
        add_contact_forces(nodes, structure.contacts, rate, keeping)


@stage
def clear_forces(nodes: Floats, slots: int) -> None:
    nothing = vec(0.0, 0.0, 0.0) * load(nodes, FREE, 0)
    for slot in range(0, slots, WIDTH):
        store(nodes, FORCE, slot, nothing)
        store(nodes, MOMENT, slot, nothing)
