"""A train of irregular waves, tabulated over time, distance along the waves, and depth.

A train has some thousands of components, too many to sum at every node. So one long inverse FFT gives the elevation
in the middle of each block of stations. Seen through a short, smooth window, that record has under a hundred
components. Over so short a block they mix into some fifty patterns, and one matrix product carries those to its every
station and depth.
"""

from math import ceil, floor, tau

import numpy as np
from scipy import fft
from scipy.special import erfc

from seapen.arrays import Floats
from seapen.environment.spectra import SAMPLES_PER_PERIOD, Train, can_carry

LEVELS = 14  # evenly spaced in depth / (depth + knee), and so close together where short waves live
COLUMNS = 1 + 4 * LEVELS  # elevation; then, at each level, velocity and acceleration along the waves and upward

_STATIONS_PER_WAVELENGTH = 64
_BLOCK = 32  # stations
_WINDOW, _CORE = 512, 128  # samples that are transformed, and those in their middle that are used
_BINS = 76  # of the window's transform: the band, and what the taper smears past it
_WEAKEST_PATTERN = 3e-5  # of the strongest; the table is then within 0.1 % of a standard deviation of the whole product
_TURNING = np.exp(1j * tau / _WINDOW * np.outer(np.arange(_WINDOW), np.arange(1, _BINS + 1))).astype(np.complex64)


class WaveTable:
    def __init__(self, train: Train, duration: float) -> None:
        self.train, waterway = train, train.waterway
        self.wavelength = float(tau / waterway.still_wave_number(tau / train.period))
        self.spacing, self.knee = self.wavelength / _STATIONS_PER_WAVELENGTH, self.wavelength / 6.0
        self.level_spacing = waterway.depth / (waterway.depth + self.knee) / (LEVELS - 1)
        self._needed = ceil(duration / train.interval) + 2 * _WINDOW
        self._wave_numbers = waterway.wave_number(train.frequencies)
        self._records: dict[int, Floats] = {}
        self._mixing, self._patterns = self._patterns_of(self._carry_matrix())
        from_middle = np.abs(np.arange(_WINDOW) - _WINDOW / 2) / SAMPLES_PER_PERIOD
        self._taper = erfc((from_middle - 6.0) / 0.8).astype(np.float32) / 2.0  # flat for four periods each way

    def _window_wave_numbers(self, frequencies: Floats) -> Floats:
        """Past the shortest wave that the current lets through, they run on in a straight line."""
        waterway = self.train.waterway
        k = waterway.wave_number(frequencies)
        if waterway.current < 0.0:
            last = np.flatnonzero(can_carry(waterway, self.train.period, frequencies))[-1]
            k[last:] = k[last] + (frequencies[last:] - frequencies[last]) / waterway.group_speed(k[last])
        return k

    def _carry_matrix(self) -> Floats:
        """From the real and imaginary parts of a window's components to the columns of a block's stations."""
        waterway, interval = self.train.waterway, self.train.interval
        frequencies = tau / (_WINDOW * interval) * np.arange(1, _BINS + 1)
        k, levels = self._window_wave_numbers(frequencies)[:, None], self.level_spacing * np.arange(LEVELS)
        along, upward = waterway.depth_decay(k, -self.knee * levels / (1.0 - levels))
        sigma = waterway.intrinsic(k)
        motion = np.stack([sigma * along, 1j * sigma * upward, 1j * sigma**2 * along, -(sigma**2) * upward], axis=-1)
        columns = np.concatenate([np.ones((_BINS, 1)), motion.reshape(_BINS, -1)], axis=1)
        travel = np.exp(-1j * k * self.spacing * (np.arange(_BLOCK) - _BLOCK / 2))
        # The table is read linearly in time and as a quadratic B-spline in distance. This undoes their smoothing.
        in_time, in_distance = frequencies[:, None] * interval / tau, np.minimum(k * self.spacing / tau, 0.3)
        travel /= np.sinc(in_time) ** 2 * np.sinc(in_distance) ** 3
        carry = (travel[:, :, None] * columns[:, None, :]).reshape(_BINS, -1)
        return np.stack([carry.real, -carry.imag], axis=1).reshape(2 * _BINS, -1)

    def _patterns_of(self, carry: Floats) -> tuple[Floats, Floats]:
        """Two thin matrices whose product is `carry`, by its singular values."""
        in_periods = np.tile((self.train.period / tau) ** np.array([0, *[1, 1, 2, 2] * LEVELS]), _BLOCK)
        strengths, mixing = np.linalg.eigh((carry * in_periods**2) @ carry.T)
        mixing = mixing[:, strengths > _WEAKEST_PATTERN**2 * strengths[-1]]
        patterns = mixing.T @ carry
        for each in (mixing, patterns):
            each[np.abs(each) < 1e-15] = 0.0  # subnormal numbers would slow the product
        return mixing.astype(np.float32), patterns.astype(np.float32)

    def _record(self, block: int) -> Floats:
        """The elevation in the middle of a block, from one window before t = 0."""
        if block not in self._records:
            train, middle = self.train, (block + 0.5) * _BLOCK * self.spacing
            spectrum = np.zeros(train.samples // 2 + 1, dtype=complex)
            spectrum[train.bins] = train.amplitudes * np.exp(-1j * self._wave_numbers * middle)
            elevation = fft.irfft(spectrum, train.samples, norm="forward") / 2.0
            self._records[block] = elevation.take(np.arange(self._needed) - _WINDOW, mode="wrap").astype(np.float32)
        return self._records[block]

    def factors(self, times: tuple[float, float], distances: tuple[float, float]) -> tuple[float, float, Floats]:
        """The first time, the first distance, and the (times, blocks, parts) that `expand` makes a table of."""
        interval, block_length = self.train.interval, _BLOCK * self.spacing
        samples = np.arange(floor(times[0] / interval), floor(times[1] / interval) + 2)
        nearest, furthest = distances[0] - self.spacing, distances[1] + 2.0 * self.spacing
        blocks = range(floor(nearest / block_length), floor(furthest / block_length) + 1)
        components = np.empty((len(samples), len(blocks), _BINS), dtype=np.complex64)
        for core in np.unique(samples // _CORE):
            start = core * _CORE + (_CORE - _WINDOW) // 2
            windows = np.array([self._record(block)[start + _WINDOW : start + 2 * _WINDOW] for block in blocks])
            spectra = 2.0 * fft.rfft(windows * self._taper, norm="forward")[:, 1 : _BINS + 1]
            inside = samples // _CORE == core
            components[inside] = _TURNING[samples[inside] - start, None, :] * spectra
        return samples[0] * interval, blocks[0] * block_length, components.view(np.float32)

    @staticmethod
    def stations(factors: Floats) -> int:
        return int(factors.shape[1]) * _BLOCK

    def expand(self, factors: Floats, table: Floats) -> None:
        """Fills a flat table of (times, stations, COLUMNS)."""
        np.matmul(
            factors.reshape(-1, 2 * _BINS) @ self._mixing, self._patterns, out=table.reshape(-1, _BLOCK * COLUMNS)
        )
