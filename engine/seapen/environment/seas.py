"""From load cases to the arrays that `kinematics` reads."""

from collections.abc import Sequence
from functools import partial
from math import cos, isnan, radians, sin, tau
from typing import Any

import numpy as np

from seapen.arrays import Floats, Records
from seapen.compute.lookup import OVERREACH
from seapen.design.cases import Case
from seapen.design.site import Site
from seapen.design.weather import Current, RegularWaves, SpectralWaves
from seapen.environment.dispersion import Waterway
from seapen.environment.gusts import gust_record
from seapen.environment.harmonics import harmonics
from seapen.environment.irregular import COLUMNS, WaveTable
from seapen.environment.kinematics import TRAIN, WATER, WEATHER, Seas
from seapen.environment.spectra import trains
from seapen.errors import SolveError

Reach = tuple[float, float]
"""A range of distances along a train."""


def current_levels(current: Current | None, count: int = 1) -> Floats:
    """At least `count` rows of depth, and velocity east and north. Spare rows repeat the deepest."""
    if current is None:
        return np.zeros((count, 3))
    levels = [(level.depth, level.factor, level.direction or current.direction) for level in current.profile]
    levels = levels or [(0.0, 1.0, current.direction)]
    levels += levels[-1:] * (count - len(levels))
    speed = current.speed
    return np.array([(depth, k * speed * cos(way.heading), k * speed * sin(way.heading)) for depth, k, way in levels])


def waterway(site: Site, case: Case, waves: RegularWaves | SpectralWaves, heading: float | None = None) -> Waterway:
    heading = waves.direction.heading if heading is None else heading
    along = current_levels(case.current)[0, 1:] @ [cos(heading), sin(heading)] if waves.rides_current else 0.0
    return Waterway(site.depth + case.water_level, site.gravity, round(float(along), 12))


def check_sea(site: Site, case: Case) -> None:
    """Raises SolveError for a sea that cannot exist at this site."""
    depth = site.depth + case.water_level
    trough = sum(waves.height / 2.0 if isinstance(waves, RegularWaves) else waves.hs for waves in case.wave_systems)
    if trough >= depth:
        cause = f"its surface would reach the seabed at {site.depth:g} m. Lower the waves, or raise the tide."
        raise SolveError("the sea", 0.0, cause)
    if any(isnan(waterway(site, case, waves).wavelength(waves.period)) for waves in case.wave_systems):
        raise SolveError("the sea", 0.0, "waves of this period cannot travel against this current.")


def steady_seas(site: Site, cases: Sequence[Case]) -> Seas:
    """Their water level, current and mean wind."""
    water = [(site.water_density, site.air_density, site.gravity, site.kinematic_viscosity, site.seabed.friction)]
    weather = np.zeros(len(cases), dtype=WEATHER)
    for row, case in zip(weather, cases, strict=True):
        row["level"], row["depth"], row["ramp"] = case.water_level, site.depth + case.water_level, case.ramp_time
        if wind := case.wind:
            row["wind_east"], row["wind_north"] = (wind.speed * f(wind.direction.heading) for f in (cos, sin))
            row["wind_exponent"] = wind.profile_exponent
    count = max([1, *(len(case.current.profile) for case in cases if case.current)])
    return Seas(
        water=np.array(water, dtype=WATER),
        weather=weather,
        trains=np.zeros(0, dtype=TRAIN),
        currents=np.array([current_levels(case.current, count) for case in cases]),
        gusts=np.zeros((len(cases), 2)),
        tables=np.zeros(0, dtype=np.float32),
    )


def _train_row(heading: float, **fields: Any) -> Records:
    row = np.zeros((), dtype=TRAIN)
    for name, value in {"east": cos(heading), "north": sin(heading), **fields}.items():
        row[name] = value
    return row


class SeaState:
    """One case's waves, as trains. Raises SolveError if there can be no such waves."""

    def __init__(self, site: Site, case: Case) -> None:
        check_sea(site, case)
        self.rows: list[Records] = []
        self.tables: dict[int, WaveTable] = {}
        self.headings: list[float] = []
        self.wavelengths: list[float] = []
        for stream, waves in enumerate(case.wave_systems):
            if isinstance(waves, RegularWaves):
                self._add_regular(waves, waterway(site, case, waves))
            else:
                for train in trains(waves, partial(waterway, site, case, waves), case.simulated_time, stream):
                    self._add_table(WaveTable(train, case.simulated_time))
        self.gusts = gust_record(case.wind, case.simulated_time)

    def _add(self, heading: float, wavelength: float, **fields: Any) -> None:
        self.rows.append(_train_row(heading, **fields))
        self.headings.append(heading)
        self.wavelengths.append(wavelength)

    def _add_regular(self, waves: RegularWaves, water: Waterway) -> None:
        series, frequency = harmonics(waves, water), tau / waves.period
        self._add(
            waves.direction.heading,
            tau / series.wave_number,
            harmonics=len(series.speeds),
            stretched=waves.kind == "regular" and waves.stretching == "wheeler",
            elevations=series.elevations,
            speeds=series.speeds,
            frequency=frequency,
            intrinsic_frequency=frequency - series.wave_number * water.current,
            wave_number=series.wave_number,
            phase=radians(waves.phase_deg),
        )

    def _add_table(self, table: WaveTable) -> None:
        self.tables[len(self.rows)] = table
        self._add(
            table.train.heading,
            table.wavelength,
            stretched=True,
            samples_per_second=1.0 / table.train.interval,
            stations_per_metre=1.0 / table.spacing,
            knee=table.knee,
            level_spacing=table.level_spacing,
        )


class SeaStates:
    """The seas of a batch of cases, tabulated a stretch of time at a time."""

    def __init__(self, site: Site, cases: Sequence[Case], states: Sequence[SeaState]) -> None:
        self._states, seas = states, steady_seas(site, cases)
        seas.weather["stop_train"] = np.cumsum([len(state.rows) for state in states])
        seas.weather["first_train"][1:] = seas.weather["stop_train"][:-1]
        longest = max(len(state.gusts) for state in states)
        self._seas = seas._replace(
            trains=np.array([row for state in states for row in state.rows], dtype=TRAIN),
            gusts=np.array([np.resize(state.gusts, longest) for state in states]),
        )

    def covering(self, times: tuple[float, float], reaches: Sequence[Sequence[Reach]]) -> Seas:
        """Valid for these times and for each train's reach, until the next call."""
        work, size = [], 0
        for state, weather, reach in zip(self._states, self._seas.weather, reaches, strict=True):
            for k, table in state.tables.items():
                row = self._seas.trains[weather["first_train"] + k]
                row["first_time"], row["first_distance"], factors = table.factors(times, reach[k])
                row["first_value"], row["samples"], row["stations"] = size, len(factors), table.stations(factors)
                size += len(factors) * table.stations(factors) * COLUMNS
                work.append((table, factors, slice(row["first_value"], size)))
        if size + OVERREACH > len(self._seas.tables):  # fresh memory is slow to touch, so it is kept
            self._seas = self._seas._replace(tables=np.empty(size + size // 8 + OVERREACH, dtype=np.float32))
        for table, factors, place in work:
            table.expand(factors, self._seas.tables[place])
        return self._seas
