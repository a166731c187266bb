"""The coefficients of shape and height by which class rules find the wind's push on each part of a body."""

from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from seapen.design.fields import NonNegative, Number, Spec

WindRules = Literal["abs-1-minute", "abs-1-hour", "ccs"]


class Coefficient(NamedTuple):
    value: float
    source: str
    confirmed: bool = True
    """Whether the source was seen to give it as these rules' own. No rule book was read."""


class WindTable(NamedTuple):
    shapes: dict[str, Coefficient]
    heights: list[tuple[float, Coefficient]]
    """m above the waterline, up to which each holds."""


_ABS_SHAPES, _ABS_HEIGHTS = "Chu et al. (2023), Table 4", "Chu et al. (2023), Table 5"
_CCS = "Ding et al. (2023), equation 11"
_OWN = "The design"


def _abs(heights: list[float]) -> WindTable:
    shapes = {"sphere": Coefficient(0.4, _ABS_SHAPES), "cylinder": Coefficient(0.5, _ABS_SHAPES)}
    tops = 15.3, 30.5, 46.0, 61.0, 76.0, 91.5, 106.5
    return WindTable(
        shapes | {"flat": Coefficient(1.0, "Borrowed from CCS", confirmed=False)},
        [(top, Coefficient(value, _ABS_HEIGHTS)) for top, value in zip(tops, heights, strict=True)],
    )


WIND_TABLES: dict[WindRules, WindTable] = {
    "abs-1-minute": _abs([1.00, 1.18, 1.31, 1.40, 1.47, 1.53, 1.58]),
    "abs-1-hour": _abs([1.00, 1.23, 1.40, 1.52, 1.62, 1.71, 1.78]),
    "ccs": WindTable(
        {
            "sphere": Coefficient(0.4, "Borrowed from ABS", confirmed=False),
            "cylinder": Coefficient(0.5, "Borrowed from ABS", confirmed=False),
            "flat": Coefficient(1.0, _CCS),
        },
        # Ding's platform is lower than this. Where the band ends is borrowed from ABS.
        [(15.3, Coefficient(1.0, _CCS))],
    ),
}


class Windage(Spec):
    """One part of a body that the wind blows on."""

    shape: Literal["sphere", "cylinder", "flat"] = "flat"
    """`flat` is a large flat surface, such as a hull's side or a deckhouse."""
    areas: tuple[NonNegative, NonNegative]
    """[m2] Seen from ahead, and from abeam."""
    height: Annotated[NonNegative, Field(le=1e3)]
    """[m] Of the middle of those areas, above the waterline."""
    place: tuple[Number, Number] = (0.0, 0.0)
    """[m] Of that middle in plan, in the body's axes."""
    shape_coefficient: NonNegative | None = None
    """In place of the table's."""
    height_coefficient: NonNegative | None = None
    """In place of the table's."""

    def coefficients(self, rules: WindRules) -> tuple[Coefficient, Coefficient]:
        """Of shape and of height. Raises ValueError for a part that is above the table."""
        table, shape, height = WIND_TABLES[rules], self.shape_coefficient, self.height_coefficient
        banded = next((each for top, each in table.heights if self.height <= top), None)
        if (of_height := banded if height is None else Coefficient(height, _OWN)) is None:
            top = table.heights[-1][0]
            raise ValueError(f"the table of `{rules}` ends at {top:g} m. Give a higher part its `height_coefficient`")
        return table.shapes[self.shape] if shape is None else Coefficient(shape, _OWN), of_height
