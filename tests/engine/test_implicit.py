"""The implicit integrator, against closed forms and against the explicit one."""

from math import pi

import numpy as np
import pytest
from pytest import approx

import seapen
from seapen.model.build import build_model
from seapen.solvers.explicit.time_step import refined, stable_step
from tests.engine.designs import G, current, example, fixed, one_line, regular, series, solve
from tests.engine.frames import STEEL, clamp, frame, load, pontoon


def both(design):
    cases = [seapen.run(seapen.parse(design), integrator=name).cases[0] for name in ("explicit", "implicit")]
    assert [(case.failure, case.integrator) for case in cases] == [(None, "explicit"), (None, "implicit")]
    return cases


def largest_leg_load(case, role="leg"):
    return max(line.peak_tension for line in case.lines.values() if line.role == role)


@pytest.mark.parametrize("flow", [{}, {"current": current(0.5)}])
def test_integrators_agree_on_the_salmon_cage(flow):
    wave = {"name": "wave", "waves": regular(3, 6), "ramp": 12, "settle": 18, "duration": 12}
    explicit, implicit = both(example("salmon-cage", wave | flow))
    largest = largest_leg_load(explicit)
    assert largest_leg_load(implicit) == approx(largest, rel=0.02)
    for name, line in explicit.lines.items():
        if line.role == "leg":
            assert implicit.lines[name].tension_b.max == approx(line.tension_b.max, abs=0.02 * largest)
    cages = explicit.cages["frame.A1"], implicit.cages["frame.A1"]
    assert cages[1].collar_stress.max == approx(cages[0].collar_stress.max, rel=0.05)
    assert cages[1].peak_strain == approx(cages[0].peak_strain, rel=0.05)


def steel_frame(**case):
    """Two welded pontoons on each side of a pair of hinges, on four legs."""
    corners = {f"{i}{j}": load(0, 12 * i - 12, 12 * j - 6, 0.1) for i in range(3) for j in range(2)}
    hinge = {"hinge_a": {"axis": [0, 1, 0]}}
    beams = [(f"{i}0", f"{i}1", 4) for i in range(3)]
    beams += [(f"0{j}", f"1{j}", 4) for j in range(2)] + [(f"1{j}", f"2{j}", 4, hinge) for j in range(2)]
    design = frame(corners, beams, kind=pontoon(1.5, 1.0, hydrodynamics="strip_theory"), **case)
    design["line_types"] = {"rope": {"diameter": 0.04, "mass_per_length": 3, "axial_stiffness": 2e6}}
    design["lines"] = {}
    for corner in ("00", "01", "20", "21"):
        x, y, _ = corners[corner]["position"]
        design["points"][f"anchor{corner}"] = fixed(x + 8 * x, y + 8 * y, -50)
        design["lines"][corner] = {
            "a": f"anchor{corner}",
            "b": corner,
            "sections": [{"type": "rope", "length": 118, "segments": 10}],
        }
    return design


def test_integrators_agree_on_a_hinged_steel_frame():
    explicit, implicit = both(steel_frame(current=current(0.5, 20), waves=regular(2, 5, 20), settle=15, duration=10))
    assert largest_leg_load(implicit, "line") == approx(largest_leg_load(explicit, "line"), rel=0.02)
    for name, beam in explicit.beams.items():
        assert implicit.beams[name].stress.max == approx(beam.stress.max, rel=0.05)


def test_integrators_agree_on_a_chain_that_slides_on_the_seabed_and_then_breaks():
    design = example("chain")
    design["cases"] = [design["cases"][1] | {"breaks": {"leg": {"end": "a", "time": 25}}}]
    explicit, implicit = both(design)
    assert implicit.lines["leg"].tension_b.max == approx(explicit.lines["leg"].tension_b.max, rel=0.01)
    assert implicit.lines["leg"].tension_a.mean == approx(explicit.lines["leg"].tension_a.mean, rel=0.01)
    assert implicit.lines["leg"].broke_at == approx(25, abs=0.021)


def oscillator(period, **case):
    """A mass on a spring, whose top starts with a jerk to move so slowly that its speed is steady: 0.1 m/s."""
    motions = {"top": {"period": 2000 * pi, "amplitude": [0, 0, 100]}}
    points = {"top": fixed(0, 0, 30), "mass": load(G, 0, 0, 20)}
    design = frame(points, [], motions=motions, ramp=0, integrator="implicit", **case)
    return design | {"springs": {"coil": {"a": "top", "b": "mass", "stiffness": (2 * pi / period) ** 2}}}


def test_error_falls_with_the_square_of_the_step(tmp_path):
    errors = []
    for factor in (1, 0.5, 0.25):
        solve(oscillator(4.0, duration=8, step_factor=factor), tmp_path)
        times, force = series(tmp_path, "springs", "coil", "force")
        errors.append(np.abs(force - G - 0.1 * pi / 2 * np.sin(pi / 2 * times)).max())
    assert np.log2(errors[:-1]) - np.log2(errors[1:]) == approx(2, abs=0.2)


@pytest.mark.parametrize(("radius", "left"), [(1.0, 1.0), (0.4, 0.0)])
def test_newmark_keeps_a_vibration_too_fast_for_its_step_and_the_default_damps_it(tmp_path, radius, left):
    solve(oscillator(0.002, duration=10, spectral_radius=radius), tmp_path)
    force = series(tmp_path, "springs", "coil", "force")[1] - G
    assert np.abs(force[-100:]).max() == approx(left * 0.1 * 2 * pi / 0.002, abs=10)


def test_engine_takes_the_cheaper_integrator():
    wave = {"waves": regular(1, 5), "ramp": 0.1, "duration": 0.1}
    pipe = {"outer_diameter": 0.3, "wall": 0.01} | STEEL
    fine_steel = frame({"root": clamp(0, 0, -9), "tip": load(0, 0, 0, -4)}, [("root", "tip", 20)], kind=pipe, **wave)
    assert solve(fine_steel).integrator == "implicit"
    assert solve(example("salmon-cage", {"name": "wave"} | wave)).integrator == "explicit"


def test_step_that_will_not_converge_names_its_part(monkeypatch):
    monkeypatch.setattr("seapen.solvers.implicit.system._TOLERANCE", 1e-30)  # finer than any force can be summed
    design = example("chain")
    [case] = seapen.run(seapen.parse(design), ["circle"], integrator="implicit").cases
    assert (case.status, case.lines, case.failure.part) == ("failed", {}, "line leg")
    assert "does not converge" in case.failure.message


def test_line_that_is_torn_is_named():
    case = example("chain")["cases"][1]
    case["motions"]["top"]["amplitude"] = [500, 0, 0]
    [torn] = seapen.run(seapen.parse(example("chain", case)), integrator="implicit").cases
    assert (torn.failure.part, "stretched" in torn.failure.message) == ("line leg", True)


def test_snap_load_is_resolved():
    """A weight is thrown up by its cord, and falls back onto it. The snap is over within two of the longest steps."""
    cord = {"diameter": 0.001, "mass_per_length": 0.01, "axial_stiffness": 1e6}
    jerk = {"b": {"period": 2.0, "amplitude": [0, 0, 1.3]}}
    design = one_line({"depth": 100}, cord, load(10 * G, 0, 0, 20), fixed(0, 0, 30), 10, 1, motions=jerk, duration=2)
    implicit = largest_leg_load(solve(design | {"cases": [design["cases"][0] | {"integrator": "implicit"}]}), "line")
    design["cases"][0] |= {"integrator": "explicit", "step_factor": 0.02}
    assert implicit == approx(largest_leg_load(solve(design), "line"), rel=0.05)
    assert implicit > 10 * 10 * G


def test_shorter_explicit_steps_raise_rotary_inertia_less():
    model = build_model(seapen.parse(steel_frame()))
    stable = stable_step(model)
    assert (stable.rotary_inertia > 2 * model.nodes["rotary_inertia"]).any()
    assert refined(model, stable, stable, 0.01 * stable.step).rotary_inertia == approx(model.nodes["rotary_inertia"])
