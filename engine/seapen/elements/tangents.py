"""The stiffness of beams, joints, contacts and the hinges of lines, by differences of their forces.

Each element gets slots of its own. Nudging one corner of every element at once then gives a column of every
element's stiffness. Differences are central, since one-sided ones would leak axial stiffness into the softer bending.
"""

from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats, Indices, Records
from seapen.compute.algebra import turned, vec
from seapen.compute.jit import NO, kernel, stage
from seapen.compute.native import WIDTH, Vec
from seapen.compute.packs import Packs
from seapen.compute.rows import ATTITUDE, FORCE, MOMENT, NODE_ROWS, POSITION
from seapen.compute.tables import add_to, load3, load4, new_table, read3, read4, store, write
from seapen.compute.team import EVERY_ZONE
from seapen.elements.beams import add_beam_forces, pack_beams
from seapen.elements.contacts import add_contact_forces
from seapen.elements.hinges import add_hinge_forces
from seapen.elements.joints import add_joint_forces
from seapen.elements.structure import clear_forces
from seapen.model.mesh import Model

CORNERS = 3
FREEDOMS = 6 * CORNERS  # of one element: three shifts and three turns at each corner
_NUDGE = 1e-6  # m or rad


class Tangents(NamedTuple):
    """Corner c of element e has slot c x stride + e. Beams come first, then joints, contacts and hinges."""

    corners: Indices  # (CORNERS, elements): the model's node, or -1
    stride: int
    beams: Packs
    joints: Records
    contacts: Records
    hinges: Records
    unmoved: Floats
    nodes: Floats  # after `evaluate`, with each corner's force and moment
    stiffness: Floats  # row FREEDOMS x moved + loaded: how the force on one freedom falls as another moves


def tangents_of(model: Model) -> Tangents:
    kinds = [each.copy() for each in (model.beams, model.joints, model.contacts, model.hinges)]
    beams, joints, contacts, hinges = kinds
    corners = np.full((CORNERS, sum(map(len, kinds))), -1)
    first, stride = 0, -(-corners.shape[1] // WIDTH) * WIDTH
    for each in kinds:
        count, size = each["nodes"].shape
        corners[:size, first : first + count] = each["nodes"].T
        each["nodes"] = first + np.arange(count)[:, None] + stride * np.arange(size)
        first += count
    unmoved, nodes = (new_table(NODE_ROWS.count, CORNERS * stride) for _ in range(2))
    packs = pack_beams(beams)
    return Tangents(corners, stride, packs, joints, contacts, hinges, unmoved, nodes, new_table(FREEDOMS**2, stride))


@stage
def _place(tangents: Tangents, corner: int, shift: Vec, turn: Vec) -> None:
    for slot in range(corner * tangents.stride, (corner + 1) * tangents.stride, WIDTH):
        store(tangents.nodes, POSITION, slot, load3(tangents.unmoved, POSITION, slot) + shift)
        store(tangents.nodes, ATTITUDE, slot, turned(load4(tangents.unmoved, ATTITUDE, slot), turn))


@stage
def _sum_forces(tangents: Tangents, rate: float) -> None:
    clear_forces(tangents.nodes, CORNERS * tangents.stride)
    add_beam_forces(tangents.nodes, tangents.beams, EVERY_ZONE, 0.0, NO, NO)
    add_joint_forces(tangents.nodes, tangents.joints)
    add_contact_forces(tangents.nodes, tangents.contacts, rate, NO)
    add_hinge_forces(tangents.nodes, tangents.hinges)


@stage
def _differentiate(tangents: Tangents, corner: int, freedom: int, corners: int, rate: float) -> None:
    stiffness, first = tangents.stiffness, FREEDOMS * (6 * corner + freedom)
    nothing = vec(0.0, 0.0, 0.0)
    for size in (_NUDGE, -_NUDGE):
        nudge = size * vec(1.0 * (freedom % 3 == 0), 1.0 * (freedom % 3 == 1), 1.0 * (freedom % 3 == 2))
        _place(tangents, corner, nudge if freedom < 3 else nothing, nothing if freedom < 3 else nudge)
        _sum_forces(tangents, rate)
        for loaded in range(2 * corners):
            for element in range(0, tangents.stride, WIDTH):
                force = load3(tangents.nodes, MOMENT if loaded % 2 else FORCE, loaded // 2 * tangents.stride + element)
                if size > 0.0:
                    store(stiffness, first + 3 * loaded, element, force * (-0.5 / size))
                else:
                    add_to(stiffness, first + 3 * loaded, element, force * (-0.5 / size))
    _place(tangents, corner, nothing, nothing)


@kernel
def evaluate(nodes: Floats, tangents: Tangents, with_stiffness: bool, rate: float) -> None:
    """Each element is taken from its own first corner, so that a nudge is not lost in large coordinates."""
    corners = CORNERS if len(tangents.hinges) else 2
    for corner in range(corners):
        for element in range(tangents.corners.shape[1]):
            node, slot = tangents.corners[corner, element], corner * tangents.stride + element
            if node >= 0:
                origin = read3(nodes, POSITION, tangents.corners[0, element])
                write(tangents.unmoved, POSITION, slot, read3(nodes, POSITION, node) - origin)
                write(tangents.unmoved, ATTITUDE, slot, read4(nodes, ATTITUDE, node))
        _place(tangents, corner, vec(0.0, 0.0, 0.0), vec(0.0, 0.0, 0.0))
    if with_stiffness:
        for corner in range(corners):
            for freedom in range(6 if corner < 2 else 3):
                _differentiate(tangents, corner, freedom, corners, rate)
    _sum_forces(tangents, rate)
