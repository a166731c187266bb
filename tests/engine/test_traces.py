"""Series thinned for a chart, and the capacities that colour a frame."""

import numpy as np
import pytest

import seapen
from seapen.model.build import build_model
from seapen.model.drawing import scene_of
from seapen.results.capacities import capacities_of
from seapen.results.traces import thinned
from tests.engine.designs import example


@pytest.mark.parametrize(("count", "most"), [(10_007, 100), (101, 100), (50, 3), (100, 100)])
def test_thinning_keeps_a_spike_of_one_sample_near_its_place(count, most):
    for place in (0, count // 3, count - 2):
        values = np.zeros(count, np.float32)
        values[place], values[place + 1] = 7.0, -3.0
        few, stride = thinned(values, most)
        assert len(few) <= most
        assert (few.max(), few.min()) == (7.0, -3.0)
        assert few.argmax() < few.argmin()
        assert abs(few.argmax() * stride - place) < 2 * stride


def test_each_segment_and_element_has_the_strength_of_its_own_type():
    design = example("salmon-cage", {"name": "still"})
    design["line_types"]["rope64"].pop("breaking_load")
    design["beam_types"]["sinker280"]["yield_stress"] = 11e6
    model = build_model(seapen.parse(design))
    scene, found = scene_of(model), capacities_of(model)
    for leg in (line for line in scene.lines if line.role == "leg"):
        own = found.segments[leg.first_segment : leg.first_segment + len(leg.materials)]
        assert own == [730_000 if material == "chain" else None for material in leg.materials]
    assert {(tube.role, found.elements[tube.first_element]) for tube in scene.tubes} == {
        ("collar", 25e6),
        ("sinker_tube", 11e6),
    }
