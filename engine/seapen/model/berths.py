"""Lays a boat alongside a cage, and ties it to the collar."""

from math import cos, radians, sin

import numpy as np

from seapen.arrays import Floats
from seapen.design.berths import Berth, BerthRope
from seapen.design.parts import BodyPoint
from seapen.errors import design_error
from seapen.model.bodies import add_body_point, as_built
from seapen.model.builder import Builder
from seapen.model.hanging import HangingLine, Piece
from seapen.model.lines import add_line, segments_for
from seapen.model.mesh import BerthPart
from seapen.model.ties import tie_to

_LONGEST_SEGMENT, _SHORTEST = 5.0, 0.5  # m
_LEAST_SHARE = 0.9  # of the distance between its ends: a rope may be hauled tight, but no more than this


def add_berths(builder: Builder) -> None:
    for name, body in builder.parts.bodies.items():
        if berth := body.spec.berth:
            for rope_name, rope in berth.ropes.items():
                builder.path = ("bodies", name, "berth", "ropes", rope_name)
                _add_rope(builder, name, f"{name}.{rope_name}", berth, rope)
            hub = None
            if berth.propeller:
                builder.begin("propeller of body", name)
                place = as_built(body.spec, body.afloat, np.array(berth.propeller.position))
                hub = int(builder.add_arms(body.node, place)[0])
            builder.parts.berths[name] = BerthPart(
                berth, radians(builder.design.cages[berth.cage].grid.rotation_deg), hub
            )


def _on_collar(builder: Builder, cage: str, angle_deg: float) -> Floats:
    cell = builder.design.cages[cage]
    angle, radius = radians(angle_deg + cell.grid.rotation_deg), max(cell.type.collar.ring_diameters) / 2.0
    height = builder.position(builder.parts.cages[cage].collar_nodes)[0, 2]
    return np.array([cell.centre[0] + radius * cos(angle), cell.centre[1] + radius * sin(angle), height])


def _add_rope(builder: Builder, body: str, name: str, berth: Berth, rope: BerthRope) -> None:
    add_body_point(builder, f"{name}.fairlead", BodyPoint(kind="on_body", body=body, position=rope.fairlead))
    cage = builder.parts.cages[berth.cage]
    builder.begin("tie of line", name)
    tie = tie_to(builder, cage.collar, cage.collar_nodes, _on_collar(builder, berth.cage, rope.angle_deg))
    ends = builder.parts.points[f"{name}.fairlead"].node, tie
    a, b = builder.position(np.array(ends))
    distance = float(np.linalg.norm(b - a))
    length = rope.length or distance
    if length < _LEAST_SHARE * distance:
        message = f"{length:g} m of rope cannot reach the collar, {distance:.1f} m from its fairlead. Lengthen it."
        raise design_error((*builder.path, "length"), message)
    if length < _SHORTEST:
        raise design_error(builder.path, f"its ends are only {distance:.2f} m apart. Tie it further round the collar.")
    pieces = [Piece(builder.design.line_types[rope.type], length, max(segments_for(length, _LONGEST_SEGMENT), 2))]
    shape = HangingLine(pieces, builder.site).spanning(float(np.hypot(*(b - a)[:2])), float(b[2] - a[2]))
    add_line(builder, name, "line", ends, pieces, shape.between(a, b))
    builder.note_section(name, rope.type, length)
