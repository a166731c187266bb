"""Whatever is wrong with an input, only the product's own error comes out."""

from contextlib import suppress
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

import pytest
from hypothesis import strategies as st

import seapen
from seapen.formats.moordyn.reader import read_moordyn
from seapen.metocean.analysis import summarise
from seapen.metocean.request import Request
from tests.inputs import samples
from tests.inputs.damage import altered, damaged, tried
from tests.site.records import read

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")  # absurd numbers overflow before they are refused

with ZipFile(BytesIO(samples.RECORD_WORKBOOK)) as _archive:
    WORKBOOK_PARTS = {name: _archive.read(name) for name in _archive.namelist()}
SHEET = "xl/worksheets/sheet1.xml"


def load(design, files):
    with TemporaryDirectory() as folder:
        for name, content in (files | {"design.yaml": design.encode()}).items():
            Path(folder, name).write_bytes(content)
        return seapen.load(Path(folder, "design.yaml"))


def load_wamit(files):
    return load(samples.WAMIT_DESIGN, {f"barge{ending}": content for ending, content in files.items()})


def analyse(content):
    return summarise(read(content), Request()).model_dump_json()


def workbook_with(sheet):
    with ZipFile(stream := BytesIO(), "w") as archive:
        for name, content in (WORKBOOK_PARTS | {SHEET: sheet}).items():
            archive.writestr(name, content)
    return stream.getvalue()


def test_the_samples_are_read_until_they_are_broken():
    for design in (*samples.DESIGNS.values(), *samples.DESIGN_TEXTS):
        seapen.parse(design)
    assert all(read_moordyn(content).design["lines"] for content in samples.MOORDYN)
    assert load_wamit(samples.WAMIT).bodies["barge"].hydrodynamics.tables.difference_qtf
    for record in (*samples.RECORD_TEXTS, *samples.RECORD_BINARIES, workbook_with(WORKBOOK_PARTS[SHEET])):
        assert '"count"' in analyse(record)
    assert all(load(samples.SOUNDED_DESIGN, {"data": content}).site.seabed.grid for content in samples.SOUNDINGS)
    load(samples.CATALOGUED_DESIGN, {"data": samples.CATALOGUE})


@tried(50, damaged(samples.DESIGN_TEXTS))
def test_design_text(content):
    with suppress(seapen.DesignError):
        seapen.parse(content)


@tried(50, altered(samples.DESIGNS))
def test_design_values(data):
    with suppress(seapen.DesignError):
        seapen.parse(data)


@tried(25, damaged(samples.MOORDYN))
def test_moordyn(content):
    with suppress(seapen.DesignError):
        read_moordyn(content)


@tried(60, st.one_of(st.fixed_dictionaries({end: damaged([content])}) for end, content in samples.WAMIT.items()))
def test_wamit(files):
    with suppress(seapen.DesignError):
        load_wamit(samples.WAMIT | files)


@tried(100, damaged(samples.RECORD_TEXTS))
def test_site_record_as_text(content):
    with suppress(seapen.DesignError):
        analyse(content)


@tried(40, damaged(samples.RECORD_BINARIES) | damaged([WORKBOOK_PARTS[SHEET]]).map(workbook_with))
def test_site_record_as_gzip_netcdf_or_xlsx(content):
    with suppress(seapen.DesignError):
        analyse(content)


@tried(30, damaged(samples.SOUNDINGS))
def test_soundings(content):
    with suppress(seapen.DesignError):
        load(samples.SOUNDED_DESIGN, {"data": content})


@tried(30, damaged([samples.CATALOGUE]))
def test_catalogue(content):
    with suppress(seapen.DesignError):
        load(samples.CATALOGUED_DESIGN, {"data": content})
