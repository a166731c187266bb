"""What the columns, options and side files of a MoorDyn file mean."""

import random
from math import sqrt

import pytest
from pytest import approx

import seapen
from seapen.environment.seabed import Seabed
from seapen.formats.moordyn.reader import read_moordyn
from seapen.formats.moordyn.text import SIGNATURE
from seapen.model.build import build_model
from tests.exchange.files import POINTS, ROPE, command, end_tensions, imported, moordyn_file

VERSION_1 = """\
A test mooring
--- LINE DICTIONARY ---
{}LineType Diam MassDenInAir EA BA/-zeta Can Cat Cdn Cdt
(-) (m) (kg/m) (N) (Pa-s/-) (-) (-) (-) (-)
rope 0.05 3.0 4.0D6 -0.5 1.0 0.1 1.2 0.02
--- NODE PROPERTIES ---
{}Node Type X Y Z M V FX FY FZ CdA CA
(-) (-) (m) (m) (m) (kg) (m^3) (kN) (kN) (kN) (m^2) (-)
1 Fix 0 0 -50 0 0 0 0 0 0 0
2 Vessel 100 0 -5 0 0 0 0 0 0 0
--- LINE PROPERTIES ---
{}Line LineType UnstrLen NumSegs NodeAnch NodeFair Flags/Outputs
(-) (-) (m) (-) (-) (-) (-)
1 rope 109 10 1 2 -
--- SOLVER OPTIONS ---
50 WtrDpth
9.81 g
"""
VERSION_1_C = VERSION_1.format("", "", "")
VERSION_1_FORTRAN = VERSION_1.format("1 NTypes - count\n", "2 NConnects - count\n", "1 NLines - count\n")
BODY = "--- BODIES ---\nID Attachment\n(#) (-)\n1 {} 0 0 0 0 0 0"
ROD = "--- RODS ---\nID RodType\n(#) (-)\n1 can {} 4 -"


def rope_with(**columns):
    cells = dict(zip(["name", "diam", "mass", "ea", "ba", "ei", "cd", "ca", "cdax", "caax"], ROPE.split(), strict=True))
    return " ".join((cells | columns).values())


def damping_of(design):
    """BA of every segment, in N s, as the engine will apply it."""
    bars = build_model(seapen.parse(design)).bars
    return bars["damping_time"] * bars["stiffness"]


def test_each_column_lands_in_its_key():
    design = imported(
        moordyn_file(
            types=rope_with(ea="4e6|7e6", ba="1e8|2000", ei="12"),
            points=f"{POINTS}\n3 Free 50 0 -30 40 0.2 0.3 0.9",
            lines="1 rope 1 3 54 5 -\n2 rope 3 2 54 5 -",
            options="50 depth\n1000 WtrDnsty\n9.8 gravity\n1e5 kb\n1e4 CBOT\n0.7 FrictionCoefficient",
        )
    ).design
    seabed = {"stiffness": 1e5, "damping": 1e4, "friction": 0.7}
    assert design["site"] == {"depth": 50, "water_density": 1000, "gravity": 9.8, "seabed": seabed}
    assert design["line_types"]["rope"] == {
        **{"material": "rope", "diameter": 0.05, "mass_per_length": 3, "bending_stiffness": 12},
        **{
            "axial_stiffness": 4e6,
            "dynamic_stiffness": 7e6,
            "damping_ratio": approx(2000 / 10.8 / sqrt(21e6), 1e-5),
        },
        **{"drag": {"normal": 1.2, "axial": 0.02}, "added_mass": {"normal": 1, "axial": 0.1}},
    }
    float_ = {"mass": 40, "volume": 0.2, "drag_area": 0.3, "added_mass": 0.9}
    assert design["points"]["3"] == {"kind": "free", "position": [50, 0, -30], **float_}
    assert design["lines"]["2"] == {"a": "3", "b": "2", "sections": [{"type": "rope", "length": 54, "segments": 5}]}


@pytest.mark.parametrize(
    "content",
    [
        VERSION_1_C.encode(),
        VERSION_1_FORTRAN.encode(),
        moordyn_file(types=ROPE.replace(" ", "\t"), points=POINTS.replace(" ", ",")).encode(),
        moordyn_file(points=POINTS.replace(" ", ", "), options="# --- deep ---\n\n50 WtrDpth ! m\n% 9 g").encode(),
        moordyn_file(
            lines="1 rope 1 2 109 10 # was 2 1", more="--- RODS ---\nID Type\n(#) (-)\n--- BODIES ---"
        ).encode(),
        moordyn_file(points=POINTS.replace("-50", "seabed")).encode(),
        moordyn_file(options="").encode(),
        (moordyn_file().replace("\n", "\r\n") + "\x1a").encode("cp1252"),
        moordyn_file().replace("\n", "\r").encode("utf-8-sig"),
        moordyn_file().encode("utf-16"),
        moordyn_file().encode("utf-16-be"),
    ],
    ids=range(11),
)
def test_every_spelling_of_one_mooring_reads_the_same(content):
    assert read_moordyn(content).design == imported(moordyn_file()).design


@pytest.mark.parametrize("name", ["design.yaml", "design.json"])
def test_the_command_writes_the_design_and_lists_what_it_ignored(tmp_path, name):
    text = moordyn_file(options="50 depth\n0.001 dtM - step\n3 WaveKin\n1 Novelty", more="--- OUTPUTS ---\nFairTen1")
    (tmp_path / "in.dat").write_text(text, encoding="utf-8")
    warnings = command("import", tmp_path / "in.dat", "-o", tmp_path / name)
    assert "in.dat:17: ignored options: dtM, WaveKin, Novelty." in warnings
    assert "in.dat:18: WaveKin: waves and currents are not imported" in warnings
    assert "in.dat:20: the OUTPUTS section is ignored" in warnings
    assert seapen.load(tmp_path / name) == seapen.parse(imported(text).design)


def test_columns_are_read_by_position_whatever_their_labels():
    design, [warning] = imported(moordyn_file().replace("Cd Ca CdAx CaAx", "Can Cat Cdn Cdt"))
    assert design["line_types"]["rope"]["drag"] == {"normal": 1.2, "axial": 0.02}
    assert warning.startswith("in.dat:3: the labels contradict the positions: `Can` is read as Cd")


def test_a_negative_ba_is_a_damping_ratio():
    types = rope_with(mass="77.7066", ea="384.243e6", ba="-0.8")
    design = imported(moordyn_file(types=types, lines="1 rope 1 2 100 10 -")).design
    assert damping_of(design) == approx([1.382e6] * 10, rel=5e-4)


def test_a_positive_ba_is_kept_on_segments_of_every_length():
    design = imported(moordyn_file(types=rope_with(ba="5000"), lines="1 rope 1 2 109 10\n2 rope 1 2 108 25")).design
    assert damping_of(design) == approx([5000] * 35, rel=1e-5)


@pytest.mark.parametrize(
    ("angles", "expected"), [("0 0 90", [-65, 10, 0]), ("0 90 0", [-65, 0, -10]), ("90 0 90", [-65, 10, 0])]
)
def test_a_point_on_a_body_is_turned_and_moved_with_it(angles, expected):
    points = "1 Fixed 0 0 -50 0 0 0 0\n2 Body1 10 0 0 0 0 0 0"
    text = moordyn_file(points=points, lines="1 rope 1 2 70 4", more=BODY.format(f"Coupled -65 0 0 {angles}"))
    assert imported(text).design["points"]["2"] == {"kind": "fixed", "position": expected}


def test_a_line_may_end_on_a_rod_that_a_body_holds():
    more = BODY.format("Fixed 100 0 0 0 0 180") + "\n" + ROD.format("Body1 0 0 -1 2 0 -5")
    design = imported(moordyn_file(lines="1 rope 1 r1b 105 10", more=more)).design
    assert design["points"][design["lines"]["1"]["b"]]["position"] == [98, 0, -5]


def test_segments_too_long_for_the_touchdown_are_divided():
    """A catenary of a = 10 m that rises 20 m hangs 28.284 m over a span of 17.627 m, and pulls with 30 m of chain."""
    types, weight = rope_with(diam="1e-4", mass="100", ea="1e10"), 100 * 9.81
    points = "1 Fixed 0 0 -50 0 0 0 0\n2 Fixed 37.627 0 -30 0 0 0 0"
    design, [warning] = imported(moordyn_file(types, points, "1 rope 1 2 48.284 4", "50 depth\n1e10 kBot"))
    assert "NumSegs is multiplied by" in warning
    assert end_tensions(design)[0] == approx([10 * weight, 30 * weight], rel=0.01)


def test_a_stiffness_table_gives_60_kn_between_its_rows(tmp_path):
    (tmp_path / "rope.txt").write_text("-- Rope --\nStrain Tension\n(-) (N)\n-0.1 -5\n0 0\n0.05 20e3\n0.10 100e3\n")
    points = "1 Fixed 0 0 -20 0 0 0 0\n2 Fixed 10.75 0 -20 0 0 0 0"
    text = moordyn_file(rope_with(ea="rope.txt", mass="2.0126"), points, "1 rope 1 2 10 4")
    assert end_tensions(imported(text, tmp_path).design)[0] == approx([60e3, 60e3], rel=1e-4)


def test_a_long_stiffness_table_is_thinned_and_keeps_its_kink(tmp_path):
    rows = [(k / 1000, 100.0 * k + k * k / 100 + 900.0 * max(k - 37, 0)) for k in range(200)]
    (tmp_path / "rope.txt").write_text("".join(f"{strain} {force}\n" for strain, force in rows))
    design, warnings = imported(moordyn_file(rope_with(ea="rope.txt")), tmp_path)
    assert [list(rows[k]) in design["line_types"]["rope"]["force_strain"] for k in (0, 37, 199)] == [True] * 3
    assert "thinned to 40 rows" in warnings[0]


@pytest.mark.parametrize(
    ("option", "grid"),
    [
        ("SeafloorFile", "3 2\n0 100 200\n0 40\n0 0 -50\n0 40 -50\n100 0 -60\n100 40 -60\n200 0 -70\n200 40 -70"),
        ("SeafloorFile", "3 2\n0 100 200\n0 40\n0 0 -50\n100 0 -60\n200 0 -70\n0 40 -50\n100 40 -60\n200 40 -70"),
        ("WtrDpth", "--- Bathymetry ---\nnGridX 3\nnGridY 2\n200 100 0\n40 70 60 50\n0 70 60 50"),
    ],
)
def test_a_seafloor_grid_is_not_transposed(tmp_path, option, grid):
    """Its depth is 50 + 0.1 x."""
    (tmp_path / "site").mkdir()
    (tmp_path / "site" / "bed.txt").write_text(grid)
    site = seapen.parse(imported(moordyn_file(options=f"site\\bed.txt {option}"), tmp_path).design).site
    assert Seabed(site).depth([150, 20]) == approx(65)


def test_points_just_under_a_sloping_seabed_are_put_on_it(tmp_path):
    (tmp_path / "bed.txt").write_text("nGridX 2\nnGridY 2\n-100 100\n-9 39.8 59.8\n9 39.8 59.8")
    design, warnings = imported(moordyn_file(options="bed.txt WtrDpth"), tmp_path)
    assert design["points"]["1"]["position"] == approx([0, 0, -49.8])
    assert warnings[0] == "in.dat:9: point 1 is raised 0.2 m, onto the seabed."


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (moordyn_file(more=BODY.format("Free 0 0 0 0 0 0")), 20, "free body"),
        (moordyn_file(more=BODY.format("CoupledPinned 0 0 0 0 0 0")), 20, "pinned body"),
        (moordyn_file(more=ROD.format("Free 0 0 0 0 0 -1")), 20, "free rod"),
        (moordyn_file(more="--- EXTERNAL LOADS ---\n1 Point1 0|0|5 0 0 -"), 18, "external loads"),
        (moordyn_file(rope_with(ea="1e6|2e6|20")), 5, "load-dependent dynamic stiffness"),
        (moordyn_file(rope_with(ba="damping.txt")), 5, "nonlinear damping"),
        (moordyn_file(f"{ROPE} 0.8"), 5, "vortex-induced vibration"),
        (VERSION_1_C.replace("Vessel 100 0 -5 0 0 0", "Connect 100 0 -5 0 0 9"), 10, "steady external force"),
        (VERSION_1_FORTRAN.replace("2 NConnects", "3 NConnects"), 8, "NConnects is 3, but 2 rows follow"),
        (moordyn_file(rope_with(ea="absent.txt")), 5, "'absent.txt' is not there"),
        (moordyn_file(rope_with(diam="0,05")), 5, "0,05 has a comma"),
        (moordyn_file(rope_with(mass="-3")), 5, "mass_per_length"),
        (moordyn_file(rope_with(cd="nan")), 5, "Cd must be a number"),
        (moordyn_file(f"{ROPE}\n{ROPE}"), 6, "given twice"),
        (moordyn_file(points=POINTS.replace("-50", "-60")), 9, "below the seabed"),
        (moordyn_file(points=POINTS.replace("100", "1 000")), 10, "10 columns"),
        (moordyn_file(points=POINTS.replace("Coupled", "Body2")), 10, "not among the BODIES"),
        (moordyn_file(lines="1 rope 1 7 109 10"), 14, "no such point"),
        (moordyn_file(lines="1 roep 1 2 109 10"), 14, "Did you mean `rope`"),
        (moordyn_file(lines="1 rope 1 2 109"), 14, "NumSegs is missing"),
        (moordyn_file(options="50 depth\n0 g"), 17, "gravity"),
        ("site: {depth: 50}", None, "not a MoorDyn input file"),
    ],
    ids=lambda value: "" if "\n" in str(value) else None,
)
def test_a_refusal_names_the_cause_and_the_line(tmp_path, text, line, words):
    with pytest.raises(seapen.DesignError, match=words) as refusal:
        imported(text, tmp_path)
    assert [problem.line for problem in refusal.value.problems] == [line]


def test_a_damaged_file_is_read_or_refused_but_never_crashes(tmp_path):
    (tmp_path / "ea.txt").write_text("0 0\n0.1 4e5")
    (tmp_path / "bed.txt").write_text("nGridX 2\nnGridY 2\n0 100\n0 50 60\n9 50 60")
    more = BODY.format("Fixed 100 0 0 0 0 9") + "\n" + ROD.format("Body1 0 0 -1 2 0 -5")
    rich = moordyn_file(rope_with(ea="ea.txt", ba="900"), options="bed.txt SeafloorFile\n55 depth", more=more)
    junk = ["", "0", "-1", "1e308", "1e-320", "1e999", "9" * 5000, "x", "|", "---", "\n", "\0", "#", '"', "Free", "R1A"]
    chance, outcomes = random.Random(1), set()
    for _ in range(600):
        words = f"{SIGNATURE}\n{chance.choice([rich, VERSION_1_FORTRAN])}".replace("\n", " \n ").split(" ")
        for _ in range(chance.randint(1, 3)):
            words[chance.randrange(12, len(words))] = chance.choice(junk)
        try:
            outcomes.add(type(imported(" ".join(words), tmp_path).design))
        except seapen.DesignError as error:
            outcomes.add(type(error))
    assert outcomes == {dict, seapen.DesignError}
