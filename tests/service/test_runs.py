import pytest

import seapen
from tests.support.accounts import new_project, new_user
from tests.support.api import (
    YAML,
    body_of,
    create_design,
    problem_of,
    runs_in,
    start_run,
    wait_for_run,
    wait_until_stepping,
)
from tests.support.designs import ADRIFT, ENDLESS, MARKER


def statuses(run):
    return {case["name"]: case["status"] for case in run["cases"]}


def without_cases(run):
    return {key: value for key, value in run.items() if key != "cases"}


def test_a_run_solves_every_case(api):
    started = start_run(api, MARKER)
    assert (started["status"], statuses(started)) == ("queued", {"still": "queued", "waves": "queued"})
    assert (started["design_name"], started["revision"], started["engine_version"]) == ("Marker", 1, seapen.__version__)

    run = wait_for_run(api, started)
    assert (run["status"], run["error"], statuses(run)) == ("done", None, {"still": "done", "waves": "done"})
    assert [(case["total_s"], case["stage"]) for case in run["cases"]] == [(0, None), (20, None)]
    assert run["cases"][1]["simulated_s"] == pytest.approx(20, abs=0.5)


def test_a_run_of_chosen_cases_keeps_their_numbers(api):
    run = wait_for_run(api, start_run(api, MARKER, cases=["waves", "waves"]))
    assert [(case["number"], case["name"], case["status"]) for case in run["cases"]] == [(1, "waves", "done")]
    assert body_of(api.get(f"/runs/{run['id']}/cases/1/timeline"))["frame_count"] == run["cases"][0]["frames_ready"]
    problem_of(api.get(f"/runs/{run['id']}/cases/0/timeline"), 404)


@pytest.mark.parametrize(
    ("body", "key", "cause"),
    [
        ('{"cases": ["gale"]}', "cases", "no case 'gale'. It has: still, waves"),
        ('{"cases": []}', "cases", "at least 1"),
        ('{"cases": [3]}', "cases[0]", "string"),
        ('{"case": "still"}', "case", "not permitted"),
        ("{", "", "Invalid JSON"),
    ],
)
def test_a_bad_request_for_a_run_gets_the_cause_and_starts_nothing(api, body, key, cause):
    path = f"/designs/{create_design(api, MARKER)['id']}/runs"
    [found] = problem_of(api.post(path, content=body), 422)["problems"]
    assert (found["key"], found["line"]) == (key, None)
    assert cause in found["message"]
    assert body_of(api.get(path)) == {"items": [], "next": None}


def test_runs_are_listed_newest_first_and_keep_their_revisions(api):
    path = f"/designs/{create_design(api, MARKER)['id']}"
    first = body_of(api.post(f"{path}/runs"), 201)
    body_of(api.put(path, content=MARKER.replace("depth: 20", "depth: 25").replace("Marker", "Deeper"), headers=YAML))
    second = body_of(api.post(f"{path}/runs", json={}), 201)
    ended = [wait_for_run(api, second), wait_for_run(api, first)]

    assert body_of(api.get(f"{path}/runs"))["items"] == [without_cases(run) for run in ended]
    assert [(run["revision"], run["design_name"]) for run in ended] == [(2, "Deeper"), (1, "Marker")]
    assert [body_of(api.get(f"/runs/{run['id']}/scene"))["depth"] for run in ended] == [25, 20]
    assert body_of(api.get("/designs"))["items"][0]["last_run"] == {"id": second["id"], "status": "done", "revision": 2}


def test_an_unsolvable_case_fails_alone_and_names_the_part_and_time(api):
    run = wait_for_run(api, start_run(api, ADRIFT))
    expected = {"before": "done", "current": "failed", "after": "done"}
    assert (run["status"], statuses(run)) == ("failed", expected)
    cause = run["cases"][1]["error"]
    assert "drifter" in cause
    assert "t = 0" in cause
    assert run["error"] == f"current: {cause}"

    summary = body_of(api.get(f"/runs/{run['id']}/summary"))
    assert statuses(summary) == expected
    assert summary["cases"][1]["failure"]["message"] == cause
    assert "drifter" in summary["cases"][2]["points"]


def test_events_follow_a_run_to_its_end(api):
    run = start_run(api, MARKER)
    with api.stream("GET", f"/runs/{run['id']}/events") as events:
        assert events.headers["Content-Type"].startswith("text/event-stream")
        *earlier, last = runs_in(events)
    assert all(run["status"] in ("queued", "running") for run in earlier)
    assert last["status"] == "done"
    assert last == body_of(api.get(f"/runs/{run['id']}"))

    with api.stream("GET", f"/runs/{run['id']}/events") as events:
        assert list(runs_in(events)) == [last]


def test_events_show_progress_and_end_with_a_cancel(api):
    run = wait_until_stepping(api, start_run(api, ENDLESS, cases=["waves"]))
    with api.stream("GET", f"/runs/{run['id']}/events") as events:
        runs = runs_in(events)
        first = next(runs)
        later = next(each for each in runs if each["progress"] > first["progress"] and each["seconds_left"])
        api.post(f"/runs/{run['id']}/cancel")
        assert list(runs)[-1]["status"] == "cancelled"
    [case] = later["cases"]
    assert later["progress"] == pytest.approx(case["simulated_s"] / case["total_s"], abs=0.01)
    assert case["simulated_s"] > first["cases"][0]["simulated_s"] > 0


def test_cancelling_keeps_the_cases_that_have_ended(api):
    run = wait_for_run(api, start_run(api, ENDLESS), lambda run: statuses(run)["still"] == "done")
    cancelled = body_of(api.post(f"/runs/{run['id']}/cancel"))
    assert (cancelled["status"], statuses(cancelled)) == ("cancelled", {"still": "done", "waves": "cancelled"})
    assert statuses(body_of(api.get(f"/runs/{run['id']}/summary"))) == {"still": "done"}


def test_runs_are_listed_a_page_at_a_time_by_kind_and_status_within_the_callers_projects(service, api):
    member = new_user(service, "designer", [project := new_project(service)]).api
    design = body_of(member.post("/designs", content=ENDLESS, headers=YAML, params={"project": project}), 201)
    ids = []
    for _ in range(3):
        ids.insert(0, body_of(member.post(f"/designs/{design['id']}/runs", json={"cases": ["waves"]}), 201)["id"])
        body_of(member.post(f"/runs/{ids[0]}/cancel"))
    api.post(f"/runs/{start_run(api, MARKER)['id']}/cancel")

    first = body_of(member.get("/runs", params={"limit": 2, "status": ["done", "cancelled"], "kind": "simulation"}))
    second = body_of(member.get("/runs", params={"after": first["next"]}))
    assert [(run["id"], run["started_by"]) for run in first["items"] + second["items"]] == [
        (i, "Designer") for i in ids
    ]
    assert second["next"] is None
    for other in ({"kind": "sizing"}, {"status": "done"}):
        assert body_of(member.get(f"/designs/{design['id']}/runs", params=other))["items"] == []


@pytest.mark.one_backend
def test_a_retry_solves_only_the_cases_that_are_not_done(api):
    run = wait_for_run(api, start_run(api, ADRIFT))
    again = body_of(api.post(f"/runs/{run['id']}/retry"))
    assert (again["error"], statuses(again)) == (None, {"before": "done", "current": "queued", "after": "done"})
    assert wait_for_run(api, again)["error"] == run["error"]
    assert body_of(api.get(f"/runs/{run['id']}/cases/2/timeline"))["frame_count"] == 1


def test_cancelling_a_run_that_has_ended_changes_nothing(api):
    run = wait_for_run(api, start_run(api, MARKER, cases=["still"]))
    assert body_of(api.post(f"/runs/{run['id']}/cancel")) == run
