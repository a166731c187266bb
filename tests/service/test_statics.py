"""Live statics, and the helper processes that solve them."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from math import pi

import psutil
import pytest
from pytest import approx

import seapen
from seapen_backend.solving.messages import StaticsJob
from seapen_backend.solving.pool import HelperPool, NotSolvedError
from tests.support.api import body_of, create_design, problem_of
from tests.support.designs import ADRIFT, MARKER
from tests.support.processes import command_of, suspended
from tests.support.waiting import PATIENCE_S, wait_for

pytestmark = pytest.mark.one_backend

RATED = MARKER.replace("800000}", "800000, breaking_load: 50000}")
EASTWARD = {"speed": 0.5, "towards": 90}


@pytest.fixture(scope="module")
def route(service):
    """That of a design, once a helper is ready."""
    path = f"/designs/{create_design(service.api, RATED)['id']}/statics"
    wait_for(lambda: service.api.get(path).status_code != 503, "the solver")
    return path


def test_an_unsaved_edit_gets_the_loads_that_a_run_of_it_gives(api, route):
    text = RATED.replace("mass: 500", "mass: 400")
    live = body_of(api.post(route, json={"text": text, "current": EASTWARD}))
    case = "  - {name: live, current: {speed: 0.5, direction: {from: 270}}}\n"
    [run] = seapen.run(seapen.parse(text + case), ["live"]).cases
    peak = run.lines["riser"].peak_tension
    assert live["summary"]["lines"]["riser"]["peak_tension"] == approx(peak, rel=1e-6)
    assert {load["label"]: load["value"] for load in live["loads"]}["Highest line tension"] == approx(peak, rel=1e-6)
    [rope] = live["parts"]
    assert (rope["name"], rope["capacity"], rope["utilisation"]) == ("riser", 50000, approx(peak / 50000))
    assert live["tension"] == approx(run.lines["riser"].along.static, rel=1e-4)
    [buoy] = (point["node"] for point in live["scene"]["points"] if point["name"] == "marker")
    assert len(live["positions"]) == 3 * len(live["scene"]["positions"])
    assert live["positions"][3 * buoy] == approx(run.points["marker"].x.static, abs=1e-3)
    assert live["positions"][3 * buoy] > 0.1


def test_in_still_water_the_riser_holds_the_buoys_spare_buoyancy(api, route):
    live = body_of(api.get(route, params={"case": "waves", "scene": False}))
    draft = live["summary"]["points"]["marker"]["draft"]["static"]
    spare = 9.81 * (1025 * pi / 4 * draft - 500)
    assert (live["scene"], live["summary"]["lines"]["riser"]["tension_b"]["static"]) == (None, approx(spare, rel=1e-3))


def test_bad_input_is_named_and_a_farm_with_no_equilibrium_gives_no_numbers(api, route):
    [problem] = problem_of(api.post(route, json={"text": RATED.replace("type: rope", "type: wire")}), 422)["problems"]
    assert (problem["line"], "wire" in problem["message"]) == (10, True)
    assert "no case named `storm`" in problem_of(api.get(route, params={"case": "storm"}), 422)["detail"]
    assert problem_of(api.get(route, params={"speed": 1}), 422)["problems"][0]["key"] == "towards"
    adrift = body_of(api.post(route, json={"text": ADRIFT, "case": "current"}))
    assert (adrift["status"], adrift["positions"], adrift["loads"]) == ("failed", [], [])
    assert "Moor it" in adrift["failure"]


def helpers_of(process):
    return [child for child in psutil.Process(process).children() if command_of(child).endswith("solving.helper")]


def test_a_later_request_drops_an_earlier_one_and_the_api_answers_meanwhile(service, api, route):
    with ThreadPoolExecutor(2) as pool:
        # Stands for a long solve. An earlier test that kept one helper waiting has started a second.
        with suspended(*helpers_of(service.process.pid)):
            both = [pool.submit(api.get, route, params=EASTWARD | {"view": "tab"}) for _ in range(2)]
            dropped = wait_for(lambda: next((each for each in both if each.done()), None), "one to be dropped")
            assert "later request" in problem_of(dropped.result(), 409)["detail"]
            assert api.get("/designs").status_code == 200
        assert sorted(each.result().status_code for each in both) == [200, 409]


def test_a_helper_that_overruns_or_dies_is_reported_and_helpers_end_with_their_pool():
    job = StaticsJob("key", MARKER.replace("site: {", "catalogues: [parts.csv]\nsite: {"), None, None, False)

    async def scenario():
        pool, go_on = HelperPool(1), asyncio.Event()

        async def slowly(_name):
            await go_on.wait()
            return b"name,kind,breaking_load\nbolt,shackle,1000\n"

        async def fatally(_name):
            helper.kill()

        def solve(key, supply, limit_s=PATIENCE_S):
            return pool.solve(job._replace(design_key=key), supply, patience_s=PATIENCE_S, limit_s=limit_s)

        try:
            with pytest.raises(NotSolvedError, match=r"limit of 0\.01 s"):
                await solve("first", slowly, limit_s=0.01)
            [helper] = helpers_of(None)
            go_on.set()
            assert b'"status":"done"' in await solve("first", slowly)
            assert helpers_of(None) == [helper]
            with pytest.raises(NotSolvedError, match="ended without an answer"):
                await solve("second", fatally)
            with pytest.raises(NotSolvedError, match="still being compiled"):
                await pool.solve(job, slowly, patience_s=0.05, limit_s=1)
            wait_for(lambda: helpers_of(None) not in ([], [helper]), "a new helper")
        finally:
            await pool.close()
        assert helpers_of(None) == []

    asyncio.run(scenario())
