"""One explicit step of the rigid bodies, whose six motions are coupled by their mass."""

from seapen.arrays import Floats, Indices, Records
from seapen.compute import rows
from seapen.compute.algebra import cross, dot, isotropic, set_three, three, times, vec
from seapen.compute.jit import inline, stage
from seapen.compute.native import Vec
from seapen.compute.tables import add_to, read, read3, read6, write
from seapen.loads.bodies import facing, quick_load, times_level, times_six


@inline
def _invert(matrix: Floats) -> None:
    """In place, by Gauss and Jordan. A mass matrix needs no pivoting."""
    for k in range(6):
        pivot = 1.0 / matrix[7 * k]
        matrix[7 * k] = 1.0
        for column in range(6):
            matrix[6 * k + column] *= pivot
        for row in range(6):
            if row != k:
                factor = matrix[6 * row + k]
                matrix[6 * row + k] = 0.0
                for column in range(6):
                    matrix[6 * row + column] -= factor * matrix[6 * k + column]


@inline
def _unit(axis: int) -> Vec:
    return vec(1.0 * (axis == 0), 1.0 * (axis == 1), 1.0 * (axis == 2))


@inline
def _carried(nodes: Floats, slot: int, arms: Indices, step: float) -> tuple[Vec, Vec, Vec, Vec, Vec, Vec, Vec]:
    """The mass on a body's points; then the force and the moment that it takes to turn them about x, y and z."""
    mass = isotropic(0.0)
    force_x = force_y = force_z = moment_x = moment_y = moment_z = vec(0.0, 0.0, 0.0)
    for arm in range(len(arms)):
        if arms[arm, 0] == slot:
            node = arms[arm, 1]
            reach = read3(nodes, rows.POSITION, node) - read3(nodes, rows.POSITION, slot)
            own = isotropic(read(nodes, rows.DRY_MASS, node)) + read6(nodes, rows.ADDED_MASS, node)
            own += 0.5 * step * read6(nodes, rows.DAMPING, node)
            x, y = times(own, vec(0.0, -reach.z, reach.y)), times(own, vec(reach.z, 0.0, -reach.x))
            z = times(own, vec(-reach.y, reach.x, 0.0))
            mass, force_x, force_y, force_z = mass + own, force_x + x, force_y + y, force_z + z
            moment_x, moment_y = moment_x + cross(reach, x), moment_y + cross(reach, y)
            moment_z += cross(reach, z)
    return mass, force_x, force_y, force_z, moment_x, moment_y, moment_z


@stage
def find_body_mobility(nodes: Floats, bodies: Records, arms: Indices, step: float) -> None:
    """With what lines and nets have lumped on its points. The step of plain nodes then leaves it alone."""
    for body in bodies:
        slot = body.nodes[0]
        mass, force_x, force_y, force_z, moment_x, moment_y, moment_z = _carried(nodes, slot, arms, step)
        way = facing(read(nodes, rows.ANGLES + 2, slot))
        for k in range(6):
            shift, turn = _unit(k), _unit(k - 3)
            force, moment = times_six(body.inertia, way, shift, turn)
            force += times(mass + isotropic(read(nodes, rows.DRY_MASS, slot)), shift)
            force += turn.x * force_x + turn.y * force_y + turn.z * force_z
            moment += vec(dot(force_x, shift), dot(force_y, shift), dot(force_z, shift))
            moment += turn.x * moment_x + turn.y * moment_y + turn.z * moment_z
            set_three(body.mobility, 6 * k, force)
            set_three(body.mobility, 6 * k + 3, moment + read(nodes, rows.ROTARY_INERTIA, slot) * turn)
        _invert(body.mobility)
        write(nodes, rows.MOBILITY, slot, isotropic(0.0))
        write(nodes, rows.TURN_MOBILITY, slot, 0.0)


@stage
def accelerate_bodies(nodes: Floats, bodies: Records, step: float) -> None:
    for body in bodies:
        slot = body.nodes[0]
        velocity = read3(nodes, rows.VELOCITY, slot) + 0.5 * step * three(body.acceleration, 0)
        spin = read3(nodes, rows.SPIN, slot) + 0.5 * step * three(body.acceleration, 3)
        force, moment, _ = quick_load(nodes, body, velocity, spin)
        force += read3(nodes, rows.FORCE, slot) + read3(nodes, rows.LOAD, slot)
        shift, turn = times_level(body.mobility, force, moment + read3(nodes, rows.MOMENT, slot))
        if read(nodes, rows.FREE, slot) > 0.0:
            set_three(body.acceleration, 0, shift)
            set_three(body.acceleration, 3, turn)
            add_to(nodes, rows.VELOCITY, slot, step * shift)
            add_to(nodes, rows.SPIN, slot, step * turn)
