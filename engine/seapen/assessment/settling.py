"""How long a farm takes to drift out to its mean offset in waves.

Statics has no mean wave load, so a run starts short of that offset, and its nets brake it on the way there. The lag is
their drag damping over the stiffness of the legs that face the weather.
"""

from collections.abc import Collection
from math import cos, radians, sin

import numpy as np

from seapen.arrays import Floats
from seapen.model.mesh import Model

# These are fitted to the time that ten cages take to come within 2 % of their load, on stiff and on soft ropes.
# They only set how long a case runs, and a case that is still rising says so.
_BRAKING_SPEED = 0.8  # m/s: damping over (density x twine area)
_LAGS_ON_STIFF_LEGS, _LAGS = 5.0, 2.0  # the ropes' stretch is only part of the give: chain lifts, and buoys sink
_OTHER_GIVE = 85.0  # s
_LONGEST = 600.0  # s, where no leg faces the weather
_LEAST_SHARE = 0.25  # of the weather along an axis, for the drift along it to count
_LEAST_ACROSS = 0.1  # of the stiffest axis; legs that all lead one way hold the farm across by their tension


def settling_time(model: Model, bearing: float, lost: Collection[str] = ()) -> float:
    """s, for weather from this compass bearing. In oblique weather a long farm settles as slowly as it does end on."""
    upwind = np.array([sin(radians(bearing)), cos(radians(bearing))])
    stiffnesses, axes = np.linalg.eigh(_stiffness_facing(model, upwind, lost))
    softest = max(stiffnesses[np.abs(upwind @ axes) > _LEAST_SHARE].min(), _LEAST_ACROSS * stiffnesses[-1], 1e-9)
    lag = model.site.water_density * _BRAKING_SPEED * _twine_area(model) / float(softest)
    return min(_LAGS_ON_STIFF_LEGS * lag, _LAGS * lag + _OTHER_GIVE, _LONGEST)


def _stiffness_facing(model: Model, upwind: Floats, lost: Collection[str]) -> Floats:
    """N/m, as a matrix in plan, from the stretch of the legs whose anchors lie upwind."""
    stiffness = np.zeros((2, 2))
    for name, line in model.parts.lines.items():
        ends = [line.nodes[0], line.nodes[-1]]
        if name not in lost and (held := model.nodes["held"][ends]).sum() == 1:
            a, b = model.nodes["position"][ends, :2]
            outward, bars = a - b if held[0] else b - a, model.bars[line.bars]
            if outward @ upwind > 0.0:
                stiffness += (
                    np.outer(outward, outward) / (outward @ outward) / np.sum(bars["length"] / bars["stiffness"])
                )
    return stiffness


def _twine_area(model: Model) -> float:
    """m2, of the netting and the crop that are free to drift."""
    pinned = [number for net in model.parts.nets.values() for number in net.panels]
    panels = np.delete(model.panels, np.array(pinned, dtype=int))
    a, b, c, d = model.nodes["position"][panels["nodes"]].swapaxes(0, 1)
    area = float(np.linalg.norm(np.cross(c - a, d - b), axis=1) @ panels["solidity"]) / 2.0
    crops = (model.cylinders[crop.cylinders.ravel()] for crop in model.parts.crops.values())
    return area + sum(float(each["diameter"] @ each["length"]) for each in crops)
