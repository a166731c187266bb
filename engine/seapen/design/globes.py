"""A globe: a sphere of netting on upright and level rings of pipe."""

from math import cos, radians
from typing import Annotated, Self

from pydantic import Field, model_validator

from seapen.design.fields import Count, Name, Number, Positive, Spec, Vector

EYES = {"E": 0.0, "N": 90.0, "W": 180.0, "S": 270.0}  # degrees from +x


class UprightRings(Spec):
    type: Name
    """Their beam type, a pipe."""
    count: Annotated[Count, Field(ge=2, le=32, multiple_of=2)]
    """Whole rings through both poles, evenly spaced. It is even, so that one passes each eye."""


class LevelRing(Spec):
    type: Name
    """Its beam type, a pipe."""
    latitude_deg: Annotated[Number, Field(ge=-80, le=80)] = 0.0
    """[deg] Above the equator."""
    diameter: Positive | None = None
    """[m] Of a ring that stands off the sphere on brackets. By default it lies on the sphere."""


class GlobeMesh(Spec):
    around: Annotated[Count, Field(ge=8, le=400)] = 32
    """Panels round the equator. Rounded up, so that there are as many between any two upright rings, and at least
    two."""
    rows: Annotated[Count, Field(ge=4, le=200)] = 12
    """Panels from pole to pole. It is met approximately, since a row ends at every level ring."""


class Globe(Spec):
    centre: Vector
    """[m] As built. It floats wherever its rings' buoyancy puts it."""
    diameter: Positive
    """[m] Of the sphere of netting."""
    net: Name
    """Its net type."""
    upright_rings: UprightRings
    """The rings through its poles."""
    level_rings: list[LevelRing] = Field(min_length=1, max_length=20)
    """The rings round its axis."""
    mesh: GlobeMesh = GlobeMesh()
    """How finely it is modelled."""

    def ring_diameter(self, ring: LevelRing) -> float:
        return ring.diameter or self.diameter * cos(radians(ring.latitude_deg))

    @model_validator(mode="after")
    def _rings_fit(self) -> Self:
        for ring in self.level_rings:
            if ring.diameter and ring.diameter < 1.01 * (inner := self.diameter * cos(radians(ring.latitude_deg))):
                raise ValueError(
                    f"a level ring of {ring.diameter:g} m does not stand off the sphere, which is {inner:.4g} m across "
                    "there. Enlarge its `diameter`, or remove it"
                )
        places = [(ring.latitude_deg, ring.diameter) for ring in self.level_rings]
        if len(set(places)) < len(places):
            raise ValueError("two level rings are in the same place. Give one another `latitude_deg` or `diameter`")
        return self
