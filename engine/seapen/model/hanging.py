"""The shape of a lumped-mass line that hangs in still water, without a solver.

Grids use it to size their lines and place their anchors; statics uses it as a first guess.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from seapen.arrays import Floats
from seapen.design.materials import LineType
from seapen.design.parts import Attachment
from seapen.design.site import Site


class Piece(NamedTuple):
    """A section, or its part between attachments, with its length and mesh settled."""

    type: LineType
    length: float
    segments: int
    attachments: tuple[tuple[int, Attachment], ...] = ()  # each with its node, counted from the piece's start


def weight_in_water(line_type: LineType, site: Site) -> float:
    """N/m."""
    return (line_type.mass_per_length - site.water_density * np.pi / 4 * line_type.diameter**2) * site.gravity


@dataclass(frozen=True)
class Shape:
    """In the vertical plane through both ends. Forces are the line's pull on its ends, positive up and inward."""

    offsets: Floats  # (nodes, 2): along and up from end a
    horizontal: float
    lift_a: float
    lift_b: float

    @property
    def span(self) -> float:
        return float(self.offsets[-1, 0])

    @property
    def rise(self) -> float:
        return float(self.offsets[-1, 1])

    def between(self, a: Floats, b: Floats) -> Floats:
        """Its nodes in space, with any misfit at b spread along it."""
        run = np.append((b - a)[:2], 0.0)
        along = run / np.linalg.norm(run) if np.linalg.norm(run) > 0 else np.array([1.0, 0.0, 0.0])
        nodes = a + np.outer(self.offsets[:, 0], along) + np.outer(self.offsets[:, 1], [0.0, 0.0, 1.0])
        return np.asarray(nodes + np.outer(np.linspace(0.0, 1.0, len(nodes)), b - nodes[-1]))


class HangingLine:
    def __init__(self, pieces: Sequence[Piece], site: Site) -> None:
        counts = [piece.segments for piece in pieces]
        self.lengths = np.repeat([piece.length / piece.segments for piece in pieces], counts)
        starts = np.cumsum([0, *counts]).tolist()
        # Attachments cut a section into many pieces of one type, which share a curve.
        runs = [list(run) for _, run in groupby(range(len(pieces)), lambda k: id(pieces[k].type))]
        self._curves = [(slice(starts[r[0]], starts[r[-1] + 1]), np.array(pieces[r[0]].type.curve)) for r in runs]
        weights = np.repeat([weight_in_water(piece.type, site) for piece in pieces], counts) * self.lengths
        attached = np.zeros(len(weights) + 1)
        for piece, start in zip(pieces, starts, strict=False):
            for node, each in piece.attachments:
                attached[start + node] += (each.mass - site.water_density * each.volume) * site.gravity
        self._weight = float(weights.sum() + attached.sum())
        self._weight_before = np.cumsum(weights + attached[:-1]) - weights / 2  # up to the middle of each segment
        softest = min(curve[1, 1] / curve[1, 0] for _, curve in self._curves)
        self.typical_force = float(np.abs(weights).sum() + np.abs(attached).sum() + 1e-9 * softest)

    def _strains(self, tension: Floats) -> Floats:
        strains = np.empty(len(tension))
        for segments, curve in self._curves:
            beyond = (
                np.maximum(tension[segments] - curve[-1, 1], 0.0)
                * (curve[-1, 0] - curve[-2, 0])
                / (curve[-1, 1] - curve[-2, 1])
            )
            strains[segments] = np.interp(tension[segments], curve[:, 1], curve[:, 0]) + beyond
        return strains

    def shape(self, horizontal: float, lift_a: float, bed_slope: float | None = None) -> Shape:
        """With a `bed_slope`, the line lies on a bed that rises so from end a, as far as it would sink into it."""
        vertical = lift_a + self._weight_before
        if bed_slope is not None:
            vertical[np.logical_and.accumulate(vertical < horizontal * bed_slope)] = horizontal * bed_slope
        tension = np.maximum(np.hypot(horizontal, vertical), 1e-300)
        stretched = self.lengths * (1.0 + self._strains(tension))
        steps = np.column_stack([stretched * (horizontal / tension), stretched * (vertical / tension)])
        offsets = np.vstack([np.zeros(2), np.cumsum(steps, axis=0)])
        return Shape(offsets, horizontal, lift_a, -(lift_a + self._weight))

    def rising(self, horizontal: float, rise: float) -> Shape:
        """The shape under a given horizontal force, with end b at a given height above end a."""
        scale = horizontal + self.typical_force
        lift = root_of_increasing(lambda lift: self.shape(horizontal, lift).rise - rise, -scale, scale)
        return self.shape(horizontal, lift)

    def spanning(self, span: float, rise: float) -> Shape:
        """The shape between two given ends, clear of the seabed."""
        least = 1e-6 * self.typical_force
        if (slackest := self.rising(least, rise)).span >= span:
            return slackest
        exponent = root_of_increasing(lambda e: self.rising(least + np.sinh(e) * least, rise).span - span, 0.0, 16.0)
        return self.rising(least + np.sinh(exponent) * least, rise)

    def from_bed(self, tension: float, angle: float, bed_slope: float) -> Shape:
        """A leg from its anchor, pulled at end b with `tension` at `angle` above the horizontal."""
        return self.shape(tension * np.cos(angle), tension * np.sin(angle) - self._weight, bed_slope)


def root_of_increasing(function: Callable[[float], float], low: float, high: float, tolerance: float = 1e-12) -> float:
    """Widens the bracket until it holds the root."""
    while function(low) > 0.0:
        low, high = low - 2.0 * (high - low), low
    while function(high) < 0.0:
        low, high = high, high + 2.0 * (high - low)
    return float(brentq(function, low, high, xtol=tolerance * (high - low), rtol=1e-12, disp=False))
