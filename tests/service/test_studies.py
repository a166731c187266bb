"""Assessments and the other studies, through the API and the real worker."""

import json
from io import BytesIO

import pytest
from openpyxl import load_workbook
from pytest import approx

from tests.assessment.designs import check, hanging_weight, moored_buoy
from tests.assessment.farms import saved
from tests.support.accounts import new_project
from tests.support.api import YAML, body_of, create_design, problem_of, wait_for_run
from tests.support.designs import MARKER
from tests.support.uploads import PARTS, upload
from tests.well_boat.boats import berthed

WEIGHT = 1000 * 9.81  # N


@pytest.fixture
def project(service):
    """In which no case has been solved."""
    return new_project(service)


def studied(api, design_id, route="assessments", **body):
    return wait_for_run(api, body_of(api.post(f"/designs/{design_id}/{route}", **body), 201))


def test_an_assessment_gives_the_verdict_of_the_command_and_its_reports(api, project, monkeypatch, tmp_path):
    sea = {"hs": 0.5, "tp": 4, "from": 0, "share": 1.0}
    design = moored_buoy(
        limit_states=["ultimate", "accident", "fatigue"], fatigue={"life": 20, "sea_states": [sea], "duration": 60}
    )
    design["site"]["extremes"] = [{"from": 0, "current": {1: 0.5, 10: 0.8, 50: 1.2}}]
    run = studied(api, saved(api, design, project))
    assert (run["kind"], run["status"], run["progress"], run["phase"]) == ("assessment", "done", 1, None)
    assert [case["number"] for case in run["cases"]] == list(range(run["case_count"]))
    assert {case["group"] for case in run["cases"]} == {"intact", "accidents"}

    monkeypatch.setenv("SEAPEN_CASE_CACHE", str(tmp_path))
    verdict, local = body_of(api.get(f"/runs/{run['id']}/verdict")), check(design)
    assert {row.limit_state for row in local.components} == {"ultimate", "accident", "fatigue"}
    assert (verdict["verdict"], verdict["design_hash"]) == (local.verdict, local.design_hash)
    found = {(row["name"], row["type"], row["limit_state"]): row["utilisation"] for row in verdict["components"]}
    assert found == approx({(row.name, row.type, row.limit_state): row.utilisation for row in local.components})
    assert run["digest"] == {"verdict": local.verdict, "utilisation": max(found.values()), "go": None}

    assert run["reports"] == ["pdf", "xlsx", "csv"]
    pdf, workbook = (api.get(f"/runs/{run['id']}/report", params={"format": each}) for each in ("pdf", "xlsx"))
    assert pdf.content.startswith(b"%PDF")
    assert 'filename="buoy-revision-1-assessment.pdf"' in pdf.headers["Content-Disposition"]
    assert load_workbook(BytesIO(workbook.content))["Verdict"]["B1"].value == local.verdict
    assert "no png report" in problem_of(api.get(f"/runs/{run['id']}/report?format=png"), 404)["detail"]

    last = run["cases"][-1]
    [summary] = body_of(api.get(f"/runs/{run['id']}/summary", params={"case": last["number"]}))["cases"]
    timeline = body_of(api.get(f"/runs/{run['id']}/cases/{last['number']}/timeline"))
    scene = body_of(api.get(f"/runs/{run['id']}/scene", params={"case": last["number"]}))
    assert (summary["name"], timeline["nodes"]) == (last["name"], len(scene["positions"]))


def test_an_unchanged_case_is_reused_within_its_project_and_in_no_other(service, api, project):
    design = hanging_weight()
    design_id = saved(api, design, project)
    first = studied(api, design_id)
    # Still water and `rest` are one case under two names.
    assert ([case["reused"] for case in first["cases"]], first["digest"]["verdict"]) == ([False, True], "pass")

    design["line_types"]["rope"]["breaking_load"] = 2e4
    body_of(api.put(f"/designs/{design_id}", json=design))
    weaker = studied(api, design_id)
    assert [case["reused"] for case in weaker["cases"]] == [True, True]
    # NS 9415's factors on load and on rope, with the rope's own 5 kg.
    assert weaker["digest"] == {
        "verdict": "fail",
        "utilisation": approx(1.6 * 3 * 1.005 * WEIGHT / 2e4, 1e-3),
        "go": None,
    }
    series = {"group": "lines", "name": "fall", "quantity": "tension_b"}
    assert body_of(api.get(f"/runs/{weaker['id']}/cases/1/series", params=series))["values"] == [approx(WEIGHT, 1e-3)]
    standing = "SELECT run_id, verdict FROM standings WHERE design_id = :id"
    assert service.query(standing, id=design_id) == [(weaker["id"], "fail")]

    elsewhere = studied(api, saved(api, design, new_project(service)))
    assert [case["reused"] for case in elsewhere["cases"]] == [False, True]


@pytest.mark.one_backend
def test_an_unsolved_case_makes_the_verdict_incomplete(api, project):
    design = hanging_weight(cases=["rest", "stream"])
    design["points"]["drifter"] = {"kind": "buoy", "position": [9, 0, 0], "shape": "sphere", "diameter": 1, "mass": 99}
    design["cases"].append({"name": "stream", "current": {"speed": 1, "direction": {"towards": 90}}})
    run = studied(api, saved(api, design, project))
    assert (run["status"], run["digest"]["verdict"], "pdf" in run["reports"]) == ("failed", "incomplete", True)
    assert run["error"].startswith("intact, U2 stream: point drifter")


@pytest.mark.one_backend
def test_a_design_is_assessed_with_the_values_of_its_uploads(api, project):
    assert upload(api, project, "parts.csv", "catalogue", PARTS).is_success
    design = hanging_weight() | {"catalogues": ["parts.csv"], "line_types": {"rope": {"catalogue": "own-24"}}}
    design_id = saved(api, design, project)
    assert api.delete(f"/projects/{project}/uploads/parts.csv").is_success
    assert studied(api, design_id)["digest"]["utilisation"] == approx(1.6 * 3 * 1.005 * WEIGHT / 9e4, 1e-3)


def test_a_sensitivity_study_gives_the_effect_of_each_variation(api, project):
    heavier, lighter = {"scale": {"points.weight.mass": 1.2}}, {"set": {"points.weight.mass": 500}}
    study = {"variations": [{"name": "heavier"} | heavier, {"name": "lighter"} | lighter, {"name": "again"} | heavier]}
    run = studied(api, saved(api, hanging_weight(), project), "sensitivities", json=study)
    cases = [(case["group"], case["reused"]) for case in run["cases"]]
    assert cases == [("unvaried", False), ("heavier", False), ("lighter", False), ("again", True)]
    found = body_of(api.get(f"/runs/{run['id']}/sensitivity"))
    # On a tonne and 5 kg of rope.
    assert [each["tension"] for each in found["result"]["variations"]] == approx([200 / 1005, -500 / 1005, 200 / 1005])
    assert found["study"]["variations"][1]["set"] == lighter["set"]
    assert api.get(f"/runs/{run['id']}/report?format=png").content.startswith(b"\x89PNG")
    problem_of(api.get(f"/runs/{run['id']}/verdict"), 404)


@pytest.mark.one_backend
def test_sizing_is_applied_once_and_keeps_the_comments(service, api, project):
    """1.6 x 3 x a tonne is 47.1 kN. At 133 MPa on d^2 that takes 18.8 mm, and the next size is 20."""
    design = hanging_weight() | {"line_types": {"rope": {"catalogue": "rope-polyester-16"}}}
    text = "# As ordered.\n" + "".join(f"{key}: {json.dumps(value)}\n" for key, value in design.items())
    design_id = body_of(api.post("/designs", content=text, headers=YAML, params={"project": project}), 201)["id"]
    run = studied(api, design_id, "sizings")
    sizing = body_of(api.get(f"/runs/{run['id']}/sizing"))
    [change] = sizing["changes"]
    assert (change["before"], change["after"], change["length"]) == ("rope-polyester-16", "rope-polyester-20", 10)
    assert (sizing["round_label"], run["cases"][-1]["group"]) == ("round 2:", "round 2: intact")
    assert service.query("SELECT * FROM standings WHERE design_id = :id", id=design_id) == []

    revision = body_of(api.post(f"/runs/{run['id']}/sizing/revision"))
    assert revision["text"] == text.replace('"rope-polyester-16"', "rope-polyester-20")
    assert "has changed" in problem_of(api.post(f"/runs/{run['id']}/sizing/revision"), 409)["detail"]
    confirmed = studied(api, design_id)
    assert (confirmed["digest"], {case["reused"] for case in confirmed["cases"]}) == (run["digest"], {True})
    assert confirmed["digest"]["verdict"] == "pass"


@pytest.mark.one_backend
def test_a_well_boat_gets_its_limits_and_a_no_go(service, api, project):
    """Its collar passes 30 % of yield between 0.1 and 0.5 m/s, as tests/well_boat shows."""
    study = """
    criteria: {line: 0.5, stress: 0.3}
    bearings: [270]
    currents: [0.1, 0.5, 0.9]
    forecast:
      - {name: morning, current: {speed: 0.1, direction: {from: 270}}}
      - {name: noon, current: {speed: 0.5, direction: {from: 270}}}
    """
    design_id = saved(api, berthed(), project)
    run = studied(api, design_id, "limits", content=study, headers=YAML)
    result = body_of(api.get(f"/runs/{run['id']}/limits"))["result"]
    assert ([limit["current"] for limit in result["limits"]], run["digest"]["go"]) == ([0.1], False)
    assert [trial["go"] for trial in result["forecast"]] == [True, False]
    cases = [(case["group"], case["reused"]) for case in run["cases"]]
    assert cases == [("0.1 m/s", False), ("0.5 m/s", False), ("forecast", True), ("forecast", True)]
    assert service.query("SELECT subject FROM standings WHERE design_id = :id", id=design_id) == [("well_boat",)]


MANY = {"bearings": list(range(36)), "currents": list(range(30)), "seas": {str(k): {} for k in range(10)}}


@pytest.mark.one_backend
@pytest.mark.parametrize(
    ("route", "body", "cause"),
    [
        ("assessments", None, "assessment: is needed"),
        ("sizings", None, "assessment: is needed"),
        ("sensitivities", {"variations": []}, "at least 1"),
        ("sensitivities", {"variations": [{"name": "a", "scale": {"site.dept": 2}}]}, "Did you mean `depth`"),
        ("limits", {"criteria": {"line": 1, "stress": 1}, "bearings": [0], "currents": [1]}, "no body with a `berth`"),
        ("limits", {"criteria": {"line": 1, "stress": 1}} | MANY, "10,800 cases, and the limit is 10,000"),
    ],
)
def test_a_study_that_cannot_be_done_is_refused_before_it_is_queued(api, route, body, cause):
    path = f"/designs/{create_design(api, MARKER)['id']}"
    assert cause in problem_of(api.post(f"{path}/{route}", json=body), 422)["detail"]
    assert body_of(api.get(f"{path}/runs"))["items"] == []
