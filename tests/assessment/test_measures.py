"""The results and case options that only the checks need."""

from math import pi

import pytest
from pytest import approx

import seapen
from seapen.assessment.stages import first_stage
from seapen.model.build import build_model
from seapen.results.store import CaseReader
from tests.assessment.designs import small_cage
from tests.engine.designs import RHO, G, current, example, solve, solve_all


def test_buoy_draft_is_that_of_archimedes_at_any_tide():
    buoy = {"kind": "buoy", "position": [0, 0, 0], "shape": "cylinder", "diameter": 1, "height": 2, "mass": 500}
    case = solve({"site": {"depth": 20}, "points": {"buoy": buoy}, "cases": [{"name": "high", "tide": 1.5}]})
    assert case.points["buoy"].draft.static == approx(500 / (RHO * pi / 4), abs=1e-3)


def test_hanging_net_strains_by_its_own_weight():
    """The top row of twines carries all but half a row of the net, whose two directions weigh the same."""
    design = example("parts", {"name": "rest"})
    netting = design["net_types"]["panel"] | {"density": 8000}
    corners = [[0, 0, -2], [0, 4, -2], [0, 4, -12], [0, 0, -12]]
    net = {"type": "panel", "corners": corners, "held_edges": [1], "mesh": [2, 10]}
    case = solve({"site": {"depth": 40}, "net_types": {"panel": netting}, "nets": {"curtain": net}})
    assert case.nets["curtain"].peak_strain == approx(2 * (8000 - RHO) * G * 9.5 / netting["youngs_modulus"], rel=1e-2)


def test_flooded_collar_sinks_by_the_water_in_it(tmp_path):
    design = small_cage() | {"cases": [{"name": "sound"}, {"name": "holed", "flooded": {"frame.A1": 0.05}}]}
    solve_all(design, tmp_path)
    collar = build_model(seapen.parse(design)).parts.cages["frame.A1"].collar_nodes
    sound, holed = (CaseReader(tmp_path, k).frames(0, 1).position[0, collar, 2].mean() for k in (0, 1))
    waterline = 2 * (0.225**2 - ((sound + holed) / 2) ** 2) ** 0.5
    assert sound - holed == approx(0.05 * pi / 4 * (0.45 - 2 * 0.0257) ** 2 / waterline, rel=0.03)


def test_flooding_names_a_cage():
    with pytest.raises(seapen.DesignError, match=r"Did you mean `frame\.A1`"):
        seapen.parse(small_cage() | {"cases": [{"name": "x", "current": current(0.1), "flooded": {"frame.A2": 1}}]})


@pytest.mark.parametrize(("columns", "stiffness", "bearing"), [(1, 1.2e6, 270), (4, 1.2e7, 225)], ids=["soft", "long"])
def test_farm_is_counted_only_once_it_has_drifted_to_its_mean_offset(columns, stiffness, bearing):
    """It takes minutes on soft legs, and for a long farm even in oblique weather. The reference runs twice as long."""
    design = small_cage() | {"assessment": {"standard": "ns9415-2009", "limit_states": ["ultimate"]}}
    design["line_types"]["rope64"]["axial_stiffness"], design["grids"]["frame"]["columns"] = stiffness, columns
    design["site"]["extremes"] = [{"from": bearing, "current": {50: 0.2}, "hs": {50: 1.0}, "tp": {50: 3.6}}]
    stage = first_stage(seapen.parse(design))
    case = stage.cases[1]
    variants = [
        case.model_copy(update={"name": str(settle), "settle": settle})
        for settle in (3 * 3.6, case.settle, case.settle + case.simulated_time)
    ]
    early, chosen, late = seapen.run(stage.model_copy(update={"cases": variants})).cases
    peaks = [each.lines["frame.leg.W1"].peak_tension for each in (early, chosen, late)]
    assert peaks[0] < 0.9 * peaks[2]
    assert peaks[1] == approx(peaks[2], rel=0.03)
    assert [any("still rising" in warning for warning in each.warnings) for each in (early, chosen)] == [True, False]
