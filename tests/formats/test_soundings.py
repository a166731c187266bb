"""Seabed files. Most beds here are planes, which every interpolation must give back exactly."""

import json

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

import seapen
from seapen.design.site import Origin
from seapen.environment.seabed import Seabed
from seapen.formats.geography import to_local
from tests.engine.designs import example, fixed

ROUNDING = 1e-3  # depths are kept to the millimetre
ORIGIN = {"latitude": 63.5, "longitude": 9.25}
# Depth 50 + 0.1 x on a 3 x 2 grid.
XYZ = "0 0 50\n100 0 60\n200 0 70\n0 100 50\n100 100 60\n200 100 70\n"
ESRI = "ncols 3\nnrows 2\nxllcorner -50\nyllcorner -50\ncellsize 100\nNODATA_value -9999\n50 60 70\n50 60 70\n"


def design(origin=None, at=(100, 50), **soundings):
    site = {"depth": 60, "origin": origin, "seabed": {"friction": 0.3, "soundings": {"file": "bed.txt", **soundings}}}
    return {"site": site, "points": {"a": fixed(at[0] - 50, at[1] - 30, 0), "b": fixed(at[0] + 50, at[1] + 30, 0)}}


def load(folder, content, data=None, **soundings):
    (folder / "bed.txt").write_bytes(content if isinstance(content, bytes) else content.encode())
    (folder / "farm.json").write_text(json.dumps(data or design(**soundings)))
    return seapen.load(folder / "farm.json")


def bed(*arguments, **soundings):
    return load(*arguments, **soundings).site.seabed.grid


def depth(grid, x, y):
    return RegularGridInterpolator((grid.y, grid.x), grid.depths)((y, x))


def rows(*columns):
    return "".join(
        " ".join(f"{value:.12g}" for value in row) + "\n" for row in zip(*map(np.ravel, columns), strict=True)
    )


def plane(x, y):
    return 60 + 0.02 * x - 0.01 * y


SAVED = {
    "xyz": XYZ,
    "any order": "".join(sorted(XYZ.splitlines(keepends=True), key=lambda line: line[::-1])),
    "elevations": XYZ.replace(" 50\n", " -50\n").replace(" 60", " -60").replace(" 70", " -70"),
    "Excel in Norway": ("Målt 2025;;\nX;Y;Depth (m)\n" + XYZ.replace(" ", ",0;"))
    .replace("\n", "\r\n")
    .encode("cp1252"),
    "to the millimetre, with semicolons": XYZ.replace(" ", ";").replace("\n", ",000\n"),
    "Unicode text": XYZ.replace(" ", "\t").encode("utf-16"),
    "commas": "# x y z from the survey\n" + XYZ.replace(" ", ", "),
    "north first, in cm": "id,northing,easting,depth [cm]\n"
    + "".join(f"P{x}{y},{y},{x},{z}00\n" for x, y, z in map(str.split, XYZ.splitlines())),
    "gaps": XYZ + "300 0 NaN\n300 100 -9999\n",
    "esri": ESRI,
    "esri by centre": ESRI.replace("corner -50", "center 0").upper().replace("\n", "\r\n"),
    "esri wrapped, with decimal commas": ESRI.replace("50 60 70\n50", "50,0 60,0\n70,0 50,0"),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_small_grid_is_kept_as_it_is_and_never_transposed(tmp_path, content):
    grid = bed(tmp_path, content)
    assert (grid.x, grid.y, grid.depths) == ([0, 100, 200], [0, 100], [[50, 60, 70]] * 2)
    assert depth(grid, 150, 20) == pytest.approx(65)
    assert "Resampled" not in grid.source


def test_the_engine_finds_the_files_depths(tmp_path):
    site = load(tmp_path, ESRI).site
    assert Seabed(site).depth([[150.0, 20.0]]) == pytest.approx([65])


def test_an_esri_grid_starts_in_the_north_and_its_gaps_are_filled(tmp_path):
    header = "ncols 3\nnrows 3\nxllcenter 0\nyllcenter 0\ndx 100\ndy 50\nnodata_value -1\n"
    grid = bed(tmp_path, header + "52 62 72\n51 -1 71\n50 60 70\n")
    assert (grid.y, grid.depths) == ([0, 50, 100], [[50, 60, 70], [51, 61, 71], [52, 62, 72]])
    assert "No value at 1 of its 9 points" in grid.source


@pytest.mark.parametrize("count", [300, 110_000])
def test_scattered_soundings_give_back_their_plane(tmp_path, count):
    x, y = np.random.default_rng(1).uniform(-1000, 1000, (2, count))
    grid = bed(tmp_path, rows(x, y, plane(x, y)))
    assert np.array(grid.depths) == pytest.approx(plane(*np.meshgrid(grid.x, grid.y)), abs=ROUNDING)
    assert "Resampled" in grid.source
    assert max(len(grid.x), len(grid.y)) <= 200


@pytest.mark.parametrize(("separator", "mark"), [(",", "."), (";", ","), (";", "."), ("\t", ",")])
def test_a_long_file_reads_as_a_short_one_does(tmp_path, separator, mark):
    x, y = np.meshgrid(2.5 * np.arange(100), 1.25 * np.arange(100))
    text = "Survey 4\nnorthing easting depth\nm m cm\n" + rows(y, x, 100 * plane(x, y))
    grid = bed(tmp_path, text.replace(".", mark).replace(" ", separator))
    assert np.array(grid.depths) == pytest.approx(plane(x, y), abs=ROUNDING)


def test_beyond_the_soundings_the_bed_is_level_with_their_edge(tmp_path):
    grid = bed(tmp_path, "0 0 50\n200 0 70\n0 200 50\n10 20 51\n", at=(100, 100))
    assert depth(grid, 200, 190) == pytest.approx(50 + 0.1 * 105, abs=ROUNDING)  # nearest to (105, 95)


def test_a_large_grid_is_cut_to_the_design_before_it_loses_detail(tmp_path):
    values = np.full((300, 300), 60)
    values[149, 160] = 55  # 10 cells east of the middle, in the 150th row from the north
    header = "ncols 300\nnrows 300\nxllcenter -1500\nyllcenter -1500\ncellsize 10\n"
    grid = bed(tmp_path, header + rows(*values.T))
    assert (depth(grid, 100, 0), depth(grid, 110, 0), depth(grid, 100, 10)) == (55, 60, 60)


def test_a_farms_anchors_are_within_the_resampled_grid(tmp_path):
    farm = example("salmon-cage")
    farm["site"] |= {"seabed": {"soundings": {"file": "bed.txt"}}}
    header = "ncols 400\nnrows 400\nxllcenter -400\nyllcenter -400\ncellsize 2\n"
    grid = bed(tmp_path, header + "55 " * 160_000, farm)
    assert (len(grid.x), len(grid.y)) == (200, 200)
    assert min(-grid.x[0], grid.x[-1], -grid.y[0], grid.y[-1]) > 50 + 133.5  # half the frame, and a leg
    assert "may reach beyond" not in grid.source


@pytest.mark.parametrize("longitude", [9.25, -179.999])
@pytest.mark.parametrize("form", ["xyz", "latitude first", "esri"])
def test_degrees_are_laid_out_round_the_origin(tmp_path, form, longitude):
    origin = ORIGIN | {"longitude": longitude}
    east, north = np.meshgrid(longitude + 0.001 * np.arange(-6, 7), 63.5 + 0.001 * np.arange(3, -4, -1))
    depths = plane(*to_local(Origin(**origin), east, north))
    header = f"ncols 13\nnrows 7\nxllcorner {longitude - 0.0065}\nyllcorner 63.4965\ncellsize 0.001\n"
    content = {
        "xyz": rows(east % 360, north, depths),
        "latitude first": "lat lon depth\n" + rows(north, east, depths),
        "esri": header + rows(*depths.T),
    }
    grid = bed(tmp_path, content[form], origin=origin, coordinates="degrees")
    assert depth(grid, 150, 20) == pytest.approx(62.8, abs=ROUNDING)


def test_land_is_kept_once_the_sign_is_stated(tmp_path):
    shore = XYZ.replace(" 50\n", " 5\n").replace(" 60", " -60").replace(" 70", " -70")
    assert bed(tmp_path, shore, values="elevation").depths[0] == [-5, 60, 70]


def test_a_design_that_reaches_past_the_survey_says_so(tmp_path):
    assert "may reach beyond the soundings" in bed(tmp_path, XYZ, at=(0, 0)).source


IN_DEGREES = "9.24 63.49 50\n9.26 63.49 60\n9.24 63.51 50\n9.26 63.51 60\n"
DEGREES = {"coordinates": "degrees", "origin": ORIGIN}


@pytest.mark.parametrize(
    ("content", "keys", "message"),
    [
        (IN_DEGREES, {}, "These look like degrees"),
        (IN_DEGREES, {"at": (9.25, 63.5)}, "These look like degrees"),
        (IN_DEGREES, {"coordinates": "degrees"}, "degrees need the site's `origin`"),
        (IN_DEGREES, DEGREES | {"origin": {"latitude": 9.25, "longitude": 63.5}}, "if the columns were swapped"),
        (IN_DEGREES, DEGREES | {"origin": {"latitude": 60, "longitude": 5}}, "Check `site.origin`"),
        ("lon lat z\n" + IN_DEGREES, {}, "bed.txt:1: its headings are of longitude and latitude"),
        (XYZ, DEGREES, "cannot be degrees"),
        ("5e5 7e6 50\n5.1e5 7e6 50\n5e5 7.1e6 50\n", {}, "such as UTM"),
        (XYZ.replace(" 70", " -70"), {}, "either sign could be the water"),
        (XYZ, {"values": "elevation"}, "none of its values is under water"),
        (XYZ.replace("\n", "00\n"), {}, "far from the site's `depth`"),
        (XYZ.replace("200 0 70", "200 O 70"), {}, "bed.txt:3, column 2: expected a number, not `O`"),
        (XYZ.replace("0 0 50", "O 0 50", 1), {}, "bed.txt:1: is neither three numbers nor known headings"),
        (XYZ.replace("200 0 70", "200 70"), {}, "bed.txt:3: has 2 values"),
        (XYZ.replace("\n", " 1\n"), {}, "has 4 columns, and no known headings"),
        ("nord øst dybde\n" + XYZ, {}, "bed.txt:1: is neither three numbers nor known headings"),
        ("0 0 50\n100 50 60\n200 100 70\n", {}, "lie along one line"),
        (XYZ.replace("200 0 70", "#REF! 0 70"), {}, "bed.txt:3, column 1: expected a number, not `#REF!`"),
        (XYZ.replace("0 0 50", "0 50", 1), {}, "bed.txt:1: is neither three numbers nor known headings"),
        ("# northing easting depth in m\n" + XYZ, {}, "says that north comes first"),
        ("x y elevation\n" + XYZ, {}, "add `values: depth`"),
        ("", {}, "has no soundings"),
        (ESRI[:-3], {}, "promises 3 x 2 = 6 values, and it has 5"),
        (ESRI.replace("60", "6o", 1), {}, "bed.txt:7, column 2: expected a number"),
        (ESRI.replace("cellsize", "celsize"), {}, "bed.txt:5: `celsize` is not a keyword"),
        (ESRI.replace("yllcorner -50\n", ""), {}, "needs `yllcorner` or `yllcenter`"),
        (ESRI.replace("50 60 70", "-9999 " * 3), {}, "has 0 soundings with a value"),
    ],
)
def test_what_is_ambiguous_or_misplaced_is_refused_by_its_cause(tmp_path, content, keys, message):
    with pytest.raises(seapen.DesignError, match=r"farm\.json:1 site\.seabed\.soundings") as caught:
        load(tmp_path, content, **keys)
    assert message in str(caught.value)


def test_a_loaded_design_needs_its_file_no_more(tmp_path):
    loaded = load(tmp_path, XYZ)
    assert (loaded.site.seabed.soundings, loaded.site.seabed.friction) == (None, 0.3)
    assert seapen.parse(loaded.model_dump(mode="json", exclude_unset=True)) == loaded


def test_parse_opens_no_soundings(tmp_path):
    (tmp_path / "bed.txt").write_text(XYZ)
    with pytest.raises(seapen.DesignError, match=r"soundings: .*seapen convert"):
        seapen.parse(design(file=str(tmp_path / "bed.txt")))
