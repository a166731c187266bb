"""A hull against a collar: a spring along the hull's normal, and Coulomb friction across it (Shen et al. 2018)."""

from seapen.arrays import Floats, Records
from seapen.compute.algebra import cross, dot, norm, rotated, three, vec
from seapen.compute.jit import stage
from seapen.compute.rows import ATTITUDE, FORCE, MOMENT, POSITION
from seapen.compute.tables import add_to, read3, read4

_ONSET = 0.02  # m over which the spring reaches its stiffness, so that Newton's method meets no corner
_GRIP = 0.1  # friction's own stiffness before it slides, over the spring's


@stage
def add_contact_forces(nodes: Floats, contacts: Records, rate: float, keeping: bool) -> None:
    """At a `rate` of zero, as in statics, there is no friction."""
    for contact in contacts:
        body, node = contact.nodes[0], contact.nodes[1]
        attitude, arm = read4(nodes, ATTITUDE, body), read3(nodes, POSITION, node) - read3(nodes, POSITION, body)
        place = rotated(attitude * vec(-1.0, -1.0, -1.0, 1.0), arm)
        depth, normal, grip = 1e100, vec(0.0, 0.0, 0.0), vec(0.0, 0.0, 0.0)
        for k in range(0, 3 * contact.side_count, 3):
            behind = contact.sides[k + 2] - contact.sides[k] * place.x - contact.sides[k + 1] * place.y
            if behind < depth:
                depth, normal = behind, vec(contact.sides[k], contact.sides[k + 1], 0.0)
                if depth <= 0.0:
                    break
        if depth > 0.0:
            push = contact.stiffness * (depth - 0.5 * _ONSET if depth > _ONSET else 0.5 * depth * depth / _ONSET)
            if rate > 0.0:
                grip = three(contact.grip, 0) - _GRIP * contact.stiffness * (place - three(contact.place, 0))
                grip -= dot(grip, normal) * normal
                grip *= min(contact.friction * push / (norm(grip) + 1e-300), 1.0)
            force = rotated(attitude, push * normal + grip)
            add_to(nodes, FORCE, node, force)
            add_to(nodes, FORCE, body, -force)
            add_to(nodes, MOMENT, body, cross(force, arm))
        if keeping:
            contact.grip[0], contact.grip[1], contact.grip[2] = grip.x, grip.y, grip.z
            contact.place[0], contact.place[1], contact.place[2] = place.x, place.y, place.z
