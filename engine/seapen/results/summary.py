"""The statistics of a run. SI units."""

from typing import Any, Literal

from pydantic import Field

from seapen.design.cases import IntegratorName
from seapen.results.base import Result
from seapen.results.hulls import HullResult

Role = Literal["leg", "frame", "bridle", "line"]


def _absent_when_none() -> Any:
    return Field(default=None, exclude_if=lambda value: value is None)


class Statistic(Result):
    """Over the case's `duration`. A static case repeats its value, with `std` 0."""

    static: float
    mean: float
    std: float
    min: float
    max: float


class SeaResult(Result):
    elevation: Statistic
    """At the origin."""


class TensionAlong(Result):
    """A value for each segment."""

    distance: list[float]
    """Unstretched, from end a to the segment's middle."""
    static: list[float]
    max: list[float]


class LineResult(Result):
    role: Role
    tension_a: Statistic
    """The whole force at end a, which for a leg is its anchor."""
    tension_b: Statistic
    peak_tension: float
    """The largest anywhere along it."""
    laid_length: Statistic
    """m of it that lies on the seabed."""
    rope_on_bed: Statistic
    """m of that which is rope, and so may chafe."""
    along: TensionAlong
    broke_at: float | None = None
    """s; 0 if it was broken before the start."""


class PointResult(Result):
    x: Statistic
    y: Statistic
    z: Statistic
    force_x: Statistic | None = _absent_when_none()
    """The pull on a fixed point or anchor."""
    force_y: Statistic | None = _absent_when_none()
    force_z: Statistic | None = _absent_when_none()
    uplift: Statistic | None = _absent_when_none()
    """On a fixed point on the seabed: the pull along the bed's normal."""
    draft: Statistic | None = _absent_when_none()
    """Of a buoy: from its keel up to the surface above it."""


class ForceResult(Result):
    """Hydrodynamic force: drag, lift and wave inertia, without weight and buoyancy."""

    force_x: Statistic
    force_y: Statistic
    force_z: Statistic


class NetResult(ForceResult):
    peak_strain: float | None = None
    """Of the twine, anywhere in the net. A rigid net has none."""


class CageResult(NetResult):
    volume: Statistic
    """0 for a raft."""
    collar_stress: Statistic
    """Von Mises, the largest round the ring at each step."""
    collar_angles_deg: list[float]
    """The middle of each collar element, anticlockwise from the grid's x axis."""
    collar_peak_stress: list[float]
    """The largest that each of those elements saw."""
    sinker_tube_peak_stress: float | None = None


class CollarMode(Result):
    """m of radial motion that goes as the cosine and the sine of `order` times the angle from the grid's x axis."""

    order: int
    """1 is the whole ring's motion along the grid's x and y."""
    cos: Statistic
    sin: Statistic


class BerthResult(Result):
    """Over the frames after `settle`."""

    cage: str
    collar_modes: list[CollarMode]
    mode_stress: Statistic
    """Of bending in plan by Shen's equation 4, the largest round the ring. Checks use the cage's `collar_stress`."""
    mode_stress_angle_deg: float
    """Where its peak is, from the grid's x axis."""
    mode_stress_time: float | None = None
    """s, of the frame that holds its peak."""
    propeller_clearance: Statistic | None = _absent_when_none()
    """m from the net to the sphere round the propeller; 0 once the net has reached it."""
    propeller_clearance_time: float | None = _absent_when_none()
    """s, of the frame in which it is least."""


class CropResult(Result):
    """The lanterns or droppers of one raft or longline."""

    kind: Literal["lantern", "dropper"]
    count: int
    peak_load: float
    """The largest pull of any one of them on the rope that carries it."""
    clearance: float
    """m from the lowest of them to the seabed, the least in any frame."""


class BeamResult(Result):
    stress: Statistic
    """Von Mises, the largest along the beam at each step."""
    peak_stress_along: list[float]
    """The largest that each of its elements saw, from end a."""
    moment: Statistic
    """The largest bending moment along it at each step, in any plane."""
    axial_a: Statistic
    """Section forces at end a. Tension is positive, and so is a moment that curves it towards its side or its top."""
    shear_side_a: Statistic
    shear_up_a: Statistic
    torque_a: Statistic
    moment_side_a: Statistic
    moment_up_a: Statistic
    axial_b: Statistic
    shear_side_b: Statistic
    shear_up_b: Statistic
    torque_b: Statistic
    moment_side_b: Statistic
    moment_up_b: Statistic


class SpringResult(Result):
    force: Statistic
    """Tension is positive. Its damper's force is not counted."""


class Mode(Result):
    period: float
    part: str
    """That which holds most of its energy."""
    mass_share: tuple[float, float, float]
    """Its effective mass along x, y and z, over the whole model's. Near 1, everything moves that way as one."""


class Excursion(Result):
    distance: float
    """m in plan from its place as built, the most in any frame after `settle`."""
    share_of_depth: float
    """That over the site's `depth`."""
    time: float | None = None
    """s, of that frame."""


class Failure(Result):
    part: str
    time: float
    message: str
    """The part, the time and the cause, in one sentence."""


class CaseSummary(Result):
    """A failed case has its `failure`, and no statistics."""

    name: str
    status: Literal["done", "failed"]
    warnings: list[str] = []
    failure: Failure | None = None
    integrator: IntegratorName = "explicit"
    nodes: int
    simulated_s: float = 0.0
    solve_s: float = 0.0
    """Wall time of wave set-up and time stepping. Cases stepped together share theirs equally."""
    time_step: float | None = None
    """The implicit integrator's is its mean."""
    time_step_part: str | None = None
    """The part whose stiffness sets the explicit time step."""
    sea: SeaResult | None = None
    total: ForceResult | None = None
    """On everything in the design, lines and buoys included."""
    lines: dict[str, LineResult] = {}
    points: dict[str, PointResult] = {}
    nets: dict[str, NetResult] = {}
    cages: dict[str, CageResult] = {}
    crops: dict[str, CropResult] = {}
    beams: dict[str, BeamResult] = {}
    springs: dict[str, SpringResult] = {}
    excursions: dict[str, Excursion] = {}
    """Of each cage's centre, body's origin and point off the seabed, and the fairlead of any leg with no such point."""
    modes: list[Mode] = []
    """From the longest period down."""
    bodies: dict[str, dict[str, Statistic]] = {}
    """x, y and z of each one's origin, and its roll, pitch and yaw in radians. Yaw includes its heading."""
    hulls: dict[str, HullResult] = {}
    berths: dict[str, BerthResult] = {}
    """By body."""


class RunSummary(Result):
    cases: list[CaseSummary]
