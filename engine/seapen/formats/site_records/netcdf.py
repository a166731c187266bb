"""Records in NetCDF 3 and 4: one place, at one or several depths or heights."""

import warnings
from collections.abc import Hashable, Iterator
from typing import Any

import numpy as np
import xarray as xr

from seapen.formats.netcdf_files import open_netcdf
from seapen.formats.site_records.answers import Answers
from seapen.formats.site_records.columns import Column, Sheet
from seapen.formats.site_records.meanings import Meaning, meaning_of, plain
from seapen.formats.site_records.units import SIZES, take_unit
from seapen.formats.tables.files import FileError

_MOST_VALUES = 20_000_000  # in all the variables that are read; a small file can unpack to any size
_MOST_UNPACKED = 500_000_000  # bytes, with the variables that are passed over
_MOST_LEVELS = 200
_LEVEL_NAMES = {"depth", "deph", "dyp", "z", "height", "altitude", "level", "lev"}


def read_netcdf(content: bytes, answers: Answers) -> Sheet:
    """Raises FileError."""
    try:
        with warnings.catch_warnings(action="ignore"), _open(content) as dataset:  # they are about odd attributes
            return _sheet(dataset, answers)
    except FileError:
        raise
    except Exception:  # xarray passes on whatever SciPy and HDF5 raise
        raise FileError("is damaged, or is not NetCDF 3 or 4.") from None


def _open(content: bytes) -> xr.Dataset:
    return open_netcdf(
        content, _MOST_UNPACKED, decode_times=False, decode_timedelta=False, create_default_indexes=False
    )


def _sheet(dataset: xr.Dataset, answers: Answers) -> Sheet:
    meanings = {name: _meaning(str(name), variable.attrs, answers) for name, variable in dataset.data_vars.items()}
    read = {name: meaning for name, meaning in meanings.items() if meaning and dataset[name].dtype.kind in "fiu"}
    if not read:
        named = ", ".join(f"`{name}`" for name in list(meanings)[:12])
        advice = "Say what one holds, as in --column NAME=current_speed."
        raise FileError(f"none of the variables {named} is known as current, waves or wind. {advice}")
    if sum(dataset[name].size for name in read) > _MOST_VALUES:
        raise FileError(f"has more than the limit of {_MOST_VALUES:,} values. Cut out the site's own point and depths.")
    columns = [column for name, meaning in read.items() for column in _columns(dataset, dataset[name], meaning)]
    titles = [str(dataset.attrs[key]) for key in ("title", "comment") if key in dataset.attrs]
    return Sheet(columns, [str(name) for name in meanings if name not in read], titles, [])


def _meaning(name: str, attributes: dict[Hashable, Any], answers: Answers) -> Meaning | None:
    own = answers.meaning_of(name)
    standard, long = (meaning_of(str(attributes.get(key, ""))) for key in ("standard_name", "long_name"))
    if plain(name) in answers.columns:
        meaning = own
    elif "standard_name" in attributes and (standard or str(attributes["standard_name"]).count("_") > 1):
        meaning = standard  # a CF name that is not ours, such as that of swell, overrules a short name
    else:
        meaning = max(filter(None, (own, long)), key=lambda each: bool(each.subject), default=None)
    if meaning is None or "flag_values" in attributes or plain(name).endswith(" qc"):
        return None
    written = str(attributes.get("units", "")).strip()
    said = [each for each in (meaning, long, own) if each and each.measure == meaning.measure]
    unit = meaning.unit or take_unit(plain(written))[0] or written
    level = next((each.level for each in said if each.level is not None), None)
    return meaning._replace(unit=unit, level=level, sense=next((each.sense for each in said if each.sense), None))


def _columns(dataset: xr.Dataset, variable: xr.DataArray, meaning: Meaning) -> Iterator[Column]:
    name = str(variable.name)
    clock = _clock(dataset, variable)
    times = _times(clock)
    others = [dimension for dimension in variable.dims if dimension not in clock.dims and variable.sizes[dimension] > 1]
    few = all(variable.sizes[dimension] <= _MOST_LEVELS for dimension in others)
    levels = _levels(dataset, variable, clock.dims[0], others) if few else None
    if others and (levels is None or len(others) > 1):
        sizes = " by ".join(f"{variable.sizes[dimension]} `{dimension}`" for dimension in others)
        raise FileError(f"`{name}` has {sizes} at each time. Cut out the site's own point, with depths in metres.")
    values = variable.transpose(*clock.dims, ...).to_numpy().reshape(len(times), -1)
    timed, filled = np.isfinite(times), np.flatnonzero(np.isfinite(values).any(axis=0))
    if meaning.subject == "wave" and len(filled) > 1:
        raise FileError(f"`{name}` has values at {len(filled)} depths, but waves have none. Keep one.")
    for k in filled if len(filled) else [0]:
        level = meaning.level if levels is None or meaning.subject == "wave" or np.isnan(levels[k]) else levels[k]
        yield Column(name, meaning._replace(level=level), times[timed], _as_written(values[timed, k]))


def _as_written(values: Any) -> Any:
    """Single precision turns the fill value 99.9 into 99.90000153."""
    if values.dtype != np.float32:
        return values.astype(float)
    distinct, places = np.unique(values, return_inverse=True)
    stretches = np.array_split(distinct, len(distinct) // 100_000 + 1)  # as text, each takes 128 bytes
    return np.concatenate([stretch.astype(str).astype(float) for stretch in stretches])[places]


def _clock(dataset: xr.Dataset, variable: xr.DataArray) -> xr.Variable:
    clocks = [
        (name not in variable.dims, each)
        for name, each in dataset.variables.items()
        if each.ndim == 1 and each.dims[0] in variable.dims and " since " in str(each.attrs.get("units"))
    ]
    if not clocks:
        raise FileError(f"`{variable.name}` has no times. They need units such as `hours since 2024-01-01`.")
    return min(clocks, key=lambda each: (-each[1].size, each[0]))[1]


def _times(clock: xr.Variable) -> Any:
    try:
        decoded = xr.coders.CFDatetimeCoder(use_cftime=False).decode(clock).to_numpy()
    except (ValueError, OverflowError, ImportError):
        written = f"`{clock.attrs['units']}` in the calendar `{clock.attrs.get('calendar', 'standard')}`"
        raise FileError(f"its times, {written}, cannot be read as ordinary dates.") from None
    return np.round((decoded - np.datetime64(0, "s")) / np.timedelta64(1, "s"))


def _levels(dataset: xr.Dataset, variable: xr.DataArray, time: Hashable, others: list[Hashable]) -> list[float] | None:
    """In m from the surface, up or down: one for each place along the dimension that is not time."""
    for name, each in dataset.variables.items():
        named = each.attrs.get("standard_name", str(name).lower().rstrip("0123456789")) in _LEVEL_NAMES
        size = SIZES["m"].get(take_unit(plain(str(each.attrs.get("units", "m"))))[0])
        along = [dimension for dimension in each.dims if dimension != time and each.sizes[dimension] > 1]
        # A single depth in a file that has wind too belongs only to the variables that list it.
        belongs = set(each.dims) - {time} or name in str(variable.encoding.get("coordinates", "")).split()
        if named and size and belongs and along == others and set(each.dims) <= set(variable.dims):
            levels = each.median([time]) if time in each.dims else each
            return [round(abs(float(level)) * size, 2) for level in levels.to_numpy().ravel()]
    return None
