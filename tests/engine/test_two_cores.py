"""One large case on two threads."""

import numpy as np
import pytest

import seapen
from seapen.environment.seas import SeaState
from seapen.model.build import build_model
from seapen.solvers.statics.statics import Statics
from seapen.solvers.stepping import cores
from seapen.solvers.stepping.integrator import Integrator, Start
from seapen.solvers.stepping.schedule import Scheduler
from tests.engine.designs import current, example

SEA = {"kind": "jonswap", "hs": 2.5, "tp": 6.0, "seed": 1, "direction": {"angle": 20}}


@pytest.fixture(scope="module")
def state_on():
    case = {"name": "sea", "current": current(0.3), "waves": SEA, "ramp": 1, "settle": 1, "duration": 0.4}
    document = example("salmon-cage", case | {"frame_interval": 0.05, "breaks": {"frame.leg.W1": {"time": 1.0}}})
    document["grids"]["frame"]["columns"] = 3
    design = seapen.parse(document)
    model, [case] = build_model(design), design.cases
    scheduler, start = Scheduler(model), Start(case, Statics(model).solve(case), SeaState(model.site, case))

    def stepped(count):
        integrator = Integrator(scheduler, scheduler.schedule(case), [start], count)
        integrator._stretch_length = lambda: 20
        samples = np.concatenate([samples for [(_, samples)] in integrator.stretches()])
        return samples, integrator.outcome(0).peak_tensions, integrator.outcome(0).peak_stresses

    return stepped


@pytest.mark.skipif(cores.usable_cores() < 2, reason="needs two cores")
@pytest.mark.parametrize(("patience", "in_time"), [(1000.0, True), (0.0, False)], ids=["together", "parted"])
def test_result_is_that_of_one_thread_to_the_last_bit(state_on, monkeypatch, patience, in_time):
    pairs, in_a_pair = [], cores.in_a_pair
    monkeypatch.setattr(cores, "in_a_pair", lambda stretch, _: pairs.append(in_a_pair(stretch, patience)))
    for alone, paired in zip(state_on(1), state_on(2), strict=True):
        assert np.array_equal(alone, paired)
    assert pairs == [in_time]
