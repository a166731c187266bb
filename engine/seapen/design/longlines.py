"""A longline: a backbone between two legs, with floats above it and a crop below."""

from math import dist
from typing import Annotated, Self

from pydantic import Field, model_validator

from seapen.design.farm import Legs
from seapen.design.fields import Count, Name, NonNegative, Number, Spec
from seapen.design.parts import BuoyShape


class LonglineBuoy(BuoyShape):
    line: Name | None = None
    """Line type from the backbone up to it at the surface. Without one, it is lashed to the backbone."""


class LonglineFloats(LonglineBuoy):
    count: Annotated[Count, Field(le=1000)]
    """Floats, evenly spaced between the ends, each at the nearest node of the backbone."""


class LonglineCrop(Spec):
    type: Name
    """Its crop type."""
    count: Count
    """Lanterns or droppers, evenly spaced between the ends."""


class Longline(Spec):
    ends: tuple[tuple[Number, Number], tuple[Number, Number]]
    """[m] x and y of the backbone's ends, A and B."""
    depth: NonNegative = 0.0
    """[m] Of the backbone's ends. At 0 it hangs from the keels of its buoys."""
    backbone: Name
    """The backbone's line type."""
    crop: LonglineCrop
    """What hangs from the backbone."""
    buoy: LonglineBuoy
    """The buoy at each end."""
    floats: LonglineFloats | None = None
    """The floats between the ends."""
    legs: Legs
    """The line from an anchor to each end."""

    @model_validator(mode="after")
    def _hangs_together(self) -> Self:
        if dist(*self.ends) < 1e-3:
            raise ValueError("its two `ends` are at the same place. Move one")
        if self.depth and not self.buoy.line:
            raise ValueError(f"its `buoy` needs a `line`, to hold the backbone {self.depth:g} m deep")
        if not self.depth and (self.buoy.line or (self.floats and self.floats.line)):
            raise ValueError(
                "a backbone at the surface has its buoys lashed on. Give a `depth`, or remove their `line`"
            )
        return self
