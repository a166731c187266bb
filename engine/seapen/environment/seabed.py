"""The seabed's shape: a tilted plane, plus a bilinear grid.

The slope is interpolated like the depth, from its values at the grid's points. The bed's normal then turns smoothly,
and a chain that lies along a valley has no crease to rattle in.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import RegularGridInterpolator

from seapen.arrays import Floats
from seapen.design.site import Site

ON_BED = 1e-4  # of the depth: a point this close is on the bed, whatever rounding its position has had
_RIM = 0.01  # of a cell: the strip round a grid in which its slope fades to nothing


class BedShape(NamedTuple):
    x: Floats
    y: Floats
    values: Floats  # (x, y, 3): depth, and how it grows eastward and northward
    slope_east: float
    slope_north: float
    is_level: bool
    shallowest: float  # nothing above this depth can touch the bed


def bed_shape(site: Site) -> BedShape:
    if (grid := site.seabed.grid) is None:
        east, north = site.seabed.slope or (0.0, 0.0)
        axis, level = np.array([0.0, 1.0]), not (east or north)
        values = np.tile([site.depth, 0.0, 0.0], (2, 2, 1))
        return BedShape(axis, axis, values, east, north, level, site.depth if level else -np.inf)
    depths = np.transpose(grid.depths)
    values = np.pad(np.stack([depths, *np.gradient(depths, grid.x, grid.y)], axis=-1), ((1, 1), (1, 1), (0, 0)), "edge")
    values[[0, -1], :, 1] = values[:, [0, -1], 2] = 0.0
    x, y = (np.array([a[0] - _RIM * (a[1] - a[0]), *a, a[-1] + _RIM * (a[-1] - a[-2])]) for a in (grid.x, grid.y))
    return BedShape(x, y, np.ascontiguousarray(values), 0.0, 0.0, False, float(depths.min()))


class Seabed:
    def __init__(self, site: Site) -> None:
        self.shape = shape = bed_shape(site)
        self._grid = RegularGridInterpolator((shape.x, shape.y), shape.values, bounds_error=False)
        self._gridded = site.seabed.grid is not None

    def _sample(self, places: ArrayLike) -> Floats:
        plan, shape = np.asarray(places, dtype=float)[..., :2], self.shape
        slope, on_grid = np.array([shape.slope_east, shape.slope_north]), shape.values[0, 0]
        if self._gridded:
            inside = np.clip(plan, [shape.x[0], shape.y[0]], [shape.x[-1], shape.y[-1]])
            on_grid = self._grid(inside).reshape(*plan.shape[:-1], 3)
        return np.asarray(on_grid + np.concatenate([(plan @ slope)[..., None], np.broadcast_to(slope, plan.shape)], -1))

    def depth(self, places: ArrayLike) -> Floats:
        """Under places whose last axis starts with x and y."""
        return self._sample(places)[..., 0]

    def normal(self, places: ArrayLike) -> Floats:
        sample = self._sample(places)
        upward = np.concatenate([sample[..., 1:], np.ones_like(sample[..., :1])], axis=-1)
        return np.asarray(upward / np.linalg.norm(upward, axis=-1, keepdims=True))

    def penetration(self, places: Floats) -> Floats:
        """Along the normal; negative above the bed."""
        return np.asarray(self.normal(places)[..., 2] * (-self.depth(places) - places[..., 2]))

    def under(self, places: ArrayLike) -> Floats:
        """The points of the bed below the places."""
        return np.concatenate([np.asarray(places, dtype=float)[..., :2], -self.depth(places)[..., None]], axis=-1)
