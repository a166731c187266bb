"""What shellfish grow in or on: lantern nets and droppers."""

from typing import Annotated, Literal

from pydantic import Field

from seapen.design.fields import Count, Name, NonNegative, Positive, Spec
from seapen.design.materials import Coefficients


class _Hung(Spec):
    diameter: Positive
    """[m] Over the outside. A dropper's is over its shells."""
    length: Positive
    """[m] From top to foot."""
    stock_mass: NonNegative = 0.0
    """[kg] Of shellfish in air, on each one."""
    stock_density: Positive = 1325.0
    """[kg/m3] Of closed shells. By default that of marine growth."""
    sinker: NonNegative = 0.0
    """[kg] Weight in water at its foot."""
    drag: Coefficients = Coefficients()
    """Coefficients on diameter x length across it, and on pi x diameter x length along it."""
    segments: Annotated[Count, Field(ge=2, le=100)] = 4
    """How many it is modelled with."""


class Lantern(_Hung):
    """A cylinder of netting with a top, and a floor of the same netting under each tier. Its drag follows from them."""

    kind: Literal["lantern"]
    """A cylinder of netting with tiers."""
    net: Name
    """The net type of its wall, its top and its floors."""
    tiers: Annotated[Count, Field(le=100)]
    """How many floors it has."""


class Dropper(_Hung):
    """A rope that is overgrown with shellfish."""

    kind: Literal["dropper"]
    """A rope that is overgrown with shellfish."""
    rope: Name
    """Its line type."""


Crop = Annotated[Lantern | Dropper, Field(discriminator="kind")]
