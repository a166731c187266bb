"""A shellfish raft: a floating collar, ropes across it, and a lantern or a dropper at each of their crossings."""

from math import cos, pi, sin, sqrt

import numpy as np

from seapen.arrays import Floats, Indices
from seapen.design.farm import RaftCrop, RaftType
from seapen.design.schema import Design
from seapen.errors import design_error
from seapen.model.beams import mass_per_length
from seapen.model.builder import Builder
from seapen.model.cages import CagePlace, bridle_eyes, check_collar, floating_height, middle_angles, ring_angles
from seapen.model.crop_sections import crop_weight
from seapen.model.crops import add_crop, check_crop
from seapen.model.hanging import Piece, weight_in_water
from seapen.model.lines import add_line_through
from seapen.model.mesh import CagePart
from seapen.model.ties import tie_to
from seapen.model.tubes import Circle, Ring, add_ring, outer_area

_MOST_ROPES = 101  # each way


def check_raft(design: Design, name: str, water_depth: float) -> None:
    raft, path = design.cage_types[name], ("cage_types", name)
    assert isinstance(raft, RaftType)
    check_collar(design, name)
    if crop := raft.crop:
        if min(raft.collar.ring_diameters) > _MOST_ROPES * crop.spacing:
            message = f"{crop.spacing:g} m puts over {_MOST_ROPES} ropes across the collar. Widen it."
            raise design_error((*path, "crop", "spacing"), message)
        check_crop(design, crop.type, crop.spacing, (*path, "crop", "spacing"))
        if not len(_crossings(design, raft, crop)):
            message = f"nothing fits inside a collar of {min(raft.collar.ring_diameters):g} m at this size and spacing."
            raise design_error((*path, "crop"), f"{message} Widen the collar.")
        if (deepest := crop.sag + design.crop_types[crop.type].length) > water_depth:
            message = f"this raft's crop is {deepest:g} m deep, in {water_depth:.4g} m of water. Make it shallower."
            raise design_error(path, message)
    pipe, carried = design.pipes[raft.collar.type], _carried(design, raft)
    spare = design.site.water_density * outer_area(pipe) - mass_per_length(pipe)
    if carried >= (spare := spare * pi * sum(raft.collar.ring_diameters)):
        message = (
            f"this raft sinks: its collar can carry {spare:.0f} kg, and its crop weighs {carried:.0f} kg in water."
        )
        raise design_error(path, f"{message} Use a larger pipe or another ring, or lighten the crop.")


def raft_height(design: Design, raft: RaftType) -> float:
    """Of the collar's axis above still water."""
    return floating_height(design, raft.collar, _carried(design, raft))


def _carried(design: Design, raft: RaftType) -> float:
    """kg in water."""
    if (crop := raft.crop) is None:
        return 0.0
    crossings, radius = _crossings(design, raft, crop), min(raft.collar.ring_diameters) / 2
    rope = 4.0 * float(np.sqrt(radius**2 - np.unique(crossings[:, 0]) ** 2).sum())
    ropes = rope * weight_in_water(design.line_types[crop.rope], design.site) / design.site.gravity
    return ropes + len(crossings) * crop_weight(design, design.crop_types[crop.type])


def _crossings(design: Design, raft: RaftType, crop: RaftCrop) -> Floats:
    """x and y from the middle, row by row. Each is half a spacing or more inside the collar, and clear of its pipe."""
    widths = design.crop_types[crop.type].diameter + design.pipes[raft.collar.type].outer_diameter
    reach = (min(raft.collar.ring_diameters) - max(crop.spacing, widths)) / 2 * (1 + 1e-9)
    steps = crop.spacing * np.arange(-(reach // crop.spacing), reach // crop.spacing + 1)
    places = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    return np.asarray(places[np.linalg.norm(places, axis=1) <= reach])


def add_raft(builder: Builder, name: str, raft: RaftType, place: CagePlace) -> Indices:
    """Returns the node on the collar's outer tube for each of the bridle angles."""
    pipe, group = builder.design.pipes[raft.collar.type], builder.new_group()
    angles = ring_angles(place.bridle_angles, raft.mesh.around)
    collar = add_ring(
        builder,
        name,
        "collar",
        Circle(place.centre, angles + place.rotation),
        radii=[diameter / 2 for diameter in raft.collar.ring_diameters],
        depth=0.0,
        pipe=pipe,
        mass_per_length=mass_per_length(pipe),
        group=group,
    )
    builder.parts.cages[name] = CagePart(
        group=group,
        panels=range(0),
        rings=np.empty((1, 0), np.int64),
        collar=collar.beam,
        collar_nodes=np.concatenate(collar.tubes),
        collar_angles=middle_angles(angles),
        sinker_tube=None,
        shelters=False,
    )
    if raft.crop:
        first = len(builder.cylinders.rows)
        knots = _add_ropes(builder, name, raft, raft.crop, collar, place)
        builder.cylinders.rows["group"][first:] = group
        add_crop(builder, name, raft.crop.type, knots, group, place.shelters)
    return bridle_eyes(collar, angles, place)


def _add_ropes(builder: Builder, name: str, raft: RaftType, crop: RaftCrop, collar: Ring, place: CagePlace) -> Indices:
    """Cut to lie on a paraboloid, and knotted where they cross. Returns the knots."""
    crossings, radius = _crossings(builder.design, raft, crop), min(raft.collar.ring_diameters) / 2
    axes = np.array([[cos(place.rotation), sin(place.rotation), 0.0], [-sin(place.rotation), cos(place.rotation), 0.0]])
    sags = crop.sag * (1.0 - np.sum(crossings**2, axis=1) / radius**2)
    builder.begin("ropes of raft", name)
    knots = builder.add_nodes(place.centre + crossings @ axes - np.outer(sags, [0.0, 0.0, 1.0]))
    ropes = {}
    for along, letter in enumerate("EN"):
        for number, offset in enumerate(np.unique(crossings[:, 1 - along]).tolist(), start=1):
            middle, half = place.centre + offset * axes[1 - along], sqrt(radius**2 - offset**2) * axes[along]
            a, b = (tie_to(builder, collar.beam, collar.tubes[0], end) for end in (middle - half, middle + half))
            ropes[f"{name}.rope.{letter}{number}"] = [a, *knots[crossings[:, 1 - along] == offset].tolist(), b]
    for rope, nodes in ropes.items():
        lengths = np.linalg.norm(np.diff(builder.position(np.array(nodes)), axis=0), axis=1).tolist()
        builder.begin("line", rope)
        pieces = [Piece(builder.design.line_types[crop.rope], length, 1) for length in lengths]
        add_line_through(builder, rope, "line", nodes, pieces)
        builder.note_section(rope, crop.rope, sum(lengths))
    return knots
