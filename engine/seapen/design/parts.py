"""Free-standing parts: points, and the lines, beams, springs and nets between them."""

from math import acos, sin
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    Field,
    ValidationError,
    ValidatorFunctionWrapHandler,
    WrapValidator,
    model_validator,
)

from seapen.design.fields import Count, Name, NonNegative, Number, Positive, Spec, Vector
from seapen.limits import MOST_ATTACHMENTS, MOST_IN_A_LINE


class HeldPoint(Spec):
    """Stays where it is, unless a case drives it. A clamped point also keeps its beams from turning."""

    kind: Literal["fixed", "clamped"]
    """`fixed` is a pin. `clamped` also keeps its beams from turning."""
    position: Vector
    """[m] x, y and z."""
    on_seabed: bool = False
    """Puts it on the seabed at its x and y, whatever its z."""
    anchor: Name | None = None
    """The fitting that holds it, if it is an anchor."""


class Sphere(Spec):
    """A sinker or a float, treated as a sphere of its volume."""

    mass: NonNegative = 0.0
    """[kg] In air."""
    volume: NonNegative = 0.0
    """[m3] Of the water that it displaces."""
    drag_area: NonNegative | None = None
    """[m2] Drag coefficient x area. By default the sphere's."""
    added_mass: NonNegative = 0.5
    """Over the mass of the water that it displaces."""


class FreePoint(Sphere):
    """A joint, sinker or float. Its position is a first guess."""

    kind: Literal["free"]
    """A joint, sinker or float that goes where its loads put it."""
    position: Vector
    """[m] x, y and z, as a first guess."""


class BuoyShape(Spec):
    shape: Literal["cylinder", "sphere"]
    """An upright cylinder, or a sphere."""
    diameter: Positive
    """[m] Over the outside."""
    height: Positive | None = None
    """[m] Of a cylinder, which needs it."""
    mass: Positive
    """[kg] In air."""
    drag: NonNegative | None = None
    """Drag coefficient. By default 1.0 for a cylinder and 0.5 for a sphere."""

    @property
    def full_height(self) -> float:
        return self.diameter if self.height is None else self.height

    @model_validator(mode="after")
    def _height_suits_shape(self) -> Self:
        if self.shape == "cylinder" and self.height is None:
            raise ValueError("a cylinder needs a `height`")
        if self.shape == "sphere" and self.full_height != self.diameter:
            raise ValueError("a sphere is as high as it is wide. Remove `height`, or make it a cylinder")
        return self


class BuoyPoint(BuoyShape):
    """Floats upright. Its position is its centre, and its lines meet at its keel."""

    kind: Literal["buoy"]
    """A buoy that floats upright, with its lines at its keel."""
    position: Vector
    """[m] x, y and z of its centre, as a first guess."""


class BodyPoint(Spec):
    """Part of a rigid body, such as a fairlead. Its position is in the body's own axes."""

    kind: Literal["on_body"]
    """Part of a rigid body, such as a fairlead."""
    body: Name
    """The body that carries it."""
    position: Vector
    """[m] In the body's own axes."""


Point = Annotated[HeldPoint | FreePoint | BuoyPoint | BodyPoint, Field(discriminator="kind")]


class Attachment(Sphere):
    """A float or a clump weight on a line, or a row of them."""

    at: NonNegative
    """[m] From the start of its section."""
    count: Annotated[Count, Field(le=1000)] = 1
    """How many there are in the row."""
    spacing: Positive | None = None
    """[m] Between those of a row."""

    @property
    def places(self) -> list[float]:
        return [self.at + k * (self.spacing or 0.0) for k in range(self.count)]

    @model_validator(mode="after")
    def _row_has_spacing(self) -> Self:
        if self.count > 1 and self.spacing is None:
            raise ValueError("a `count` above 1 needs a `spacing`")
        return self


class Section(Spec):
    type: Name
    """Its line type."""
    length: Positive
    """[m] Unstretched."""
    segments: Count | None = None
    """How many it is modelled with. By default chosen from its length."""
    attachments: list[Attachment] = []
    """Floats and clump weights along it."""

    @model_validator(mode="after")
    def _attachments_fit(self) -> Self:
        if sum(each.count for each in self.attachments) > MOST_ATTACHMENTS:
            raise ValueError(f"has more than the limit of {MOST_ATTACHMENTS:,} attachments. Divide the section")
        last = max((each.at + (each.count - 1) * (each.spacing or 0.0) for each in self.attachments), default=0.0)
        if last > self.length * (1 + 1e-9):
            raise ValueError(f"an attachment at {last:g} m is beyond the section's {self.length:g} m")
        return self


class Line(Spec):
    a: Name
    """The point at which it starts."""
    b: Name
    """The point at which it ends."""
    sections: list[Section] = Field(min_length=1, max_length=MOST_IN_A_LINE)
    """What it is made of, from a to b."""
    shackle: Name | None = None
    """The fitting at each end and between sections."""


def _has_length(vector: Vector) -> Vector:
    if not any(vector):
        raise ValueError("a direction cannot be [0, 0, 0]")
    return vector


Way = Annotated[Vector, AfterValidator(_has_length)]


class Hinge(Spec):
    """Lets a beam's end turn at its point."""

    axis: Way | None = None
    """Its direction as built. Without one it is a ball joint, which turns every way."""
    stiffness: NonNegative = 0.0
    """[N m/rad] About the axis."""

    @model_validator(mode="after")
    def _spring_has_axis(self) -> Self:
        if self.stiffness and not self.axis:
            raise ValueError("a `stiffness` needs an `axis` to act about")
        return self


class Beam(Spec):
    """Straight and unstressed between the given positions of its ends. It is welded to them, unless it has a hinge."""

    a: Name
    """The point at which it starts."""
    b: Name
    """The point at which it ends."""
    type: Name
    """Its beam type."""
    segments: Count = 8
    """How many elements it is modelled with."""
    up: Way | None = None
    """The way that its section's height points. By default up, or east for a beam that stands upright."""
    hinge_a: Hinge | None = None
    """Lets it turn at a."""
    hinge_b: Hinge | None = None
    """Lets it turn at b."""


class Spring(Spec):
    """Pushes and pulls along the line between two points. It has no mass, and the water does not act on it."""

    a: Name
    """The point at one end."""
    b: Name
    """The point at the other end."""
    stiffness: Positive
    """[N/m] The same in tension and compression."""
    length: Positive | None = None
    """[m] Unloaded. By default the distance between its points."""
    damping: NonNegative = 0.0
    """[N s/m] Against the rate at which it stretches."""


def _place_or_point(value: Any, handler: ValidatorFunctionWrapHandler) -> Any:
    try:
        return handler(value)
    except ValidationError:
        raise ValueError(f"expected [x, y, z] or the name of a point, not {value!r:.60}") from None


class Net(Spec):
    """Just taut as built. An edge between two points is laced to the beam or line that joins them, if one does."""

    type: Name
    """Its net type."""
    corners: list[Annotated[Vector | Name, WrapValidator(_place_or_point)]] = Field(min_length=3, max_length=200)
    """[m] In order round the edge: places, or the names of points."""
    body: Name | None = None
    """The body whose frame it is on. Its places are then in that body's axes, and what is held moves with it."""
    rigid: bool = False
    """Holds all of it still."""
    cables: bool = False
    """Loads a rigid net as Ding's equivalent cables along the lines of its `mesh`, and not as panels."""
    held_edges: list[Count] | None = None
    """Edge 1 runs from the first corner to the second. By default every edge that has no point for a corner."""
    mesh: tuple[Count, Count] = (8, 8)
    """Panels along edge 1 and across it."""
    hanging_ratio: Annotated[Number, Field(ge=0.3, le=0.95)] | None = None
    """Makes the meshes diamonds: a mesh's width along edge 1 over its stretched length. 0.707 opens it fully."""

    @property
    def edges(self) -> list[tuple[Vector | str, Vector | str]]:
        return list(zip(self.corners, [*self.corners[1:], self.corners[0]], strict=True))

    @property
    def opening(self) -> float:
        """The area of a mesh, over that of a square one."""
        return sin(2.0 * acos(self.hanging_ratio)) if self.hanging_ratio else 1.0

    @property
    def held(self) -> list[int]:
        """Its held edges, counted from 0."""
        if self.held_edges is not None:
            return [edge - 1 for edge in self.held_edges]
        return [k for k, ends in enumerate(self.edges) if not any(isinstance(end, str) for end in ends)]

    @model_validator(mode="after")
    def _is_held(self) -> Self:
        points = [corner for corner in self.corners if isinstance(corner, str)]
        if max(self.held, default=0) >= len(self.corners):
            raise ValueError(f"`held_edges` names an edge past the last, which is {len(self.corners)}")
        if points and (self.rigid or any(isinstance(end, str) for edge in self.held for end in self.edges[edge])):
            raise ValueError("a corner that is a point moves with it, so its edges cannot be held or `rigid`")
        if not (points or self.held or self.rigid):
            raise ValueError("nothing holds this net. Give it `held_edges`, or make its corners points")
        return self
