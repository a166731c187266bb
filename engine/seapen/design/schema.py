"""The design file as a whole."""

from itertools import product
from typing import Literal

from pydantic import Field

from seapen.design.assessment import Assessment
from seapen.design.beam_types import BeamType, PipeType
from seapen.design.bodies import Body
from seapen.design.cases import Case
from seapen.design.crops import Crop
from seapen.design.farm import CageType, CellType, Grid, PlacedCage
from seapen.design.fields import Name, Named, Spec
from seapen.design.globes import EYES, Globe
from seapen.design.longlines import Longline
from seapen.design.materials import Fitting, LineType, NetType
from seapen.design.parts import Beam, Line, Net, Point, Spring
from seapen.design.site import Site
from seapen.design.steel import SteelSystem
from seapen.limits import MOST_CASES


class Design(Spec):
    """A farm, its site and its load cases."""

    format: Literal[1] = 1
    """The version of this file's format."""
    name: Name = "Untitled"
    """Shown in lists and on the report."""
    site: Site
    """The water, the seabed and the extreme weather."""
    line_types: Named[LineType] = {}
    """Ropes, chains and wires, by name."""
    net_types: Named[NetType] = {}
    """Kinds of netting, by name."""
    beam_types: Named[BeamType] = {}
    """Pipes, boxes and other sections, by name."""
    fittings: Named[Fitting] = {}
    """Shackles, plates and anchors, by name. An assessment checks their strengths."""
    crop_types: Named[Crop] = {}
    """Lantern nets and droppers, by name."""
    cage_types: Named[CellType] = {}
    """Circular cages and rafts for a grid to hold, by name."""
    bodies: Named[Body] = {}
    """Barges, platforms and boats, by name."""
    points: Named[Point] = {}
    """Anchors, joints, buoys and fairleads, by name."""
    lines: Named[Line] = {}
    """Lines between points, by name."""
    nets: Named[Net] = {}
    """Free-standing pieces of netting, by name."""
    beams: Named[Beam] = {}
    """Beams between points, by name. Those that share a point are welded there, unless they have a hinge."""
    springs: Named[Spring] = {}
    """Springs between points, by name."""
    grids: Named[Grid] = {}
    """Mooring grids with their cages, buoys and legs, by name."""
    longlines: Named[Longline] = {}
    """Shellfish longlines, by name."""
    steel_systems: Named[SteelSystem] = {}
    """Systems of square cages inside hinged walkways, by name."""
    globes: Named[Globe] = {}
    """Spherical cages, by name."""
    cases: list[Case] = Field(default=[Case(name="still")], min_length=1, max_length=MOST_CASES)
    """The load cases that a run simulates. By default one, in still water."""
    assessment: Assessment | None = None
    """The standard that the design is checked against. It makes load cases of its own."""

    @property
    def cages(self) -> dict[str, PlacedCage]:
        """The circular cages of its grids, by name."""
        return {
            f"{name}.{grid.cell_name(*cell)}": PlacedCage(kind, grid, grid.centre_of(*cell))
            for name, grid in self.grids.items()
            for cell in product(range(grid.rows), range(grid.columns))
            if isinstance(kind := self.cage_types.get(grid.cage_in(*cell) or ""), CageType)
        }

    @property
    def pipes(self) -> dict[str, PipeType]:
        """The beam types that a ring can be made of."""
        return {name: each for name, each in self.beam_types.items() if isinstance(each, PipeType)}

    @property
    def tie_points(self) -> list[str]:
        """What a line, a beam or a spring may end at."""
        joints = [f"{name}.{at}" for name, each in self.steel_systems.items() for at in each.joint_names().values()]
        return [*self.points, *joints, *(f"{name}.eye.{eye}" for name in self.globes for eye in EYES)]

    @property
    def framed_cages(self) -> dict[str, str]:
        """The net type of each cage that hangs in a frame of named beams, and not from a collar of its own."""
        systems = self.steel_systems.items()
        square = {f"{name}.{cell}": each.net.type for name, each in systems for cell in each.cage_names().values()}
        return square | {name: globe.net for name, globe in self.globes.items()}
