"""Designs from and to other programs, and results for them."""

import re
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from shutil import make_archive
from tempfile import TemporaryDirectory
from typing import BinaryIO, Literal, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

import seapen
from seapen.errors import SolveError, design_error
from seapen.formats import design_exports
from seapen.formats.design_exports import DesignFormat
from seapen.formats.design_text import as_yaml
from seapen.formats.moordyn.reader import read_moordyn
from seapen.formats.result_files import export_results
from seapen_backend.resources import Resources
from seapen_backend.schemas.designs import ImportedDesign
from seapen_backend.services import designs, results, runs

ResultFormat = Literal["csv", "netcdf", "vtk"]

_RESULT_EXTENSIONS: dict[ResultFormat, str] = {"csv": ".csv", "netcdf": ".nc", "vtk": ".pvd"}


class Download(NamedTuple):
    name: str
    size: int
    chunks: Iterator[bytes]


def import_moordyn(content: bytes) -> ImportedDesign:
    design, warnings = read_moordyn(content, folder=None)  # a sender may not name the server's files
    return ImportedDesign(text=as_yaml(design), warnings=warnings)


def export_design(resources: Resources, design_id: str, kind: DesignFormat) -> Download:
    """A zip, where a MoorDyn file comes with side files."""
    design = seapen.parse(designs.get(resources, design_id).design)
    stem, extension = _stem(design.name), next(key for key, each in design_exports.FORMAT_OF.items() if each == kind)
    try:
        files = design_exports.export_design(design, kind, name := stem + extension).files
    except SolveError as error:
        raise design_error((), f"not exported, since it cannot be solved in still water. {error}") from None
    if len(files) == 1:
        return Download(name, len(files[name]), iter(files.values()))
    with ZipFile(packed := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return Download(f"{stem}.zip", packed.tell(), iter([packed.getvalue()]))


def export_case(resources: Resources, run_id: str, number: int, kind: ResultFormat) -> Download:
    """As far as the case has got. It goes through the disk, since a long case can be larger than memory."""
    results.timeline(resources, run_id, number)  # refuses a case that is unknown or has no frames
    run = runs.get(resources, run_id)
    stem = f"{_stem(run.design_name)}-{_stem(next(case.name for case in run.cases if case.number == number))}"
    with TemporaryDirectory() as scratch:
        (folder := Path(scratch, "case")).mkdir()
        export_results(resources.results_of(run.id), path := folder / f"{stem}{_RESULT_EXTENSIONS[kind]}", number)
        if kind == "vtk":
            path = Path(make_archive(str(Path(scratch, stem)), "zip", folder))
        # An open file outlives its folder, so nothing is left behind even if the client goes away.
        return Download(path.name, path.stat().st_size, _chunks(path.open("rb")))


def _chunks(file: BinaryIO) -> Iterator[bytes]:
    with file:
        while chunk := file.read(2**20):
            yield chunk


def _stem(name: str) -> str:
    """Safe as a file's name on any system."""
    return "-".join(re.findall(r"[^\W_]+", name.lower()))[:25].rstrip("-") or "seapen"
