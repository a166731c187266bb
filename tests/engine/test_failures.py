"""A case that cannot be solved fails alone, and says where and when."""

import pytest
from pytest import approx

import seapen
from seapen.results.store import CaseReader
from tests.engine.designs import current, example, regular, solve

ENDLESS = {"settle": 1e6, "duration": 1e6, "step_factor": 0.01}  # 4e9 steps of 0.5 ms, or more


def run(design, out=None):
    return seapen.run(seapen.parse(design), out=out).cases


def test_case_that_tears_its_line_fails_without_harming_its_batch(tmp_path):
    gentle = example("chain")["cases"][1]
    violent = gentle | {"name": "violent", "motions": {"top": gentle["motions"]["top"] | {"amplitude": [500, 0, 0]}}}
    torn, whole = run(example("chain", violent, gentle), tmp_path)
    assert (torn.status, torn.lines, torn.failure.part) == ("failed", {}, "line leg")
    assert 0 < torn.failure.time < 7
    assert f"line leg at t = {torn.failure.time:.2f} s: stretched" in torn.failure.message
    assert whole.lines["leg"].tension_b.max == approx(solve(example("chain", gentle)).lines["leg"].tension_b.max)
    stored = CaseReader(tmp_path, 0)
    assert stored.summary == torn
    assert 0 < stored.frames_ready <= 1 + torn.failure.time / stored.timeline.frame_interval


@pytest.mark.parametrize(
    ("case", "part", "cause"),
    [
        ({"current": current(0.5)}, "point stray", "nothing holds it"),
        ({"waves": regular(90, 10), "duration": 10}, "the sea", "would reach the seabed"),
        ({"tide": -41}, "the sea", "would reach the seabed"),
        (
            {"waves": regular(0.1, 1) | {"rides_current": True}, "current": current(1, 180), "duration": 1},
            "the sea",
            "against",
        ),
        (ENDLESS | {"integrator": "explicit"}, "beam cantilever", "too many steps"),
        (ENDLESS | {"integrator": "implicit"}, "case impossible", "too many steps"),
    ],
)
def test_impossible_case_names_its_part_and_leaves_the_others(case, part, cause):
    design = example("parts", {"name": "impossible", **case}, {"name": "rest"})
    design["points"]["stray"] = design["points"]["marker"] | {"position": [9, 9, 0]}
    failed, rest = run(design)
    assert (failed.status, failed.failure.part, failed.failure.time, rest.status) == ("failed", part, 0, "done")
    assert cause in failed.failure.message


def test_absurd_current_gives_no_number():
    design = example("parts", {"name": "flood", "current": current(1e4)})
    [case] = run(design)
    assert (case.status, case.lines) == ("failed", {})
