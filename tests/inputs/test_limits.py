"""A small input that asks for too much is refused, and the refusal names the limit."""

import gzip
import re
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import h5py
import pytest

import seapen
from seapen.design.site import Site
from seapen.formats.capytaine_netcdf import read_capytaine
from seapen.formats.tables import workbooks
from seapen.formats.tables.files import FileError
from seapen.formats.wamit import WamitError, WamitFiles
from seapen.model import build, builder
from seapen.model.size import sizes_of
from tests.engine.designs import example
from tests.inputs import samples
from tests.site.records import read
from tests.support.designs import MARKER, marker_in_waves


def tenfold(first, levels, form="[{}]"):
    rows = (f"a{k}: &a{k} " + form.format(", ".join([f"*a{k - 1}"] * 10)) for k in range(1, levels + 1))
    return "\n".join([f"a0: &a0 {first}", *rows])


def with_lines(count, sections):
    line = f"{{a: block, b: marker, sections: [{sections}]}}"
    return MARKER.replace("lines:\n", f"lines:\n  l: &l {line}\n" + "".join(f"  l{k}: *l\n" for k in range(count)))


def farm(**changes):
    design = example("salmon-cage")
    design["grids"]["frame"] |= changes
    return design


def assessed(sectors, **assessment):
    sector = {"hs": {50: 1.0}, "tp": {50: 5.0}, "current": {50: 0.5}}
    site = {"depth": 20, "extremes": [sector | {"from": 5 * k} for k in range(sectors)]}
    design = seapen.parse(MARKER).model_dump(exclude_unset=True)
    return design | {"site": site, "assessment": {"standard": "ns9415-2009", **assessment}}


BARGE = example("feed-barge")
ROPE = "{type: rope, length: 19}"
FLOATS = "{at: 1, count: 1000, spacing: 0.001}"
TOO_MUCH = {
    "nests at most 32 deep": "site: " + "[" * 40 + "]" * 40,
    "an alias holds itself": "site: &a {<<: *a}",
    "1,000,000 values in": tenfold("[1]", 12),
    "written out, this is past the limit of 1,000,000": tenfold("{a: 1}", 12, "{{<<: [{}]}}"),
    "50,000,000 characters in": tenfold("x" * 10_000, 5),
    "1,000,000 values or lines": "site: [" + "1," * 1_100_000 + "1]",
    "first 100": MARKER + "".join(f"key{k}: 1\n" for k in range(300)),
    "Only the first 100": with_lines(300, "{type: rape, length: 19}"),
    "200,000 nodes": with_lines(30, "{type: rope, length: 19, segments: 10000}"),
    "grids.frame: this takes the model past the limit of 200,000 nodes": farm(rows=26, columns=50),
    "5,000 sections": with_lines(60, ", ".join([ROPE] * 100)),
    "at most 100 values": with_lines(0, ", ".join([ROPE] * 101)),
    "2,000 attachments": with_lines(0, f"{{type: rope, length: 19, attachments: [{', '.join([FLOATS] * 3)}]}}"),
    "500 shapes": BARGE | {"bodies": dict.fromkeys(["barge", *range(500)], BARGE["bodies"]["barge"])},
    "points: takes at most 10,000": farm()
    | {"points": {k: {"kind": "free", "position": [0] * 3} for k in range(10_001)}},
    "cases: takes at most 10,000": farm() | {"cases": [{"name": k} for k in range(10_001)]},
    "limit of 1,000,000 s. Shorten": marker_in_waves(1e9),
    "`ramp` past the limit of 1,000,000 s": MARKER.replace("period: 4", "period: 1e9").replace("    ramp: 4\n", ""),
}


@pytest.mark.parametrize("limit", TOO_MUCH)
def test_design_past_a_limit_is_refused_before_its_mesh_is_begun(limit, monkeypatch):
    monkeypatch.delattr(build, "Builder")
    with pytest.raises(seapen.DesignError, match=re.escape(limit)) as caught:
        seapen.parse(TOO_MUCH[limit])
    assert len(caught.value.problems) <= 101


def test_assessment_with_too_many_cases_is_refused():
    seapen.parse(assessed(8, irregular={"seeds": 20}))
    with pytest.raises(seapen.DesignError, match="28,801 cases, which is more than the limit of 10,000"):
        seapen.parse(assessed(72, irregular={"seeds": 200}))


def test_what_the_counts_miss_meets_the_limit_on_time(monkeypatch):
    monkeypatch.setattr(builder, "LONGEST_BUILD", -1.0)
    with pytest.raises(seapen.DesignError, match="s of processor time"):
        seapen.parse(MARKER)


@pytest.mark.parametrize("name", samples.DESIGNS)
def test_count_before_building_is_never_more_than_the_model_has(name):
    design = seapen.parse(samples.DESIGNS[name])
    assert 0 < sum(part.nodes for part in sizes_of(design)) <= len(build.build_model(design).nodes)


def with_sheet(change):
    with ZipFile(BytesIO(samples.RECORD_WORKBOOK)) as old, ZipFile(stream := BytesIO(), "w", ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith("sheet1.xml") else old.read(name))
    return stream.getvalue()


def hdf5(**dataset):
    with h5py.File(stream := BytesIO(), "w") as file:
        file.create_dataset("hs", dtype="f8", **dataset)
    return stream.getvalue()


def test_packed_file_may_not_unpack_to_any_size():
    blanks = b" " * 11_000_000
    for content in (gzip.compress(blanks, 1), with_sheet(lambda sheet: sheet + blanks)):
        with pytest.raises(seapen.DesignError, match="unpacks to more than the limit of 10 MB"):
            read(content)


@pytest.mark.parametrize("dataset", [{"shape": (10**10,)}, {"shape": (2,), "maxshape": (None,), "chunks": (10**8,)}])
def test_netcdf_may_not_claim_any_size(dataset):
    with pytest.raises(seapen.DesignError, match="limit of 500 MB"):
        read(hdf5(**dataset))
    with pytest.raises(FileError, match="limit of 200 MB"):
        read_capytaine(hdf5(**dataset), "hull.nc", Site(depth=50))


def test_capytaine_file_may_not_refer_to_another(tmp_path):
    with pytest.raises(FileError, match="refers to other files"):
        read_capytaine(hdf5(shape=(2,), external=[(str(tmp_path / "other"), 0, 16)]), "hull.nc", Site(depth=50))


def test_workbook_costs_only_the_cells_that_it_holds(monkeypatch):
    monkeypatch.setattr(workbooks, "MOST_CELLS", 1000)
    merged = b'</sheetData><mergeCells><mergeCell ref="E1:XFD1048576"/></mergeCells>'
    vast = with_sheet(lambda sheet: sheet.replace(b"</sheetData>", merged).replace(b"A1:C13", b"A1:XFD1048576"))
    assert len(read(vast).main("wind_speed").values) == 12
    far = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    with pytest.raises(seapen.DesignError, match="limit of 1,000 cells"):
        read(with_sheet(lambda sheet: sheet.replace(b"</sheetData>", far)))


def test_workbook_may_not_define_entities():
    entity = b'<!DOCTYPE worksheet [<!ENTITY a "aaaa">]><worksheet'
    with pytest.raises(seapen.DesignError, match="is damaged"):
        read(with_sheet(lambda sheet: sheet.replace(b"<worksheet", entity)))


def test_few_wamit_rows_do_not_make_a_vast_table(tmp_path):
    scattered = "".join(f"{1 + k} {1.5 + k} {k / 4} {k / 4} 1 1 0 1 0\n" for k in range(900))
    for ending, content in (samples.WAMIT | {".12d": scattered.encode()}).items():
        (tmp_path / f"barge{ending}").write_bytes(content)
    with pytest.raises(WamitError, match="far too few for its 1800 periods and 900 headings"):
        WamitFiles(tmp_path, "barge", 1025, 9.81).coefficients()
