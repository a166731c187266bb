"""Stored results as xarray."""

import warnings
from os import PathLike, fspath
from pathlib import Path
from tempfile import TemporaryDirectory

import xarray

from seapen.design.messages import suggest
from seapen.formats.result_files import stored_case
from seapen.formats.result_files.netcdf import write_netcdf
from seapen.formats.result_files.stored import ExportError, case_names


def open_results(location: str | PathLike[str], case: str, *, frames: bool = True) -> xarray.Dataset:
    """A case that `run` stored at `out`, in memory, with the variables that docs/result-files.md lists for NetCDF.

    `frames=False` leaves out the nodes' positions, which are most of a long run. Raises ValueError if the case has no
    results, and warns if they stop short.
    """
    place = fspath(location)
    names = case_names(place)
    if case not in names:
        raise ExportError(f"{place}: there is no case named `{case}`. {suggest(case, names)}")
    stored = stored_case(place, names.index(case))
    if stored.status != "done":
        warnings.warn(f"Case `{case}` is {stored.status}, so its results stop short of its end.", stacklevel=2)
    with TemporaryDirectory(prefix="seapen-") as folder:  # by way of the file, so that there is one layout
        write_netcdf(stored, path := Path(folder, "case.nc"), frames=frames)
        return xarray.load_dataset(path, engine="h5netcdf")
