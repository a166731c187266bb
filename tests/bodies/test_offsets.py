"""A moored body's slow drift and characteristic offsets, in the frequency domain."""

from io import BytesIO
from math import exp, hypot, log, pi, sqrt, tau

import numpy as np
import pypdfium2
import pytest
from openpyxl import load_workbook
from pytest import approx
from scipy.integrate import quad

import seapen
from seapen.assessment.extreme_loads import gumbel_extreme
from seapen.assessment.judging import judge
from seapen.assessment.report.pdf import write_pdf
from seapen.assessment.report.sheets import write_workbook
from seapen.assessment.stages import fatigue_cases, first_stage, second_stage
from seapen.design.cases import Case
from seapen.examples import example_files
from seapen.hydrodynamics.coefficients import Coefficients, Transfer
from seapen.hydrodynamics.series import Components, Times, second_order_loads
from seapen.hydrodynamics.slow_drift import SlowDrift
from seapen.hydrodynamics.tables import as_tables
from seapen.model.build import build_model
from seapen.solvers.bodies import dynamics
from seapen.solvers.moored.hull_drag import HullDrag
from tests.bodies.hulls import RHO

MASS, ADDED_MASS, DRIFT, PUSH, AREA = 738e3, 262e3, 8e3, 1e5, 24.0
LENGTH, STIFFNESS, STRETCH = 100.0, 5e5, 20.0
SPRING = STIFFNESS / LENGTH
LOW, HIGH, HS = 0.8, 1.2, 2.0  # rad/s between which the sea is white
DENSITY = (HS / 4) ** 2 / (HIGH - LOW)
WHITE = {"kind": "spectrum", "spectrum": [[w / tau, tau * DENSITY] for w in (LOW, HIGH)], "direction": {"angle": 0}}
GRID, AHEAD, SURGE = np.linspace(0.3, 3.0, 10), np.zeros(1), np.eye(6)[0]


def coefficients(drift=DRIFT, qtf=None):
    """Of a hull that waves of every length push alike, in surge alone, and that radiates none."""
    added = np.tile(np.diag(ADDED_MASS * SURGE), (len(GRID), 1, 1))
    first, mean = (Transfer(GRID, AHEAD, np.ones((1, len(GRID), 1)) * each * SURGE + 0j) for each in (PUSH, drift))
    return Coefficients(first, added, 0 * added, added[0], mean, qtf and Transfer(GRID, AHEAD, qtf[0]))


def barge(cases, hull=None, spare=False, **more):
    """Between two level springs: taut lines of one segment, with no weight or drag to speak of."""
    line = {"diameter": 0.001, "mass_per_length": 0.001, "axial_stiffness": STIFFNESS, "breaking_load": 1e6}
    ends = ({"spare": -1} if spare else {}) | {"west": -1, "east": 1}
    points = {
        f"to-{end}": {"kind": "on_body", "body": "barge", "position": [15 * way, 0, 0]} for end, way in ends.items()
    }
    points |= {end: {"kind": "fixed", "position": [(15 + LENGTH + STRETCH) * way, 0, 0]} for end, way in ends.items()}
    section = {"type": "spring", "length": LENGTH, "segments": 1}
    body = {"hull": {"shape": "box", "size": [30, 12, 5], "centre": [0, 0, 0.5]}, "mass": MASS}
    body |= {"centre_of_gravity": [0, 0, 0], "radii_of_gyration": [4.2, 7.5, 7.8], "current": {"areas": [AREA, 60]}}
    body |= {"hydrodynamics": {"tables": as_tables(coefficients(), "a test")}, "wind": {"areas": [60, 130]}}
    return seapen.parse(
        {
            "site": {"depth": 40},
            "line_types": {"spring": line | {"drag": {"normal": 0, "axial": 0}}},
            "bodies": {"barge": body | (hull or {})},
            "points": points,
            "lines": {end: {"a": end, "b": f"to-{end}", "sections": [section]} for end in ends},
            "cases": cases,
        }
        | more
    )


def storm(name="storm", speed=1.0, **keys):
    current = {"speed": speed, "direction": {"angle": 0}}
    return {"name": name, "waves": WHITE, "current": current, "frequency_domain": True, "offsets": "dynamic"} | keys


@pytest.fixture(scope="module")
def solved():
    gusts = {"speed": 20, "gusts": "npd", "direction": {"angle": 0}}
    return seapen.run(barge([storm(), storm("gusts", wind=gusts)])).cases


@pytest.mark.parametrize("choice", ["newman", "full_qtf"])
def test_white_waves_give_a_triangular_spectrum_of_drift(choice):
    w = np.linspace(0.5, 1.5, 2001)
    table = coefficients(qtf=[np.ones((1, len(GRID), len(GRID), 1)) * DRIFT * SURGE + 0j])
    drift = SlowDrift(table, choice, w, DENSITY * ((w >= LOW) & (w < HIGH)))
    differences = np.array([0.0, 0.1, 0.3, 0.5])
    expected = 8 * (DENSITY * DRIFT) ** 2 * np.maximum(HIGH - LOW - differences, 0)
    assert drift.spectra(0.0, differences)[:, 0, 0] == approx(expected, rel=0.01)
    assert drift.mean(0.0) == approx(2 * DRIFT * (HS / 4) ** 2 * SURGE, rel=0.002)


def test_the_spectrum_of_a_qtf_holds_the_variance_of_its_load_in_time():
    first, second = np.meshgrid(GRID, GRID, indexing="ij")
    table = coefficients(qtf=[(DRIFT * (first + second + 8j * (first - second)))[None, ..., None] * SURGE])
    w, differences = np.linspace(LOW, HIGH, 801), np.linspace(0.0, HIGH - LOW, 81)
    spectrum = SlowDrift(table, "full_qtf", w, np.full(len(w), DENSITY)).spectra(0.0, differences)[:, 0, 0].real
    phases = np.exp(1j * np.random.default_rng(1).uniform(0, tau, (20, len(w))))
    seas = [Components(w, sqrt(2 * DENSITY * (w[1] - w[0])) * each, 0.0) for each in phases]
    loads = [second_order_loads(table, "full_qtf", sea, Times(tau / (w[1] - w[0]) / 2000, 2000))[:, 0] for sea in seas]
    assert np.trapezoid(spectrum, differences) == approx(np.var(loads), rel=0.03)


@pytest.mark.parametrize(("speed", "mean_speed"), [(0.0, 0.2 * sqrt(2 / pi)), (2.0, 2.0)])
def test_drag_damps_by_the_mean_speed_of_the_flow(speed, mean_speed):
    """The slope of rho / 2 A |v| v is rho A |v|. Here v has a standard deviation of 0.2 m/s."""
    model, case = build_model(barge([storm()])), Case.model_validate(storm(speed=speed))
    drag = HullDrag(model, case, model.parts.bodies["barge"], 0.0, np.diag(0.03 * SURGE), np.zeros((0, 3)))
    slow = np.diag(0.01 * SURGE)
    assert drag.damping(slow)[0, 0] == approx(RHO * AREA * mean_speed, rel=0.01)
    assert drag.added_mean(slow)[0] == approx(RHO / 2 * AREA * 0.04 * bool(speed), rel=0.02, abs=1e-6)


def closed_form(load, damping, low, high):
    """The standard deviation and up-crossing period of the barge's surge."""

    def moment(n):
        def density(w):
            return w**n * load(w) / ((2 * SPRING - (MASS + ADDED_MASS) * w**2) ** 2 + (damping * w) ** 2)

        return quad(density, low, high, points=[0.1] if low < 0.1 else None, limit=200)[0]

    return sqrt(moment(0)), tau * sqrt(moment(0) / moment(2))


def slow_load(w):
    return 8 * (DENSITY * DRIFT) ** 2 * max(HIGH - LOW - w, 0)


def test_a_barge_on_springs_has_the_offset_and_tension_of_a_linear_oscillator(solved):
    case, damping = solved[0], RHO * AREA * 1.0
    slow, slow_period = closed_form(slow_load, damping, 0.0, HIGH - LOW)
    fast, fast_period = closed_form(lambda w: DENSITY * PUSH**2, 0.0, LOW, HIGH)
    drag = RHO / 2 * AREA * (1.0 + (tau * slow / slow_period) ** 2 + (tau * fast / fast_period) ** 2)
    mean = (drag + 2 * DRIFT * (HS / 4) ** 2) / (2 * SPRING)
    largest_slow, largest_fast = (sqrt(2 * log(10_800 / period)) for period in (slow_period, fast_period))
    reach = max(slow * largest_slow + 2 * fast, 2 * slow + fast * largest_fast)

    west = case.hulls["barge"].offsets.lines["west"]
    found = west.slow_std, west.slow_period, west.wave_std, west.wave_period, west.reach
    assert found == approx((slow, slow_period, fast, fast_period, reach), rel=0.02)
    surge = case.bodies["barge"]["x"]
    assert (surge.static, surge.mean) == approx((RHO / 2 * AREA / (2 * SPRING), mean), rel=0.01)
    assert (surge.min, surge.max) == approx((mean - reach, mean + reach), abs=0.02 * reach)
    for name, way in (("west", 1), ("east", -1)):
        line, offset = case.lines[name], case.hulls["barge"].offsets.lines[name]
        tension = SPRING * (STRETCH + way * mean + reach)
        assert line.tension_b.mean == approx(SPRING * (STRETCH + way * mean), rel=0.002)
        # A spring has no dynamics of its own, so both methods agree.
        assert (offset.quasi_static_tension, offset.dynamic_tension, line.peak_tension) == approx(
            [tension] * 3, rel=0.003
        )
        assert line.tension_b.min == approx(tension - 2 * SPRING * reach, rel=0.005)
        assert line.tension_b.std == approx(SPRING * hypot(slow, fast), rel=0.02)
    assert case.excursions["barge"].distance == approx(mean + reach, rel=0.02)
    assert case.points["west"].force_x.max == approx(case.lines["west"].tension_a.max, rel=1e-3)


def test_gusts_add_their_spectrum_to_that_of_the_drift(solved):
    slope = 1.225 * 60 * 20.0  # of the wind's force with its speed

    def load(w):
        reduced = 172 * w / tau * 2.0**-0.75
        return slow_load(w) + slope**2 * 1280 / (1 + reduced**0.468) ** (5 / (3 * 0.468)) / tau

    expected, _ = closed_form(load, RHO * AREA + slope, tau / 3600, LOW)
    slow = [case.hulls["barge"].offsets.motions["surge"].std for case in solved]
    assert slow[1] == approx(expected, rel=0.02)
    assert slow[1] > slow[0]  # though the wind damps it more


def assessed(standard, method, states, **more):
    sector = {"from": 270, "current": {100: 1.0}, "hs": {100: 2.0}, "tp": {100: 6.0}}
    assessment = {"standard": standard, "limit_states": states, "frequency_domain": method}
    design = barge([storm()], site={"depth": 40, "extremes": [sector]}, assessment=assessment, **more)
    return design, {case.name: case for case in seapen.run(first_stage(design)).cases}


@pytest.mark.parametrize("method", ["quasi_static", "dynamic"])
def test_an_assessment_takes_the_factors_of_its_method(method):
    """Chu et al. (2023), Table 12, in consequence class 2."""
    design, summaries = assessed("dnv-e301-class2", method, ["ultimate"])
    assert (len(summaries), second_stage(design, summaries), fatigue_cases(design)) == (2, None, [])

    verdict = judge(design, summaries)
    [row] = [each for each in verdict.components if each.name == "west"]
    offset = verdict.offsets[0]
    assert (verdict.method, offset.line, offset.case) == (f"{method}_offsets", "west", row.case)
    mean, swing = SPRING * (offset.span - LENGTH), SPRING * offset.reach
    assert swing > 0.05 * mean
    needed = {"quasi_static": 2.5 * (mean + swing), "dynamic": 1.4 * mean + 2.1 * swing}
    assert row.utilisation == approx(needed[method] / 0.95 / 1e6, rel=3e-3)


def test_the_report_gives_the_method_the_offsets_and_the_wind_coefficients():
    wind = {"rules": "abs-1-hour", "parts": [{"areas": [60, 130], "height": 16}]}
    design, summaries = assessed("dnv-e301-class2", "dynamic", ["ultimate"], hull={"wind": wind})
    verdict = judge(design, summaries)
    pages = pypdfium2.PdfDocument(write_pdf(design, verdict))
    text = " ".join(word for page in pages for word in page.get_textpage().get_text_range().split())
    assert "Offsets in the frequency domain, with dynamic tensions" in text
    assert "equations 31 and 32" in text
    assert "design wave" not in text
    sheets = load_workbook(BytesIO(write_workbook(design, verdict)))
    west = dict(zip(*list(sheets["Offsets"].values)[:2], strict=True))
    assert (west["Line"], west["Offset, m"]) == ("west", approx(verdict.offsets[0].reach))
    assert [row[1:] for row in sheets["Rule values"].values if row[0].startswith("Wind on barge")] == [
        ("1", "no", "Borrowed from CCS"),
        ("1.23", "yes", "Chu et al. (2023), Table 5"),
    ]


@pytest.mark.parametrize(("standard", "followed"), [("abs-manned", True), ("dnv-e301-class2", False)])
def test_a_break_is_followed_in_time_where_the_rules_have_factors_for_it(standard, followed):
    design, summaries = assessed(standard, "quasi_static", ["accident"], spare=True)
    cases = second_stage(design, summaries).cases
    assert {case.offsets for case in cases if " broken" in case.name} == {"quasi_static"}
    breaking = {(case.waves.kind, case.offsets) for case in cases if " breaking" in case.name}
    assert breaking == ({("regular", None)} if followed else set())


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"duration": 60}, "no `duration`"),
        ({"frequency_domain": False}, "`frequency_domain: true`"),
        ({"waves": {"kind": "regular", "height": 1, "period": 6, "direction": {"angle": 0}}}, "irregular `waves`"),
        ({"breaks": {"west": {"tension": 1e5}}}, "cannot follow a line that breaks"),
    ],
)
def test_a_case_that_offsets_cannot_answer_is_refused(keys, words):
    with pytest.raises(seapen.DesignError, match=words):
        barge([storm(**keys)])


def test_a_design_that_is_not_a_body_on_lines_is_refused():
    springs = {"fender": {"a": "west", "b": "to-west", "stiffness": 10}}
    [case] = seapen.run(barge([storm()], springs=springs)).cases
    assert "leave out the waves' loads on cages, nets" in case.failure.message
    assessment = {"standard": "ccs", "cases": ["storm"], "frequency_domain": "dynamic"}
    with pytest.raises(seapen.DesignError, match=r"assessment\.frequency_domain: offsets do not suit"):
        first_stage(barge([storm()], springs=springs, assessment=assessment))


def test_a_line_that_is_lost_holds_nothing(solved):
    [case] = seapen.run(barge([storm(breaks={"spare": {"end": "both"}})], spare=True)).cases
    left, without = (each.hulls["barge"].offsets.lines for each in (case, solved[0]))
    assert list(left) == ["west", "east"]
    assert dict(left["west"]) == approx(dict(without["west"]), rel=1e-3)
    assert any("moment of the break is not followed" in each for each in case.warnings)


@pytest.mark.long
def test_the_feed_barge_in_time_has_the_same_motion_and_nearly_the_same_peak():
    """Eight seeds of 20 minutes give the most probable peak of three hours to some 5 %; linear drag costs 10 % more."""
    design = seapen.load(next(file for file in example_files() if file.name == "feed-barge.yaml"))
    data = design.model_dump(mode="json")
    [sea] = [case for case in data["cases"] if case["name"] == "storm"]
    weather = {key: sea[key] for key in ("waves", "wind", "current")}
    timing = {"ramp": 30, "settle": 150, "duration": 1200, "frame_interval": 150}
    seeds = [weather | timing | {"name": str(k), "waves": sea["waves"] | {"seed": k}} for k in range(1, 9)]
    spectral = weather | {"name": "offsets", "frequency_domain": True, "offsets": "dynamic"}
    found, *runs = seapen.run(seapen.parse(data | {"cases": [spectral, *seeds]})).cases

    for motion in ("x", "y", "z", "roll", "pitch"):
        spread = np.mean([run.bodies["barge"][motion].std for run in runs])
        assert found.bodies["barge"][motion].std == approx(spread, rel=0.15)
    for name, line in found.lines.items():
        tensions = [run.lines[name].tension_b for run in runs]
        assert line.tension_b.mean == approx(np.mean([each.mean for each in tensions]), rel=0.05)
        assert line.tension_b.max == approx(gumbel_extreme([each.max for each in tensions], exp(-1.0), 1200), rel=0.15)


def test_damping_and_the_response_share_one_solution_of_the_moorings(monkeypatch):
    solve, calls = dynamics.vibration, []
    monkeypatch.setattr(dynamics, "vibration", lambda *given: calls.append(given) or solve(*given))
    wind = {"rules": "ccs", "parts": [{"shape": "sphere", "areas": [9, 9], "height": 5}]}
    breeze = storm(offsets=None, wind={"speed": 5, "direction": {"angle": 0}})
    [case] = seapen.run(barge([breeze], {"damping": {"roll": 0.05}, "wind": wind})).cases
    assert len(calls) == 1
    assert case.hulls["barge"].response.mooring_stiffness[0][0] == approx(2 * SPRING, rel=1e-3)
    assert "Body barge: the wind coefficient of the shape `sphere` is not confirmed for `ccs`." in case.warnings
