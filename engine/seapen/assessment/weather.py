"""The weather of each sector, combination and tide, and the case that simulates it."""

from collections.abc import Iterator, Mapping, Sequence
from math import ceil
from typing import Any, NamedTuple

from seapen.assessment.rules import value_of
from seapen.design.assessment import Assessment
from seapen.design.extremes import Sector
from seapen.design.rules import Combination, RuleSet
from seapen.errors import KeyPath, design_error

_RAMP_PERIODS = 3
_SHORTEST_RUN = 60.0  # s; the mean offset of a cage builds up by the clock, however short the waves
_IRREGULAR_SETTLE_PERIODS = 15.0
_USUAL_SECTORS = 8


class Weather(NamedTuple):
    """All from one bearing."""

    sector: int
    combination: Combination
    swell: bool
    tide: float
    bearing: float
    current: float
    hs: float
    tp: float
    wind: float

    @property
    def description(self) -> str:
        years, waves = self.combination, "swell" if self.swell else "waves"
        tide = f", tide {self.tide:+g} m" if self.tide else ""
        return f"from {self.bearing:g}, current {years.current} y, {waves} {years.waves} y{tide}"


def intact_weather(sectors: Sequence[Sector], rules: RuleSet, tides: Sequence[float]) -> list[Weather]:
    return [
        weather_of(sectors, number, rules, combination, swell, tide, intact=True)
        for tide in dict.fromkeys(tides)
        for swell in (False, True)
        for number, sector in enumerate(sectors)
        if not swell or any(sector.swell_hs.values())
        for combination in rules.combinations
    ]


def weather_of(
    sectors: Sequence[Sector], number: int, rules: RuleSet, years: Combination, swell: bool, tide: float, intact: bool
) -> Weather:
    sector, path = sectors[number], ("site", "extremes", number)
    heights, periods = (sector.swell_hs, sector.swell_tp) if swell else (sector.hs, sector.tp)
    hs = _at(heights, years.waves, 0.0, (*path, "swell_hs" if swell else "hs"), rules)
    wind = _at(sector.wind, years.wind, value_of(rules.default_wind, 0.0), (*path, "wind"), rules)
    gust, least = value_of(rules.wind_factor, 1.0), value_of(rules.least_wind, 0.0) if intact else 0.0
    wind = max(wind, least / gust)
    assumed = value_of(rules.default_current, 0.0) + value_of(rules.wind_current_ratio, 0.0) * wind
    current = _at(sector.current, years.current, assumed, (*path, "current"), rules)
    tp = _at(periods, years.waves, 0.0, path, rules) if hs else 0.0
    return Weather(number, years, swell, tide, sector.from_, current, hs, tp, round(gust * wind, 9))


def _at(values: Mapping[int, float], years: int, default: float, path: KeyPath, rules: RuleSet) -> float:
    """A longer return period may stand in for the one asked for. Nothing is extrapolated."""
    if not values:
        return default
    if max(values) < years:
        raise design_error(path, f"`{rules.name}` needs the value for {years} years, and these end at {max(values)}.")
    return values[min(each for each in values if each >= years)]


def conditions(
    weather: Weather, rules: RuleSet, assessment: Assessment, seed: int | None, settling: float
) -> dict[str, Any]:
    """The keys of a Case that needs `settling` seconds to reach its mean. Without a seed, it has the design wave."""
    direction = {"from": weather.bearing}
    keys: dict[str, Any] = {"tide": weather.tide}
    if weather.current:
        keys["current"] = {"speed": weather.current, "direction": direction, "profile": assessment.current_profile}
    if weather.wind:
        keys["wind"] = {"speed": weather.wind, "direction": direction}
    if not weather.hs:
        return keys
    if method := assessment.frequency_domain:
        spectrum = {"kind": "jonswap", "hs": weather.hs, "tp": weather.tp, "direction": direction}
        return keys | {"waves": spectrum, "frequency_domain": True, "offsets": method}
    if seed is not None and (sea := assessment.irregular):
        waves = jonswap(weather.hs, weather.tp, weather.bearing, seed, sea.duration)
        waves["waves"] |= {"gamma": sea.gamma, "spreading": sea.spreading}
        return keys | waves | {"settle": max(waves["settle"], float(ceil(settling)))}
    height = round(value_of(rules.wave_height_ratio, 1.0) * weather.hs, 9)
    periods = max(
        assessment.wave_periods, ceil(_SHORTEST_RUN / weather.tp), _RAMP_PERIODS + ceil(settling / weather.tp)
    )
    counted = assessment.wave_periods // 2
    return keys | {
        "waves": {"kind": "regular", "height": height, "period": weather.tp, "direction": direction},
        "ramp": _RAMP_PERIODS * weather.tp,
        "settle": (periods - counted) * weather.tp,
        "duration": counted * weather.tp,
    }


def jonswap(hs: float, tp: float, bearing: float, seed: int, duration: float) -> dict[str, Any]:
    return {
        "waves": {"kind": "jonswap", "hs": hs, "tp": tp, "seed": seed, "direction": {"from": bearing}},
        "ramp": _RAMP_PERIODS * tp,
        "settle": _IRREGULAR_SETTLE_PERIODS * tp,
        "duration": duration,
    }


def site_warnings(sectors: Sequence[Sector], rules: RuleSet, combinations: Sequence[Combination]) -> Iterator[str]:
    """Where the extremes are not quite what the rule set asks for."""
    if 0 < (count := len({sector.from_ % 360 for sector in sectors})) < _USUAL_SECTORS:
        yield f"The site's extremes cover {count} of the usual {_USUAL_SECTORS} directions. No other was checked."
    assumed = {"wind": rules.default_wind or rules.least_wind, "current": rules.default_current, "waves": None}
    for quantity, key in (("current", "current"), ("waves", "hs"), ("wind", "wind")):
        tables: list[dict[int, float]] = [getattr(sector, key) for sector in sectors]
        if bearings := [f"{sector.from_:g}" for sector, table in zip(sectors, tables, strict=True) if not table]:
            instead = "The rule set's own value is used" if assumed[quantity] else "None is applied"
            yield f"The site gives no {quantity} from {', '.join(bearings)} degrees. {instead}."
        for years in sorted({getattr(each, quantity) for each in combinations}):
            if any(table and years not in table for table in tables):
                yield f"The site gives no {years}-year {quantity} in some sectors. The next longer period is used."
