"""Rigid bodies: barges, platforms and boats. Places are in the body's own axes: x to the bow, y to port, z up."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from seapen.design.berths import Berth
from seapen.design.body_tables import HydrodynamicTables
from seapen.design.fields import Name, NonNegative, Number, Positive, Spec, Vector, Whole
from seapen.design.windage import Windage, WindRules
from seapen.errors import DesignError

Length = Annotated[Positive, Field(ge=1e-3, le=1e4)]
Size = tuple[Length, Length, Length]
Share = Annotated[NonNegative, Field(le=1)]
Fullness = Annotated[Number, Field(ge=0.3, le=1)]

_FULLNESS = ("block_coefficient", "midship_coefficient", "waterplane_coefficient")
_SHAPE_KEYS = {  # those that each shape needs, and those that it may have
    "box": (("size",), ("rotation_deg",)),
    "cylinder": (("diameter", "height"), ("axis",)),
    "sphere": (("diameter",), ()),
    "ship": (("size", "draft", _FULLNESS[0]), (*_FULLNESS[1:], "rotation_deg")),
    "mesh": ((), ("mesh", "vertices", "triangles", "rotation_deg")),
}


class Shape(Spec):
    """One closed part of a hull. Parts may overlap, and what they share counts once."""

    shape: Literal["box", "cylinder", "sphere", "ship", "mesh"]
    """It settles which of the other keys apply."""
    centre: Vector = (0.0, 0.0, 0.0)
    """[m] Of a ship, midships and halfway from keel to deck. Of a mesh, where its own origin goes."""
    size: Size | None = None
    """[m] Of a box or a ship: length, breadth, and depth from keel to deck."""
    rotation_deg: Number | None = None
    """[deg] Anticlockwise about the vertical through `centre`."""
    diameter: Length | None = None
    """[m] Of a cylinder or a sphere."""
    height: Length | None = None
    """[m] Along the cylinder's `axis`."""
    axis: Vector | None = None
    """The direction of a cylinder. By default upright."""
    draft: Length | None = None
    """[m] At which a ship has its three coefficients. It floats where its mass puts it."""
    block_coefficient: Fullness | None = None
    """A ship's displaced volume over length x breadth x draft."""
    midship_coefficient: Fullness | None = None
    """A ship's wetted midship section over breadth x draft. By default 0.98."""
    waterplane_coefficient: Fullness | None = None
    """A ship's waterplane over length x breadth. By default (1 + 2 x block coefficient) / 3."""
    mesh: str | None = None
    """An STL, OBJ, PLY or OFF file in metres. Reading the design turns it into `vertices` and `triangles`."""
    vertices: list[Vector] | None = None
    """[m] The corners of a closed mesh."""
    triangles: list[tuple[Whole, Whole, Whole]] | None = None
    """The faces of that mesh, as places in `vertices`, from 0."""
    drag: NonNegative | None = None
    """Morison drag coefficient. By default 1 in a `morison` body, and none in any other."""
    added_mass: NonNegative = 1.0
    """Over the mass of the water that it displaces. Only a `morison` body uses it."""

    @model_validator(mode="before")
    @classmethod
    def _a_file_is_a_mesh(cls, data: Any) -> Any:
        return {"shape": "mesh", **data} if isinstance(data, Mapping) and "mesh" in data else data

    @model_validator(mode="after")
    def _keys_suit_shape(self) -> Self:
        needed, optional = _SHAPE_KEYS[self.shape]
        given = {
            key for both in _SHAPE_KEYS.values() for keys in both for key in keys if getattr(self, key) is not None
        }
        if missing := [key for key in needed if key not in given]:
            raise ValueError(f"a {self.shape} needs {_listed(missing)}")
        if extra := sorted(given - {*needed, *optional}):
            raise ValueError(f"a {self.shape} takes {_listed([*needed, *optional])}, and not {_listed(extra)}")
        if self.shape == "mesh" and given - {"rotation_deg"} not in ({"mesh"}, {"vertices", "triangles"}):
            raise ValueError("a mesh needs either a `mesh` file, or both `vertices` and `triangles`")
        if self.axis is not None and max(map(abs, self.axis)) < 1e-9:
            raise ValueError("`axis` has no direction")
        if self.draft and self.size and self.draft >= self.size[2]:
            raise ValueError(f"a `draft` of {self.draft:g} m is not below the deck, {self.size[2]:g} m above the keel")
        if not all(0 <= corner < len(self.vertices or ()) for triangle in self.triangles or () for corner in triangle):
            raise ValueError("`triangles` name a vertex that is not in `vertices`. They count from 0")
        return self


def _listed(keys: list[str]) -> str:
    return ", ".join(f"`{key}`" for key in keys)


class Hydrodynamics(Spec):
    """Where wave loads come from. `panel_method` and `morison` may be written alone, as short for `{method: ...}`."""

    method: Literal["panel_method", "morison"] | None = None
    """`morison` suits slender shapes, and `panel_method` large ones."""
    panel_size: Length | None = None
    """[m] By default that which gives 600 panels or a few more."""
    wamit: str | None = None
    """The name of WAMIT's files without `.1`, `.3` and so on. Reading the design turns them into `tables`."""
    length_scale: Positive | None = None
    """[m] WAMIT's ULEN. If it is not stated, it is taken as 1, with a warning."""
    hst_includes_weight: bool | None = None
    """Whether `.hst` holds the weight's righting moment. If it is not stated, it is taken not to, with a warning."""
    capytaine: str | None = None
    """Capytaine's NetCDF file. Reading the design turns it into `tables`."""
    origin: Vector | None = None
    """[m] The point that the files' rotations and moments are about. By default the body's origin."""
    tables: HydrodynamicTables | None = None
    """Imported coefficients, written out."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(source is not None for source in (self.method, self.wamit, self.capytaine, self.tables)) != 1:
            raise ValueError("give one of `panel_method`, `morison`, `{wamit: STEM}` and `{capytaine: FILE}`")
        for key, suits, source in (
            ("panel_size", self.method is not None, "`method`"),
            ("length_scale", self.wamit is not None, "`wamit`"),
            ("hst_includes_weight", self.wamit is not None, "`wamit`"),
            ("origin", self.wamit is not None or self.capytaine is not None, "`wamit` or `capytaine`"),
        ):
            if getattr(self, key) is not None and not suits:
                raise ValueError(f"`{key}` goes only with {source}")
        return self


def _as_method(value: Any) -> Any:
    return {"method": value} if isinstance(value, str) else value


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, Mapping) else value


class Damping(Spec):
    """Linear damping beyond that of radiated waves, as a share of critical in each natural mode."""

    surge: Share = 0.0
    """Share of critical, along x."""
    sway: Share = 0.0
    """Share of critical, along y."""
    heave: Share = 0.0
    """Share of critical, along z."""
    roll: Share = 0.0
    """Share of critical, about x."""
    pitch: Share = 0.0
    """Share of critical, about y."""
    yaw: Share = 0.0
    """Share of critical, about z."""

    @property
    def shares(self) -> tuple[float, ...]:
        return self.surge, self.sway, self.heave, self.roll, self.pitch, self.yaw


class Exposure(Spec):
    """What wind or current pushes on: `areas` with a `drag`, or a `table`."""

    areas: tuple[NonNegative, NonNegative] | None = None
    """[m2] Seen from ahead, and from abeam."""
    drag: NonNegative = 1.0
    """On the areas, or on the whole table. For wind, the shape coefficient times the height coefficient."""
    table: list[tuple[Number, Number, Number, Number]] | None = Field(default=None, min_length=2)
    """[deg, m2, m2, m3] Rows of the flow's angle of travel from x to y; then force x, force y and yaw moment over the
    dynamic pressure. It runs from 0 to 360, or to 180 for a body whose sides are alike."""
    centre: Vector = (0.0, 0.0, 0.0)
    """[m] Where the force acts."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if (self.areas is None) == (self.table is None):
            raise ValueError("give either `areas` or a `table`")
        return self

    @model_validator(mode="after")
    def _angles_rise(self) -> Self:
        angles = [row[0] for row in self.table or ()]
        if angles and (angles[0] != 0 or angles[-1] not in (180, 360) or any(b <= a for a, b in pairwise(angles))):
            raise ValueError("the angles of `table` must rise from 0 to 180, or from 0 to 360")
        return self


class WindExposure(Exposure):
    """What wind pushes on: `areas` with a `drag`, a `table`, or `parts` with the coefficients of class `rules`."""

    rules: WindRules | None = None
    """Whose coefficients of shape and height the `parts` take. ABS's differ with the wind's averaging time."""
    parts: list[Windage] | None = Field(default=None, min_length=1, max_length=200)
    """None shelters another."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(source is not None for source in (self.areas, self.table, self.parts)) != 1:
            raise ValueError("give either `areas` or a `table`, or else `parts`")
        if (self.parts is None) != (self.rules is None):
            raise ValueError("`parts` and `rules` need each other")
        if self.parts and self.rules:
            if self.drag != 1.0 or any(self.centre):
                raise ValueError("`parts` set the drag and its centre. Remove `drag` and `centre`")
            for part in self.parts:
                part.coefficients(self.rules)
        return self


def _as_stations(value: Any) -> Any:
    return value if value is None or isinstance(value, list | tuple) else [value]


class CurrentExposure(Exposure):
    """A ship may have `cross_flow` in place of `areas` or a `table`."""

    cross_flow: Annotated[
        Annotated[list[NonNegative], Field(min_length=1, max_length=200)] | None,
        BeforeValidator(_as_stations, json_schema_input_type=list[float] | float | None),
    ] = None
    """Its sections' drag coefficient, or one for each of evenly spaced stations from stern to bow. Skin friction, the
    Munk moment and the place where they all act come from the hull."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(source is not None for source in (self.areas, self.table, self.cross_flow)) != 1:
            raise ValueError("give one of `areas`, `table` and `cross_flow`")
        if self.cross_flow and (self.drag != 1.0 or any(self.centre)):
            raise ValueError("`cross_flow` sets the drag and its centre. Remove `drag` and `centre`")
        return self


class Compartment(Spec):
    """The part of the hull that lies inside this box."""

    size: Size
    """[m] Of the box, along x, y and z."""
    centre: Vector
    """[m] Of the box."""
    permeability: Share = 1.0
    """The share of it that water can fill."""


class Contact(Spec):
    """Where the body's side meets the collars of cages. That side is its outline at the waterline, made convex."""

    cages: list[Name] = Field(min_length=1)
    """Those whose collars it can touch, such as `frame.A1`."""
    stiffness: Positive = 4.0e6
    """[N/m] At each node of a collar."""
    friction: NonNegative = 0.12
    """Its coefficient. By default that of steel on HDPE."""


class Body(Spec):
    position: Vector = (0.0, 0.0, 0.0)
    """[m] Of the body's own origin. A first guess, since it floats where its loads put it."""
    heading_deg: Number = 0.0
    """[deg] The angle of its x axis, anticlockwise from east."""
    hull: Annotated[
        list[Shape],
        Field(min_length=1, max_length=500),
        BeforeValidator(_as_list, json_schema_input_type=list[Shape] | Shape),
    ]
    """Closed shapes, in the body's own axes. What they share counts once."""
    mass: Positive
    """[kg] With all that it carries."""
    centre_of_gravity: Vector
    """[m] In the body's own axes: x to the bow, y to port, z up."""
    radii_of_gyration: Size
    """[m] In roll, pitch and yaw, about axes through the centre of gravity."""
    hydrodynamics: Annotated[
        Hydrodynamics,
        BeforeValidator(_as_method, json_schema_input_type=Hydrodynamics | Literal["panel_method", "morison"]),
    ] = Hydrodynamics(method="panel_method")
    """Where its wave loads come from. By default the panel method."""
    second_order: Literal["none", "mean_drift", "newman", "full_qtf"] = "newman"
    """Which drift loads the waves give."""
    damping: Damping = Damping()
    """Linear damping beyond that of radiated waves."""
    compartments: dict[Name, Compartment] = {}
    """Spaces that a case's `stability` may flood, by name."""
    wind: WindExposure | None = None
    """What the wind pushes on. By default the hull's own outlines."""
    current: CurrentExposure | None = None
    """What the current pushes on. By default the hull's own outlines, unless its shapes have Morison drag."""
    contact: Contact | None = None
    """Lets its side touch the collars of cages."""
    berth: Berth | None = None
    """Lays it alongside a cage. It has contact with that cage, whether or not `contact` names it."""

    @field_validator("radii_of_gyration")
    @classmethod
    def _of_a_real_body(cls, radii: Size) -> Size:
        least, middle, most = sorted(radii)
        if most**2 > 1.1 * (least**2 + middle**2):  # a tenth is allowed for rules of thumb
            raise ValueError("no body has these: the square of one is more than the squares of the other two together")
        return radii

    @model_validator(mode="after")
    def _placed_once(self) -> Self:
        if self.berth and (any(self.position) or self.heading_deg):
            raise ValueError("`berth` sets the position and the heading. Remove `position` and `heading_deg`")
        return self

    @model_validator(mode="after")
    def _drag_counts_once(self) -> Self:
        morison = self.hydrodynamics.method == "morison"
        if self.current and self.current.cross_flow and any(morison if s.drag is None else s.drag for s in self.hull):
            raise ValueError("`cross_flow` is the whole hull's drag. Give every shape `drag: 0`, or it counts twice")
        return self

    @model_validator(mode="after")
    def _qtf_has_a_source(self) -> Self:
        tables = self.hydrodynamics.tables
        if self.second_order == "full_qtf" and self.hydrodynamics.method == "morison":
            raise ValueError("`second_order: full_qtf` needs the panel method or WAMIT files, and not `morison`")
        if self.second_order == "full_qtf" and tables and tables.difference_qtf is None:
            raise ValueError(f"`second_order: full_qtf` needs a `.12d` file, and {tables.source} came with none")
        return self


@contextmanager
def errors_of_body(name: str) -> Iterator[None]:
    """Code that is given a `Body` names keys within it, such as `mass`. This makes them `bodies.NAME.mass`."""
    try:
        yield
    except DesignError as error:
        raise DesignError(replace(each, path=("bodies", name, *each.path)) for each in error.problems) from None
