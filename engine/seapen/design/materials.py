"""What lines, nets and fittings are made of."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from seapen.design.fields import Name, NonNegative, Positive, Spec

Material = Literal["rope", "chain", "wire"]
ScreenModel = Literal["kristiansen-faltinsen", "loland", "aarsnes", "morison"]

# (normal, axial), on the diameter of a cylinder that displaces as much as the line. Chain's drag is that of
# studless chain, 2.4 and 1.15 on its nominal size, which is 1/1.8 of that diameter.
_DRAG: dict[Material, tuple[float, float]] = {"rope": (1.2, 0.008), "wire": (1.2, 0.008), "chain": (1.333, 0.2034)}
_ADDED_MASS: dict[Material, tuple[float, float]] = {"rope": (1.0, 0.0), "wire": (1.0, 0.0), "chain": (1.0, 0.5)}
_CHAIN_BULK = 1.8  # a studless chain displaces as much as a cylinder this many times its nominal size


class Coefficients(Spec):
    """Across and along a line. One that is left out is the material's."""

    normal: NonNegative | None = None
    """Across it. By default the material's."""
    axial: NonNegative | None = None
    """Along it. By default the material's."""

    def with_defaults(self, normal: float, axial: float) -> tuple[float, float]:
        return (normal if self.normal is None else self.normal, axial if self.axial is None else self.axial)


class Catalogued(Spec):
    """A part whose values may come from the catalogue. Any that are given beside the entry's name replace its own."""

    catalogue: Name | None = None
    """The catalogue entry that gives its values. Any that are given here replace the entry's."""
    source: str | None = None
    """Where its values come from."""


class LineType(Catalogued):
    material: Material = "rope"
    """It sets the default drag and added mass, and the factor in an assessment."""
    diameter: Positive
    """[m] Of a cylinder that displaces as much as the line."""
    nominal_diameter: Positive | None = None
    """[m] The size that it is sold by. By default `diameter`, or for chain that over 1.8."""
    mass_per_length: Positive
    """[kg/m] In air."""
    axial_stiffness: Positive | None = None
    """[N] EA. Give this or `force_strain`."""
    force_strain: list[tuple[NonNegative, NonNegative]] | None = Field(default=None, min_length=1, max_length=40)
    """[, N] Rows of strain and force, both rising. Linear between them, and from the last two beyond them."""
    dynamic_stiffness: Positive | None = None
    """[N] EA for changes from the static tension, for rope that is stiffer under waves than under a steady load."""
    bending_stiffness: NonNegative = 0.0
    """[N m2] EI."""
    corrosion_allowance: NonNegative = 0.0
    """[m] Of nominal diameter, lost over its life. The breaking load falls with the area."""
    breaking_load: Positive | None = None
    """[N] When new. Without it, the line's strength is not checked."""
    drag: Coefficients = Coefficients()
    """Coefficients on diameter x length across the line, and on pi x diameter x length along it."""
    added_mass: Coefficients = Coefficients()
    """Coefficients on the mass of the water that it displaces."""
    damping_ratio: Annotated[NonNegative, Field(le=2)] = 0.25
    """Of one segment's own axial vibration. It quietens the mesh, and vanishes as the mesh is refined."""

    @property
    def size(self) -> float:
        return self.nominal_diameter or self.diameter / (_CHAIN_BULK if self.material == "chain" else 1.0)

    @property
    def strength(self) -> float | None:
        """The breaking load once corroded."""
        return self.breaking_load and self.breaking_load * (1.0 - self.corrosion_allowance / self.size) ** 2

    @property
    def curve(self) -> list[tuple[float, float]]:
        """Strain and force, from (0, 0)."""
        rows = self.force_strain or [(1.0, self.axial_stiffness or 0.0)]
        return [(0.0, 0.0), *(row for row in rows if any(row))]

    @model_validator(mode="after")
    def _is_elastic(self) -> Self:
        if (self.axial_stiffness is None) == (self.force_strain is None):
            raise ValueError("give exactly one of `axial_stiffness` and `force_strain`")
        if len(self.curve) < 2 or any(b[0] <= a[0] or b[1] <= a[1] for a, b in pairwise(self.curve)):
            raise ValueError("in `force_strain`, strain and force must both rise from row to row, starting from zero")
        if self.curve[-1][0] > 1.0:
            raise ValueError("`force_strain` takes strain first and as a ratio, such as [0.05, 20000] for 20 kN at 5 %")
        if self.corrosion_allowance >= self.size:
            raise ValueError(
                f"a corrosion allowance of {self.corrosion_allowance:g} m leaves nothing. Give it in metres"
            )
        return self

    @property
    def drag_coefficients(self) -> tuple[float, float]:
        return self.drag.with_defaults(*_DRAG[self.material])

    @property
    def added_mass_coefficients(self) -> tuple[float, float]:
        return self.added_mass.with_defaults(*_ADDED_MASS[self.material])


class NetType(Catalogued):
    """Netting of square meshes."""

    twine_diameter: Positive
    """[m] Without growth."""
    bar_length: Positive
    """[m] From knot to knot."""
    solidity: Annotated[Positive, Field(le=0.6)] | None = None
    """Twine area over outline area. By default that of knotless netting."""
    youngs_modulus: Positive
    """[Pa] Of the twine."""
    density: Positive = 1140.0
    """[kg/m3] Of the twine. By default that of nylon."""
    screen: ScreenModel = "kristiansen-faltinsen"
    """The model of its drag and lift. `morison` loads it twine by twine."""
    twine_breaking_load: Positive | None = None
    """[N] Of one bar of a mesh. Without it, the net's strength is not checked."""

    @property
    def solidity_ratio(self) -> float:
        ratio = self.twine_diameter / self.bar_length
        return 2.0 * ratio - ratio**2 if self.solidity is None else self.solidity

    @model_validator(mode="after")
    def _has_openings(self) -> Self:
        if self.twine_diameter >= self.bar_length or self.solidity_ratio > 0.6:
            raise ValueError(
                f"twine of {self.twine_diameter:g} m in bars of {self.bar_length:g} m is too dense for a net "
                "(solidity above 0.6). Check that both are in metres"
            )
        of_twine = 1.0 - (1.0 - self.twine_diameter / self.bar_length) ** 2
        if self.screen == "morison" and abs(self.solidity_ratio / of_twine - 1.0) > 0.1:
            raise ValueError(
                f"`screen: morison` loads the twines themselves, and these have a solidity of {of_twine:.2g}, not "
                f"{self.solidity_ratio:g}. Remove `solidity`, or change `twine_diameter`"
            )
        return self


class Fitting(Catalogued):
    """A shackle, a plate or an anchor."""

    kind: Literal["shackle", "plate", "anchor"]
    """Which key may name it: a `shackle`, a `plate` or an `anchor`."""
    mass: NonNegative = 0.0
    """[kg] In air. Only a plate's is simulated."""
    breaking_load: Positive | None = None
    """[N] The load at which it fails."""
    holding_power: Positive | None = None
    """[N] The pull at which an anchor drags."""
