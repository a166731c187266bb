"""A steel system: square cages side by side, inside hinged walkways that are their own pontoons."""

from typing import Annotated

from pydantic import Field

from seapen.design.farm import Layout, Legs
from seapen.design.fields import Count, Name, Positive, Spec


class SquareNet(Spec):
    """Four walls and a flat bottom."""

    type: Name
    """Its net type."""
    depth: Positive
    """[m] Of its walls."""
    weights: Positive
    """[kg] Weight in water for each cage, spread evenly round the foot of its walls."""


class SteelMesh(Spec):
    piece: Annotated[Count, Field(ge=2, le=100)] = 4
    """Beam elements in each piece of walkway."""
    side: Annotated[Count, Field(ge=2, le=200, multiple_of=2)] = 6
    """Panels along each side of a net. It is even, so that the bottom has a middle."""
    wall: Annotated[Count, Field(le=200)] = 4
    """Panels down each wall."""


class SteelSystem(Layout):
    cage: tuple[Positive, Positive]
    """[m] The size of each cage along x and y, between the walkways."""
    walkway: Name
    """The walkways' beam type: a box or a section."""
    piece_length: Annotated[Positive, Field(ge=1)] = 12.0
    """[m] Each side of a cage is cut into the equal hinged pieces that come nearest to this."""
    net: SquareNet
    """The net in each cage."""
    legs: Legs
    """The lines from the anchors to the outer joints."""
    shelter: bool = True
    """Whether its cages slow the current for the cages behind them."""
    mesh: SteelMesh = SteelMesh()
    """How finely it is modelled."""

    def joint_names(self) -> dict[tuple[int, int], str]:
        """Where walkways cross, by row and column from the south-west corner."""
        rows, columns = range(self.rows + 1), range(self.columns + 1)
        return {(row, column): f"joint.{row + 1}-{column + 1}" for row in rows for column in columns}

    def cage_names(self) -> dict[tuple[int, int], str]:
        return {(row, k): self.cell_name(row, k) for row in range(self.rows) for k in range(self.columns)}
