"""The spectrum of a response, and the subharmonics in it."""

import numpy as np
from numpy.typing import ArrayLike

from seapen.arrays import Floats
from seapen.results.base import Result

FEWEST_SAMPLES = 16
_LONGEST_SEGMENT = 8192  # samples: some 80 wave periods. A longer series is averaged over such segments
_ORDERS = (2, 3, 4)
_FEWEST_REPEATS = 2  # of a subharmonic, in each half of the series
_LEAST_SHARE = 0.02  # of the amplitude of a sine with the series' variance
_MOST_CHANGE = 0.25  # between the halves, in amplitude and phase together
_ROUNDING = 1e-6  # of a stored value


class Subharmonic(Result):
    order: int
    """It is at the wave frequency over this, so the response repeats after so many waves."""
    amplitude: float


class Spectrum(Result):
    """Of one series, after the case's `settle`."""

    unit: str
    """Of the series."""
    frequency_step: float
    """Hz. Density k is at k x frequency_step."""
    density: list[float]
    """unit^2 / Hz, one-sided. Its area is the variance."""
    wave_frequency: float | None
    """Hz, of the waves or their peak, or else of a driven point."""
    subharmonics: list[Subharmonic] | None
    """None if they cannot be told: the case is not driven at one period, or has under eight of them."""


def spectral_density(values: ArrayLike, interval: float) -> tuple[float, Floats]:
    """The frequency step and the density, by Welch's method with a Hann window."""
    from scipy.signal import welch  # slow to load

    series = np.asarray(values, dtype=float)
    length = min(len(series), _LONGEST_SEGMENT)
    # One mean for all segments, so that drift slower than a segment stays in the variance.
    _, density = welch(series - series.mean(), 1.0 / interval, nperseg=length, detrend=False)
    return 1.0 / (length * interval), np.asarray(density)


def subharmonics(values: ArrayLike, interval: float, period: float) -> list[Subharmonic] | None:
    """None if the series is too short to tell.

    A peak in the spectrum is not enough, since a slow natural period that is still ringing makes one too. A
    subharmonic is locked to the waves: it has the same amplitude and phase in both halves of the series.
    """
    series = np.asarray(values, dtype=float)
    least = max(_LEAST_SHARE * np.sqrt(2.0) * series.std(), _ROUNDING * np.abs(series).max())
    found: list[Subharmonic] | None = None
    for order in _ORDERS:
        samples = order * period / interval
        if (repeats := int(len(series) // 2 / samples + 1e-6)) < _FEWEST_REPEATS:
            break
        first, second = _in_halves(series, round(repeats * samples), samples)
        amplitude, found = abs(first + second) / 2.0, found or []
        if amplitude > least and abs(first - second) < _MOST_CHANGE * amplitude:
            found.append(Subharmonic(order=order, amplitude=amplitude))
    return found


def _in_halves(series: Floats, half: int, samples_per_cycle: float) -> tuple[complex, complex]:
    """The complex amplitude in each of the last two stretches of `half` samples, without any steady drift."""
    steps, halves = np.arange(2 * half).reshape(2, half), series[-2 * half :].reshape(2, half)
    level = halves - steps * (halves[1].mean() - halves[0].mean()) / half
    first, second = 2.0 * np.mean((level - level.mean()) * np.exp(-2j * np.pi * steps / samples_per_cycle), axis=1)
    return complex(first), complex(second)
