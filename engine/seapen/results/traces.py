"""A stored series as a chart needs it: any stretch, in few enough values to draw, and the times of its extremes."""

from math import ceil, floor
from pathlib import Path
from typing import Any

import numpy as np
import zarr
from numpy.typing import NDArray

from seapen.results.base import Result
from seapen.results.store import Channel


class Trace(Result):
    """Value k is at start + k x interval."""

    start: float
    interval: float
    sample_interval: float
    """s between the stored samples. If `interval` is longer, each two values are the least and the greatest of the
    samples that they stand for, in the order in which those came."""
    values: list[float]


class Sample(Result):
    time: float
    value: float


class Extremes(Result):
    """Of the samples after `settle`. The summary's come from every time step, and may lie beyond these."""

    lowest: Sample
    highest: Sample


def thinned(values: NDArray[np.float32], most: int) -> tuple[NDArray[np.float32], int]:
    """No more than `most` values, among which every peak survives, and the samples from each to the next."""
    if len(values) <= most:
        return values, 1
    stride = ceil(len(values) / (most - most % 2))
    bins = np.pad(values, (0, -len(values) % (2 * stride)), mode="edge").reshape(-1, 2 * stride)
    places = np.sort(np.column_stack([bins.argmin(axis=1), bins.argmax(axis=1)]))
    return np.take_along_axis(bins, places, axis=1).ravel(), stride


class StoredSeries:
    """One channel of a case that has begun. It reads only the chunks that it is asked for."""

    def __init__(self, location: str | Path, number: int, channel: Channel) -> None:
        group: Any = zarr.open_group(str(location), path=f"cases/{number}", mode="r")
        stored = group.attrs.asdict()
        self._array, self._column = group["series"], stored["channels"].index(list(channel))
        self._interval, self._count = float(stored["sample_interval"]), int(stored.get("samples_ready", 0))
        self._settle = float(stored["timeline"]["settle"])

    def trace(self, start: float, stop: float, most: int) -> Trace:
        first, last = floor(self._place(start)), ceil(self._place(stop))
        values, stride = thinned(self._read(first, last + 1), most)
        step = self._interval
        return Trace(start=first * step, interval=stride * step, sample_interval=step, values=values.tolist())

    def extremes(self) -> Extremes | None:
        """None until it has a sample after `settle`."""
        first = ceil(self._place(self._settle) - 1e-6)
        if not len(values := self._read(first, self._count)):
            return None
        places = int(values.argmin()), int(values.argmax())
        lowest, highest = (Sample(time=(first + k) * self._interval, value=values[k]) for k in places)
        return Extremes(lowest=lowest, highest=highest)

    def _place(self, time: float) -> float:
        return min(time / self._interval, self._count) if self._interval else 0.0

    def _read(self, first: int, stop: int) -> NDArray[np.float32]:
        """A case that diverged ends where its values stop being numbers."""
        stop = min(stop, self._count)
        values = np.asarray(self._array[first:stop, self._column] if first < stop else [], np.float32)
        return values[np.logical_and.accumulate(np.isfinite(values))]
