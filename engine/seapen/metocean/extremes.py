"""The return levels of a record's current, waves and wind: which method suits, and how far to trust it."""

from dataclasses import replace
from math import sqrt

import numpy as np

from seapen.arrays import Flags, Floats
from seapen.metocean import ns9415, tails
from seapen.metocean.fetch import wind_sea
from seapen.metocean.frequencies import sector_of
from seapen.metocean.record import DAY, DIRECTION_OF, HOUR, WIND_HEIGHT, YEAR, Record, Series, wind_factor
from seapen.metocean.request import Request
from seapen.metocean.sectors import Estimator, by_sector, same_in_all
from seapen.metocean.summary import Method, ReturnLevel, ReturnLevels, SectorLevels

SHORTEST_FIT = 85 * DAY  # three months, less a few gaps
_FEWEST_YEARS = 20  # for annual maxima; a shorter record has more to say through its storms
_FURTHEST_REACH = 4.0  # return period over record length; a rule of thumb
_TP_OVER_TZ = 1.286  # of a JONSWAP spectrum with a peak enhancement of 3.3
_LONGEST_WIND_SEA = 5.0  # Tp / sqrt(Hs), the upper limit of JONSWAP seas in DNV-RP-C205
_HIGHEST_SEAS = 0.01  # the share of a sector's sea states that gives its steepness
_FEWEST_SEAS = 10


class Extremes:
    """Works out return levels, and gathers what must be said of them."""

    def __init__(self, record: Record, request: Request) -> None:
        self._record, self._request = record, request
        self.warnings: list[str] = []

    def of(self, series: Series) -> ReturnLevels | None:
        bearings = self._record.bearings(series)
        if series.quantity == "wind_speed":
            series = self._at_ten_metres(series)
        by_factors = series.quantity == "current_speed" and not self._request.fit_current
        if not (way := self._by_factors(series) if by_factors else self._by_fit(series)):
            return None
        method, estimate = way
        if not (overall := estimate(np.ones(len(series.values), bool))):
            self._warn(series, "has no extremes: it holds too few separate storms of different strength to fit.")
            return None
        if not by_factors:
            self._check_fit(series, overall)
        sectors = self._sectors(series, bearings, estimate, overall)
        found = ReturnLevels(quantity=series.quantity, method=method, all_directions=overall, sectors=sectors)
        return self._with_periods(found, series, bearings) if series.quantity == "hs" else found

    def _warn(self, series: Series, text: str) -> None:
        self.warnings.append(f"{series.quantity} {text}")

    def _at_ten_metres(self, wind: Series) -> Series:
        if not wind.level or wind.level == WIND_HEIGHT:
            return wind
        factor = wind_factor(wind.level)
        self._warn(wind, f"is at {wind.level:g} m. Its extremes are for 10 m, where it is {factor:.3f} times as fast.")
        return replace(wind, values=wind.values * factor)

    def _by_factors(self, current: Series) -> tuple[Method, Estimator] | None:
        try:
            factors = {years: ns9415.current_factor(years) for years in self._request.years}
        except ValueError as error:
            self._warn(current, f"has no extremes. {error} Ask for 100 years at most, or use --fit-current.")
            return None
        if between := [str(years) for years in factors if years not in ns9415.CURRENT_FACTORS]:
            self._warn(current, f"has an interpolated factor for {' and '.join(between)} years; NS 9415 gives none.")
        if (days := current.covered / DAY) < ns9415.CURRENT_RECORD_DAYS - 0.5:
            self._warn(current, f"covers {days:.1f} days, too short for NS 9415's factors, which need four weeks.")
        elif current.covered >= YEAR:
            self._warn(current, "covers a year or more, and NS 9415's factors suit a month. Consider --fit-current.")

        def estimate(chosen: Flags) -> list[ReturnLevel]:
            fastest = float(current.values[chosen].max())
            return [ReturnLevel(years=years, value=fastest * factor) for years, factor in factors.items()]

        return "current_factors", estimate

    def _by_fit(self, series: Series) -> tuple[Method, Estimator] | None:
        if series.covered < SHORTEST_FIT:
            days = series.covered / DAY
            self._warn(series, f"has no extremes: {days:.1f} days are too short to fit. It takes three months.")
            return None
        calendar, covered, periods = tails.calendar_years(series), series.covered / YEAR, self._request.years
        whole = np.unique(calendar[calendar >= 0])

        def from_years(chosen: Flags) -> list[ReturnLevel] | None:
            maxima = np.full(calendar.max() + 2, -np.inf)  # the last place takes the years that are not whole
            np.maximum.at(maxima, calendar[chosen], series.values[chosen])
            if not np.isfinite(maxima[whole]).all() or not np.ptp(maxima[whole]):
                return None
            return [tails.annual_level(maxima[whole], years) for years in periods]

        def from_storms(chosen: Flags) -> list[ReturnLevel] | None:
            peaks = tails.storm_peaks(series.times[chosen], series.values[chosen])
            storms = tails.largest_storms(peaks, covered)
            # A sector's lesser peaks are not storms, but calm days on which the direction happened to pass through it.
            if storms is None or (not chosen.all() and len(peaks) < 2 * len(storms)):
                return None
            return [tails.storm_level(storms, covered, years) for years in periods]

        return ("annual_maxima", from_years) if len(whole) >= _FEWEST_YEARS else ("storm_peaks", from_storms)

    def _check_fit(self, series: Series, overall: list[ReturnLevel]) -> None:
        covered, longest = series.covered / YEAR, overall[-1]
        if beyond := [level.years for level in overall if level.years > _FURTHEST_REACH * covered]:
            needed = beyond[-1] / _FURTHEST_REACH
            text = f"covers {covered:.2g} years, too short for a return period of {' or '.join(map(str, beyond))}"
            self._warn(series, f"{text} years. Take the level as rough, or find {needed:g} years of record.")
        if series.quantity == "wind_speed" and series.step >= HOUR:
            self._warn(series, "is hourly or coarser, so its extremes are below the 10-minute means of a design.")
        if covered < 0.9:
            self._warn(series, "misses some seasons. Without the stormy one, its extremes and bounds are too low.")
        if longest.years > covered and longest.value < series.values.max():
            self._warn(series, f"reached {series.values.max():.3g}, above its {longest.years}-year level. Check both.")

    def _sectors(
        self, series: Series, bearings: Floats | None, estimate: Estimator, overall: list[ReturnLevel]
    ) -> list[SectorLevels]:
        count = self._request.sectors
        if any(question.key == DIRECTION_OF[series.quantity] for question in self._record.questions):
            return []
        if bearings is None:
            self._warn(series, "has no directions, so every sector gets the level of all directions.")
            return same_in_all(overall, count)
        if np.isnan(bearings[series.values == series.values.max()]).all():
            self._warn(series, "has no direction at its largest value. The worst of the sectors stands in for it.")
        sectors = by_sector(series.values, sector_of(bearings, count), count, estimate, overall)
        if weak := ", ".join(f"{sector.bearing:g}" for sector in sectors if sector.basis != "own"):
            self._warn(series, f"has too little from {weak} degrees for those sectors to have levels of their own.")
        return sectors

    def _with_periods(self, found: ReturnLevels, hs: Series, bearings: Floats | None) -> ReturnLevels:
        """An extreme sea is taken to be as steep as the highest seas that came from its sector."""
        if tp := self._record.main("tp"):
            periods = tp.at(hs.times)
        elif tz := self._record.main("tz"):
            periods = _TP_OVER_TZ * tz.at(hs.times)
            self._warn(hs, f"has no peak period, so its extremes take {_TP_OVER_TZ} Tz, as in a JONSWAP sea.")
        else:
            periods = np.full(len(hs.times), np.nan)
        known = (periods > 0) & (hs.values > 0)
        if not known.any():
            self._warn(hs, "has no peak or zero-crossing period, so its extremes have none.")
            return found

        def with_tp(levels: list[ReturnLevel], chosen: Flags) -> list[ReturnLevel]:
            chosen = chosen & known if np.sum(chosen & known) >= _FEWEST_SEAS else known
            highest = np.argsort(hs.values[chosen])[-max(_FEWEST_SEAS, round(_HIGHEST_SEAS * chosen.sum())) :]
            ratio = float(np.median(periods[chosen][highest] / np.sqrt(hs.values[chosen][highest])))
            longest = float(periods[chosen][highest].max())  # swell does not lengthen as it grows
            roots = [sqrt(level.value) for level in levels]
            tps = [min(ratio * root, max(longest, _LONGEST_WIND_SEA * root)) for root in roots]
            return [level.model_copy(update={"tp": tp}) for level, tp in zip(levels, tps, strict=True)]

        found.all_directions = with_tp(found.all_directions, known)
        sectors = None if bearings is None else sector_of(bearings, self._request.sectors)
        for k, sector in enumerate(found.sectors):
            sector.levels = with_tp(sector.levels, known if sectors is None else sectors == k)
        return found


def waves_from_wind(wind: ReturnLevels, fetch_km: tuple[float, ...]) -> ReturnLevels:
    """Each sector's extreme wind over that sector's fetch."""
    sectors = []
    for sector, fetch in zip(wind.sectors, fetch_km, strict=True):
        seas = {level.years: wind_sea(level.value, 1e3 * fetch) for level in sector.levels}
        levels = [ReturnLevel(years=years, value=hs, tp=tp) for years, (hs, tp) in seas.items()]
        sectors.append(SectorLevels(bearing=sector.bearing, basis=sector.basis, levels=levels))
    of_each_period = zip(*(sector.levels for sector in sectors), strict=True)
    worst = [max(levels, key=lambda level: level.value) for levels in of_each_period]
    return ReturnLevels(quantity="hs", method="fetch", all_directions=worst, sectors=sectors)
