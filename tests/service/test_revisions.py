"""A design's history, its project, and the list."""

from uuid import uuid4

import pytest

import seapen
from seapen.reading import parse_example
from tests.support.accounts import new_project, new_user
from tests.support.api import YAML, body_of, create_design, problem_of
from tests.support.designs import MARKER


@pytest.fixture(scope="module")
def projects(service):
    return new_project(service), new_project(service)


@pytest.fixture(scope="module")
def designer(service, projects):
    return new_user(service, "designer", projects=projects[:1])


def save(api, design, text, revision, **params):
    return api.put(
        f"/designs/{design['id']}", content=text, headers=YAML | {"If-Match": f'"{revision}"'}, params=params
    )


def names(api, **params):
    return [item["name"] for item in body_of(api.get("/designs", params=params))["items"]]


def test_a_design_goes_to_the_obvious_project_and_only_its_members_list_it(service, api, projects, designer):
    name = uuid4().hex
    assert create_design(designer.api, MARKER.replace("Marker", name))["project_id"] == projects[0]
    for route in ("/designs", "/preview"):
        problem_of(designer.api.post(route, content=MARKER, params={"project": projects[1]}), 404)
    problem_of(designer.api.get("/designs", params={"project": "default"}), 404)
    assert names(api, search=name, project=projects[0]) == names(designer.api, search=name) == [name]
    assert names(api, search=name, project="default") == []
    create_design(api, MARKER)
    assert {item["project_id"] for item in body_of(designer.api.get("/designs"))["items"]} == {projects[0]}
    in_two = new_user(service, "designer", projects=projects)
    assert problem_of(in_two.api.post("/designs", content=MARKER), 422)["problems"][0]["key"] == "project"
    assert in_two.api.post("/preview", content=MARKER).status_code == 200


def test_the_list_is_searched_by_words_in_any_case_and_comes_in_pages(api):
    tag = uuid4().hex
    made = [f"{tag} {name}" for name in ("FRØYA north", "Hitra 100%", "Frøya south")]
    for name in made:
        create_design(api, MARKER.replace("Marker", name))
    assert names(api, search=f"frøya {tag}") == [made[2], made[0]]
    assert names(api, search=f"{tag} %") == [made[1]]
    first = body_of(api.get("/designs", params={"search": tag, "limit": 2}))
    assert [item["name"] for item in first["items"]] + names(api, search=tag, after=first["next"]) == made[::-1]


def test_a_design_is_moved_archived_and_brought_back_with_nothing_lost(api, projects, designer):
    design = create_design(designer.api, MARKER.replace("Marker", name := uuid4().hex))
    path = f"/designs/{design['id']}"
    assert body_of(designer.api.patch(path, json={"archived": True}))["archived"]
    assert (names(api, search=name), names(api, search=name, archived=True)) == ([], [name])
    assert body_of(designer.api.patch(path, json={"archived": False})) == design
    problem_of(designer.api.patch(path, json={"project_id": projects[1]}), 404)
    problem_of(designer.api.post(f"{path}/copy", json={"project_id": projects[1]}), 404)
    assert body_of(api.patch(path, json={"project_id": projects[1]})) == design | {"project_id": projects[1]}
    assert names(designer.api, search=name) == []


def test_a_copy_differs_only_in_its_name(api):
    copy = body_of(api.post(f"/designs/{create_design(api, MARKER)['id']}/copy", json={"name": 'Site "B": #2'}), 201)
    assert copy["text"] == MARKER.replace("Marker", r'"Site \"B\": #2"')
    assert seapen.parse(copy["design"]) == seapen.parse(copy["text"])


def test_revisions_have_authors_and_notes_and_one_is_restored_as_a_new_one(api, designer):
    design = create_design(designer.api, MARKER)
    path = f"/designs/{design['id']}"
    second = body_of(save(api, design, MARKER.replace("mass: 500", "mass: 450"), 1, note="Lighter <buoy>"))
    problem_of(save(api, design, MARKER, 2, note="a\0b"), 422)

    found = body_of(api.get(f"{path}/differences", params={"from": 1, "to": 2}))
    assert [change["words"] for change in found["changes"]] == ["Point marker, mass: lowered from 500 to 450."]
    assert [line[0] for line in found["text"].splitlines() if "mass: " in line] == ["-", "+"]

    problem_of(designer.api.post(f"{path}/revisions/1/restore", headers={"If-Match": '"1"'}), 412)
    restored = body_of(designer.api.post(f"{path}/revisions/1/restore"))
    assert (restored["revision"], restored["text"], restored["design"]) == (3, MARKER, design["design"])
    assert body_of(api.get(f"{path}/revisions/2")) == second
    page = body_of(api.get(f"{path}/revisions", params={"limit": 2}))
    rest = body_of(api.get(f"{path}/revisions", params={"after": page["next"]}))
    assert rest["next"] is None
    assert [
        (item["revision"], item["author"] == designer.name, item["note"]) for item in page["items"] + rest["items"]
    ] == [
        (3, True, "Restored revision 1"),
        (2, False, "Lighter <buoy>"),
        (1, True, None),
    ]
    for number in (0, 4, 10**30):
        assert "latest is 3" in problem_of(api.get(f"{path}/revisions/{number}"), 404)["detail"]


def test_two_who_edit_at_once_lose_nothing(api, designer):
    design = create_design(designer.api, MARKER)
    theirs = MARKER.replace("mass: 500}", "mass: 450}  # weighed").replace("height: 0.5", "height: 0.6")
    mine = MARKER.replace("length: 18.5", "length: 18.6").replace("height: 0.5", "height: 0.7")
    body_of(save(api, design, theirs, 1))
    problem_of(save(designer.api, design, mine, 1), 412)

    path, edit = f"/designs/{design['id']}/merge", {"text": mine, "base_revision": 1}
    [conflict] = body_of(designer.api.post(path, json=edit))["conflicts"]
    assert [conflict[key] for key in ("key", "base", "mine", "theirs")] == [
        "cases.waves.waves.height",
        "0.5",
        "0.7",
        "0.6",
    ]
    merged = body_of(designer.api.post(path, json=edit | {"keep": {conflict["key"]: "theirs"}}))
    assert (merged["conflicts"], len(merged["changes"])) == ([], 2)
    saved = body_of(save(designer.api, design, merged["text"], merged["revision"]))
    assert saved["text"] == theirs.replace("length: 18.5", "length: 18.6")


@pytest.mark.one_backend
def test_the_templates_cover_every_kind_of_farm_and_the_catalogue_can_be_used(api):
    templates = body_of(api.get("/templates"))["items"]
    designs = [parse_example(template["text"]) for template in templates]
    assert [design.name for design in designs] == [template["name"] for template in templates]
    for kind in ("grids", "steel_systems", "longlines", "globes", "bodies", "crop_types"):
        assert any(getattr(design, kind) for design in designs), kind

    parts = body_of(api.get("/catalogue"))["items"]
    assert {"rope", "chain", "net", "pipe", "shackle", "plate", "anchor"} <= {part["kind"] for part in parts}
    rope = next(part for part in parts if part["kind"] == "rope")
    used = create_design(api, MARKER.replace("line_types:", f"line_types:\n  own: {{catalogue: {rope['name']}}}"))
    assert used["design"]["line_types"]["own"]["breaking_load"] == rope["values"]["breaking_load"]
    assert "ns9415-2009" in [each["name"] for each in body_of(api.get("/rule-sets"))["items"]]
    assert "grids" in body_of(api.get("/design-schema"))["properties"]
