"""A boat that lies alongside a cage."""

from typing import Annotated, Literal

from pydantic import Field

from seapen.design.fields import Name, Number, Positive, Spec, Vector


class BerthRope(Spec):
    type: Name
    """Its line type."""
    fairlead: Vector
    """[m] In the boat's own axes."""
    angle_deg: Number
    """[deg] Where it is tied to the collar's outer tube, anticlockwise from the grid's x axis."""
    length: Positive | None = None
    """[m] Unstretched. By default the distance between its ends as built."""


class Propeller(Spec):
    position: Vector
    """[m] Of its hub, in the boat's own axes."""
    diameter: Positive
    """[m] Over the tips of its blades."""


class Berth(Spec):
    """It sets the boat's position and heading: the side abreast of its origin touches the collar."""

    cage: Name
    """The cage that it lies at, such as `frame.A1`."""
    angle_deg: Number
    """[deg] Where it touches, anticlockwise from the grid's x axis."""
    side: Literal["starboard", "port"] = "starboard"
    """The side that faces the cage."""
    ropes: dict[Name, BerthRope] = Field(min_length=1, max_length=12)
    """The ropes from boat to collar, by name."""
    propeller: Propeller | None = None
    """Asks for the clearance from the net to it."""
    wake: Annotated[Number, Field(ge=1, le=1.5)] | None = None
    """The speed of the cross-flow under its keel over the free current's. Left out, it does not shelter the net."""
