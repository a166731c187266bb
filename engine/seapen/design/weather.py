"""Current, waves and wind."""

from itertools import pairwise
from math import radians
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, field_validator, model_validator

from seapen.design.fields import NonNegative, Number, Positive, Spec, Whole
from seapen.design.site import require_descending

Seed = Annotated[Whole, Field(ge=0)]


class Direction(Spec):
    """Degrees: a compass bearing `towards` or `from`, or an `angle` of travel from +x to +y."""

    towards: Number | None = None
    """[deg] The compass bearing that it goes to."""
    from_: Number | None = Field(default=None, alias="from")
    """[deg] The compass bearing that it comes from."""
    angle: Number | None = None
    """[deg] Its way of travel, from +x to +y."""

    @model_validator(mode="after")
    def _exactly_one(self) -> Self:
        if sum(value is not None for value in (self.towards, self.from_, self.angle)) != 1:
            raise ValueError("give exactly one of `towards`, `from` and `angle`")
        return self

    @property
    def heading(self) -> float:
        """The way it travels, in radians from +x to +y."""
        if self.towards is not None:
            return radians(90.0 - self.towards)
        if self.from_ is not None:
            return radians(270.0 - self.from_)
        return radians(self.angle or 0.0)


class ProfileLevel(Spec):
    depth: NonNegative
    """[m] Below the surface."""
    factor: Number = 1.0
    """On the current's `speed`."""
    direction: Direction | None = None
    """Where it differs from the current's own."""


class Current(Spec):
    speed: NonNegative
    """[m/s] At every depth, unless it has a `profile`."""
    direction: Direction
    """Which way it flows."""
    profile: list[ProfileLevel] = Field(default=[], max_length=100)
    """Velocity is linear between the levels, and constant beyond them. By default the same at every depth."""

    @field_validator("profile")
    @classmethod
    def _deeper_each_time(cls, levels: list[ProfileLevel]) -> list[ProfileLevel]:
        require_descending([level.depth for level in levels])
        return levels


class _Waves(Spec):
    direction: Direction
    """Which way they travel."""
    rides_current: bool = False
    """Whether the surface current carries the waves along. Periods are those seen from a fixed place."""


class RegularWaves(_Waves):
    """A linear wave, or a fifth-order Stokes wave."""

    kind: Literal["regular", "stokes5"]
    """`regular` is a linear wave, and `stokes5` a fifth-order Stokes wave."""
    height: NonNegative
    """[m] From trough to crest."""
    period: Positive
    """[s] From crest to crest."""
    phase_deg: Number = 0.0
    """[deg] In cos(k s - w t + phase), s being the distance from the origin along the waves."""
    stretching: Literal["wheeler", "none"] = "wheeler"
    """How a linear wave's motion is carried up to its surface."""


class IrregularWaves(_Waves):
    seed: Seed = 1
    """Picks the random sea. The same seed gives the same sea."""
    spreading: Annotated[Number, Field(ge=1, le=200)] | None = None
    """n in cos^n about the direction. Without it the sea is long-crested."""


class JonswapWaves(IrregularWaves):
    kind: Literal["jonswap"]
    """An irregular sea with the JONSWAP spectrum."""
    hs: NonNegative
    """[m] Significant wave height."""
    tp: Positive
    """[s] Peak period."""
    gamma: Annotated[Number, Field(ge=1, le=20)] = 3.3
    """How much the peak is sharpened."""

    @property
    def period(self) -> float:
        return self.tp


class PiersonMoskowitzWaves(IrregularWaves):
    kind: Literal["pierson-moskowitz"]
    """An irregular sea that is fully developed."""
    hs: NonNegative
    """[m] Significant wave height."""
    tp: Positive
    """[s] Peak period."""

    @property
    def period(self) -> float:
        return self.tp


class SpectrumWaves(IrregularWaves):
    kind: Literal["spectrum"]
    """An irregular sea with a spectrum of your own."""
    spectrum: list[tuple[Positive, NonNegative]] = Field(min_length=2, max_length=5000)
    """[Hz, m2/Hz] Rows of frequency and density. Linear between them, and zero beyond."""

    @property
    def hs(self) -> float:
        frequencies, densities = np.transpose(self.spectrum)
        return float(4.0 * np.sqrt(np.trapezoid(densities, frequencies)))

    @property
    def period(self) -> float:
        return 1.0 / max(self.spectrum, key=lambda row: row[1])[0]

    @model_validator(mode="after")
    def _is_a_spectrum(self) -> Self:
        if any(b[0] <= a[0] for a, b in pairwise(self.spectrum)) or not self.hs:
            raise ValueError("a `spectrum` needs rising frequencies, and some density above zero")
        return self


SpectralWaves = JonswapWaves | PiersonMoskowitzWaves | SpectrumWaves
Waves = Annotated[RegularWaves | SpectralWaves, Field(discriminator="kind")]


class Wind(Spec):
    speed: NonNegative
    """[m/s] The mean over an hour, 10 m above the water."""
    direction: Direction
    """Which way it blows."""
    profile_exponent: Annotated[Number, Field(ge=0, le=1)] = 0.125
    """Speed goes as height to this power."""
    gusts: Literal["npd", "api"] | None = None
    """The spectrum of its gusts. Without one it is steady."""
    seed: Seed = 1
    """Picks the random gusts. The same seed gives the same gusts."""
