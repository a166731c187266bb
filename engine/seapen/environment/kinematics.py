"""The water's surface and motion, and the wind, at a place and time.

Linear waves and the current are stretched to the surface (Wheeler). A Stokes wave reaches it by itself.
A place may be one, or eight in lanes.
"""

from typing import NamedTuple

from seapen.arrays import Floats, Records
from seapen.compute.algebra import dot, three, vec
from seapen.compute.arithmetic import floor, maximum, minimum
from seapen.compute.jit import inline, stage
from seapen.compute.lookup import blend, pick
from seapen.compute.native import Lanes, Vec
from seapen.compute.series import decay, sine_and_cosine
from seapen.environment.gusts import GUST_INTERVAL
from seapen.environment.harmonics import MOST_HARMONICS
from seapen.environment.irregular import COLUMNS, LEVELS
from seapen.model.mesh import record

WATER = record(density="f8", air_density="f8", gravity="f8", viscosity="f8", friction="f8")
WEATHER = record(
    level="f8",  # of still water
    depth="f8",  # that the waves feel
    ramp="f8",
    first_train="i8",
    stop_train="i8",
    wind_east="f8",  # mean, at 10 m
    wind_north="f8",
    wind_exponent="f8",
)
TRAIN = record(
    east="f8",  # the way it travels
    north="f8",
    harmonics="i8",  # 0 for a tabulated train
    stretched="?",
    # Regular:
    elevations=f"{MOST_HARMONICS}f8",
    speeds=f"{MOST_HARMONICS}f8",
    frequency="f8",
    intrinsic_frequency="f8",
    wave_number="f8",
    phase="f8",
    # Tabulated:
    first_value="i8",  # in Seas.tables
    samples="i8",
    stations="i8",
    first_time="f8",
    first_distance="f8",
    samples_per_second="f8",
    stations_per_metre="f8",
    knee="f8",
    level_spacing="f8",
)


class Seas(NamedTuple):
    """The water and air of each case in a batch."""

    water: Records  # one row, for the site
    weather: Records  # a row for each case
    trains: Records  # long-crested waves, which add up to each case's sea
    currents: Floats  # (cases, levels, 3): depth, then velocity east and north
    gusts: Floats  # (cases, samples)
    tables: Floats  # float32, flat


@inline
def fade(time: float, ramp: float) -> float:
    """From 0 to 1, with no jump in speed or acceleration at either end."""
    if time >= ramp:
        return 1.0
    share = time / ramp
    return share * share * share * (10.0 + share * (6.0 * share - 15.0))


@inline
def _cell(coordinate: Lanes, count: int) -> tuple[Lanes, Lanes]:
    """The whole number below a coordinate, and the fraction past it. Even NaN stays inside the table."""
    inside = minimum(maximum(coordinate, 0.0), count - 1.000001)
    return floor(inside), inside - floor(inside)


@inline
def _stencil(waves: Records, distance: Lanes, time: float) -> tuple[tuple[int, ...], Lanes, Vec]:
    """Offsets, a place, and weights: a line between two samples, and a quadratic B-spline over three stations."""
    sample, later = _cell((time - waves.first_time) * waves.samples_per_second, waves.samples)
    station, further = _cell((distance - waves.first_distance) * waves.stations_per_metre - 0.5, waves.stations - 1)
    before = waves.first_value + int(sample) * waves.stations * COLUMNS
    after = before + waves.stations * COLUMNS
    offsets = before, before + COLUMNS, before + 2 * COLUMNS, after, after + COLUMNS, after + 2 * COLUMNS
    behind, ahead = 0.5 * (1.0 - further) * (1.0 - further), 0.5 * further * further
    middle, earlier = 1.0 - behind - ahead, 1.0 - later
    weights = vec(behind, middle, ahead, behind, middle, ahead) * vec(earlier, earlier, earlier, later, later, later)
    return offsets, station * COLUMNS, weights


@inline
def _phase(waves: Records, distance: Lanes, time: float) -> tuple[Lanes, Lanes]:
    return sine_and_cosine(waves.wave_number * distance + (waves.phase - waves.frequency * time))


@inline
def train_elevation(seas: Seas, waves: Records, distance: Lanes, time: float) -> Lanes:
    """Before the ramp. `distance` is from the origin, along the train."""
    if waves.harmonics == 0:
        offsets, place, weights = _stencil(waves, distance, time)
        return dot(weights, pick(seas.tables, offsets, place))
    first_sine, first_cosine = sine, cosine = _phase(waves, distance, time)
    elevation = waves.elevations[0] * cosine
    for j in range(1, waves.harmonics):
        sine, cosine = sine * first_cosine + cosine * first_sine, cosine * first_cosine - sine * first_sine
        elevation += waves.elevations[j] * cosine
    return elevation


@inline
def elevation_at(seas: Seas, case: int, place: Vec, time: float) -> Lanes:
    """Above the case's still water."""
    weather, elevation = seas.weather[case], 0.0 * place.x
    for k in range(weather.first_train, weather.stop_train):
        waves = seas.trains[k]
        elevation += train_elevation(seas, waves, waves.east * place.x + waves.north * place.y, time)
    return fade(time, weather.ramp) * elevation


@stage
def _regular_motion(waves: Records, z: Lanes, depth: float, distance: Lanes, time: float) -> Vec:
    """Velocity along the train and upward, then acceleration."""
    k, sigma, motion = waves.wave_number, waves.intrinsic_frequency, vec(0.0, 0.0, 0.0, 0.0) * z
    first_sine, first_cosine = sine, cosine = _phase(waves, distance, time)
    first_from_surface = from_surface = decay(k * z)
    first_from_bed = from_bed = decay(-k * (z + 2.0 * depth))
    for j in range(1, waves.harmonics + 1):
        along, upward = waves.speeds[j - 1] * (from_surface + from_bed), waves.speeds[j - 1] * (from_surface - from_bed)
        motion += vec(along * cosine, upward * sine, j * sigma * along * sine, -j * sigma * upward * cosine)
        sine, cosine = sine * first_cosine + cosine * first_sine, cosine * first_cosine - sine * first_sine
        from_surface, from_bed = from_surface * first_from_surface, from_bed * first_from_bed
    if waves.harmonics == 1:
        return motion
    # The convective terms, from the local ones: the wave keeps its form, and its flow has no curl or divergence.
    u, w, du, dw = motion.x, motion.y, motion.z, motion.w
    return motion - k / sigma * vec(0.0, 0.0, u * du + w * dw, u * dw - w * du)


@inline
def _tabulated_motion(seas: Seas, waves: Records, z: Lanes, distance: Lanes, time: float) -> Vec:
    offsets, place, weights = _stencil(waves, distance, time)
    level = -z / ((waves.knee - z) * waves.level_spacing)
    middle = minimum(maximum(floor(level + 0.5), 1.0), LEVELS - 2.0)
    past = level - middle
    parabola = vec(0.5 * past * (past - 1.0), 1.0 - past * past, 0.5 * past * (past + 1.0))
    return blend(seas.tables, offsets, place + 1.0 + 4.0 * (middle - 1.0), weights, parabola)


@inline
def _current_at(currents: Floats, case: int, depth: Lanes) -> Vec:
    velocity = vec(currents[case, 0, 1], currents[case, 0, 2], 0.0 * depth)
    for level in range(1, currents.shape[1]):
        change = three(currents[case, level], 0) - three(currents[case, level - 1], 0)
        share = (depth - currents[case, level - 1, 0]) * (1.0 / (change.x + 1e-100))
        velocity += minimum(maximum(share, 0.0), 1.0) * vec(change.y, change.z, 0.0)
    return velocity


@inline
def water_at(seas: Seas, case: int, place: Vec, time: float) -> tuple[Lanes, Vec, Vec, Vec]:
    """The height of the surface, the current, and the waves' velocity and acceleration.

    Above the surface these are the surface's own; an element knows how much of it is wet.
    """
    weather = seas.weather[case]
    elevation, depth = elevation_at(seas, case, place, time), weather.depth
    z = minimum(place.z - weather.level, elevation)
    stretched = (z - elevation) * depth / maximum(depth + elevation, 0.01 * depth)
    velocity = acceleration = 0.0 * place
    for k in range(weather.first_train, weather.stop_train):
        waves = seas.trains[k]
        distance = waves.east * place.x + waves.north * place.y
        height = maximum(stretched if waves.stretched else z, -depth)
        if waves.harmonics == 0:
            motion = _tabulated_motion(seas, waves, height, distance, time)
        else:
            motion = _regular_motion(waves, height, depth, distance, time)
        velocity += vec(waves.east * motion.x, waves.north * motion.x, motion.y)
        acceleration += vec(waves.east * motion.z, waves.north * motion.z, motion.w)
    strength = fade(time, weather.ramp)
    return (
        weather.level + elevation,
        _current_at(seas.currents, case, -stretched),
        strength * velocity,
        strength * acceleration,
    )


@inline
def wind_at_ten_metres(seas: Seas, case: int, time: float) -> Vec:
    """East, north, and in place of a third component, the exponent of the height profile."""
    weather = seas.weather[case]
    sample, later = _cell(time / GUST_INTERVAL, seas.gusts.shape[1])
    gust = (1.0 - later) * seas.gusts[case, int(sample)] + later * seas.gusts[case, int(sample) + 1]
    factor = 1.0 + fade(time, weather.ramp) * gust
    return vec(factor * weather.wind_east, factor * weather.wind_north, weather.wind_exponent)
