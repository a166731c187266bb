"""What charts ask of a case: its channels, a stretch of a series, and the moments of its extremes."""

import numpy as np
import pytest
from pytest import approx

from tests.support.api import body_of, problem_of, start_run, wait_for_run
from tests.support.designs import STRETCHED, stretched_tension

pytestmark = pytest.mark.one_backend

TIE = {"group": "lines", "name": "tie", "quantity": "tension_b"}


@pytest.fixture(scope="module")
def case(service):
    """The tension rises all through it."""
    text = STRETCHED.replace("settle: 0", "settle: 100").replace("duration: 10800", "duration: 300")
    run = wait_for_run(service.api, start_run(service.api, text))
    return lambda what, **params: service.api.get(f"/runs/{run['id']}/cases/0/{what}", params=params)


def test_a_trace_is_thinned_only_when_it_is_long(case):
    assert TIE | {"unit": "N"} in body_of(case("channels"))["series"]
    for start, stop, is_thinned in [(10, 400, True), (200, 202, False)]:
        trace = body_of(case("trace", **TIE, start=start, stop=stop, points=100))
        times = trace["start"] + trace["interval"] * np.arange(len(trace["values"]))
        assert (len(times) <= 100, trace["interval"] > trace["sample_interval"]) == (True, is_thinned)
        assert (times[0], times[-1]) == approx((start, stop), abs=1.01 * trace["interval"])
        assert trace["values"] == approx([stretched_tension(time) for time in times], abs=7 * trace["interval"])
    assert body_of(case("trace", **TIE, start=500))["values"] == []


def test_extremes_leave_out_the_settling_time(case):
    found = body_of(case("extremes", **TIE))
    for sample, time in ((found["lowest"], 100), (found["highest"], 400)):
        assert (sample["time"], sample["value"]) == approx((time, stretched_tension(time)), rel=1e-3)


def test_a_series_that_the_case_lacks_is_named(case):
    for what in ("trace", "extremes"):
        assert "tye" in problem_of(case(what, **TIE | {"name": "tye"}), 404)["detail"]
    assert body_of(case("capacities")) == {"segments": [200_000], "elements": []}
