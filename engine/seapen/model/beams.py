"""Beam elements of any section, with their mass and the shape that the water meets."""

from collections.abc import Sequence
from math import sqrt

import numpy as np
from numpy.typing import ArrayLike

from seapen.arrays import Floats, Indices
from seapen.design.beam_types import BeamType, BoxType, PipeType, SectionType
from seapen.errors import design_error
from seapen.model.builder import Builder, in_pairs
from seapen.model.mesh import BeamPart
from seapen.results.scene import SceneBox, SceneTube

_DAMPING_RATIO = 0.25  # of one element's fastest vibration, as for lines
# Of the width, from the centre: two lines of load here have the waterplane's exact second moment.
_GAUSS_POINT = 0.5 / sqrt(3.0)


def mass_per_length(kind: BeamType) -> float:
    return kind.density * kind.section.area + kind.payload


def add_elements(
    builder: Builder, pairs: Indices, kind: BeamType, *, up: ArrayLike | None = None, offsets: ArrayLike = (0.0,)
) -> BeamPart:
    """With several `offsets`, the section is that of tubes side by side, joined so stiffly that they bend as one."""
    chords = builder.position(pairs[:, 1]) - builder.position(pairs[:, 0])
    lengths = np.linalg.norm(chords, axis=1)
    along = chords / lengths[:, None]
    if up is None:
        up = np.where(np.abs(along[:, 2:]) > 0.99, [1.0, 0.0, 0.0], [0.0, 0.0, 1.0])
    side = np.cross(np.asarray(up) / np.linalg.norm(up, axis=-1, keepdims=True), along)
    if (sizes := np.linalg.norm(side, axis=1)).min() < 0.01:
        raise design_error((*builder.path, "up"), "points along the beam. Give a direction across it.")
    side /= sizes[:, None]
    section, offsets, is_round = kind.section, np.asarray(offsets, dtype=float), isinstance(kind, PipeType)
    area, moment_up = len(offsets) * section.area, len(offsets) * section.second_moment_up
    moment_side = len(offsets) * section.second_moment_side + section.area * float(offsets @ offsets)
    modulus, shear_modulus = kind.youngs_modulus, kind.youngs_modulus / (2 * (1 + kind.poissons_ratio))
    per_length = np.maximum(4 / lengths**2, 48 * max(moment_side, moment_up) / area / lengths**4)
    elements = builder.beams.add(
        len(pairs),
        nodes=pairs,
        length=lengths,
        side=side,
        up=np.cross(along, side),
        axial=modulus * area,
        bending_side=modulus * moment_side,
        bending_up=modulus * moment_up,
        torsion=shear_modulus * len(offsets) * section.torsion_constant,
        damping_time=2 * _DAMPING_RATIO / np.sqrt(modulus / kind.density * per_length),
        youngs_modulus=modulus,
        shear_modulus=shear_modulus,
        radius=section.width / 2 * is_round,
        reach_side=np.abs(offsets).max() if is_round else section.width / 2,
        reach_up=0.0 if is_round else section.height / 2,
        twist_radius=section.twist_radius,
        part=builder.part,
    )
    polar = kind.density * (moment_up + moment_side) + len(offsets) * kind.payload * section.width**2 / 12
    builder.lump_onto(pairs, rotary_inertia=(polar * lengths / 2)[:, None])
    builder.nodes.rows["turns"][pairs] = True
    bore = len(offsets) * (section.displaced_area - section.area)
    return BeamPart(elements, kind.yield_stress, floats=kind.hydrodynamics == "strip_theory", bore=bore)


def add_beam(
    builder: Builder,
    name: str,
    nodes: Sequence[int],
    kind: BeamType,
    *,
    up: ArrayLike | None = None,
    group: int = 0,
) -> None:
    """A reported beam through these nodes, which belongs to the part that has been begun."""
    type_name = next(key for key, each in builder.design.beam_types.items() if each is kind)
    part = add_elements(builder, in_pairs(nodes), kind, up=up)
    builder.parts.beams[name] = part._replace(type=type_name)
    if not isinstance(kind, PipeType):
        return _add_box(builder, name, np.array(nodes), part.elements, kind, group)
    drawn = SceneTube(
        name=name,
        role="beam",
        cage=None,
        nodes=list(nodes),
        closed=False,
        diameter=kind.outer_diameter,
        first_element=part.elements[0],
    )
    add_tube(builder, drawn, kind, mass_per_length(kind), group)


def add_tube(builder: Builder, tube: SceneTube, pipe: PipeType, mass_per_length: float, group: int) -> None:
    """The mass and the water's loads of one tube."""
    pairs = in_pairs(tube.nodes, tube.closed)
    lengths = np.linalg.norm(builder.position(pairs[:, 1]) - builder.position(pairs[:, 0]), axis=1)
    builder.cylinders.add(
        len(pairs),
        nodes=pairs,
        length=lengths,
        diameter=pipe.outer_diameter,
        size=pipe.outer_diameter,
        fouled_sides=1.0,
        mass=mass_per_length * lengths,
        drag_normal=pipe.drag,
        added_normal=pipe.added_mass * (pipe.hydrodynamics == "morison"),
        group=group,
    )
    _add_strips(builder, pairs, lengths, pipe, 1.0, group)
    halves = lengths[:, None] / 2
    builder.lump_onto(pairs, mass=mass_per_length * halves, bed_area=pipe.outer_diameter * halves)
    builder.parts.tubes.append(tube)


def _add_box(
    builder: Builder, name: str, nodes: Indices, elements: Sequence[int], kind: BoxType | SectionType, group: int
) -> None:
    """The water acts along two lines that the beam carries on arms, and so it can roll the beam as well as lift it."""
    lengths, sides = builder.beams.rows["length"][elements], builder.beams.rows["side"][elements]
    offsets = _GAUSS_POINT * kind.width * np.vstack([sides, sides[-1]])
    left, right = (builder.add_arms(nodes, builder.position(nodes) + way * offsets) for way in (1.0, -1.0))
    builder.boxes.add(
        len(elements),
        nodes=np.column_stack([left[:-1], right[:-1], right[1:], left[1:]]),
        length=lengths,
        width=kind.width,
        height=kind.height,
        fill=kind.section.displaced_area / (kind.width * kind.height),
        drag=kind.drag,
        added_mass=kind.added_mass * (kind.hydrodynamics == "morison"),
        group=group,
    )
    for line in (left, right):
        _add_strips(builder, in_pairs(line), lengths, kind, 0.5, group)
    halves = lengths[:, None] / 2
    builder.lump_onto(in_pairs(nodes), mass=mass_per_length(kind) * halves, bed_area=kind.width * halves)
    builder.parts.boxes.append(
        SceneBox(
            name=name,
            left=left.tolist(),
            right=right.tolist(),
            width=kind.width,
            height=kind.height,
            first_element=elements[0],
        )
    )


def _add_strips(builder: Builder, pairs: Indices, lengths: Floats, kind: BeamType, share: float, group: int) -> None:
    if kind.hydrodynamics == "strip_theory":
        section = kind.section
        shape = {"round": isinstance(kind, PipeType), "width": section.width, "height": section.height}
        builder.strips.add(len(pairs), nodes=pairs, length=lengths, share=share, group=group, **shape)
