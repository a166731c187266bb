"""The mean and the spectrum of the second-order load in a long-crested sea, by the conventions of `coefficients`."""

import numpy as np
from scipy.interpolate import RegularGridInterpolator

from seapen.arrays import Floats
from seapen.hydrodynamics.coefficients import Coefficients, Complexes, between_frequencies


class SlowDrift:
    """`choice` is a body's `second_order`. `spectrum` is the sea's, in m2 for each rad/s, at even `frequencies`."""

    def __init__(self, coefficients: Coefficients, choice: str, frequencies: Floats, spectrum: Floats) -> None:
        self._frequencies, self._spectrum = frequencies, spectrum
        self._drift = None if choice == "none" else coefficients.mean_drift
        self._qtf = coefficients.difference_qtf if choice == "full_qtf" else None
        self._varies = choice in ("newman", "full_qtf")

    def mean(self, heading: float) -> Floats:
        """Six loads: twice the integral of S D."""
        loads = 2.0 * self._spectrum[:, None] * self._diagonal(heading)
        return np.asarray(np.trapezoid(loads, self._frequencies, axis=0))

    def spectra(self, heading: float, differences: Floats) -> Complexes:
        """(differences, 6, 6) cross-spectra, for each rad/s: 8 x the integral of S(w) S(w + m) Q Q* (Pinkster 1975)."""
        found, w = np.zeros((len(differences), 6, 6), complex), self._frequencies
        if not self._varies:
            return found
        drift, table = self._diagonal(heading), None
        if self._qtf:
            grid = self._qtf.frequencies
            table = RegularGridInterpolator((grid, grid), self._qtf.towards(heading))
        for k, difference in enumerate(differences):
            if table:
                loads = table(np.clip(np.column_stack([w + difference, w]), grid[0], grid[-1]))
            else:
                loads = (drift + np.column_stack([np.interp(w + difference, w, each) for each in drift.T])) / 2.0
            weights = 8.0 * self._spectrum * np.interp(w + difference, w, self._spectrum, right=0.0)
            found[k] = (w[1] - w[0]) * np.einsum("w,wi,wj->ij", weights, loads, loads.conj())
        return found

    def _diagonal(self, heading: float) -> Floats:
        """Beyond its table it stays level, as it does in time."""
        if self._qtf:
            values = np.einsum("iik->ik", self._qtf.towards(heading)).real
            return np.column_stack([np.interp(self._frequencies, self._qtf.frequencies, each) for each in values.T])
        if self._drift:
            return between_frequencies(self._drift.frequencies, self._drift.towards(heading).real, self._frequencies)
        return np.zeros((len(self._frequencies), 6))
