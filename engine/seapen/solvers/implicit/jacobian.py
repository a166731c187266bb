"""How the unbalanced forces fall as the unknowns grow: stiffness, damping and mass in one symmetric matrix."""

from seapen.arrays import Floats, Records
from seapen.compute import rows
from seapen.compute.algebra import cross, dyad, isotropic, norm, set_three, three, vec
from seapen.compute.jit import YES, inline, stage
from seapen.compute.native import Vec
from seapen.compute.sparse import Block, add_block, clear, symmetric_block, transposed
from seapen.compute.tables import read, read3, read6
from seapen.elements.bars import TENSION, axial_stiffness
from seapen.elements.strands import strand_span, strand_tension
from seapen.elements.structure import Structure
from seapen.elements.tangents import CORNERS, FREEDOMS, evaluate
from seapen.loads.bodies import facing, times_six
from seapen.solvers.implicit import system as at
from seapen.solvers.implicit.motion import growths
from seapen.solvers.implicit.system import System
from seapen.solvers.implicit.unknowns import SHIFT, TURN
from seapen.solvers.stepping.batch import Batch


@inline
def _by_turn(block: Block, arm: Vec) -> Block:
    """From a block for the shift of a node on an arm, that for the turn of its carrier."""
    return cross(arm, block[0]), cross(arm, block[1]), cross(arm, block[2])


@stage
def _couple(nodes: Floats, system: System, loaded: int, moved: int, block: Block) -> None:
    """Between two motions of the model's nodes, each given as 2 x node + SHIFT or TURN."""
    a, b = system.carriers[loaded >> 1], system.carriers[moved >> 1]
    row, column = system.numbers[a, loaded & 1], system.numbers[b, moved & 1]
    add_block(system.matrix, row, column, block)
    if b != moved >> 1:
        arm_b = read3(nodes, rows.POSITION, moved >> 1) - read3(nodes, rows.POSITION, b)
        add_block(system.matrix, row, system.numbers[b, TURN], _by_turn(block, arm_b))
    if a != loaded >> 1:
        arm_a = read3(nodes, rows.POSITION, loaded >> 1) - read3(nodes, rows.POSITION, a)
        block = transposed(_by_turn(transposed(block), arm_a))
        add_block(system.matrix, system.numbers[a, TURN], column, block)
        if b != moved >> 1:
            add_block(system.matrix, system.numbers[a, TURN], system.numbers[b, TURN], _by_turn(block, arm_b))


@inline
def _of_taut(span: Vec, length: float, tension: float, stiffness: float) -> Vec:
    return isotropic(tension / length) + (stiffness - tension / length) * dyad(span * (1.0 / length))


@stage
def _add_taut(nodes: Floats, system: System, structure: Structure, rate: float) -> None:
    bars = structure.bars
    for lane in bars.lane_of:
        a, b, tension = bars.slots[0, lane], bars.slots[1, lane], read(bars.table, TENSION, lane)
        if tension > 0.0:
            span = read3(nodes, rows.POSITION, b) - read3(nodes, rows.POSITION, a)
            length = norm(span)
            spring = _of_taut(span, length, tension, axial_stiffness(bars.table, lane, length, rate))
            for loaded in (a, b):
                for moved in (a, b):
                    block = symmetric_block(spring * (1.0 if loaded == moved else -1.0))
                    _couple(nodes, system, 2 * loaded, 2 * moved, block)
    for strand in structure.strands:
        span = strand_span(nodes, strand)
        length = norm(span)
        tension = strand_tension(strand, length, rate)
        if tension > 0.0:
            spring = _of_taut(
                span, length, tension, strand.stiffness / strand.length * (1.0 + rate * strand.damping_time)
            )
            for i in range(3):
                for j in range(3):
                    block = symmetric_block(strand.weights[i] * strand.weights[j] * spring)
                    _couple(nodes, system, 2 * strand.nodes[i], 2 * strand.nodes[j], block)


@inline
def _symmetric_row(stiffness: Floats, element: int, loaded: int, first_moved: int, scale: float) -> Vec:
    first = FREEDOMS * first_moved + loaded
    row = vec(
        read(stiffness, first, element),
        read(stiffness, first + FREEDOMS, element),
        read(stiffness, first + 2 * FREEDOMS, element),
    )
    return 0.5 * scale * (row + read3(stiffness, FREEDOMS * loaded + first_moved, element))


@stage
def _add_bending(nodes: Floats, system: System, structure: Structure, rate: float) -> None:
    tangents = system.tangents
    for k in range(len(structure.hinges)):  # a break takes one out
        tangents.hinges[k].stiffness = structure.hinges[k].stiffness
    for k in range(len(structure.contacts)):
        set_three(tangents.contacts[k].grip, 0, three(structure.contacts[k].grip, 0))
        set_three(tangents.contacts[k].place, 0, three(structure.contacts[k].place, 0))
    evaluate(nodes, tangents, YES, rate)
    for element in range(tangents.corners.shape[1]):
        scale, turns = 1.0 + rate * system.tangent_damping[element], tangents.corners[2, element] < 0
        for i in range(0, 4 if turns else 2 * CORNERS, 1 if turns else 2):
            for j in range(0, 4 if turns else 2 * CORNERS, 1 if turns else 2):
                block = (
                    _symmetric_row(tangents.stiffness, element, 3 * i, 3 * j, scale),
                    _symmetric_row(tangents.stiffness, element, 3 * i + 1, 3 * j, scale),
                    _symmetric_row(tangents.stiffness, element, 3 * i + 2, 3 * j, scale),
                )
                loaded, moved = tangents.corners[i >> 1, element], tangents.corners[j >> 1, element]
                if (i & 1 == SHIFT or system.carriers[loaded] == loaded) and (
                    j & 1 == SHIFT or system.carriers[moved] == moved
                ):
                    _couple(nodes, system, 2 * loaded + (i & 1), 2 * moved + (j & 1), block)


@inline
def _of_body(body: Records, way: Vec, moved: int, unit: Vec, per_damping: float, per_mass: float) -> tuple[Vec, Vec]:
    shift, turn = (unit, 0.0 * unit) if moved == SHIFT else (0.0 * unit, unit)
    inertia, damping = times_six(body.inertia, way, shift, turn), times_six(body.damping, way, shift, turn)
    stiffness = times_six(body.stiffness, way, shift, turn)
    force = per_mass * inertia[0] + per_damping * damping[0] + stiffness[0]
    return force, per_mass * inertia[1] + per_damping * damping[1] + stiffness[1]


@stage
def _add_bodies(nodes: Floats, system: System, bodies: Records, per_damping: float, per_mass: float) -> None:
    for body in bodies:
        slot = body.nodes[0]
        way = facing(read(nodes, rows.ANGLES + 2, slot))
        for moved in range(2):
            x = _of_body(body, way, moved, vec(1.0, 0.0, 0.0), per_damping, per_mass)
            y = _of_body(body, way, moved, vec(0.0, 1.0, 0.0), per_damping, per_mass)
            z = _of_body(body, way, moved, vec(0.0, 0.0, 1.0), per_damping, per_mass)
            for loaded in range(2):
                _couple(
                    nodes, system, 2 * slot + loaded, 2 * slot + moved, transposed((x[loaded], y[loaded], z[loaded]))
                )


@stage
def assemble(batch: Batch, system: System, step: float) -> None:
    nodes, (per_damping, per_mass) = batch.nodes, growths(system.method, step)
    clear(system.matrix)
    for slot in range(batch.slots):
        own = per_mass * (isotropic(read(nodes, rows.DRY_MASS, slot)) + read6(nodes, rows.ADDED_MASS, slot))
        own += per_damping * read6(nodes, rows.DAMPING, slot)
        own += vec(0.0, 0.0, read(nodes, rows.HEAVE_STIFFNESS, slot), 0.0, 0.0, 0.0)
        shift = system.numbers[slot, SHIFT]
        if shift >= 0:
            own += read6(system.table, at.BED_TANGENT, shift)
        _couple(nodes, system, 2 * slot, 2 * slot, symmetric_block(own))
        turn = system.numbers[slot, TURN]
        add_block(
            system.matrix, turn, turn, symmetric_block(isotropic(per_mass * read(nodes, rows.ROTARY_INERTIA, slot)))
        )
    _add_bodies(nodes, system, batch.bodies.bodies, per_damping, per_mass)
    _add_taut(nodes, system, batch.structure, 1.0 / step)
    if system.tangents.stride:
        _add_bending(nodes, system, batch.structure, 1.0 / step)
