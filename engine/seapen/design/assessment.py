"""What a design is checked against, and how."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, ValidationError, ValidatorFunctionWrapHandler, field_validator, model_validator

from seapen.design.cases import OffsetMethod
from seapen.design.extremes import Bearing
from seapen.design.fields import Count, Name, NonNegative, Number, Positive, Spec
from seapen.design.rules import RuleSet
from seapen.design.site import require_descending
from seapen.design.weather import Direction, ProfileLevel

LimitState = Literal["ultimate", "accident", "fatigue"]
Share = Annotated[Positive, Field(le=1)]

STORM_DURATION = 10_800.0  # s; a sea state is taken as steady for three hours


class IrregularSea(Spec):
    """Seeds of a JONSWAP sea, in place of the design wave."""

    seeds: Annotated[Count, Field(ge=5, le=200)] = 10
    """How many different seas are run for each weather."""
    duration: Annotated[Number, Field(ge=60, le=STORM_DURATION)] = STORM_DURATION
    """[s] Of each seed. The maxima of shorter ones are extrapolated to three hours."""
    gamma: Annotated[Number, Field(ge=1, le=20)] = 3.3
    """How much the JONSWAP peak is sharpened."""
    spreading: Annotated[Number, Field(ge=1, le=200)] | None = None
    """n in cos^n about the direction. Without it the sea is long-crested."""


class Limits(Spec):
    """The designer's own, with no factor. What has no limit is reported as unchecked."""

    volume_loss: Share | None = None
    """The share of its volume in still water that a cage may lose."""
    buoy_submergence: Positive | None = None
    """A buoy's draft over its height: 1 is awash."""
    anchor_uplift: Positive | None = None
    """[N] The upward pull that an anchor may take."""
    excursion: Positive | None = None
    """[m] In plan from still water, of buoys, plates and free points."""


class ScatterCell(Spec):
    from_: Bearing = Field(alias="from")
    """[deg] The compass bearing that waves and current come from."""
    hs: Annotated[Positive, Field(le=30)]
    """[m] Significant wave height."""
    tp: Annotated[Number, Field(ge=0.5, le=40)]
    """[s] Peak period."""
    share: Share
    """The share of the time that this sea lasts."""
    current: Annotated[NonNegative, Field(le=10)] = 0.0
    """[m/s] Speed of the current in this sea."""


class Fatigue(Spec):
    life: Positive
    """[years] How long the lines must last."""
    sea_states: list[ScatterCell] = Field(min_length=1, max_length=2000)
    """The cells of the site's scatter table."""
    duration: Annotated[Number, Field(ge=60, le=STORM_DURATION)] = 1800.0
    """[s] How long each sea state is simulated for."""
    curves: dict[Name, Name] = {}
    """Fatigue curves, by line type. Chain is otherwise `studless`, wire `stranded`, and rope unchecked."""

    @model_validator(mode="after")
    def _shares_fit(self) -> Self:
        if (total := sum(cell.share for cell in self.sea_states)) > 1.005:
            raise ValueError(f"the shares of the sea states add up to {total:.4g}. They can add up to at most 1")
        return self


class Oscillation(Spec):
    std: Annotated[NonNegative, Field(le=1e4)]
    """[m] Standard deviation of the motion."""
    period: Annotated[Positive, Field(le=STORM_DURATION / 3)]
    """[s] Between up-crossings."""


class Offset(Spec):
    """A floater's motion, known from elsewhere, for a quasi-static check of the lines on its fairleads."""

    points: list[Name] = Field(min_length=1)
    """The fixed points that move together."""
    direction: Direction
    """Which way they move."""
    mean: Annotated[NonNegative, Field(le=1e4)]
    """[m] The mean offset."""
    low_frequency: Oscillation | None = None
    """The slow drift about that mean."""
    wave_frequency: Oscillation | None = None
    """The motion with each wave."""


class Assessment(Spec):
    standard: Name | RuleSet
    """A built-in rule set, or one's own. Reading the design writes `{file: ...}` out here."""
    limit_states: list[LimitState] = Field(default=["ultimate", "accident"], min_length=1)
    """What is checked. `accident` brings `ultimate` with it."""
    tides: list[Number] = Field(default=[0.0], min_length=1, max_length=5)
    """[m] Water levels. Every weather is run at each."""
    current_profile: list[ProfileLevel] = Field(default=[], max_length=100)
    """How each sector's current changes with depth."""
    wave_periods: Annotated[Count, Field(ge=10)] = 20
    """The fewest periods that the design wave runs for. Half as many are counted, at its end."""
    irregular: IrregularSea | None = None
    """Irregular seas in place of the design wave."""
    frequency_domain: OffsetMethod | None = None
    """For a body on mooring lines: offsets in the frequency domain, by this method, in place of the design wave."""
    offsets: list[Offset] = Field(default=[], max_length=1000)
    """Quasi-static cases, from a floater's known motion."""
    cases: list[Name] = []
    """Cases of the design's own to check too. One with a break or flooding is an accident."""
    broken_lines: list[Name] = []
    """Lines to break in accidents, beside the governing ones."""
    knotted_or_used: list[Name] = []
    """Line types that take the rule set's factor for knotted rope and used chain."""
    limits: Limits = Limits()
    """Limits of your own on volume, submergence, uplift and excursion."""
    fatigue: Fatigue | None = None
    """The life and the sea states of the fatigue check."""

    @field_validator("standard", mode="wrap")
    @classmethod
    def _one_message(cls, value: Any, handler: ValidatorFunctionWrapHandler) -> Any:
        if isinstance(value, Mapping):
            return RuleSet.model_validate(value)
        try:
            return handler(value)
        except ValidationError:
            raise ValueError("expected the name of a rule set, such as ns9415-2009, or {file: rules.yaml}") from None

    @field_validator("current_profile")
    @classmethod
    def _follows_the_sector(cls, levels: list[ProfileLevel]) -> list[ProfileLevel]:
        require_descending([level.depth for level in levels])
        if any(level.direction for level in levels):
            raise ValueError("each sector sets the current's direction. Remove `direction`")
        return levels

    @model_validator(mode="after")
    def _one_method(self) -> Self:
        if self.irregular and self.frequency_domain:
            raise ValueError("give either `irregular` or `frequency_domain`")
        return self

    @model_validator(mode="after")
    def _fatigue_has_seas(self) -> Self:
        if ("fatigue" in self.limit_states) != (self.fatigue is not None):
            raise ValueError("`fatigue` among the `limit_states`, and the block `fatigue`, need each other")
        return self
