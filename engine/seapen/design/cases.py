"""Load cases: the weather, the driven points and the broken lines, and how long they act."""

from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from seapen.design.fields import Count, Name, NonNegative, Number, Positive, Spec, Vector
from seapen.design.weather import Current, RegularWaves, SpectralWaves, Waves, Wind
from seapen.limits import LONGEST_CASE

_RAMP_PERIODS = 2.0
USUAL_PERIOD = 5.0  # s, for a case in which nothing oscillates

IntegratorName = Literal["explicit", "implicit"]
OffsetMethod = Literal["quasi_static", "dynamic"]


class Motion(Spec):
    """position + offset + amplitude x sin(2 pi t / period + phase)."""

    offset: Vector = (0.0, 0.0, 0.0)
    """[m] Steady shift along x, y and z. It is in the statics."""
    period: Positive | None = None
    """[s] Of the oscillation."""
    amplitude: Vector = (0.0, 0.0, 0.0)
    """[m] Of the oscillation along x, y and z."""
    phase_deg: Vector = (0.0, 0.0, 0.0)
    """[deg] Of the oscillation along x, y and z."""

    @model_validator(mode="after")
    def _has_period(self) -> Self:
        if any(self.amplitude) and self.period is None:
            raise ValueError("an `amplitude` needs a `period`")
        return self


class Break(Spec):
    """A line parts at one end: at a `time`, at a `tension` there, or with neither, before the start."""

    end: Literal["a", "b", "both"] = "b"
    """Where it parts. `both` takes the whole line out, before the start."""
    time: NonNegative | None = None
    """[s] When it parts, from the start of the case."""
    tension: Positive | None = None
    """[N] The tension at that end at which it parts."""

    @property
    def before_start(self) -> bool:
        return self.time is None and self.tension is None

    @property
    def ends(self) -> tuple[str, ...]:
        return ("a", "b") if self.end == "both" else (self.end,)

    @model_validator(mode="after")
    def _parts_at_one_end(self) -> Self:
        if self.end == "both" and not self.before_start:
            raise ValueError("a line parts at one end at a `time` or a `tension`. Choose `a` or `b`")
        return self


class Modes(Spec):
    """Natural periods and mode shapes about a case's static equilibrium."""

    count: Annotated[Count, Field(le=100)] = 6
    """How many modes to find."""
    near: Positive | None = None
    """[s] Finds the modes whose periods are nearest this. By default the longest."""


class Case(Spec):
    name: Name
    """Its own among the cases."""
    current: Current | None = None
    """A steady current."""
    waves: Waves | None = None
    """Regular or irregular waves."""
    swell: Waves | None = None
    """A second system of waves, added to the first."""
    wind: Wind | None = None
    """A steady or gusting wind."""
    tide: Number = 0.0
    """[m] How far the water stands above z = 0."""
    surge: Number = 0.0
    """[m] Storm surge, added to the tide."""
    breaks: dict[Name, Break] = {}
    """Lines that part, by name."""
    flooded: dict[Name, Annotated[Positive, Field(le=1)]] = {}
    """By cage or by beam: the share of its collar's bore, or its own, that is full of water, evenly along it."""
    motions: dict[Name, Motion] = {}
    """Fixed points that are shifted or driven, by name."""
    ramp: NonNegative | None = None
    """[s] Over which waves, gusts and oscillations fade in. By default two of the longest period."""
    settle: NonNegative | None = None
    """[s] When the statistics start. By default the end of the ramp."""
    duration: NonNegative | None = None
    """[s] How long the statistics cover. Without it, the case is statics alone."""
    modes: Modes | None = None
    """Asks for natural periods and mode shapes."""
    stability: dict[Name, list[Name]] = {}
    """By body, the compartments to flood, if any. It gets its righting arms, with this case's wind taken as abeam."""
    frequency_domain: bool = False
    """Whether bodies get their natural periods, RAOs and response spectra in these `waves`."""
    offsets: OffsetMethod | None = None
    """With `frequency_domain`: a moored body's slow drift, and each line's tension at its largest offset in 3 hours."""
    integrator: IntegratorName | None = None
    """How time is stepped. By default the cheaper."""
    spectral_radius: Annotated[Number, Field(ge=0, le=1)] = 0.4
    """Of the implicit integrator: how much of a vibration too fast for it survives a step. 1 is Newmark's method."""
    step_factor: Annotated[Number, Field(ge=0.01, le=1)] = 1.0
    """On every time step that the engine chooses. Below 1, it shows whether a result has converged."""
    frame_interval: Positive | None = None
    """[s] Between stored frames. By default about a twentieth of the shortest period."""

    @property
    def water_level(self) -> float:
        return self.tide + self.surge

    @property
    def wave_systems(self) -> list[RegularWaves | SpectralWaves]:
        return [waves for waves in (self.waves, self.swell) if waves]

    @property
    def periods(self) -> list[float]:
        """Of everything that oscillates."""
        driven = [motion.period for motion in self.motions.values() if motion.period and any(motion.amplitude)]
        return driven + [waves.period for waves in self.wave_systems]

    @property
    def leading_period(self) -> float:
        """That which a pontoon's added mass and damping are worked out for."""
        periods = [waves.period for waves in self.wave_systems] + self.periods
        return periods[0] if periods else (self.modes and self.modes.near) or USUAL_PERIOD

    @property
    def ramp_time(self) -> float:
        return _RAMP_PERIODS * max(self.periods, default=0.0) if self.ramp is None else self.ramp

    @property
    def settle_time(self) -> float:
        return self.ramp_time if self.settle is None else self.settle

    @property
    def simulated_time(self) -> float:
        return self.settle_time + self.duration if self.duration else 0.0

    @field_validator("ramp", "settle", "duration")
    @classmethod
    def _within_the_limit(cls, time: float | None) -> float | None:
        if time and time > LONGEST_CASE:
            raise ValueError(f"{time:g} s is more than the limit of {LONGEST_CASE:,.0f} s. Shorten it")
        return time

    @model_validator(mode="after")
    def _time_to_act(self) -> Self:
        driven = any(any(motion.amplitude) for motion in self.motions.values())
        gusty = self.wind and self.wind.gusts and not self.offsets
        timed = driven or gusty or any(b.time is not None for b in self.breaks.values())
        if self.frequency_domain and (self.swell or not self.waves or getattr(self.waves, "spreading", None)):
            raise ValueError("`frequency_domain` needs `waves` from one direction, with no `swell` or `spreading`")
        if self.offsets and (not self.frequency_domain or self.duration or isinstance(self.waves, RegularWaves)):
            raise ValueError("`offsets` need `frequency_domain: true`, irregular `waves` and no `duration`")
        if self.offsets and not all(each.before_start for each in self.breaks.values()):
            raise ValueError("`offsets` cannot follow a line that breaks at a `time` or a `tension`")
        if not self.duration and (timed or (self.wave_systems and not self.frequency_domain)):
            raise ValueError(
                "waves, gusts, oscillations and timed breaks need a `duration`; without one it is statics alone"
            )
        if self.ramp_time > LONGEST_CASE:
            raise ValueError(f"two of its longest period make a `ramp` past the limit of {LONGEST_CASE:,.0f} s")
        if len(self.wave_systems) > 1 and any(waves.kind == "stokes5" for waves in self.wave_systems):
            raise ValueError("a Stokes wave is not linear, so no other waves can be added to it")
        return self
