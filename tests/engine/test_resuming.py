"""An integrator's state is all that a run needs in order to go on."""

from io import BytesIO

import numpy as np
import pytest

import seapen
from seapen.environment.seas import SeaState
from seapen.model.build import build_model
from seapen.solvers.statics.statics import Statics
from seapen.solvers.stepping.integrator import Integrator, Start
from seapen.solvers.stepping.schedule import Scheduler

BUOY = """
site: {depth: 20, seabed: {friction: 0.5}}
line_types:
  chain: {material: chain, diameter: 0.04, mass_per_length: 9, axial_stiffness: 6e6}
points:
  anchor: {kind: fixed, position: [-30, 0, -20]}
  buoy: {kind: buoy, position: [0, 0, 0], shape: cylinder, diameter: 1.2, height: 2, mass: 150}
lines:
  leg: {a: anchor, b: buoy, sections: [{type: chain, length: 42, segments: 8}]}
cases:
  - {name: sea, waves: {kind: jonswap, hs: 1, tp: 5, seed: 3, direction: {from: 270}}, ramp: 5, settle: 5, duration: 30}
"""


def integrator_of(text, kind):
    design = seapen.parse(text)
    model, case = build_model(design), design.cases[0].model_copy(update={"integrator": kind})
    scheduler = Scheduler(model)
    start = Start(case, Statics(model).solve(case), SeaState(model.site, case))
    return Integrator(scheduler, scheduler.schedule(case), [start])


@pytest.mark.parametrize("kind", ["explicit", "implicit"])
def test_restored_integrator_ends_exactly_as_the_undisturbed_one(kind):
    whole, file = integrator_of(BUOY, kind), BytesIO()
    stretches = whole.stretches()
    next(stretches), next(stretches)
    np.savez(file, **whole.state())
    file.seek(0)
    resumed = integrator_of(BUOY, kind)
    resumed.restore(np.load(file))
    assert 5 < resumed.time == whole.time < 30
    for [(_, samples)], [(_, again)] in zip(stretches, resumed.stretches(), strict=True):
        assert np.array_equal(samples, again)
    assert [each.max for each in resumed.outcome(0).statistics.values()] == [
        each.max for each in whole.outcome(0).statistics.values()
    ]


def test_state_of_another_mesh_is_refused():
    finer = integrator_of(BUOY.replace("segments: 8", "segments: 40"), "explicit")
    with pytest.raises(ValueError, match="does not fit"):
        finer.restore(integrator_of(BUOY, "explicit").state())
