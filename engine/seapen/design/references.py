"""Checks that every name in a design means something."""

from collections.abc import Collection, Iterator

from seapen.design.farm import Grid, Legs, RaftType
from seapen.design.messages import suggest
from seapen.design.parts import BodyPoint, HeldPoint
from seapen.design.schema import Design
from seapen.errors import KeyPath, Problem, first_problems


def broken_references(design: Design) -> list[Problem]:
    checks = _parts, _farms, _berths, _shellfish, _framed, _cases
    return first_problems(problem for check in checks for problem in check(design))


def _lookup(path: KeyPath, name: str | None, defined: Collection[str], where: str) -> Iterator[Problem]:
    if name is not None and name not in defined:
        yield Problem(path, f"`{name}` is not among the {where}. {suggest(name, defined)}")


def _fitting(design: Design, path: KeyPath, name: str | None) -> Iterator[Problem]:
    """The key that names a fitting is the kind that it must be."""
    if name is not None and not (name in design.fittings and design.fittings[name].kind == path[-1]):
        of_kind = [each for each, fitting in design.fittings.items() if fitting.kind == path[-1]]
        yield from _lookup(path, name, of_kind, f"fittings of kind {path[-1]}")


def _parts(design: Design) -> Iterator[Problem]:
    farms = design.grids, design.longlines, design.steel_systems, design.globes
    if not (design.points or design.nets or design.bodies or any(farms)):
        blocks = "`grids`, `steel_systems`, `globes`, `longlines`, `bodies`, `nets`, or `points` and `lines`"
        yield Problem((), f"there is nothing to simulate. Add {blocks}.")
    ends = dict.fromkeys(design.tie_points)
    for group, members in (("lines", design.lines), ("beams", design.beams), ("springs", design.springs)):
        for name, member in members.items():
            yield from _lookup((group, name, "a"), member.a, ends, "points")
            yield from _lookup((group, name, "b"), member.b, ends, "points")
            if member.a == member.b:
                yield Problem((group, name, "b"), f"both ends are at `{member.a}`. Join two different points.")
    if design.site.seabed.soundings:
        yield Problem(("site", "seabed", "soundings"), "is read only from a design file. Give a `grid` instead.")
    for name, point in design.points.items():
        if isinstance(point, BodyPoint):
            yield from _lookup(("points", name, "body"), point.body, design.bodies, "bodies")
        if isinstance(point, HeldPoint):
            yield from _fitting(design, ("points", name, "anchor"), point.anchor)
    for name, line in design.lines.items():
        yield from _fitting(design, ("lines", name, "shackle"), line.shackle)
        for k, section in enumerate(line.sections):
            yield from _lookup(("lines", name, "sections", k, "type"), section.type, design.line_types, "line_types")
    for name, beam in design.beams.items():
        yield from _lookup(("beams", name, "type"), beam.type, design.beam_types, "beam_types")
    for name, net in design.nets.items():
        yield from _lookup(("nets", name, "type"), net.type, design.net_types, "net_types")
        yield from _lookup(("nets", name, "body"), net.body, design.bodies, "bodies")
        for k, corner in enumerate(net.corners):
            if isinstance(corner, str):
                yield from _lookup(("nets", name, "corners", k), corner, design.points, "points")


def _farms(design: Design) -> Iterator[Problem]:
    for name, cage in design.cage_types.items():
        path = ("cage_types", name)
        yield from _lookup((*path, "collar", "type"), cage.collar.type, design.pipes, "pipes in beam_types")
        if isinstance(cage, RaftType):
            if cage.crop:
                yield from _lookup((*path, "crop", "type"), cage.crop.type, design.crop_types, "crop_types")
                yield from _lookup((*path, "crop", "rope"), cage.crop.rope, design.line_types, "line_types")
            continue
        if cage.submerged:
            line = cage.submerged.buoys.line
            yield from _lookup((*path, "submerged", "buoys", "line"), line, design.line_types, "line_types")
        yield from _lookup((*path, "net", "type"), cage.net.type, design.net_types, "net_types")
        if cage.sinker_tube:
            yield from _lookup(
                (*path, "sinker_tube", "type"), cage.sinker_tube.type, design.pipes, "pipes in beam_types"
            )
            if lift := cage.sinker_tube.lifted:
                yield from _lookup((*path, "sinker_tube", "lifted", "line"), lift.line, design.line_types, "line_types")
    for name, grid in design.grids.items():
        yield from _grid(design, ("grids", name), grid)


def _berths(design: Design) -> Iterator[Problem]:
    for name, body in design.bodies.items():
        if berth := body.berth:
            path, afloat = ("bodies", name, "berth"), [n for n, cage in design.cages.items() if not cage.type.submerged]
            yield from _lookup((*path, "cage"), berth.cage, afloat, "circular cages at the surface")
            for rope_name, rope in berth.ropes.items():
                yield from _lookup((*path, "ropes", rope_name, "type"), rope.type, design.line_types, "line_types")


def _grid(design: Design, path: KeyPath, grid: Grid) -> Iterator[Problem]:
    cells = [(row, column) for row in range(grid.rows) for column in range(grid.columns)]
    yield from _lookup((*path, "cage"), grid.cage, design.cage_types, "cage_types")
    for cell, cage in grid.cells.items():
        yield from _lookup((*path, "cells", cell), cell, [grid.cell_name(*each) for each in cells], "grid's cells")
        yield from _lookup((*path, "cells", cell), cage, design.cage_types, "cage_types")
    line_types: dict[KeyPath, str] = {("frame_line",): grid.frame_line, ("buoy", "line"): grid.buoy.line}
    fittings: dict[KeyPath, str | None] = {("plate",): grid.plate}
    yield from _legs(design, (*path, "legs"), grid.legs, grid.leg_places(), "grid's legs")
    if grid.bridles:
        fittings["bridles", "shackle"] = grid.bridles.shackle
        line_types |= {("bridles", "sections", k, "type"): each.type for k, each in enumerate(grid.bridles.sections)}
    elif any(grid.cage_in(*cell) for cell in cells):
        yield Problem((*path, "bridles"), "is needed to hold the cages, and missing.")
    for key, fitting in fittings.items():
        yield from _fitting(design, (*path, *key), fitting)
    for key, line_type in line_types.items():
        yield from _lookup((*path, *key), line_type, design.line_types, "line_types")


def _legs(design: Design, path: KeyPath, legs: Legs, names: Collection[str], where: str) -> Iterator[Problem]:
    yield from _fitting(design, (*path, "anchor"), legs.anchor)
    yield from _fitting(design, (*path, "shackle"), legs.shackle)
    make_ups = {path: legs.sections}
    for leg, own in legs.each.items():
        yield from _lookup((*path, "each", leg), leg, names, where)
        yield from _fitting(design, (*path, "each", leg, "anchor"), own.anchor)
        make_ups[*path, "each", leg] = own.sections or []
    for key, sections in make_ups.items():
        for k, section in enumerate(sections):
            yield from _lookup((*key, "sections", k, "type"), section.type, design.line_types, "line_types")


def _shellfish(design: Design) -> Iterator[Problem]:
    for name, crop in design.crop_types.items():
        if crop.kind == "lantern":
            yield from _lookup(("crop_types", name, "net"), crop.net, design.net_types, "net_types")
        else:
            yield from _lookup(("crop_types", name, "rope"), crop.rope, design.line_types, "line_types")
    for name, longline in design.longlines.items():
        path = ("longlines", name)
        yield from _lookup((*path, "crop", "type"), longline.crop.type, design.crop_types, "crop_types")
        yield from _lookup((*path, "backbone"), longline.backbone, design.line_types, "line_types")
        for key, buoy in (("buoy", longline.buoy), ("floats", longline.floats)):
            yield from _lookup((*path, key, "line"), buoy.line if buoy else None, design.line_types, "line_types")
        yield from _legs(design, (*path, "legs"), longline.legs, ("A", "B"), "longline's legs")


def _framed(design: Design) -> Iterator[Problem]:
    boxes = [name for name in design.beam_types if name not in design.pipes]  # a pipe would roll on its hinges
    for name, system in design.steel_systems.items():
        path = ("steel_systems", name)
        yield from _lookup((*path, "walkway"), system.walkway, boxes, "boxes and sections in beam_types")
        yield from _lookup((*path, "net", "type"), system.net.type, design.net_types, "net_types")
        yield from _legs(design, (*path, "legs"), system.legs, system.leg_places(), "system's legs")
        if name in design.grids:
            yield Problem(path, f"a grid is named `{name}` too. Rename one.")
    for name, globe in design.globes.items():
        path = ("globes", name)
        yield from _lookup((*path, "net"), globe.net, design.net_types, "net_types")
        types: dict[KeyPath, str] = {("level_rings", k): ring.type for k, ring in enumerate(globe.level_rings)}
        for key, pipe in (types | {("upright_rings",): globe.upright_rings.type}).items():
            yield from _lookup((*path, *key, "type"), pipe, design.pipes, "pipes in beam_types")


def _cases(design: Design) -> Iterator[Problem]:
    held = dict.fromkeys(name for name, point in design.points.items() if isinstance(point, HeldPoint))
    names: set[str] = set()
    for k, case in enumerate(design.cases):
        if case.name in names:
            yield Problem(("cases", k, "name"), f"another case is named `{case.name}`. Rename one.")
        names.add(case.name)
        for body, compartments in case.stability.items():
            yield from _lookup(("cases", k, "stability", body), body, design.bodies, "bodies")
            for each in compartments if body in design.bodies else ():
                yield from _lookup(
                    ("cases", k, "stability", body), each, design.bodies[body].compartments, "compartments"
                )
        for point in case.motions:
            yield from _lookup(("cases", k, "motions", point), point, held, "fixed points, which alone can be driven")
