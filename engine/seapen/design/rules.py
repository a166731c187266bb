"""A rule set: which weather acts together, and the factors between a load and a strength.

The docstring of each value is printed beside it in the report.
"""

from collections.abc import Mapping
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from seapen.design.extremes import Years
from seapen.design.fields import Name, Positive, Spec


class Sourced(Spec):
    source: Annotated[str, Field(max_length=2000)] = "Given by the designer."
    """Where it comes from. The report prints this."""
    confirmed: bool = False
    """Whether the source was seen to say so."""


class RuleValue(Sourced):
    """A bare number stands for an unconfirmed value of the designer's own."""

    value: Annotated[Positive, Field(le=1000)]
    """The number itself."""

    @model_validator(mode="before")
    @classmethod
    def _bare_number(cls, given: Any) -> Any:
        return given if isinstance(given, Mapping | RuleValue) else {"value": given}


class Combination(Sourced):
    """Return periods in years that act together."""

    current: Years
    """[years] Return period of the current."""
    waves: Years
    """[years] Return period of the waves."""
    wind: Years
    """[years] Return period of the wind."""


class LoadFactors(Spec):
    load: RuleValue
    """On the load"""
    dynamic: RuleValue | None = None
    """On the load's excess over its mean, in place of the factor above"""
    steady: RuleValue | None = None
    """On the whole load instead, where its mean is over two thirds of that excess"""
    quasi_static: RuleValue | None = None
    """On the load from a static or quasi-static analysis"""
    material_divisor: RuleValue | None = None
    """Material factors are divided by this, to no less than 1"""


class MaterialFactors(Spec):
    rope: RuleValue | None = None
    """Synthetic rope"""
    chain: RuleValue | None = None
    """Chain"""
    wire: RuleValue | None = None
    """Wire rope"""
    knotted_or_used: RuleValue | None = None
    """Knotted rope and used chain"""
    shackle: RuleValue | None = None
    """Shackle"""
    plate: RuleValue | None = None
    """Coupling plate"""
    anchor: RuleValue | None = None
    """Anchor or bolt"""
    plastic: RuleValue | None = None
    """Plastic pipe, on its yield stress"""
    steel: RuleValue | None = None
    """Metal beam, on its yield stress"""
    twine: RuleValue | None = None
    """Net twine"""


class FatigueCurve(Sourced):
    """Cycles to failure = a / range^m. The range is stress in MPa, or for rope, tension over breaking load."""

    a: Annotated[float, Field(gt=0, le=1e30)]
    """In cycles to failure = a / range^m, the range being stress in MPa."""
    m: Annotated[Positive, Field(le=30)]
    """The exponent of that curve."""
    of_breaking_load: bool = False
    """Makes the range that of tension over breaking load, as for rope."""


class RuleSet(Spec):
    name: Name = "own"
    """Its short name."""
    title: Name | None = None
    """Its name on the report."""
    based_on: Name | None = None
    """A built-in rule set that gives whatever this one leaves out."""
    borrows_from: Name | None = None
    """As `based_on`, but it is another standard, so that what comes from it is marked as unconfirmed."""
    notes: list[Annotated[str, Field(max_length=2000)]] = []
    """Limits of the rule set, for the report."""
    combinations: list[Combination] = Field(default=[], max_length=20)
    """The return periods that act together on the intact structure."""
    accident_combinations: list[Combination] = Field(default=[], max_length=20)
    """Those of accidents. Without them, an accident happens in the weather that governs the part which is lost."""
    intact: LoadFactors | None = None
    """Load factors of the intact structure."""
    damaged: LoadFactors | None = None
    """Load factors after an accident."""
    transient: LoadFactors | None = None
    """Load factors while a line breaks. By default those of `damaged`."""
    materials: MaterialFactors = MaterialFactors()
    """Material factors. A part with no factor is unchecked."""
    strength_share: RuleValue | None = None
    """Share of a line's or a fitting's breaking load that counts"""
    single_point_factor: RuleValue | None = None
    """On the load factors of a mooring that one break sets adrift, which is then allowed"""
    wave_height_ratio: RuleValue | None = None
    """Height of the design wave over Hs; its period is Tp"""
    extreme_quantile: RuleValue | None = None
    """Quantile of the three-hour maximum in irregular seas"""
    twine_growth: RuleValue | None = None
    """Fouling, as added twine diameter, where the site gives no growth"""
    flooded_share: RuleValue | None = None
    """Share of a punctured collar's bore that fills, and at most one tube"""
    wind_factor: RuleValue | None = None
    """On the site's ten-minute wind"""
    default_wind: RuleValue | None = None
    """Wind in m/s, where a sector gives none"""
    least_wind: RuleValue | None = None
    """Least wind in m/s, intact"""
    default_current: RuleValue | None = None
    """Current in m/s, where a sector gives none"""
    wind_current_ratio: RuleValue | None = None
    """Share of the ten-minute wind that is added to that current"""
    fatigue_factor_steel: RuleValue | None = None
    """On the fatigue damage of chain and wire"""
    fatigue_factor_rope: RuleValue | None = None
    """On the fatigue damage of synthetic rope"""
    fatigue_curves: dict[Name, FatigueCurve] = {}
    """Curves for an assessment's `fatigue` to choose from, by name."""

    @model_validator(mode="after")
    def _makes_sense(self) -> Self:
        if self.based_on and self.borrows_from:
            raise ValueError("give only one of `based_on` and `borrows_from`")
        for key in ("extreme_quantile", "strength_share", "flooded_share"):
            if (share := getattr(self, key)) and (share.value > 1 or (key == "extreme_quantile" and share.value == 1)):
                raise ValueError(f"`{key}` is a share, such as 0.9, not {share.value:g}")
        return self
