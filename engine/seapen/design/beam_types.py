"""What beams are made of: a section, its material, and how the water acts on it."""

from math import hypot, pi
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import Discriminator, Field, Tag, model_validator

from seapen.design.fields import NonNegative, Positive
from seapen.design.materials import Catalogued


class CrossSection(NamedTuple):
    """`side` runs along a section's width and `up` along its height. Each second moment resists bending that way."""

    area: float
    second_moment_side: float
    second_moment_up: float
    torsion_constant: float
    twist_radius: float  # m: shear stress = torque x this / torsion constant
    displaced_area: float
    width: float
    height: float


class _BeamType(Catalogued):
    youngs_modulus: Positive
    """[Pa] Of its material."""
    density: Positive
    """[kg/m3] Of its material."""
    yield_stress: Positive | None = None
    """[Pa] Without it, its stress is not checked."""
    payload: NonNegative = 0.0
    """[kg/m] Of deck, ballast or gear. It adds mass, and no stiffness or volume."""
    hydrodynamics: Literal["morison", "strip_theory"] = "morison"
    """Strip theory replaces `added_mass` with the section's own added mass, wave damping and diffraction."""


class PipeType(_BeamType):
    """A round pipe, sealed and full of air."""

    kind: Literal["pipe"] = "pipe"
    """A round pipe, sealed and full of air. Rings are of pipe."""
    outer_diameter: Positive
    """[m] Without growth."""
    wall: Positive
    """[m] Its thickness."""
    poissons_ratio: Annotated[NonNegative, Field(le=0.5)] = 0.4
    """By default that of HDPE."""
    drag: NonNegative = 1.0
    """Coefficient across the pipe, on diameter x length."""
    added_mass: NonNegative = 1.0
    """Coefficient on the mass of the water that it displaces."""

    @property
    def section(self) -> CrossSection:
        outer, inner = self.outer_diameter, self.outer_diameter - 2.0 * self.wall
        area, moment = pi / 4 * (outer**2 - inner**2), pi / 64 * (outer**4 - inner**4)
        return CrossSection(area, moment, moment, 2.0 * moment, outer / 2.0, pi / 4 * outer**2, outer, outer)

    @model_validator(mode="after")
    def _wall_fits(self) -> Self:
        if self.wall > self.outer_diameter / 2.0:
            raise ValueError(f"a wall of {self.wall:g} m is more than half the diameter of {self.outer_diameter:g} m")
        return self


class _Rectangular(_BeamType):
    width: Positive
    """[m] Over the outside, from side to side."""
    height: Positive
    """[m] Over the outside, along the beam's `up`."""
    poissons_ratio: Annotated[NonNegative, Field(le=0.5)] = 0.3
    """By default that of steel."""
    drag: NonNegative = 2.0
    """Coefficient on the side that faces the flow. By default that of a square with sharp corners."""
    added_mass: NonNegative = 1.5
    """Over the water in a circle as wide as the side that faces the flow. By default that of a square."""


class BoxType(_Rectangular):
    """A rectangular tube or pontoon, sealed and full of air."""

    kind: Literal["box"]
    """A rectangular tube or pontoon, sealed and full of air."""
    wall: Positive
    """[m] Its thickness."""

    @property
    def section(self) -> CrossSection:
        width, height, wall = self.width, self.height, self.wall
        inner_width, inner_height = width - 2.0 * wall, height - 2.0 * wall
        enclosed, perimeter = (width - wall) * (height - wall), 2.0 * (width + height - 2.0 * wall)
        return CrossSection(
            area=width * height - inner_width * inner_height,
            second_moment_side=(height * width**3 - inner_height * inner_width**3) / 12.0,
            second_moment_up=(width * height**3 - inner_width * inner_height**3) / 12.0,
            torsion_constant=4.0 * enclosed**2 * wall / perimeter,  # Bredt
            twist_radius=2.0 * enclosed / perimeter,
            displaced_area=width * height,
            width=width,
            height=height,
        )

    @model_validator(mode="after")
    def _wall_is_thin(self) -> Self:
        if self.wall > min(self.width, self.height) / 4.0:
            raise ValueError(
                f"a wall of {self.wall:g} m is over a quarter of the box. Check its unit, or give a `kind: section`"
            )
        return self


class SectionType(_Rectangular):
    """Any section that is symmetric both ways. Its stress is taken at the corners of its `width` and `height`."""

    kind: Literal["section"]
    """Any section that is symmetric both ways, given by its properties."""
    area: Positive
    """[m2] Of its material."""
    second_moment_side: Positive
    """[m4] Against bending along its width."""
    second_moment_up: Positive
    """[m4] Against bending along its height."""
    torsion_constant: Positive
    """[m4] Saint-Venant's."""
    displaced_area: Positive | None = None
    """[m2] Of the water that it displaces. By default `area`, as for an open section."""

    @property
    def section(self) -> CrossSection:
        moments = self.second_moment_side, self.second_moment_up, self.torsion_constant
        reach, displaced = hypot(self.width, self.height) / 2.0, self.displaced_area or self.area
        return CrossSection(self.area, *moments, reach, displaced, self.width, self.height)

    @model_validator(mode="after")
    def _fits_its_outline(self) -> Self:
        if max(self.area, self.displaced_area or 0.0) > self.width * self.height * (1 + 1e-9):
            raise ValueError("its area is more than its `width` x `height`. Give all of them in metres")
        for key, size in (("second_moment_side", self.width), ("second_moment_up", self.height)):
            if getattr(self, key) > self.area * size**2 / 4.0 * (1 + 1e-9):
                raise ValueError(f"no section of this area and size has so large a `{key}`. Give it in m4")
        return self


def _kind(beam_type: Any) -> Any:
    return beam_type.get("kind", "pipe") if isinstance(beam_type, dict) else getattr(beam_type, "kind", "pipe")


BeamType = Annotated[
    Annotated[PipeType, Tag("pipe")] | Annotated[BoxType, Tag("box")] | Annotated[SectionType, Tag("section")],
    Discriminator(_kind),
]
