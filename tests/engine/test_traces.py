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


@pytest.mark.parametrize("is_remeshed", [False, True])
def test_each_segment_and_element_has_the_strength_of_its_own_type(is_remeshed):
    """A stored scene keeps its mesh, whatever a later release makes of the design."""
    design = example("salmon-cage", {"name": "still"})
    design["line_types"]["rope64"].pop("breaking_load")
    design["beam_types"]["sinker280"]["yield_stress"] = 11e6
    model = build_model(seapen.parse(design))
    scene = scene_of(model)
    if is_remeshed:
        design["cage_types"]["salmon50"]["mesh"]["around"] = 16
        for section, segments in zip(design["grids"]["frame"]["legs"]["sections"], (2, 31), strict=True):
            section["segments"] = segments
    found = capacities_of(build_model(seapen.parse(design)), scene)
    assert (len(found.segments), len(found.elements)) == (
        sum(len(line.bars) for line in model.parts.lines.values()),
        len(model.beams),
    )
    for leg in (line for line in scene.lines if line.role == "leg"):
        own = found.segments[leg.first_segment : leg.first_segment + len(leg.materials)]
        assert own == [730_000 if material == "chain" else None for material in leg.materials]
    assert {(tube.role, found.elements[tube.first_element + k]) for tube in scene.tubes for k in range(32)} == {
        ("collar", 25e6),
        ("sinker_tube", 11e6),
    }


def test_a_line_that_the_model_no_longer_has_is_unchecked():
    model = build_model(seapen.parse(example("salmon-cage", {"name": "still"})))
    scene = scene_of(model)
    first, *others = scene.lines
    renamed = scene.model_copy(update={"lines": [first.model_copy(update={"name": "gone"}), *others]})
    unchecked = [k for k, strength in enumerate(capacities_of(model, renamed).segments) if strength is None]
    assert unchecked == list(range(len(first.diameters)))
