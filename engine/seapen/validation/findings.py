"""What a published case gives: rows beside their references, and curves to plot."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import radians
from typing import Literal

from seapen.arrays import Floats

Unit = Literal["", "N", "kN", "m", "mm", "deg"]
_UNIT_SIZES: dict[Unit, float] = {"": 1.0, "N": 1.0, "kN": 1e3, "m": 1.0, "mm": 1e-3, "deg": radians(1.0)}


@dataclass(frozen=True)
class Row:
    """SI units. A row with no tolerance is shown, and neither passes nor fails."""

    case: str  # starts with the study's name
    quantity: str
    value: float
    reference: float
    tolerance: float | None  # absolute
    printed_in: Unit = ""

    @classmethod
    def of_claim(cls, case: str, claim: str, holds: bool) -> "Row":
        """1 if a paper's finding is found here too, and otherwise 0."""
        return cls(case, f"{claim} (1 if so)", float(holds), 1.0, 0.5)

    @property
    def share_of_tolerance(self) -> float:
        return abs(self.value - self.reference) / self.tolerance if self.tolerance else 0.0

    @property
    def missed(self) -> bool:
        """A value that is not a number misses too."""
        return self.tolerance is not None and not abs(self.value - self.reference) <= self.tolerance

    @property
    def off_by(self) -> str:
        return f"{100 * (self.value / self.reference - 1):+z.1f} %" if self.reference else ""

    def cells(self) -> list[str]:
        """The text under each of `HEADINGS`."""
        size = _UNIT_SIZES[self.printed_in]
        decimals = 3 if not self.printed_in else 2 if abs(self.reference) < 100 * size else 1
        decimals += self.missed  # so that rounding does not hide a narrow miss
        value, reference = (f"{number / size:z.{decimals}f}" for number in (self.value, self.reference))
        tolerance = "" if self.tolerance is None else f"{self.tolerance / size:.{decimals}f}"
        result = "not held" if self.tolerance is None else "MISS" if self.missed else "ok"
        return [self.case, self.quantity, value, reference, tolerance, self.printed_in, self.off_by, result]


HEADINGS = ("Case", "Quantity", "Value", "Reference", "Tolerance", "Unit", "Off by", "Result")
NUMBER_HEADINGS = ("Value", "Reference", "Tolerance", "Off by")


@dataclass(frozen=True)
class Curve:
    """In the units of its panel's axes."""

    x: Sequence[float] | Floats
    y: Sequence[float] | Floats


@dataclass(frozen=True)
class Panel:
    """One plot. As a `series` it is drawn in lines and a band, and otherwise in markers and error bars."""

    title: str
    x_label: str
    y_label: str
    computed: Curve
    reference: Curve | None
    tolerance: Sequence[float] | None = None  # about each reference value; 0 where it is not held
    series: bool = False


@dataclass(frozen=True)
class Findings:
    rows: list[Row]
    panels: list[Panel]
    left_out: str | None = None  # which rows could not be computed, and why

    @property
    def held(self) -> list[Row]:
        return [row for row in self.rows if row.tolerance is not None]
