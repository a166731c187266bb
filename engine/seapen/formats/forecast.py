"""A forecast, in any form that a site record can have: the weather at each of a few times."""

from datetime import UTC, datetime
from functools import reduce

import numpy as np
from pydantic import BaseModel, ConfigDict

from seapen.arrays import Floats
from seapen.errors import DesignError, Problem
from seapen.formats.site_records import read_records
from seapen.formats.site_records.answers import Answers
from seapen.metocean.record import QuestionError
from seapen.metocean.summary import SiteColumn

MOST_TIMES = 500  # that a study of operating limits takes
_BEARING_OF = {"current_speed": "current_from", "hs": "waves_from", "wind_speed": "wind_from"}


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
    found = {key: series for key in (*_BEARING_OF, "tp") if (series := record.main(key))}
    if "hs" not in found:
        found.pop("tp", None)
    elif "tp" not in found:
        raise _refusal("has wave heights but no peak period. Add a column `Tp`.")
    if not found:
        raise _refusal("has no current speed, wave height or wind speed.")
    every = reduce(np.union1d, (series.times for series in found.values()))
    times = reduce(np.intersect1d, (series.times for series in found.values()))
    if not 0 < len(times) <= MOST_TIMES:
        raise _refusal(f"has {len(times)} times with all their values. It needs from 1 to {MOST_TIMES}.")
    values: dict[str, Floats] = {key: series.at(times) for key, series in found.items()}
    for key, name in _BEARING_OF.items():
        if key in found and (bearings := record.bearings(found[key])) is not None:
            values[name] = bearings[np.searchsorted(found[key].times, times)]
    warnings = list(record.warnings)
    if record.unread:
        warnings.append(f"These columns were passed over: {', '.join(record.unread)}.")
    if len(gaps := np.setdiff1d(every, times)):
        first = datetime.fromtimestamp(gaps[0], UTC)
        warnings.append(f"Times that lack a value are left out: {len(gaps)}, the first at {first:%Y-%m-%d %H:%M}.")
    entries = [
        ForecastEntry(
            time=datetime.fromtimestamp(time, UTC),
            **{key: round(float(column[k]), 4) for key, column in values.items() if np.isfinite(column[k])},
        )
        for k, time in enumerate(times)
    ]
    return Forecast(entries=entries, columns=record.columns, warnings=warnings)


def _refusal(message: str) -> DesignError:
    return DesignError([Problem((), message)], "forecast")
