"""Cages and rafts, and the mooring grids that hold them."""

from math import cos, radians, sin
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import Field, ValidationError, ValidatorFunctionWrapHandler, field_validator, model_validator

from seapen.design.fields import Count, Name, NonNegative, Number, Positive, Spec
from seapen.design.parts import BuoyShape, Section
from seapen.limits import MOST_IN_A_LINE


class Collar(Spec):
    type: Name
    """Its beam type, a pipe."""
    ring_diameters: list[Positive] = Field(min_length=1, max_length=3)
    """[m] Of each tube's centre line."""


class CageNet(Spec):
    type: Name
    """Its net type."""
    diameter: Positive
    """[m] Of the wall."""
    wall_depth: Positive
    """[m] From the collar to the foot of the wall."""
    cone_depth: NonNegative = 0.0
    """[m] From the foot of the wall to the tip of the bottom. At 0 the bottom is flat."""
    centre_weight: NonNegative = 0.0
    """[kg] Weight in water that hangs from the middle of the bottom."""


class Lifted(Spec):
    """The sinker tube hangs on ropes from the collar, and the net's wall is slack."""

    depth: Positive
    """[m] Below the collar, before the ropes stretch."""
    line: Name
    """The ropes' line type."""
    count: Annotated[Count, Field(ge=3, le=64)] = 20
    """Ropes, evenly spaced, the first on the grid's x axis."""


class SinkerTube(Spec):
    type: Name
    """Its beam type, a pipe."""
    ring_diameter: Positive
    """[m] Of its centre line."""
    depth: Positive
    """[m] Below the collar."""
    weight_in_water: Positive
    """[kg/m] With its ballast."""
    lifted: Lifted | None = None
    """Raises the tube, as for a well boat's visit."""


class CageMesh(Spec):
    around: Annotated[Count, Field(ge=8)] = 32
    """Panels and collar elements round the cage."""
    wall: Count = 6
    """Panels down the wall."""
    cone: Count = 5
    """Panels from the wall to the middle of the bottom."""


class HangingBuoys(BuoyShape):
    count: Annotated[Count, Field(ge=3, le=64)]
    """Buoys, evenly spaced round the collar, the first on the grid's x axis."""
    line: Name
    """Line type from collar to buoy. Its length is worked out to hold the collar at its depth."""


class Submerged(Spec):
    """The cage is closed with a top net, and hangs from buoys at the surface."""

    depth: Positive
    """[m] Of the collar."""
    flooded: Annotated[NonNegative, Field(le=1)] = 1.0
    """The share of the collar's bore that is full of water."""
    buoys: HangingBuoys
    """Those that the cage hangs from."""


class CageType(Spec):
    kind: Literal["circular"]
    """A floating ring with a net under it."""
    collar: Collar
    """The rings that carry the net."""
    net: CageNet
    """A cylinder of netting with a flat or conical bottom."""
    sinker_tube: SinkerTube | None = None
    """A weighted ring that holds the net open."""
    submerged: Submerged | None = None
    """Closes the cage and hangs it under the surface."""
    mesh: CageMesh = CageMesh()
    """How finely it is modelled."""


class RaftCrop(Spec):
    """Ropes cross the collar along both axes of the grid, and a lantern or a dropper hangs from each crossing."""

    type: Name
    """Its crop type."""
    rope: Name
    """The line type of the crossing ropes."""
    spacing: Positive
    """[m] Between ropes."""
    sag: NonNegative = 0.0
    """[m] How far the middle crossing hangs below the collar before the ropes stretch."""


class RaftMesh(Spec):
    around: Annotated[Count, Field(ge=8)] = 32
    """Collar elements round the raft."""


class RaftType(Spec):
    kind: Literal["raft"]
    """A floating ring with shellfish hung inside it."""
    collar: Collar
    """The rings that carry the crop."""
    crop: RaftCrop | None = None
    """What hangs from it. Without it, the raft is a bare collar."""
    mesh: RaftMesh = RaftMesh()
    """How finely it is modelled."""


CellType = Annotated[CageType | RaftType, Field(discriminator="kind")]


class GridBuoy(BuoyShape):
    line: Name
    """Line type from plate to buoy. Its length is worked out to hold the plate at the grid's depth."""


class BridleSection(Spec):
    type: Name
    """Its line type."""
    length: Positive | Literal["fit"]
    """[m] Unstretched. `fit` is just long enough to hold the collar centred under a light tension."""
    segments: Count | None = None
    """How many it is modelled with. By default chosen from its length."""

    @field_validator("length", mode="wrap")
    @classmethod
    def _one_message(cls, value: Any, handler: ValidatorFunctionWrapHandler) -> Any:
        try:
            return handler(value)
        except ValidationError:
            raise ValueError(f"expected a length above 0, or `fit`, not {value!r:.60}") from None


class Bridles(Spec):
    angles_deg: list[Annotated[Number, Field(ge=0, le=90)]] = Field(min_length=1, max_length=8)
    """[deg] On the collar, anticlockwise from the grid's x axis, for the north-east corner; mirrored to the others."""
    sections: list[BridleSection] = Field(min_length=1, max_length=MOST_IN_A_LINE)
    """What each bridle is made of, from plate to collar."""
    shackle: Name | None = None
    """The fitting at each end and between sections."""

    @model_validator(mode="after")
    def _one_fit(self) -> Self:
        if sum(section.length == "fit" for section in self.sections) > 1:
            raise ValueError("only one section can have `length: fit`")
        return self


class OwnLeg(Spec):
    """How one leg differs from the rest."""

    sections: list[Section] | None = Field(default=None, min_length=1, max_length=MOST_IN_A_LINE)
    """What this leg is made of, from anchor to plate."""
    pretension: Positive | None = None
    """[N] At the plate in still water."""
    bearing_deg: Number | None = None
    """[deg] Compass bearing from its plate to its anchor. By default square to its side of the grid."""
    anchor_at: tuple[Number, Number] | None = None
    """[m] x and y of a surveyed anchor. It stays there, and the leg's length then sets its tension."""
    anchor: Name | None = None
    """The fitting that holds this leg."""

    @model_validator(mode="after")
    def _placed_one_way(self) -> Self:
        if self.anchor_at and (self.pretension or self.bearing_deg is not None):
            raise ValueError("`anchor_at` settles the bearing and the pretension. Remove it, or remove those")
        return self


class Legs(Spec):
    sections: list[Section] = Field(min_length=1, max_length=MOST_IN_A_LINE)
    """What each leg is made of, from anchor to plate."""
    pretension: Positive
    """[N] At the plate in still water. The anchors are placed to give it."""
    anchor: Name | None = None
    """The fitting that holds each leg."""
    shackle: Name | None = None
    """The fitting at each end and between sections."""
    each: dict[Name, OwnLeg] = {}
    """Legs that differ, by side and number from the south or the west: W1, E1, S1, N1, ... A longline's are A and B."""


class Layout(Spec):
    """Cells in rows and columns, with a leg from each crossing round the edge."""

    rows: Annotated[Count, Field(le=26)] = 1
    """Cells along y, lettered from A in the south."""
    columns: Annotated[Count, Field(le=50)] = 1
    """Cells along x, numbered from 1 in the west."""
    centre: tuple[Number, Number] = (0.0, 0.0)
    """[m] x and y of its middle."""
    rotation_deg: Number = 0.0
    """[deg] Anticlockwise about its centre."""

    def cell_name(self, row: int, column: int) -> str:
        return f"{chr(ord('A') + row)}{column + 1}"

    def leg_places(self) -> dict[str, tuple[tuple[int, int], tuple[int, int]]]:
        """Each leg's plate, as a row and column of the frame, and the way that its side faces."""
        rows, columns = range(self.rows + 1), range(self.columns + 1)
        return {
            **{f"W{row + 1}": ((row, 0), (-1, 0)) for row in rows},
            **{f"E{row + 1}": ((row, self.columns), (1, 0)) for row in rows},
            **{f"S{column + 1}": ((0, column), (0, -1)) for column in columns},
            **{f"N{column + 1}": ((self.rows, column), (0, 1)) for column in columns},
        }


class Grid(Layout):
    cell: tuple[Positive, Positive]
    """[m] The size of each cell along x and y."""
    depth: Positive
    """[m] Of the frame and its plates."""
    cage: Name | None = None
    """The cage type in every cell. Without it, only those in `cells` are filled."""
    cells: dict[Name, Name | None] = {}
    """By cell, such as B2: another cage type, or null to leave it empty."""
    frame_line: Name
    """The line type of the frame."""
    plate: Name | None = None
    """The fitting at each crossing of the frame."""
    plate_mass: NonNegative | None = None
    """[kg] Of each plate. By default that of the `plate` fitting, or none."""
    buoy: GridBuoy
    """The buoy above each plate."""
    bridles: Bridles | None = None
    """The lines from plates to collars. A grid with cages needs them."""
    legs: Legs
    """The lines from the anchors to the outer plates."""
    shelter: bool = True
    """Whether its cages slow the current for the cages behind them, and its lanterns for the lanterns."""

    def cage_in(self, row: int, column: int) -> str | None:
        return self.cells.get(self.cell_name(row, column), self.cage)

    def centre_of(self, row: int, column: int) -> tuple[float, float]:
        x, y = (column + 0.5 - self.columns / 2) * self.cell[0], (row + 0.5 - self.rows / 2) * self.cell[1]
        turn = radians(self.rotation_deg)
        return self.centre[0] + x * cos(turn) - y * sin(turn), self.centre[1] + x * sin(turn) + y * cos(turn)


class PlacedCage(NamedTuple):
    type: CageType
    grid: Grid
    centre: tuple[float, float]
