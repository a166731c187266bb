"""The results that are read from a case's frames rather than from its gauges."""

from math import ceil
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from seapen.arrays import Floats
from seapen.model.mesh import Model
from seapen.results.berths import Berths
from seapen.results.excursions import Excursions
from seapen.results.scene import Timeline


class FrameWatch:
    """Counts the frames from `settle` on, or else the last. Without a timeline, the equilibrium is the one frame."""

    def __init__(self, model: Model, equilibrium: Floats, timeline: Timeline | None = None) -> None:
        self._excursions, self._berths = Excursions(model), Berths(model, equilibrium)
        self._seen, self._first_counted, self._interval = 0, 0, 0.0
        if timeline is None:
            self.add(equilibrium[None])
        else:
            self._interval = timeline.frame_interval
            self._first_counted = min(ceil(timeline.settle / self._interval - 1e-6), timeline.frame_count - 1)

    def add(self, positions: ArrayLike) -> None:
        """The next frames, as (frames, nodes, 3)."""
        frames = np.asarray(positions)
        numbers = self._seen + np.arange(len(frames))
        self._seen += len(frames)
        if (counted := numbers >= self._first_counted).any():
            for watcher in (self._excursions, self._berths):
                watcher.add(numbers[counted] * self._interval, frames[counted])

    def results(self) -> dict[str, Any]:
        """Keys of the case's summary."""
        return {"excursions": self._excursions.results(), "berths": self._berths.results()}

    def warnings(self) -> list[str]:
        return self._berths.warnings()
