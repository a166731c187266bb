"""Statics of a farm whose broken leg must swing round into the current."""

from itertools import count

import numpy as np
import pytest
from pytest import approx

import seapen
from seapen.model.build import build_model
from seapen.solvers.statics.statics import Statics
from tests.engine.designs import example

LEG = "frame.leg.W1"


@pytest.fixture(scope="module")
def settle():
    """Gives the places of the leg's nodes from its anchor up, its segments' lengths, and the collar's places."""
    design = example("ten-cages", {"name": "broken"})
    del design["assessment"]
    design["grids"]["frame"] |= {"rows": 1, "columns": 1}
    design["cage_types"]["salmon"]["mesh"] = {"around": 8, "wall": 2, "cone": 1}
    statics = Statics(model := build_model(seapen.parse(design)))

    def solve(end, towards):
        case = {"current": {"speed": 0.27, "direction": {"towards": towards}}, "breaks": {LEG: {"end": end}}}
        iterations = count()
        pose = statics.solve(
            seapen.parse(design | {"cases": [{"name": "broken", **case}]}).cases[0], iterations.__next__
        )
        assert next(iterations) < 100  # an intact farm takes about 20, after 25 in still water
        leg, collar = model.parts.lines[LEG], model.parts.cages["frame.A1"].collar_nodes
        return pose.positions[leg.nodes], model.bars["length"][leg.bars], pose.positions[collar]

    return solve


def test_leg_that_parts_at_its_plate_streams_from_its_anchor_and_loads_nothing(settle):
    leg, lengths, collar = settle("b", towards=300)
    east, north, _ = leg[-2] - leg[0]
    assert np.degrees(np.arctan2(east, north)) % 360 == approx(300, abs=1)
    assert np.hypot(east, north) == approx(lengths[:-1].sum(), rel=0.01)
    # Half of that segment stays on the plate, and its drag depends on where the rest has gone.
    assert collar == approx(settle("both", towards=300)[2], abs=0.01)


def test_leg_that_parts_at_its_anchor_trails_from_its_plate(settle):
    leg, _, _ = settle("a", towards=90)
    assert np.all(np.diff(leg[1:, 0]) < 0)
    assert leg[1, 1:] == approx([leg[-1, 1], -60], abs=0.5)
