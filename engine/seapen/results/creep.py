"""Whether the tensions in a regular wave had stopped rising when they were counted."""

from collections.abc import Sequence

import numpy as np

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.design.weather import RegularWaves
from seapen.results.store import Channel

_NOTABLE = 0.015  # from one half of the duration to the other; on a large farm twice as much is then still to come
_FEWEST_PERIODS = 4


class Creep:
    """Follows the largest tension of any line end, in each half of the duration."""

    def __init__(self, case: Case, channels: Sequence[Channel], interval: float) -> None:
        repeats = isinstance(case.waves, RegularWaves) and len(set(case.periods)) == 1
        steady = all(each.before_start for each in case.breaks.values()) and not (case.wind and case.wind.gusts)
        watched = repeats and steady and (case.duration or 0.0) >= _FEWEST_PERIODS * case.periods[0]
        self._columns = [k for k, channel in enumerate(channels) if watched and channel[2].startswith("tension_")]
        self._case, self._interval, self._samples, self._peaks = case, interval, 0, np.zeros(2)

    def add(self, samples: Floats) -> None:
        if self._columns and self._case.duration:
            times = (self._samples + np.arange(len(samples))) * self._interval - self._case.settle_time
            halves = (times[times >= 0.0] > self._case.duration / 2.0).astype(int)
            np.maximum.at(self._peaks, halves, samples[times >= 0.0][:, self._columns].max(axis=1))
        self._samples += len(samples)

    def warnings(self) -> list[str]:
        earlier, later = self._peaks
        if not earlier or later <= (1.0 + _NOTABLE) * earlier:
            return []
        rise = later / earlier - 1.0
        return [f"The largest tension is still rising, by {rise:.0%} over the counted time. Let it settle for longer."]
