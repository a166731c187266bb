"""Designs from and to other programs, and results for them."""

import re
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from shutil import make_archive
from tempfile import TemporaryDirectory
from typing import BinaryIO, Literal, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from anyio import to_thread

import seapen
from seapen.formats import design_exports
from seapen.formats.design_exports import DesignFormat
from seapen.formats.design_text import as_yaml
from seapen.formats.moordyn.reader import read_moordyn
from seapen_backend.resources import Resources
from seapen_backend.schemas.designs import ImportedDesign
from seapen_backend.services import case_results, designs, results, runs
from seapen_backend.solving.messages import ExportJob
from seapen_backend.solving.pool import HelperPool

ResultFormat = Literal["csv", "netcdf", "vtk"]

_RESULT_EXTENSIONS: dict[ResultFormat, str] = {"csv": ".csv", "netcdf": ".nc", "vtk": ".pvd"}
_PARTS_LISTS = ("xlsx", "csv")  # the other formats show the farm at rest, which must be solved
_EXPORT_LIMIT_S = 600.0


class Download(NamedTuple):
    name: str
    size: int
    chunks: Iterator[bytes]


def import_moordyn(content: bytes) -> ImportedDesign:
    design, warnings = read_moordyn(content, folder=None)  # a sender may not name the server's files
    return ImportedDesign(text=as_yaml(design), warnings=warnings)


async def export_design(resources: Resources, pool: HelperPool, design_id: str, kind: DesignFormat) -> Download:
    """A zip, where a MoorDyn file comes with side files."""
    saved = await to_thread.run_sync(designs.get, resources, design_id)
    stem = file_stem(saved.name)
    name = stem + next(extension for extension, each in design_exports.FORMAT_OF.items() if each == kind)
    if kind in _PARTS_LISTS:
        files, _ = await to_thread.run_sync(
            lambda: design_exports.export_design(seapen.parse(saved.design), kind, name)
        )
    else:
        job = ExportJob(f"{design_id} {saved.revision}", saved.design, kind, name)
        files = await pool.solve(job, None, patience_s=_EXPORT_LIMIT_S, limit_s=_EXPORT_LIMIT_S)
    if len(files) == 1:
        return Download(name, len(files[name]), iter(files.values()))
    with ZipFile(packed := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return Download(f"{stem}.zip", packed.tell(), iter([packed.getvalue()]))


def export_case(resources: Resources, run_id: str, number: int, kind: ResultFormat) -> Download:
    """As far as the case has got. It goes through the disk, since a long case can be larger than memory."""
    from seapen.formats.result_files import export_results  # xarray is slow to load

    results.timeline(resources, run_id, number)  # refuses a case that is unknown or has no frames
    run = runs.get(resources, run_id)
    stem = f"{file_stem(run.design_name)}-{file_stem(next(case.name for case in run.cases if case.number == number))}"
    with TemporaryDirectory() as scratch:
        (folder := Path(scratch, "case")).mkdir()
        location, place = case_results.locate(resources, run_id, number)
        export_results(location, path := folder / f"{stem}{_RESULT_EXTENSIONS[kind]}", place)
        if kind == "vtk":
            path = Path(make_archive(str(Path(scratch, stem)), "zip", folder))
        # An open file outlives its folder, so nothing is left behind even if the client goes away.
        return Download(path.name, path.stat().st_size, _chunks(path.open("rb")))


def _chunks(file: BinaryIO) -> Iterator[bytes]:
    with file:
        while chunk := file.read(2**20):
            yield chunk


def file_stem(name: str) -> str:
    """Safe as a file's name on any system."""
    return "-".join(re.findall(r"[^\W_]+", name.lower()))[:25].rstrip("-") or "seapen"
