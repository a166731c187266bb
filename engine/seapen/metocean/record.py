"""A site's record: series in SI units, whatever files they came from."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np

from seapen.arrays import Floats
from seapen.errors import DesignError, Problem
from seapen.metocean.summary import SiteColumn, SiteQuestion

HOUR = 3600.0
DAY = 24 * HOUR
YEAR = 365.25 * DAY

Sense = Literal["from", "towards"]

UNIT_OF = {
    "current_speed": "m/s",
    "current_direction": "deg",
    "hs": "m",
    "hmax": "m",
    "tp": "s",
    "tz": "s",
    "tm": "s",
    "wave_direction": "deg",
    "wind_speed": "m/s",
    "wind_gust": "m/s",
    "wind_direction": "deg",
}
DIRECTION_OF = {"current_speed": "current_direction", "hs": "wave_direction", "wind_speed": "wind_direction"}
CURRENT_DEPTH = 5.0  # m; the upper of NS 9415's two measuring depths
WIND_HEIGHT = 10.0  # m
_WIND_EXPONENT = 0.125  # of the height profile, as in a design's wind


def wind_factor(height: float | None) -> float:
    """The wind at 10 m over that at `height`, which is 10 m unless it is known."""
    return float((WIND_HEIGHT / (height or WIND_HEIGHT)) ** _WIND_EXPONENT)


class QuestionError(DesignError):
    """What was asked for depends on something that the file does not say."""

    def __init__(self, questions: list[SiteQuestion]) -> None:
        self.questions = questions
        super().__init__([Problem((question.key,), question.text) for question in questions], "record")

    def __str__(self) -> str:
        return "\n".join(problem.message for problem in self.problems)


@dataclass(frozen=True)
class Series:
    quantity: str
    level: float | None
    """The depth of a current or the height of a wind, in m, if it is known."""
    times: Floats
    """Seconds since 1970, rising."""
    values: Floats
    """With no gaps. A direction is the compass bearing that it comes from, in degrees."""

    def at(self, times: Floats) -> Floats:
        """NaN where there is no value of that very time."""
        places = np.minimum(np.searchsorted(self.times, times), len(self.times) - 1)
        return np.where(self.times[places] == times, self.values[places], np.nan)

    @cached_property
    def step(self) -> float:
        """The usual time between two values."""
        return float(np.median(np.diff(self.times))) if len(self.times) > 1 else 0.0

    @cached_property
    def durations(self) -> Floats:
        """The time that each value stands for. A gap that could hide a storm or a tide is not counted."""
        gaps = np.diff(self.times, append=np.inf)
        return np.where(gaps <= max(3 * HOUR, 2 * self.step), gaps, self.step)

    @property
    def covered(self) -> float:
        return float(self.durations.sum())


@dataclass
class Record:
    series: list[Series] = field(default_factory=list)
    columns: list[SiteColumn] = field(default_factory=list)
    row_times: list[Floats] = field(default_factory=list)
    """Of each column that was read, with those of its empty cells."""
    unread: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    questions: list[SiteQuestion] = field(default_factory=list)
    """A direction that one of these is about is left out of `series`."""

    def levels(self, quantity: str) -> list[Series]:
        return [each for each in self.series if each.quantity == quantity]

    def main(self, quantity: str, depth: float = CURRENT_DEPTH) -> Series | None:
        """The current nearest to `depth`, or the wind nearest to 10 m."""
        wanted = depth if quantity.startswith("current") else WIND_HEIGHT
        found = self.levels(quantity)
        return min(found, key=lambda each: 0.0 if each.level is None else abs(each.level - wanted), default=None)

    def bearings(self, series: Series) -> Floats | None:
        """Where each value of a speed or a wave height came from."""
        directions = self.levels(DIRECTION_OF[series.quantity])
        for each in directions:
            alone = len(directions) == len(self.levels(series.quantity)) == 1 and None in (each.level, series.level)
            if (each.level == series.level or alone) and np.isfinite(bearings := each.at(series.times)).any():
                return bearings
        return None
