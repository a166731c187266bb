"""From a design to its model."""

from collections.abc import Iterator

from seapen.design.messages import suggest
from seapen.design.references import broken_references
from seapen.design.schema import Design
from seapen.errors import DesignError, Problem, first_problems
from seapen.model.berths import add_berths
from seapen.model.bodies import add_bodies, add_contacts
from seapen.model.builder import Builder
from seapen.model.frames import add_free_beams, add_springs
from seapen.model.free_nets import add_free_nets
from seapen.model.globes import add_globes
from seapen.model.grids import add_grids
from seapen.model.growth import fouled
from seapen.model.lines import add_free_lines
from seapen.model.longlines import add_longlines
from seapen.model.mesh import Model, Parts
from seapen.model.points import add_points
from seapen.model.size import check_size
from seapen.model.steel import add_steel_systems


def build_model(design: Design) -> Model:
    """Raises DesignError for a name that means nothing, or parts that cannot fit together."""
    if problems := broken_references(design):
        raise DesignError(problems)
    check_size(design)
    builder = Builder(design)
    for add_parts in (add_bodies, add_points, add_steel_systems, add_globes):  # first, since parts are tied to these
        add_parts(builder)
    for add_parts in (add_free_lines, add_free_beams, add_springs, add_free_nets, add_grids, add_longlines):
        add_parts(builder)
    add_berths(builder)
    add_contacts(builder)
    if problems := first_problems(_unknown_parts(design, builder.parts)):
        raise DesignError(problems)
    return fouled(builder.finish(), design.site.growth) if design.site.growth else builder.finish()


def _unknown_parts(design: Design, parts: Parts) -> Iterator[Problem]:
    """Only now are the names of a grid's lines and cages known."""
    lines, framed = parts.lines, design.framed_cages
    hollow = [name for name in parts.cages if name not in framed]
    hollow += [name for name, beam in parts.beams.items() if beam.bore > 0.0]
    for k, case in enumerate(design.cases):
        for line in case.breaks:
            if line not in lines:
                yield Problem(("cases", k, "breaks", line), f"`{line}` is not among the lines. {suggest(line, lines)}")
        for cage in case.flooded:
            path = ("cases", k, "flooded", cage)
            if cage in framed:
                beam = next(frame.beams[0] for frame in parts.frames.values() if cage in frame.cages)
                yield Problem(path, f"cage `{cage}` has no collar of its own. Name one of its beams, such as `{beam}`.")
            elif cage not in hollow:
                yield Problem(path, f"`{cage}` is not among the cages or the hollow beams. {suggest(cage, hollow)}")
