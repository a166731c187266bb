"""Cages in their grid."""

from itertools import pairwise
from math import atan2, degrees, hypot, pi

import pytest
from pytest import approx

import seapen
from seapen.assessment.stages import first_stage
from seapen.model.build import build_model
from tests.engine.designs import RHO, current, example, regular, solve, solve_all

STILL, ONE_METRE_A_SECOND = {"name": "still"}, {"name": "current", "current": current(1.0)}


def farm(*cases, mesh=None, **grid):
    design = example("salmon-cage", *cases)
    design["grids"]["frame"] |= grid
    if mesh:
        design["cage_types"]["salmon50"]["mesh"] = dict(zip(("around", "wall", "cone"), mesh, strict=True))
    return design


def legs(case):
    return [line for line in case.lines.values() if line.role == "leg"]


def largest_leg(case):
    return max(leg.tension_b.max for leg in legs(case))


@pytest.fixture(scope="module")
def cases():
    return {case.name: case for case in seapen.run(seapen.parse(farm()), ["still", "current", "design-wave"]).cases}


def test_still_water_has_the_pretension_depth_and_volume_asked_for(cases):
    still = cases["still"]
    assert [leg.tension_b.static for leg in legs(still)] == approx([10e3] * 8, rel=1e-3)
    plate = still.points["frame.plate.2-2"]
    assert (plate.x.static, plate.y.static, plate.z.static) == approx((50, 50, -8), abs=0.02)
    assert still.cages["frame.A1"].volume.static == approx(pi * 25**2 * (15 + 10 / 3), rel=0.02)
    assert all(500 < line.tension_a.static < 1500 for line in still.lines.values() if line.role == "bridle")


def test_front_leg_at_one_metre_a_second(cases):
    assert 80e3 < cases["current"].lines["frame.leg.W1"].tension_b.static < 135e3  # another model gave 107 kN


@pytest.mark.parametrize("name", ["current", "design-wave"])
def test_anchors_balance_the_total_drag(cases, name):
    pull = sum(point.force_x.mean for point in cases[name].points.values() if point.force_x)
    assert pull == approx(cases[name].total.force_x.mean, rel=0.005)
    assert 0.7 * pull < cases[name].cages["frame.A1"].force_x.mean < pull


@pytest.mark.parametrize(("speed", "angle"), [(1.0, 0), (0.9, 0), (0.6, 25)])
def test_turning_farm_and_current_together_moves_no_load(speed, angle):
    plain = solve(farm({"name": "flow", "current": current(speed, angle)}))
    turned = solve(farm({"name": "flow", "current": current(speed, angle + 37)}, rotation_deg=37, centre=[300, -80]))
    for name, line in plain.lines.items():
        assert turned.lines[name].tension_b.static == approx(line.tension_b.static, rel=0.005), name
    assert turned.cages["frame.A1"].collar_peak_stress == approx(plain.cages["frame.A1"].collar_peak_stress, rel=0.005)


def test_doubling_the_mesh_moves_no_legs_largest_load(cases):
    design = farm(mesh=(64, 12, 10))
    for fine in seapen.run(seapen.parse(design), ["current", "design-wave"]).cases:
        assert fine.nodes > 2 * cases[fine.name].nodes
        assert largest_leg(fine) == approx(largest_leg(cases[fine.name]), rel=0.04)


def test_quartering_the_time_steps_moves_no_peak(cases):
    fine = solve(farm(example("salmon-cage")["cases"][2] | {"step_factor": 0.25}))
    assert largest_leg(fine) == approx(largest_leg(cases["design-wave"]), rel=0.01)
    assert fine.cages["frame.A1"].collar_stress.max == approx(
        cases["design-wave"].cages["frame.A1"].collar_stress.max, rel=0.01
    )


def test_statics_finds_the_stable_shape_that_time_stepping_keeps():
    """The sinker tube buckles near this speed, and there is an unbuckled equilibrium too."""
    case = solve(farm(ONE_METRE_A_SECOND | {"waves": regular(0.02, 6, 70), "settle": 200, "duration": 24}))
    for statistic in (case.cages["frame.A1"].volume, case.lines["frame.A1.bridle.NW2"].tension_b):
        assert statistic.mean == approx(statistic.static, rel=0.002)


@pytest.mark.parametrize("around", [16, 32, 45])
def test_bridles_attach_at_their_true_angles(around):
    model = build_model(seapen.parse(farm(STILL, mesh=(around, 3, 3))))
    eyes = [model.nodes["position"][line.nodes[-1]] for line in model.parts.lines.values() if line.role == "bridle"]
    assert sorted(degrees(atan2(y, x)) % 360 for x, y, _ in eyes) == approx([18, 63, 117, 162, 198, 243, 297, 342])
    assert [hypot(x, y) for x, y, _ in eyes] == approx([25.9] * 8)


def test_slow_current_drags_a_stiff_cage_as_lolands_sum_with_its_rear_wake():
    """Too slow to deform the net, which has a flat bottom here; the tubes are given no drag."""
    design = farm({"name": "creep", "current": current(0.03)}, mesh=(64, 4, 3))
    design["net_types"]["grower"] |= {"screen": "loland", "density": RHO}
    design["cage_types"]["salmon50"]["net"] |= {"cone_depth": 0, "centre_weight": 0}
    for pipe in design["beam_types"].values():
        pipe["drag"] = 0
    s = 0.26
    drag = 0.33 * s + 6.54 * s**2 - 4.88 * s**3
    front = 25 * 15 * (0.04 * pi + 2 * (drag - 0.04))
    wall, ratio = front * (1 + (1 - 0.46 * drag) ** 2), 1 - 0.46 * drag
    found = solve(design).cages["frame.A1"].force_x.static / (0.5 * RHO * 0.03**2)
    assert wall + 0.04 * ratio**2 * pi * 25**2 < found < 1.03 * wall + 0.04 * pi * 25**2


def drags(case):
    return [hypot(cage.force_x.static, cage.force_y.static) for cage in case.cages.values()]


def test_cages_shelter_those_behind_them_and_not_those_beside():
    flows = [{"name": f"at {angle}", "current": current(0.3, angle)} for angle in (0, 180, 90)]
    along, back, across = map(drags, solve_all(farm(*flows, columns=3, mesh=(16, 3, 3))))
    assert all(0.4 * ahead < behind < 0.85 * ahead for ahead, behind in pairwise(along))
    assert back[::-1] == approx(along, rel=1e-3)
    assert across == approx([along[0]] * 3, rel=0.02)
    assert drags(solve(farm(flows[0], columns=3, mesh=(16, 3, 3), shelter=False))) == approx([along[0]] * 3, rel=0.02)


def test_ten_cage_farm_has_its_parts_pretension_and_balance():
    still, flow = seapen.run(seapen.parse(example("salmon-farm")), ["still", "current"]).cases
    assert list(still.cages) == [f"frame.{row}{column}" for row in "AB" for column in range(1, 6)]
    roles = [line.role for line in still.lines.values()]
    assert [roles.count(role) for role in ("leg", "frame", "bridle", "line")] == [18, 27, 80, 18]
    assert [leg.tension_b.static for leg in legs(still)] == approx([10e3] * 18, rel=1e-3)
    assert sum(point.force_x.static for point in flow.points.values() if point.force_x) == approx(
        flow.total.force_x.static, rel=1e-4
    )


def test_cells_can_be_emptied_or_given_another_cage():
    design = farm(STILL, rows=2, columns=2, cell=[90, 110], cells={"A2": None, "B1": "small"}, mesh=(16, 3, 3))
    design["cage_types"]["small"] = {
        "kind": "circular",
        "collar": {"type": "collar450", "ring_diameters": [30]},
        "net": {"type": "grower", "diameter": 28, "wall_depth": 10, "cone_depth": 3, "centre_weight": 400},
        "mesh": {"around": 16, "wall": 3, "cone": 2},
    }
    still = solve(design)
    assert list(still.cages) == ["frame.A1", "frame.B1", "frame.B2"]
    assert still.cages["frame.B1"].volume.static < 0.3 * still.cages["frame.A1"].volume.static
    assert [leg.tension_b.static for leg in legs(still)] == approx([10e3] * 12, rel=1e-3)


@pytest.mark.parametrize("rope", [40.0, 44.2, 50.0])
def test_pretension_holds_with_bridles_of_a_given_length(rope):
    design = farm(STILL)
    design["grids"]["frame"]["bridles"]["sections"][0]["length"] = rope
    assert [leg.tension_b.static for leg in legs(solve(design))] == approx([10e3] * 8, rel=1e-3)


def test_overloads_are_warned_of():
    warnings = " ".join(solve(farm({"name": "flood", "current": current(2.5, 10)})).warnings)
    for phrase in (
        "bridle.SW2 carries",
        "over its breaking load of 353 kN",
        "over its yield stress",
        "pulled under water",
    ):
        assert phrase in warnings


@pytest.mark.parametrize("speed", [0.18, 0.26])
def test_coarse_sinker_tube_does_not_fold_in_a_weak_current(speed):
    design = example("ten-cages", STILL)
    design["grids"]["frame"] |= {"rows": 1, "columns": 2}
    design["cage_types"]["salmon"]["mesh"] = {"around": 16, "wall": 2, "cone": 2}
    design["site"]["extremes"] = [{"from": 225, "current": {10: speed, 50: speed}}]
    case = seapen.run(first_stage(seapen.parse(design))).cases[1]
    assert max(cage.sinker_tube_peak_stress for cage in case.cages.values()) < 0.1 * 25e6  # a folded one is near yield
