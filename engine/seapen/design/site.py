"""The site: its water, its seabed, and what grows there."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from seapen.design.extremes import Sector
from seapen.design.fields import NonNegative, Number, Positive, Spec


class Origin(Spec):
    """Where x = y = 0 is on the Earth, in WGS 84 degrees."""

    latitude: Annotated[Number, Field(ge=-89, le=89)]
    """[deg] North is positive."""
    longitude: Annotated[Number, Field(ge=-180, le=180)]
    """[deg] East is positive."""


class DepthGrid(Spec):
    """Bilinear between its points, and level with its edge beyond them."""

    x: list[Number] = Field(min_length=2)
    """[m] Eastward places of the columns, rising."""
    y: list[Number] = Field(min_length=2)
    """[m] Northward places of the rows, rising."""
    depths: list[list[Number]]
    """[m] Below still water: a row for each y, with a value for each x."""
    source: str | None = None
    """Where the depths come from."""

    @model_validator(mode="after")
    def _is_a_grid(self) -> Self:
        if any(b <= a for axis in (self.x, self.y) for a, b in pairwise(axis)):
            raise ValueError("`x` and `y` must both rise")
        if len(self.depths) != len(self.y) or any(len(row) != len(self.x) for row in self.depths):
            raise ValueError(
                f"`depths` needs {len(self.y)} rows, one for each y, of {len(self.x)} values, one for each x"
            )
        return self


class Soundings(Spec):
    """A file of XYZ soundings or an ESRI ASCII grid. Reading the design turns it into a `grid`."""

    file: str
    """The file, relative to the design file."""
    coordinates: Literal["metres", "degrees"] = "metres"
    """Of the design's own x and y; or longitude and latitude, which need the site's `origin`."""
    values: Literal["depth", "elevation"] | None = None
    """Positive down, or positive up. Needed where the file has both signs."""


class Seabed(Spec):
    """Level at the site's depth, unless it has a `slope` or a `grid`."""

    friction: NonNegative = 0.5
    """Coefficient of friction for what lies on the seabed."""
    stiffness: Positive = 3.0e6
    """[Pa/m] Pressure for each metre that a line sinks in, on its diameter x length."""
    damping: NonNegative = 3.0e5
    """[Pa s/m] Pressure against the speed at which a line sinks in."""
    slope: tuple[Annotated[Number, Field(ge=-3, le=3)], Annotated[Number, Field(ge=-3, le=3)]] | None = None
    """How much deeper it gets for each metre east, and north, from the site's depth at the origin."""
    grid: DepthGrid | None = None
    """Depths on a rectangular grid."""
    soundings: Soundings | None = None
    """A file of measured depths."""

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if sum(shape is not None for shape in (self.slope, self.grid, self.soundings)) > 1:
            raise ValueError("give only one of `slope`, `grid` and `soundings`")
        return self


class GrowthLevel(Spec):
    depth: Number
    """[m] Below still water."""
    thickness: Annotated[NonNegative, Field(le=1)] = 0.0
    """[m] Of growth all round lines and tubes."""
    twine_increase: Annotated[NonNegative, Field(le=10)] = 0.0
    """On nets: 0.5 is half as much twine diameter again."""


class Growth(Spec):
    """Marine growth, by the depth at which each element is built."""

    density: Positive = 1325.0
    """[kg/m3] Of the growth."""
    levels: list[GrowthLevel] = Field(min_length=1, max_length=100)
    """Linear between the levels, and constant beyond them. Nothing grows above the water."""

    @field_validator("levels")
    @classmethod
    def _deeper_each_time(cls, levels: list[GrowthLevel]) -> list[GrowthLevel]:
        require_descending([level.depth for level in levels])
        return levels


def require_descending(depths: list[float]) -> None:
    if any(lower <= upper for upper, lower in pairwise(depths)):
        raise ValueError("list the levels from the surface down, each deeper than the one before")


class Site(Spec):
    depth: Positive
    """[m] Of still water. Waves are those of this depth, whatever the seabed's shape."""
    water_density: Positive = 1025.0
    """[kg/m3] By default that of sea water."""
    air_density: Positive = 1.226
    """[kg/m3] For wind loads."""
    gravity: Positive = 9.81
    """[m/s2] The acceleration of free fall."""
    kinematic_viscosity: Positive = 1.19e-6
    """[m2/s] Of the water. By default that of sea water at 15 degrees C."""
    origin: Origin | None = None
    """Where x = y = 0 is on the Earth. Maps and soundings in degrees need it."""
    seabed: Seabed = Seabed()
    """Its shape and its friction."""
    growth: Growth | None = None
    """Marine growth on lines, tubes and nets."""
    extremes: list[Sector] = Field(default=[], max_length=72)
    """The extreme weather from each direction, from which an assessment makes its cases."""
