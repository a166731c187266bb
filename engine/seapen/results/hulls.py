"""What a case says of a rigid body besides its motion. SI units and radians; places are from its origin."""

from seapen.results.base import Result


class Flotation(Result):
    """Floating freely, with nothing attached."""

    draft: float
    heel: float
    trim: float
    displacement: float
    """kg."""
    reserve_buoyancy: float
    """N."""
    waterplane_area: float
    centre_of_buoyancy: tuple[float, float, float]
    centre_of_flotation: tuple[float, float]
    metacentric_heights: tuple[float, float]
    """Transverse, then longitudinal."""


class Stability(Result):
    """Towards its weaker side. The whole hull counts as watertight."""

    flooded: list[str]
    flotation: Flotation
    """With those compartments flooded."""
    heels: list[float]
    righting_arms: list[float]
    heeling_arms: list[float]
    """Of the wind. Empty without one, as the rest are None."""
    steady_heel: float | None = None
    limiting_heel: float | None = None
    area_ratio: float | None = None
    """Under the righting arms over that under the heeling arms, up to the limiting heel."""


class MotionResponse(Result):
    natural_period: float | None
    """None where nothing restores the motion."""
    amplitudes: list[float]
    """For each metre of wave amplitude, at each frequency."""
    phases: list[float]
    """Its lag behind the wave at the body's origin."""
    spectrum: list[float]
    """For each rad/s. Empty in a regular wave."""
    std: float
    """At wave frequencies, without slow drift."""


class FrequencyResponse(Result):
    frequencies: list[float]
    """rad/s."""
    heading: float
    """Of the waves' travel, from the bow towards port."""
    motions: dict[str, MotionResponse]
    """Surge, sway, heave, roll, pitch and yaw."""
    mooring_stiffness: list[list[float]]


class SlowMotion(Result):
    natural_period: float
    mean_drift: float
    """The waves' mean load, in N or N m."""
    damping: float
    """By linearised drag on the hull and its lines, in N s/m or N m s/rad."""
    spectrum: list[float]
    """For each rad/s."""
    std: float
    wave_std: float
    """Of the same motion at wave frequencies."""


class LineOffset(Result):
    """Motions are those of its fairlead, in plan and along the line. Tensions are those at the fairlead."""

    span: float
    """From anchor to fairlead, at the body's mean place."""
    slow_std: float
    slow_period: float
    """Between up-crossings."""
    wave_std: float
    wave_period: float
    reach: float
    """The characteristic offset, beyond the mean place."""
    mean_tension: float
    quasi_static_tension: float
    dynamic_tension: float | None = None


class Offsets(Result):
    """About the mean place under current, wind and the waves' drift."""

    frequencies: list[float]
    """rad/s, of the slow motions' spectra."""
    motions: dict[str, SlowMotion]
    lines: dict[str, LineOffset]


class HullResult(Result):
    flotation: Flotation
    stability: Stability | None = None
    response: FrequencyResponse | None = None
    offsets: Offsets | None = None
