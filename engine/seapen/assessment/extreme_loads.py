"""The largest value that a storm brings: from the maxima of seeds, or from the spread of a motion."""

from collections.abc import Sequence
from math import log, pi, sqrt

import numpy as np

from seapen.design.assessment import STORM_DURATION, Offset
from seapen.hydrodynamics.storm_motion import Swing, characteristic_reach


def gumbel_extreme(maxima: Sequence[float], quantile: float, duration: float = STORM_DURATION) -> float:
    """A quantile of the three-hour maximum, from maxima over `duration` each.

    The fit is by moments (Chu et al. 2023, equation 21, whose 0.557 is a misprint of Euler's constant). The largest
    of n independent Gumbel maxima is Gumbel too, with its mode raised by scale x ln n.
    """
    scale = float(np.std(maxima, ddof=1)) * sqrt(6.0) / pi
    mode = float(np.mean(maxima)) - np.euler_gamma * scale
    return mode + scale * (log(STORM_DURATION / duration) - log(-log(quantile)))


def characteristic_offset(offset: Offset) -> float:
    """Of a motion that is known from elsewhere."""
    slow, fast = (
        Swing(each.std, each.period) if each else Swing() for each in (offset.low_frequency, offset.wave_frequency)
    )
    return offset.mean + characteristic_reach(slow, fast)
