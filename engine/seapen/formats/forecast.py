"""A forecast, in any form that a site record can have: the weather at each of a few times."""

import re
from dataclasses import replace
from datetime import UTC, datetime
from functools import reduce

import numpy as np
from pydantic import BaseModel, ConfigDict

from seapen.arrays import Floats
from seapen.errors import DesignError, Problem
from seapen.formats.site_records import read_records
from seapen.formats.site_records.answers import Answers
from seapen.metocean.record import QuestionError, Record, Series, wind_factor
from seapen.metocean.summary import SiteColumn

MOST_TIMES = 500  # that a study of operating limits takes
_BEARING_OF = {"current_speed": "current_from", "hs": "waves_from", "wind_speed": "wind_from"}
_FLAG_ADVICE = re.compile(r"(?<=\.) [^.]*--column.*")  # a forecast is read for a form, which has no flags
_SUBJECTS = {"current_speed": "current", "hs": "waves", "wind_speed": "wind"}
_MEASURES = {"current_speed": "current speed", "hs": "wave height `Hs`", "wind_speed": "mean wind speed"}
# A file with one of these is not of a calm, so it must give the load itself.
_COMPANIONS = {
    "current_speed": ("current_direction",),
    "hs": ("hmax", "tp", "tz", "tm", "wave_direction"),
    "wind_speed": ("wind_gust", "wind_direction"),
}


class ForecastEntry(BaseModel):
    """SI units. A bearing is that which it comes from. What the file does not give is None."""

    time: datetime
    current_speed: float | None = None
    current_from: float | None = None
    hs: float | None = None
    tp: float | None = None
    waves_from: float | None = None
    wind_speed: float | None = None
    wind_from: float | None = None


class Forecast(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True)

    entries: list[ForecastEntry]
    columns: list[SiteColumn]
    """How each was read."""
    warnings: list[str]


def read_forecast(content: bytes, answers: Answers) -> Forecast:
    """A time with a gap is left out, with a warning, since a gap must never pass for calm.

    Raises DesignError, which is a QuestionError where a direction could be `from` or `towards`.
    """
    record = read_records([("forecast", content)], answers)
    if record.questions:
        raise QuestionError(record.questions)
    found, warnings = _weather(record)
    times = reduce(np.intersect1d, (series.times for series in found.values()))
    if not 0 < len(times) <= MOST_TIMES:
        raise _refusal(f"has {len(times)} times with all their values. It needs from 1 to {MOST_TIMES}.")
    values: dict[str, Floats] = {key: series.at(times) for key, series in found.items()}
    for key, name in _BEARING_OF.items():
        if key in found and (bearings := record.bearings(found[key])) is not None:
            values[name] = bearings[np.searchsorted(found[key].times, times)]
    if len(gaps := np.setdiff1d(np.concatenate(record.row_times), times)):
        warnings.append(f"Times that lack a value are left out: {len(gaps)}, the first at {_clock(gaps[0])}.")
    entries = [
        ForecastEntry(
            time=datetime.fromtimestamp(time, UTC),
            **{key: round(float(column[k]), 4) for key, column in values.items() if np.isfinite(column[k])},
        )
        for k, time in enumerate(times)
    ]
    warnings += [_FLAG_ADVICE.sub("", warning) for warning in record.warnings]
    return Forecast(entries=entries, columns=record.columns, warnings=warnings)


def _weather(record: Record) -> tuple[dict[str, Series], list[str]]:
    """With what must be said of it."""
    found = {key: series for key in (*_BEARING_OF, "tp") if (series := record.main(key))}
    for key, companions in _COMPANIONS.items():
        if key not in found and any(record.levels(each) for each in companions):
            raise _refusal(f"tells of the {_SUBJECTS[key]}, but has no {_MEASURES[key]}. Add that column.")
    if not found:
        raise _refusal("has no current speed, wave height or wind speed.")
    if "hs" in found and "tp" not in found:
        raise _refusal("has wave heights but no peak period. Add a column `Tp`.")
    for series in found.values():
        if len(twice := series.times[1:][np.diff(series.times) < 1.0]):
            raise _refusal(f"gives {_clock(twice[0])} twice, with different values. Keep one.")
    warnings = []
    if absent := [subject for key, subject in _SUBJECTS.items() if key not in found]:
        warnings.append(f"The file gives no {' and no '.join(absent)}, which counts as calm.")
    if record.unread:
        warnings.append(f"These columns were passed over: {', '.join(record.unread)}.")
    if len(record.levels("current_speed")) > 1 and (depth := found["current_speed"].level) is not None:
        warnings.append(f"The current is that at {depth:g} m, and is taken at every depth. The others are not used.")
    if (wind := found.get("wind_speed")) and (factor := wind_factor(wind.level)) != 1.0:
        found["wind_speed"] = replace(wind, values=wind.values * factor)
        warnings.append(f"The wind at {wind.level:g} m is brought to 10 m, where it is {factor:.3f} times as fast.")
    return found, warnings


def _clock(time: float) -> str:
    return f"{datetime.fromtimestamp(time, UTC):%Y-%m-%d %H:%M}"


def _refusal(message: str) -> DesignError:
    return DesignError([Problem((), message)], "forecast")
