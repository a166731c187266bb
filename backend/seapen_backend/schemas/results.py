"""Parts of a case's results."""

from seapen_backend.schemas.base import Body


class Series(Body):
    interval: float
    """s. Value k is at k x interval."""
    values: list[float]


class ModeShape(Body):
    shifts: list[tuple[float, float, float]]
    """Of each node from its place in frame 0. The largest is 1."""


class SeriesName(Body):
    """As in the summary: group `lines`, a line's name, quantity `tension_a`."""

    group: str
    name: str
    quantity: str
    unit: str


class Channels(Body):
    series: list[SeriesName]
