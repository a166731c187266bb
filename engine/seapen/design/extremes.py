"""A site's extreme weather, sector by sector."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from seapen.design.fields import NonNegative, Number, Spec, Whole

Years = Annotated[Whole, Field(ge=1, le=100_000)]
Bearing = Annotated[Number, Field(ge=0, le=360)]


class Sector(Spec):
    """Each quantity is given by its return period in years."""

    from_: Bearing = Field(alias="from")
    """[deg] The compass bearing that all of it comes from, the current too."""
    current: dict[Years, Annotated[NonNegative, Field(le=10)]] = {}
    """[m/s] Speed of the current, by return period in years."""
    hs: dict[Years, Annotated[NonNegative, Field(le=30)]] = {}
    """[m] Significant wave height, by return period in years."""
    tp: dict[Years, Annotated[NonNegative, Field(le=40)]] = {}
    """[s] Peak period of those waves, by the same return periods."""
    wind: dict[Years, Annotated[NonNegative, Field(le=120)]] = {}
    """[m/s] The mean over ten minutes, 10 m above the water, by return period in years."""
    swell_hs: dict[Years, Annotated[NonNegative, Field(le=30)]] = {}
    """[m] Significant height of swell, by return period in years. It adds cases with swell in place of `hs`."""
    swell_tp: dict[Years, Annotated[NonNegative, Field(le=40)]] = {}
    """[s] Peak period of that swell, by the same return periods."""

    @model_validator(mode="after")
    def _is_weather(self) -> Self:
        if not (self.current or self.hs or self.wind or self.swell_hs):
            raise ValueError("a sector needs at least one of `current`, `hs` and `wind`")
        for prefix, heights, periods in (("", self.hs, self.tp), ("swell_", self.swell_hs, self.swell_tp)):
            if heights.keys() != periods.keys():
                raise ValueError(f"`{prefix}hs` and `{prefix}tp` need the same return periods")
            if any(height and periods[years] < 0.5 for years, height in heights.items()):
                raise ValueError(f"waves need a `{prefix}tp` of at least 0.5 s")
        for key in ("current", "hs", "wind", "swell_hs"):
            for (shorter, lower), (longer, higher) in pairwise(sorted(getattr(self, key).items())):
                if higher < lower:
                    raise ValueError(f"`{key}` is less at {longer} years than at {shorter}. Check the two values")
        return self
