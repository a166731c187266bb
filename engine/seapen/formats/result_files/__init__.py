"""A stored case, in the formats of other programs. The layouts are in docs/result-files.md."""

from pathlib import Path

from pydantic import ValidationError

from seapen.formats.result_files.netcdf import write_netcdf
from seapen.formats.result_files.paraview import write_paraview
from seapen.formats.result_files.series_csv import write_csv
from seapen.formats.result_files.stored import ExportError, StoredCase

_WRITERS = {".csv": write_csv, ".nc": write_netcdf, ".pvd": write_paraview}


def export_results(location: str | Path, target: Path, case_number: int) -> None:
    """Writes as much of the case as has been stored, in the format of the target's extension. Raises ExportError."""
    write = _WRITERS.get(target.suffix.lower())
    if write is None:
        raise ExportError(f"{target}: results are written as .csv (series), .nc (NetCDF) or .pvd (VTK for ParaView).")
    write(stored_case(location, case_number), target)


def stored_case(location: str | Path, number: int) -> StoredCase:
    """Raises ExportError."""
    try:
        return StoredCase(location, number)
    except (ValidationError, KeyError):
        cause = "are incomplete, or from another version of Seapen. Run the design again."
        raise ExportError(f"{location}: these results {cause}") from None
