import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from ruamel.yaml import YAML as Yaml

from seapen.examples import example_files
from tests.support.api import YAML, body_of, create_design, problem_of
from tests.support.designs import MARKER

MARKER_DATA = Yaml(typ="safe").load(MARKER)


def revise(api, design, name, if_match=None):
    headers = YAML | ({} if if_match is None else {"If-Match": if_match})
    return api.put(f"/designs/{design['id']}", content=MARKER.replace("Marker", name), headers=headers)


def listed(api):
    return body_of(api.get("/designs"))["items"]


def test_yaml_comes_back_as_it_was_sent(api):
    response = api.post("/designs", content=MARKER, headers=YAML)
    created = body_of(response, 201)
    expected = {"revision": 1, "name": "Marker", "design": MARKER_DATA, "text": MARKER, "project_id": "default"}
    assert {key: created[key] for key in expected} == expected
    assert response.headers["Location"] == f"/api/v1/designs/{created['id']}"

    fetched = api.get(f"/designs/{created['id']}")
    assert body_of(fetched) == created
    assert fetched.headers["ETag"] == response.headers["ETag"]


@pytest.mark.parametrize("name", ["Frøya 🐟", "1.10", "null", "TRUE", "'; DROP TABLE designs; -- ../%s {x}: #"])
def test_json_comes_back_as_yaml_that_means_the_same(api, name):
    sent = MARKER_DATA | {"name": name}
    created = body_of(api.post("/designs", json=sent), 201)
    assert (created["name"], created["design"]) == (name, sent)
    assert "\npoints:\n  block:" in created["text"]
    assert json.dumps(create_design(api, created["text"])["design"]) == json.dumps(created["design"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_is_read_whatever_its_media_type(api, encoding):
    text = MARKER.replace("\n", "\r\n")
    form = {"Content-Type": "application/x-www-form-urlencoded"}  # what curl sends unless told
    created = body_of(api.post("/designs", content=text.encode(encoding), headers=form), 201)
    assert (created["design"], created["text"]) == (MARKER_DATA, text)


def test_saving_gives_a_new_revision_and_a_stale_save_is_refused(api):
    design = create_design(api, MARKER)
    first = api.get(f"/designs/{design['id']}").headers["ETag"]

    saved = revise(api, design, "Mine", first)
    assert body_of(saved)["revision"] == 2
    assert saved.headers["ETag"] != first

    assert "revision 2" in problem_of(revise(api, design, "Theirs", first), 412)["detail"]
    assert body_of(api.get(f"/designs/{design['id']}")) == saved.json()


@pytest.mark.parametrize(
    ("if_match", "status"),
    [(None, 200), ("*", 200), ('"7", "1"', 200), ('W/"1"', 200), ('"2"', 412), ('"one"', 412), ("", 412)],
)
def test_forms_of_if_match(api, if_match, status):
    assert revise(api, create_design(api, MARKER), "Next", if_match).status_code == status


def test_of_writers_who_began_from_one_revision_exactly_one_wins(api):
    design = create_design(api, MARKER)
    with ThreadPoolExecutor(8) as pool:
        responses = list(pool.map(lambda k: revise(api, design, f"Writer {k}", '"1"'), range(8)))
    assert sorted(response.status_code for response in responses) == [200] + [412] * 7
    winner = next(response for response in responses if response.is_success)
    assert body_of(api.get(f"/designs/{design['id']}")) == winner.json()


def test_writers_without_if_match_each_get_their_own_revision(api):
    design = create_design(api, MARKER)
    with ThreadPoolExecutor(8) as pool:
        saved = list(pool.map(lambda k: body_of(revise(api, design, f"Writer {k}")), range(8)))
    assert sorted(revision["revision"] for revision in saved) == list(range(2, 10))


@pytest.mark.parametrize("route", ["POST /designs", "PUT /designs/{id}", "POST /preview"])
@pytest.mark.parametrize(
    ("media_type", "text"), [("application/yaml", MARKER), ("application/json", json.dumps(MARKER_DATA, indent=1))]
)
def test_a_bad_design_gets_its_line_key_and_cause_and_is_not_stored(api, route, media_type, text):
    method, path = route.format(id=create_design(api, MARKER)["id"]).split()
    before = listed(api)
    text = text.replace("segments", "segmnets")
    line = text[: text.index("segmnets")].count("\n") + 1

    problem = problem_of(api.request(method, path, content=text, headers={"Content-Type": media_type}), 422)
    [found] = problem["problems"]
    assert (found["line"], found["key"]) == (line, "lines.riser.sections[0].segmnets")
    assert "segments" in found["message"]
    assert f":{line} {found['key']}: {found['message']}" in problem["detail"]
    assert listed(api) == before


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b'{"site": {"depth": 20}', "not valid YAML or JSON"),
        (MARKER.encode("cp1252"), "UTF-8"),
        (MARKER.replace("type: rope", "type: wire"), "wire"),
        (rb'{"site": {"depth": 20}, "\ud83d": 1}', "key"),
    ],
    ids=["empty", "cut short", "code page", "unknown reference", "half a character"],
)
def test_unreadable_designs_get_the_cause(api, content, cause):
    assert cause in problem_of(api.post("/designs", content=content), 422)["detail"]


def test_preview_gives_the_mesh_and_stores_nothing(api):
    before = listed(api)
    preview = body_of(api.post("/preview", content=MARKER, headers=YAML))
    assert preview["cases"] == ["still", "waves"]
    assert [(line["name"], len(line["nodes"])) for line in preview["scene"]["lines"]] == [("riser", 9)]
    assert listed(api) == before


def test_the_list_starts_with_the_design_saved_last(api):
    design = create_design(api, MARKER)
    create_design(api, MARKER)
    revise(api, design, "Latest")
    item = listed(api)[0]
    assert item.pop("updated_at").endswith("Z")
    assert item.pop("author")
    assert (item.pop("project_id"), item.pop("archived")) == ("default", False)
    assert item == {"id": design["id"], "name": "Latest", "revision": 2, "cases": 2, "cages": 0, "last_run": None}


def test_the_list_counts_cages(api):
    [farm] = (path for path in example_files() if path.name == "salmon-farm.yaml")
    create_design(api, farm.read_bytes())
    assert listed(api)[0]["cages"] == 10


def test_json_sent_as_a_form_is_told_which_header_it_lacks(api):
    path, form = f"/designs/{create_design(api, MARKER)['id']}", {"Content-Type": "application/x-www-form-urlencoded"}
    refusal = problem_of(api.patch(path, content='{"archived": true}', headers=form), 422)
    assert "`Content-Type: application/json`" in refusal["detail"]
