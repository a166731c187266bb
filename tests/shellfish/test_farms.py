"""Rafts, longlines and submerged cages: where they rest, what they carry, and what is refused."""

from math import atan, pi, sin

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

import seapen
from seapen.loads.wakes import lantern_wakes
from seapen.model.build import build_model
from seapen.model.drawing import draw
from tests.engine.designs import RHO, G, current, example, regular, solve, solve_all, static_positions
from tests.shellfish.farms import DROPPER_WEIGHT, LANTERN_WEIGHT, coarse_submerged_cage, one_raft, short_longline

FLOW = {"name": "flow", "current": current(0.3, 25)}


def anchor_pull(case):
    anchors = [point for point in case.points.values() if point.force_x]
    return sum(point.force_x.static for point in anchors), sum(point.force_y.static for point in anchors)


def test_nine_rafts_draw_their_lanterns_and_report_none_as_a_line():
    scene = draw(seapen.parse(example("shellfish-rafts")))
    assert len(scene.crops) == 9 * 37
    assert len(scene.lines) == 16 + 24 + 16 + 9 * (4 + 14)
    lantern, on_ropes = scene.crops[0], {node for line in scene.lines for node in line.nodes}
    assert (lantern.name, lantern.diameter, lantern.tiers) == ("frame.A1.lantern.1", 1, 10)
    assert all(crop.nodes[0] in on_ropes for crop in scene.crops)
    assert np.subtract(*(scene.positions[lantern.nodes[k]] for k in (0, -1))) == approx([0, 0, 5], abs=1e-4)


def test_raft_floats_at_its_archimedes_draft_and_each_lantern_hangs_by_its_weight(tmp_path):
    case, positions = static_positions(one_raft(), tmp_path)
    assert case.warnings == []
    assert case.crops["frame.A1"].peak_load == approx(LANTERN_WEIGHT, rel=1e-4)
    scene = draw(seapen.parse(one_raft()))
    bridles = 4 * 600 * 4 / (10 * 2**0.5 - 8)  # a fifth of the pretension across, at their slope
    mass = 970 * pi * 0.0273 * 0.2727 * 16 * pi + (37 * LANTERN_WEIGHT + bridles) / G + 190 * (0.432 - 0.322)
    wet = brentq(lambda angle: RHO * 16 * pi * 0.15**2 * (angle - sin(angle)) / 2 - mass, 0, 2 * pi)
    assert positions[scene.tubes[0].nodes, 2].mean() == approx(0.15 * np.cos(wet / 2), abs=0.01)


@pytest.mark.parametrize("farm", [one_raft, short_longline, coarse_submerged_cage])
def test_anchors_balance_the_drag(farm):
    case = solve(farm(FLOW))
    assert case.total.force_x.static > 500
    assert anchor_pull(case) == approx((case.total.force_x.static, case.total.force_y.static), rel=1e-3)


def test_turning_a_raft_and_its_current_together_changes_nothing():
    turned = one_raft({"name": "flow", "current": current(0.3, 25 + 50)})
    turned["grids"]["frame"]["rotation_deg"] = 50
    tensions = ([line.tension_b.static for line in solve(each).lines.values()] for each in (one_raft(FLOW), turned))
    assert next(tensions) == approx(next(tensions), rel=1e-3, abs=0.5)


def test_lantern_takes_current_only_from_those_behind_it():
    design = seapen.parse(one_raft({"name": "flow", "current": current(0.5)}))
    model = build_model(design)
    crop, wakes = model.parts.crops["frame.A1"], lantern_wakes(model, design.cases[0].current)
    middle_row = np.abs(model.nodes["position"][crop.nodes[:, 0], 1]) < 0.1
    along_row = (1 - (1 - wakes) / (1 - model.cylinders["wake"]))[crop.cylinders[middle_row, 2]]
    behind_one_net = 1 - 0.46 * 0.2 * (1.1 + 4 / (0.5 * 0.002 / 1.19e-6) ** 0.5)
    assert along_row[0] == approx(0, abs=1e-4)
    assert 0.9 < along_row[1] / (1 - behind_one_net**2) < 1  # 2 m behind two nets, little has filled in
    assert np.all(np.diff(along_row) > 0)


def test_sheltered_raft_stays_at_rest_in_its_current_and_drags_less():
    unsheltered = one_raft(FLOW)
    unsheltered["grids"]["frame"]["shelter"] = False
    force = solve(one_raft(FLOW | {"duration": 3})).cages["frame.A1"].force_x
    assert (force.min, force.max) == approx((force.static, force.static), rel=1e-3)
    assert force.static < 0.95 * solve(unsheltered).cages["frame.A1"].force_x.static


def test_raft_rides_a_long_wave():
    case = solve(one_raft({"name": "swell", "waves": regular(0.5, 14), "ramp": 14, "settle": 28, "duration": 14}))
    eye = case.points["frame.A1.eye.NE"].z
    assert eye.max - eye.min == approx(0.5, rel=0.1)


def test_longline_rests_at_its_depth_and_pretension():
    case = solve(short_longline())
    assert case.warnings == []
    assert [case.lines[f"north.leg.{end}"].tension_b.static for end in "AB"] == approx([4000, 4000], rel=1e-3)
    for end, x in (("A", -15), ("B", 15)):
        point = case.points[f"north.end.{end}"]
        assert (point.x.static, point.z.static) == approx((x, -5), abs=0.05)
    crop = case.crops["north"]
    assert (crop.kind, crop.count, crop.peak_load) == ("dropper", 14, approx(DROPPER_WEIGHT, rel=1e-4))
    assert case.lines["north.float_line.2"].tension_a.static == approx(3 * DROPPER_WEIGHT, rel=0.05)


def test_dropper_streams_out_to_where_its_weight_balances_the_normal_drag(tmp_path):
    design = short_longline({"name": "flow", "current": current(0.4, 90)})
    design["crop_types"]["mussels"]["sinker"] = 0
    _, positions = static_positions(design, tmp_path)
    top, *_, foot = positions[draw(seapen.parse(design)).crops[6].nodes]
    weight, drag = (DROPPER_WEIGHT - 2 * G) / 8, 0.5 * RHO * 1.6 * 0.15 * 0.4**2
    angle = brentq(lambda t: weight * sin(t) - drag * np.cos(t) ** 2, 0, pi / 2)
    assert atan((foot - top)[1] / (top - foot)[2]) == approx(angle, rel=1e-3)


def test_dropper_carries_the_water_between_its_shells():
    model = build_model(seapen.parse(short_longline()))
    segment = model.cylinders[model.parts.crops["north"].cylinders[0, 0]]
    displaced = pi / 4 * segment["diameter"] ** 2
    assert displaced == approx(8 / 1325 + pi / 4 * 0.012**2)
    assert displaced * (1 + segment["added_normal"]) == approx(2 * pi / 4 * 0.15**2)


def lashed(buoy):
    return {key: value for key, value in buoy.items() if key != "line"}


def test_surface_longline_of_lanterns_displaces_its_weight():
    design, rafts = short_longline(depth=0), example("shellfish-rafts")
    longline = design["longlines"]["north"]
    longline |= {"buoy": lashed(longline["buoy"]), "floats": lashed(longline["floats"])}
    longline["crop"]["type"] = "scallops"
    case = solve(design | {key: rafts[key] for key in ("net_types", "crop_types")})
    assert case.crops["north"].peak_load == approx(LANTERN_WEIGHT, rel=1e-4)
    draft = 0.375 - case.points["north.float.2"].z.static
    assert RHO * G * pi * draft**2 * (0.375 - draft / 3) == approx(3 * LANTERN_WEIGHT + 12 * G, rel=0.1)


def test_floats_lashed_to_a_deep_backbone_stay_under():
    design = short_longline(floats={"count": 4, "shape": "sphere", "diameter": 0.47, "mass": 5})
    assert solve(design).points["north.float.2"].z.static == approx(-5 + 0.235, abs=0.3)


def test_longline_on_a_slope_has_its_own_legs():
    design = short_longline()
    design["site"]["seabed"] = {"slope": [0.05, 0]}
    design["longlines"]["north"]["legs"]["each"] = {"B": {"sections": [{"type": "rope32", "length": 100}]}}
    case = solve(design)
    assert case.points["north.anchor.A"].z.static > -27
    assert case.points["north.anchor.B"].z.static < -35
    assert case.lines["north.leg.B"].tension_b.static == approx(4000, rel=0.05)


def test_low_tide_that_grounds_the_crop_is_a_warning():
    design = short_longline({"name": "ebb", "tide": -2.0})
    design["site"]["depth"] = 14.5
    design["longlines"]["north"]["legs"]["pretension"] = 1500
    assert "The droppers of north touch the seabed." in solve(design).warnings


def test_submerged_cage_hangs_at_its_depth_and_is_closed():
    case = solve(coarse_submerged_cage())
    assert case.warnings == []
    assert case.points["frame.A1.eye.NE"].z.static == approx(-12, abs=0.3)  # the collar sags between its buoys
    assert case.cages["frame.A1"].volume.static == approx(pi * 25**2 * (15 + 10 / 3), rel=0.1)
    twine = (1140 - RHO) * 2 * pi / 4 * 0.0027**2 / 0.0193 * pi * 25 * (30 + 25 + 725**0.5)
    weight = 50 * pi * 51.8 + 200 + twine + (950 - RHO) * pi * 0.0257 * 0.4243 * pi * 101.8
    bridles = 8 * 5.47 * (8.66 - RHO * pi / 4 * 0.0375**2)  # their chains hang from the collar
    hung = sum(case.lines[f"frame.A1.buoy_line.{k}"].tension_a.static for k in range(1, 9))
    assert hung == approx(G * (weight + bridles), rel=0.03)
    panels = np.array(draw(seapen.parse(coarse_submerged_cage())).nets[0].panels)
    edges = np.sort(np.stack([panels, np.roll(panels, 1, axis=1)], axis=-1).reshape(-1, 2))
    assert set(np.unique(edges[edges[:, 0] != edges[:, 1]], axis=0, return_counts=True)[1]) == {2}


def test_submerged_cage_within_reach_of_the_troughs_is_a_warning():
    design = coarse_submerged_cage({"name": "swell", "waves": regular(6, 10), "ramp": 5, "duration": 10})
    design["cage_types"]["salmon50"]["submerged"]["depth"] = design["grids"]["frame"]["depth"] = 3.5
    assert any("may break the surface" in warning for warning in solve(design).warnings)


def test_collar_that_is_flooded_by_design_cannot_flood_again():
    still, punctured = solve_all(coarse_submerged_cage({"name": "still"}, {"name": "hole", "flooded": {"frame.A1": 1}}))
    assert punctured.points["frame.A1.eye.NE"].z.static == approx(still.points["frame.A1.eye.NE"].z.static, abs=1e-3)


RAFT, LANTERN, LONGLINE = "cage_types.raft16", "crop_types.scallops", "longlines.north"
SUBMERGED = "cage_types.salmon50.submerged"


@pytest.mark.parametrize(
    ("farm", "key", "value", "place", "cause"),
    [
        (one_raft, f"{LANTERN}.stock_mass", 400, RAFT, "this raft sinks"),
        (one_raft, f"{LANTERN}.length", 30, RAFT, "31 m deep, in 27 m of water"),
        (one_raft, f"{LANTERN}.net", "lantern", f"{LANTERN}.net", "Did you mean `lantern-net`?"),
        (one_raft, f"{LANTERN}.tier", 3, f"{LANTERN}.tier", "Did you mean `tiers`?"),
        (one_raft, f"{RAFT}.crop.spacing", 0.8, f"{RAFT}.crop.spacing", "overlap"),
        (one_raft, f"{RAFT}.crop.spacing", 1e-4, f"{RAFT}.crop.spacing", "ropes across"),
        (one_raft, f"{RAFT}.crop.spacing", 20, f"{RAFT}.crop", "nothing fits"),
        (one_raft, f"{RAFT}.crop.rope", "rope2", f"{RAFT}.crop.rope", "Did you mean `rope20`?"),
        (one_raft, f"{RAFT}.kind", "rafts", f"{RAFT}.kind", "Did you mean `raft`?"),
        (short_longline, "crop_types.mussels.diameter", 0.05, "crop_types.mussels.diameter", "packed solid"),
        (short_longline, "crop_types.mussels.length", 26, "crop_types.mussels.length", "1 m into the seabed"),
        (short_longline, f"{LONGLINE}.floats.diameter", 0.3, f"{LONGLINE}.floats", "longline north sinks"),
        (short_longline, f"{LONGLINE}.buoy.diameter", 0.5, f"{LONGLINE}.buoy", "longline north sinks"),
        (short_longline, f"{LONGLINE}.buoy.line", None, LONGLINE, "needs a `line`"),
        (short_longline, f"{LONGLINE}.depth", 0, LONGLINE, "lashed on"),
        (short_longline, f"{LONGLINE}.depth", 0.1, f"{LONGLINE}.depth", "leaves no line"),
        (short_longline, "line_types.rope14.axial_stiffness", 1e-9, LONGLINE, "the stiffness of `rope14`"),
        (short_longline, f"{LONGLINE}.depth", 31, f"{LONGLINE}.depth", "not above the seabed"),
        (short_longline, f"{LONGLINE}.crop.count", 500, f"{LONGLINE}.crop.count", "overlap"),
        (short_longline, f"{LONGLINE}.ends", [[1, 1], [1, 1]], LONGLINE, "same place"),
        (short_longline, f"{LONGLINE}.legs.each", {"W1": {}}, f"{LONGLINE}.legs.each.W1", "Choose from: A, B"),
        (coarse_submerged_cage, f"{SUBMERGED}.flooded", 0.5, SUBMERGED, "would rise"),
        (coarse_submerged_cage, f"{SUBMERGED}.buoys.count", 3, f"{SUBMERGED}.buoys", "would sink"),
        (coarse_submerged_cage, f"{SUBMERGED}.depth", 50, "cage_types.salmon50", "75 m deep, in 70 m of water"),
    ],
)
def test_bad_input_is_refused_with_its_place_and_cause(farm, key, value, place, cause):
    block = design = farm()
    *path, last = key.split(".")
    for step in path:
        block = block[step]
    block[last] = value
    with pytest.raises(seapen.DesignError) as caught:
        seapen.parse(design)
    [problem] = caught.value.problems
    assert ".".join(problem.path) == place
    assert cause in problem.message
