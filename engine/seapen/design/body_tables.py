"""Imported hydrodynamic coefficients, as a design holds them. The convention is that of docs/bodies.md."""

from itertools import pairwise
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from seapen.design.fields import Number, Positive, Spec
from seapen.limits import MOST_FREQUENCIES

Matrix = list[list[float]]
Loads = list[tuple[float, float]]
"""Three forces and three moments, each as its real and imaginary part."""


def _require_shape(key: str, values: object, shape: tuple[int, ...]) -> None:
    try:
        fits = values is None or np.array(values, dtype=float).shape == shape
    except ValueError:  # rows of unequal length
        fits = False
    if not fits:
        raise ValueError(f"`{key}` needs {' x '.join(map(str, shape))} values")


class WaveGrid(Spec):
    frequencies: list[Positive] = Field(min_length=2, max_length=MOST_FREQUENCIES)
    """[rad/s] Of the waves, rising."""
    headings_deg: list[Number] = Field(min_length=1)
    """[deg] The waves' way of travel, from the body's x to its y."""

    @property
    def counts(self) -> tuple[int, int]:
        return len(self.headings_deg), len(self.frequencies)

    @model_validator(mode="after")
    def _both_rise(self) -> Self:
        if any(b <= a for axis in (self.frequencies, self.headings_deg) for a, b in pairwise(axis)):
            raise ValueError("`frequencies` and `headings_deg` must both rise")
        if self.headings_deg[0] < 0 or self.headings_deg[-1] >= 360:
            raise ValueError("`headings_deg` must be at least 0 and below 360")
        return self


class LoadTable(WaveGrid):
    values: list[list[Loads]]
    """By heading and frequency: three forces and three moments, each as its real and imaginary part."""

    @model_validator(mode="after")
    def _is_full(self) -> Self:
        _require_shape("values", self.values, (*self.counts, 6, 2))
        return self


class PairTable(WaveGrid):
    values: list[list[list[Loads]]]
    """By heading, frequency and frequency: three forces and three moments, each as its real and imaginary part."""

    @model_validator(mode="after")
    def _is_full(self) -> Self:
        _require_shape("values", self.values, (*self.counts, len(self.frequencies), 6, 2))
        return self


class HydrodynamicTables(Spec):
    """SI units, about the body's origin. Reading a design writes these; nobody need do so by hand."""

    source: str
    """The files that they were read from."""
    excitation: LoadTable
    """First-order loads, in N and N m for each metre of wave amplitude."""
    added_mass: list[Matrix]
    """6 x 6 at each of the excitation's frequencies, in kg, kg m and kg m2."""
    damping: list[Matrix]
    """6 x 6 at each of the excitation's frequencies, in the units of `added_mass` over s."""
    infinite_added_mass: Matrix
    """6 x 6 at infinite frequency, in the units of `added_mass`."""
    buoyancy_stiffness: Matrix | None = None
    """6 x 6 in N/m, N and N m, without the weight's righting moment."""
    mean_drift: LoadTable | None = None
    """Mean loads, in N and N m over the square of the wave amplitude."""
    difference_qtf: PairTable | None = None
    """Loads at difference frequencies, in N and N m over the product of two amplitudes."""
    sum_qtf: PairTable | None = None
    """Loads at sum frequencies, in N and N m over the product of two amplitudes."""
    irregular_frequencies: list[Positive] = []
    """[rad/s] Those at which the files' values were found to be spurious."""
    warnings: list[str] = []
    """What reading the files gave cause to doubt."""

    @model_validator(mode="after")
    def _matrices_are_full(self) -> Self:
        for key in ("added_mass", "damping"):
            _require_shape(key, getattr(self, key), (len(self.excitation.frequencies), 6, 6))
        for key in ("infinite_added_mass", "buoyancy_stiffness"):
            _require_shape(key, getattr(self, key), (6, 6))
        return self
