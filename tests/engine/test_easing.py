"""Lengthening the explicit step, at no cost to the loads."""

import numpy as np
import pytest
from pytest import approx

import seapen
from seapen.model.build import build_model
from seapen.solvers.explicit.time_step import lengthened, stable_step
from tests.engine.designs import current, example, regular, solve_all


@pytest.fixture(scope="module")
def cage():
    model = build_model(seapen.parse(example("salmon-cage")))
    plain = stable_step(model)
    return model, plain, lengthened(model, plain)


def test_each_line_stretches_as_before_and_the_step_is_longer(cage):
    model, plain, longest = cage
    assert longest.step > 1.5 * plain.step
    assert longest.easing.stiffening.min() < 0.5 < 1 < longest.easing.stiffening.max() < 1 / 0.97 + 1e-9
    for line in model.parts.lines.values():
        compliance = model.bars["length"][line.bars] / model.bars["stiffness"][line.bars]
        assert (compliance / longest.easing.stiffening[line.bars]).sum() == approx(compliance.sum(), rel=1e-12)


def test_only_netting_gets_inertia_and_no_more_than_its_own(cage):
    model, _, longest = cage
    heavier = np.flatnonzero(longest.easing.extra_mass)
    assert {model.part_at(node) for node in heavier} == {"net of cage frame.A1"}
    own = model.nodes["mass"][model.nodes["part"] == model.nodes["part"][heavier[0]]].sum()
    assert longest.easing.extra_mass.sum() <= own


def test_eased_cage_stays_at_rest_and_takes_the_loads_of_a_quarter_step():
    wave = {"current": current(0.5), "waves": regular(3.0, 6.0), "ramp": 12, "settle": 24, "duration": 12}
    cases = {"name": "steady", "current": current(0.5), "duration": 5}, wave | {"name": "eased"}
    steady, eased, fine = solve_all(example("salmon-cage", *cases, wave | {"name": "fine", "step_factor": 0.25}))
    leg = steady.lines["frame.leg.W1"].tension_b
    assert (leg.min, leg.max) == approx((leg.static, leg.static), rel=1e-4)
    assert eased.lines["frame.leg.W1"].tension_b.max == approx(fine.lines["frame.leg.W1"].tension_b.max, rel=0.01)
    assert eased.cages["frame.A1"].collar_stress.max == approx(fine.cages["frame.A1"].collar_stress.max, rel=0.01)
