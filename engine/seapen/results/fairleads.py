"""Where a line's fairlead goes, and the loop that its tension makes as it does."""

from typing import Literal, NamedTuple

import numpy as np

from seapen.arrays import Floats
from seapen.results.base import Result
from seapen.results.loops import loop_energy


class Fairlead(Result):
    """One end of a line, over the last whole cycles of a case. Sample k is at start + k x interval."""

    end: Literal["a", "b"]
    """b, unless only a moves."""
    start: float
    interval: float
    cycles: int
    """0 if nothing in the case has a period."""
    path: list[tuple[float, float, float]]
    displacement: list[float]
    """From its mean place, along the mean direction in which the line leaves it, and positive away from the line."""
    tension: list[float]
    energy: float | None
    """J that the line absorbs in a cycle: the work done on it at both ends."""


class LineEnd(NamedTuple):
    """The first axis of each is the sample."""

    places: Floats  # (samples, nodes, 3): the end's node, then the one or two next to it
    tension: Floats

    @property
    def path(self) -> Floats:
        return self.places[:, 0]

    @property
    def outward(self) -> Floats:
        """A segment's direction is that at its middle, so two of them are carried on to the end."""
        segments = _unit(self.places[:, :-1] - self.places[:, 1:])
        return _unit(1.5 * segments[:, 0] - 0.5 * segments[:, -1])

    @property
    def work(self) -> float:
        return loop_energy(self.path, self.tension[:, None] * self.outward)


def fairlead(a: LineEnd, b: LineEnd, start: float, interval: float, cycles: int) -> Fairlead:
    """The samples span that many whole cycles."""
    end = a if np.ptp(a.path, axis=0).any() and not np.ptp(b.path, axis=0).any() else b
    return Fairlead(
        end="a" if end is a else "b",
        start=start,
        interval=interval,
        cycles=cycles,
        path=end.path.tolist(),
        displacement=((end.path - end.path.mean(axis=0)) @ _unit(end.outward.mean(axis=0))).tolist(),
        tension=end.tension.tolist(),
        energy=(a.work + b.work) / cycles if cycles else None,
    )


def _unit(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30))
