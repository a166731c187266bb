"""The largest that a Gaussian motion gets in a storm. Equations are those of Chu et al. (2023), after DNV-OS-E301."""

from math import log, sqrt, tau
from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats
from seapen.design.assessment import STORM_DURATION


class Swing(NamedTuple):
    """One band of a motion, about its mean."""

    std: float = 0.0
    period: float = 0.0
    """s between up-crossings; 0 if it does not move."""

    @classmethod
    def of_spectrum(cls, frequencies: Floats, spectrum: Floats) -> "Swing":
        variance, of_speed = (float(np.trapezoid(spectrum * frequencies**n, frequencies)) for n in (0, 2))
        return cls(sqrt(variance), tau * sqrt(variance / of_speed)) if min(variance, of_speed) > 0.0 else cls()

    @property
    def significant(self) -> float:
        return 2.0 * self.std

    @property
    def largest(self) -> float:
        """The most probable in three hours (equations 27 and 28)."""
        return self.std * sqrt(2.0 * log(max(STORM_DURATION / self.period, 3.0))) if self.std else 0.0


def characteristic_reach(slow: Swing, fast: Swing) -> float:
    """Beyond the mean: the largest of one motion with the significant value of the other (equations 29 and 30)."""
    return max(slow.largest + fast.significant, slow.significant + fast.largest)
