"""Lifts a cage's sinker tube on ropes from the collar, as is done to crowd fish."""

from math import tau

import numpy as np

from seapen.design.farm import CageType
from seapen.errors import design_error
from seapen.model.builder import Builder
from seapen.model.cages import CagePlace
from seapen.model.hanging import Piece
from seapen.model.lines import add_line, segments_for
from seapen.model.ties import tie_to
from seapen.model.tubes import Circle

_LONGEST_SEGMENT = 5.0  # m


def lift_sinker_tube(builder: Builder, name: str, cage_type: str, place: CagePlace) -> None:
    """The cage is built hanging free, so its netting keeps its size. The wall is then gathered, and hangs slack."""
    cage, part = builder.design.cage_types[cage_type], builder.parts.cages[name]
    assert isinstance(cage, CageType)
    if not (cage.sinker_tube and part.sinker_tube and (lift := cage.sinker_tube.lifted)):
        return
    sinker, wall = cage.sinker_tube, cage.net.wall_depth
    rise = sinker.depth - lift.depth
    tube = builder.beams.rows["nodes"][part.sinker_tube.elements, 0]
    # Slings that held the tube under the net now hold the net under the tube.
    net_rise = max(rise - 2.0 * (sinker.depth - wall), 0.0)
    if not 0.0 < rise < sinker.depth - 1.0:
        message = f"must be more than 1 m, and less than the {sinker.depth:g} m at which the tube hangs free."
        raise design_error(("cage_types", cage_type, "sinker_tube", "lifted", "depth"), message)
    heights, net = builder.nodes.rows["position"][:, 2], np.setdiff1d(part.rings, tube)
    heights[net] += net_rise * np.clip((place.centre[2] - heights[net]) / wall, 0.0, 1.0)
    heights[tube] += rise

    circle = Circle(place.centre, place.rotation + tau * np.arange(lift.count) / lift.count)
    tops, feet = circle.at(max(cage.collar.ring_diameters) / 2), circle.at(sinker.ring_diameter / 2, lift.depth)
    builder.begin("lifting ties of cage", name)
    ties = [
        (tie_to(builder, part.collar, part.collar_nodes, top), tie_to(builder, part.sinker_tube, tube, foot))
        for top, foot in zip(tops, feet, strict=True)
    ]
    length = float(np.linalg.norm(tops[0] - feet[0]))
    piece = Piece(builder.design.line_types[lift.line], length, segments_for(length, _LONGEST_SEGMENT))
    for number, (ends, top, foot) in enumerate(zip(ties, tops, feet, strict=True), start=1):
        rope = f"{name}.lifting_rope.{number}"
        add_line(builder, rope, "line", ends, [piece], np.linspace(top, foot, piece.segments + 1))
        builder.note_section(rope, lift.line, length)
