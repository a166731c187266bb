"""A design's size, by arithmetic, so that one which is too large is refused before its mesh is built."""

from collections.abc import Collection, Iterable, Iterator
from itertools import product
from typing import NamedTuple

from seapen.design.farm import CageType, Grid, Legs, RaftType
from seapen.design.parts import Section
from seapen.design.schema import Design
from seapen.errors import DesignError, KeyPath, design_error
from seapen.limits import MOST_NODES, MOST_SECTIONS, MOST_SHAPES


class Size(NamedTuple):
    """Of one part. It has at least these nodes; the builder counts them exactly."""

    path: KeyPath
    nodes: int
    sections: int = 0
    shapes: int = 0


def too_many_nodes(path: KeyPath) -> DesignError:
    return design_error(path, f"this takes the model past the limit of {MOST_NODES:,} nodes. Use a coarser mesh.")


def check_size(design: Design) -> None:
    """For a design whose names all mean something. Raises DesignError at the part that passes a limit."""
    nodes = sections = shapes = 0
    for part in sizes_of(design):
        nodes, sections, shapes = nodes + part.nodes, sections + part.sections, shapes + part.shapes
        if nodes > MOST_NODES:
            raise too_many_nodes(part.path)
        if sections > MOST_SECTIONS:
            message = f"this takes the lines and legs past the limit of {MOST_SECTIONS:,} sections in all."
            raise design_error(part.path, f"{message} Divide the design.")
        if shapes > MOST_SHAPES:
            message = f"this takes the hulls past the limit of {MOST_SHAPES:,} shapes in all."
            raise design_error(part.path, f"{message} Join some into a mesh.")


def sizes_of(design: Design) -> Iterator[Size]:
    yield Size(("points",), len(design.points))
    for name, body in design.bodies.items():
        yield Size(("bodies", name), 1, shapes=len(body.hull))
    for name, line in design.lines.items():
        yield Size(("lines", name), _inner_nodes(line.sections), len(line.sections))
    for name, beam in design.beams.items():
        yield Size(("beams", name), beam.segments - 1)
    for name, net in design.nets.items():
        yield Size(("nets", name), net.mesh[0] * net.mesh[1] // 4)  # its outline may fill only part of its mesh
    for name, globe in design.globes.items():
        yield Size(("globes", name), globe.mesh.around * globe.mesh.rows // 2)
    for name, system in design.steel_systems.items():
        path, mesh = ("steel_systems", name), system.mesh
        pieces = sum(max(1, int(side / system.piece_length)) for side in system.cage)
        yield Size(path, system.rows * system.columns * (4 * mesh.side * mesh.wall + pieces * mesh.piece))
        yield from _legs(path, system.legs, system.leg_places())
    for name, longline in design.longlines.items():
        path = ("longlines", name)
        yield Size(path, longline.crop.count * (1 + design.crop_types[longline.crop.type].segments))
        yield from _legs(path, longline.legs, "AB")
    for name, grid in design.grids.items():
        yield Size(("grids", name), 2 * (grid.rows + 1) * (grid.columns + 1) + sum(_cells(design, grid)))
        yield from _legs(("grids", name), grid.legs, grid.leg_places())


def _inner_nodes(sections: Collection[Section]) -> int:
    """An attachment counts as a node, although two at one place share theirs."""
    return sum(max(each.segments or 1, sum(row.count for row in each.attachments)) for each in sections) - 1


def _legs(path: KeyPath, legs: Legs, names: Iterable[str]) -> Iterator[Size]:
    for name in names:
        sections = (legs.each[name].sections if name in legs.each else None) or legs.sections
        yield Size((*path, "legs"), 1 + _inner_nodes(sections), len(sections))


def _cells(design: Design, grid: Grid) -> Iterator[int]:
    bridles = grid.bridles
    in_bridles = 4 * len(bridles.angles_deg) * (sum(s.segments or 1 for s in bridles.sections) - 1) if bridles else 0
    for cell in product(range(grid.rows), range(grid.columns)):
        match design.cage_types.get(grid.cage_in(*cell) or ""):
            case CageType(mesh=mesh):
                yield in_bridles + mesh.around * (mesh.wall + mesh.cone - 1)
            case RaftType(mesh=mesh):
                yield in_bridles + mesh.around
