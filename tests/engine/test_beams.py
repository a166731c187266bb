"""Co-rotational beams, against beam theory."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

import seapen
from seapen.environment.seas import SeaState
from seapen.model.builder import Builder
from seapen.model.hanging import Piece
from seapen.model.lines import add_line
from seapen.model.points import add_points
from seapen.model.tubes import Circle, add_ring
from seapen.results.store import CaseReader
from seapen.solvers.statics.statics import Statics
from seapen.solvers.stepping.integrator import Integrator, Start
from seapen.solvers.stepping.schedule import Scheduler
from tests.engine.designs import RHO, fixed, line_weighing, period_of, series, solve
from tests.engine.frames import AREA, MOMENT, OUTER, POISSON, STEEL, E, clamp, frame, load, ring_beams, ring_points

SECOND_MOMENTS = {"second_moment_side": 6e-6, "second_moment_up": 8e-5, "torsion_constant": 2e-5}


def test_cantilever_has_its_deflection_root_stress_and_reaction():
    case = solve(frame({"root": clamp(0, 0, 10), "tip": load(100, 6, 0, 10)}, [("root", "tip", 3)]))
    assert 10 - case.points["tip"].z.static == approx(100 * 6**3 / (3 * E * MOMENT), rel=1e-3)
    assert case.beams["root-tip"].stress.static == approx(100 * 6 * OUTER / 2 / MOMENT, rel=1e-3)
    assert case.points["root"].force_z.static == approx(-100, rel=1e-4)


def test_element_that_would_fold_is_refused_by_name():
    design = frame({"root": clamp(0, 0, 10), "tip": load(E * MOMENT, 6, 0, 10)}, [("root", "tip", 1)])
    [case] = seapen.run(seapen.parse(design)).cases
    assert (case.failure.part, "more elements" in case.failure.message) == ("beam root-tip", True)


def test_hanging_pipe_stretches():
    case = solve(frame({"root": clamp(0, 0, 10), "tip": load(1e4, 0, 0, 4)}, [("root", "tip", 3)]))
    assert 4 - case.points["tip"].z.static == approx(1e4 * 6 / (E * AREA), rel=1e-4)
    assert case.beams["root-tip"].stress.static == approx(1e4 / AREA, rel=1e-4)


def test_cranked_cantilever_twists():
    points = {"root": clamp(0, 0, 10), "knee": load(0, 3, 0, 10), "tip": load(50, 3, 2, 10)}
    case = solve(frame(points, [("root", "knee", 4), ("knee", "tip", 4)]))
    torsion = E / (2 * (1 + POISSON)) * 2 * MOMENT
    assert 10 - case.points["tip"].z.static == approx(50 * ((27 + 8) / (3 * E * MOMENT) + 4 * 3 / torsion), rel=1e-3)
    bending, shear = 50 * 3 * OUTER / 2 / MOMENT, 50 * 2 * OUTER / 2 / (2 * MOMENT)
    assert case.beams["root-knee"].stress.static == approx(sqrt(bending**2 + 3 * shear**2), rel=1e-3)


def test_cantilever_bent_through_60_degrees_follows_the_elastica():
    """With s = sin(tip angle) - sin(angle), the curvature is sqrt(2 P s / EI). Each integral is taken over sqrt(s)."""
    length, top = 30, np.sin(np.radians(60))

    def along(weight):
        return quad(lambda root: weight(top - root**2) * sqrt(2 / (1 - (top - root**2) ** 2)), 0, sqrt(top))[0]

    scale = along(lambda sine: 1)  # L sqrt(P / EI)
    exact = sqrt(2 * top) / scale, along(lambda sine: sine) / scale
    tip = load(scale**2 * E * MOMENT / length**2, length, 0, 40)
    case = solve(frame({"root": clamp(0, 0, 40), "tip": tip}, [("root", "tip", 16)]))
    place = case.points["tip"].x.static / length, (40 - case.points["tip"].z.static) / length
    assert place == approx(exact, abs=1e-3)


@pytest.mark.parametrize(("up", "plane"), [(None, "up"), ([0, 1, 0], "side")])
def test_box_bends_about_the_axis_that_it_is_laid_on(up, plane):
    box = {"kind": "box", "width": 0.2, "height": 0.4, "wall": 0.01} | STEEL | {"density": 1e-3}
    breadth, depth = (0.2, 0.4) if up is None else (0.4, 0.2)
    moment = (breadth * depth**3 - (breadth - 0.02) * (depth - 0.02) ** 3) / 12
    points = {"root": clamp(0, 0, 10), "tip": load(1000, 6, 0, 10)}
    case = solve(frame(points, [("root", "tip", 3, {"up": up})], kind=box))
    beam = case.beams["root-tip"]
    assert 10 - case.points["tip"].z.static == approx(1000 * 6**3 / (3 * 2.1e11 * moment), rel=1e-3)
    assert beam.stress.static == approx(6000 * depth / 2 / moment, rel=1e-3)
    hogging = -1 if up is None else 1  # laid on its side, its `side` points down
    assert getattr(beam, f"moment_{plane}_a").static == approx(6000 * hogging, rel=1e-3)
    assert getattr(beam, f"shear_{plane}_b").static == approx(-1000 * hogging, rel=1e-3)
    assert (beam.moment.static, getattr(beam, f"moment_{plane}_b").static) == approx((6000, 0), abs=1)


def test_users_section_has_its_own_stiffness_in_bending_and_torsion():
    sizes = {"area": 5e-3} | SECOND_MOMENTS
    section = {"kind": "section", "width": 0.15, "height": 0.3} | sizes | STEEL | {"density": 1e-3}
    points = {"root": clamp(0, 0, 10), "knee": load(0, 3, 0, 10), "tip": load(500, 3, 2, 10)}
    case = solve(frame(points, [("root", "knee", 4), ("knee", "tip", 4)], kind=section))
    exact = 500 / 2.1e11 * ((27 + 8) / (3 * 8e-5) + 4 * 3 * 2.6 / 2e-5)
    assert 10 - case.points["tip"].z.static == approx(exact, rel=1e-3)
    assert case.beams["root-knee"].torque_a.static == approx(-1000, rel=1e-3)


def test_beam_between_two_pins_has_its_largest_moment_in_the_middle():
    case = solve(frame({"a": fixed(0, 0, 10), "b": fixed(2, 0, 10)}, [("a", "b", 8)], density=950))
    assert case.beams["a-b"].moment.static == approx(950 * AREA * 9.81 * 2**2 / 8, rel=1e-3)


@pytest.mark.parametrize("integrator", ["explicit", "implicit"])
def test_cantilever_rings_at_its_natural_period(tmp_path, integrator):
    nudge = {"root": {"period": 20, "amplitude": [0, 0.01, 0]}}
    points = {"root": clamp(0, 0, 10), "tip": load(0, 6, 0, 10)}
    solve(
        frame(points, [("root", "tip", 16)], density=950, motions=nudge, ramp=0, duration=10, integrator=integrator),
        tmp_path,
    )
    times, tip = series(tmp_path, "points", "tip", "y")
    exact = 2 * pi / 1.875104**2 * sqrt(950 * AREA * 6**4 / (E * MOMENT))
    assert period_of(times, tip - series(tmp_path, "points", "root", "y")[1]) == approx(exact, rel=0.01)


def test_ring_between_two_opposite_loads_bends_as_in_closed_form(tmp_path):
    """It hangs from its top, with a weight at its bottom."""
    radius, force, count = 10.0, 5.0, 64
    angles = np.arange(count) * 2 * pi / count
    points = ring_points(radius, count) | {"0": fixed(0, 0, 30 + radius), "32": load(force, 0, 0, 30 - radius)}
    case = solve(frame(points, ring_beams(count), density=1e-6), tmp_path)
    scale = force * radius**3 / (E * MOMENT)
    assert 30 - radius - case.points["32"].z.static == approx((pi / 4 - 2 / pi) * scale, rel=0.005)
    assert 2 * (radius - case.points["16"].x.static) == approx((2 / pi - 1 / 2) * scale, rel=0.005)
    moments = np.abs(force * radius * (1 / pi - np.abs(np.sin(angles)) / 2))
    at_nodes = moments * OUTER / 2 / MOMENT + force / 2 * np.abs(np.sin(angles)) / AREA
    stress = CaseReader(tmp_path, 0).frames(0, 1).stress[0]
    assert stress == approx(np.maximum(at_nodes, np.roll(at_nodes, -1)), abs=0.005 * at_nodes.max())


@pytest.mark.parametrize("gap", [0.0, 0.9])
def test_collar_pulled_from_two_sides_bends_as_one_section(gap):
    """A neutrally buoyant collar of one tube, or of two that are `gap` apart, between two taut lines."""
    radii, pipe_mass = sorted({25 - gap / 2, 25 + gap / 2}), RHO * pi / 4 * OUTER**2
    ends = {"east": fixed(radii[-1] + 101, 0, -9), "west": fixed(-radii[-1] - 101, 0, -9)}
    design = seapen.parse(frame(ends, []) | {"line_types": {"cord": line_weighing(0, 1e3)}})
    builder = Builder(design)
    add_points(builder)
    circle = Circle(np.array([0.0, 0.0, -9.0]), np.arange(64) * 2 * pi / 64)
    pipe = design.beam_types["pipe"]
    ring = add_ring(
        builder, "test", "collar", circle, radii=radii, depth=0, pipe=pipe, mass_per_length=pipe_mass, group=0
    )
    for name, eye in zip(ends, ring.tubes[-1][[0, 32]], strict=True):
        nodes = builder.parts.points[name].node, int(eye)
        add_line(
            builder, name, "line", nodes, [Piece(design.line_types["cord"], 100, 1)], builder.position(list(nodes))
        )
    model, case = builder.finish(), design.cases[0]
    pose, scheduler = Statics(model).solve(case), Scheduler(model)
    integrator = Integrator(scheduler, scheduler.schedule(case), [Start(case, pose, SeaState(model.site, case))])
    next(integrator.stretches())
    outcome = integrator.outcome(0)

    force, moment = outcome.statistics["lines", "east", "tension_b"].mean, len(radii) * (MOMENT + AREA * gap**2 / 4)
    growth = np.ptp(pose.positions[ring.tubes[-1], 0]) - 2 * radii[-1]
    assert growth == approx((pi / 4 - 2 / pi) * force * 25**3 / (E * moment), rel=0.01)
    assert outcome.peak_stresses.max() == approx(force * 25 / pi * (gap + OUTER) / 2 / moment, rel=0.01)


@pytest.mark.parametrize(
    ("kind", "key", "cause"),
    [
        ({"outer_diameter": 0.3, "wal": 0.02}, "wal", "Did you mean `wall`"),
        ({"kind": "box", "width": 1, "height": 1, "wall": 8}, "", "over a quarter of the box"),
        ({"kind": "box", "width": 1, "heigth": 1, "wall": 0.01}, "heigth", "Did you mean `height`"),
        ({"kind": "boks"}, "kind", "pipe, box, section"),
        ({"kind": "section", "width": 0.1, "height": 0.3, "area": 54} | SECOND_MOMENTS, "", "in metres"),
    ],
)
def test_bad_beam_type_is_refused_at_its_key(kind, key, cause):
    design = frame({"root": clamp(0, 0, 10), "tip": load(1, 6, 0, 10)}, [("root", "tip", 3)], kind=kind | STEEL)
    with pytest.raises(seapen.DesignError, match=cause) as caught:
        seapen.parse(design)
    assert [problem.key for problem in caught.value.problems] == [f"beam_types.pipe.{key}".rstrip(".")]
