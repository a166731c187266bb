"""The library's public names, as a user's script calls them."""

import subprocess
import sys
from math import pi
from pathlib import Path

import nbformat
import numpy as np
import pytest
from nbclient import NotebookClient
from pytest import approx

import seapen
from tests.assessment.designs import hanging_weight
from tests.support.designs import MARKER, marker_in_waves
from tests.support.waiting import PATIENCE_S

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("results")
    seapen.run(seapen.parse(MARKER), ["waves"], out=folder)
    return folder


def test_every_public_name_is_there_and_none_is_loaded_before_it_is_used():
    assert all(getattr(seapen, name) for name in dir(seapen))
    script = "import sys, seapen, seapen_client; print({'numba', 'numpy'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "set()\n"


def test_results_are_labelled_by_time_and_name(stored):
    waves = seapen.open_results(stored, "waves", frames=False)
    steady = waves.sel(time=slice(waves.settle_s, None))
    assert steady.sea_elevation.values == approx(0.25 * np.cos(2 * pi * steady.time.values / 4), abs=2e-3)
    assert (waves.point_z.sel(point="block") == -20).all()
    assert (waves.line_tension_a.units, "position" in waves) == ("N", False)


def test_results_that_are_not_there_are_refused_with_the_cause(stored, tmp_path):
    for place, case, cause in [(stored, "wave", "Did you mean `waves`"), (stored, "still", "has not been run")]:
        with pytest.raises(ValueError, match=cause):
            seapen.open_results(place, case)
    with pytest.raises(ValueError, match="holds no results"):
        seapen.open_results(tmp_path, "waves")


def test_results_that_stop_short_come_with_a_warning(tmp_path):
    def stop(progress):
        if progress.frames_ready > 1:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        seapen.run(seapen.parse(marker_in_waves(9000)), "waves", out=tmp_path, on_progress=stop)
    with pytest.warns(UserWarning, match="is unfinished"):
        assert seapen.open_results(tmp_path, "waves").time[-1] < 9000


def test_animation_moves_each_segment_with_its_nodes(stored):
    waves = seapen.open_results(stored, "waves")
    view, controls = seapen.animate(waves).children
    lines, (_, slider, clock, _) = view.scene.children[0].geometry.attributes, controls.children
    still = lines["color"].array
    slider.value = frame = 45
    assert lines["position"].array == approx(waves.position.values[frame, waves.segment_nodes.values.ravel()], abs=1e-5)
    assert (clock.value, (lines["color"].array != still).any()) == ("9.0 s", True)


def test_assessment_weighs_a_hanging_weight(tmp_path, monkeypatch):
    monkeypatch.setenv("SEAPEN_CASE_CACHE", str(tmp_path))
    verdict = seapen.assess(seapen.parse(hanging_weight()))
    assert isinstance(verdict, seapen.Verdict)
    assert verdict.components[0].load == approx((1000 + 10 * 0.5) * 9.81, rel=1e-3)


def test_example_notebook_runs_to_its_animation(tmp_path, monkeypatch):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    notebook = nbformat.read(EXAMPLES / "salmon-cage.ipynb", 4)
    NotebookClient(notebook, timeout=PATIENCE_S, startup_timeout=PATIENCE_S).execute(cwd=EXAMPLES)
    _, peak, plot, animation = (cell.outputs for cell in notebook.cells if cell.cell_type == "code")
    assert peak[0].text.startswith("frame.leg.W")  # the weather is from the west
    assert "image/png" in plot[0].data
    assert "application/vnd.jupyter.widget-view+json" in animation[0].data
    [state] = notebook.metadata.widgets.values()
    kinds = [widget["model_name"] for widget in state["state"].values()]
    assert (kinds.count("RendererModel"), kinds.count("LineSegmentsModel")) == (1, 3)  # lines, tubes and netting
