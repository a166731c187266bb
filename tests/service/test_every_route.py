"""Walks every route of the live OpenAPI document as every kind of caller.

Who may call what is written down here from docs/access.md, and shares no code with the guard.
"""

import re
from types import SimpleNamespace
from uuid import uuid4

import pytest

from seapen_backend.routes.rules import rule_for
from tests.support.accounts import client_of, new_project, new_user, signed_in
from tests.support.api import YAML, body_of, problem_of, wait_for_run
from tests.support.designs import MARKER

ANYONE = {"anonymous", "viewer", "designer", "outsider", "admin"}
SIGNED_IN = ANYONE - {"anonymous"}
ANY_DESIGNER = {"designer", "outsider", "admin"}  # the outsider is a designer in another project
MEMBERS = {"viewer", "designer", "admin"}
ITS_DESIGNERS = {"designer", "admin"}
ADMINS = {"admin"}

_OF_A_PROJECT = r"/(designs/{design_id}|runs/{run_id}|projects/{project_id})(/.+)?"
LISTS = "/dashboard|/designs|/projects|/runs"
"""These draw on several projects."""

# The first that fits holds.
WHO_MAY = [
    (r"GET /(health|ready)|(GET|POST|DELETE) /session|GET /session/oidc(/callback)?", ANYONE),
    (r"GET /metrics|\w+ /admin/.+", ADMINS),
    (r"GET /me|PUT /me/password|(GET|POST) /me/tokens|DELETE /me/tokens/{token_id}", SIGNED_IN),
    (rf"GET ({LISTS}|/catalogue|/design-schema|/rule-sets|/templates)|POST /(preview|forecasts)", SIGNED_IN),
    (r"POST /(designs|imports|site-records)", ANY_DESIGNER),
    (r"\w+ /projects/{project_id}/webhooks.*", ITS_DESIGNERS),
    (rf"GET {_OF_A_PROJECT}|POST /designs/{{design_id}}/statics", MEMBERS),
    (rf"(POST|PUT|PATCH|DELETE) {_OF_A_PROJECT}", ITS_DESIGNERS),
]


def who_may(method, path):
    for pattern, callers in WHO_MAY:
        if re.fullmatch(pattern, f"{method} {path}"):
            return callers
    raise LookupError(f"Decide who may call {method} {path}, then add it to WHO_MAY and to routes/rules.py.")


@pytest.fixture(scope="module")
def routes(service):
    paths = body_of(service.api.get("/openapi.json"))["paths"]
    found = [(method.upper(), path.removeprefix("/api/v1")) for path, methods in paths.items() for method in methods]
    assert {("POST", "/designs"), ("GET", "/runs/{run_id}/events"), ("GET", "/admin/audit")} <= set(found)
    return sorted(found, key=lambda route: route[0] == "DELETE")


@pytest.fixture(scope="module")
def farm(service):
    """A design and an ended run in a project of their own, and callers who stand in each relation to them."""
    name = f"Secret {uuid4().hex}"
    project = new_project(service, name)
    users = {role: new_user(service, role, [project]) for role in ("viewer", "designer")}
    users |= {
        "outsider": new_user(service, "designer", [new_project(service)]),
        "admin": new_user(service, "admin", []),
    }
    api = users["designer"].api
    text = re.sub(r"(?m)^name: .*", f"name: {name}", MARKER)
    design = body_of(api.post("/designs", params={"project": project}, content=text, headers=YAML), 201)
    assert design["name"] == name
    run = body_of(api.post(f"/designs/{design['id']}/runs", json={}), 201)
    wait_for_run(api, body_of(api.post(f"/runs/{run['id']}/cancel")))
    clients = {who: user.api for who, user in users.items()} | {"anonymous": client_of(service)}
    ids = {"project_id": project, "design_id": design["id"], "run_id": run["id"]}
    return SimpleNamespace(name=name, ids=ids, users=users, clients=clients)


def call(client, method, path, ids, headers=None):
    """With a body and a `speed` that no route accepts, so that being let in starts little work."""
    url = re.sub(r"{(\w+)}", lambda found: ids.get(found[1], "0"), path)
    return client.request(method, url, params={"speed": "?"}, json=None if method == "GET" else [], headers=headers)


def outcome(response, ids):
    if response.status_code == 404 and any(
        response.json()["detail"] == f"There is no {key.removesuffix('_id')} {value!r}." for key, value in ids.items()
    ):
        return "hidden"
    return {401: "asked to sign in", 403: "forbidden", 500: "broken"}.get(response.status_code, "let in")


def test_a_route_that_nobody_has_thought_about_is_for_admins_alone_and_fails_the_walk():
    assert {rule_for(method, "/reports/{report_id}").role for method in ("GET", "POST")} == {"admin"}
    with pytest.raises(LookupError, match="GET /reports"):
        who_may("GET", "/reports")


def test_every_route_lets_in_exactly_those_who_may_call_it(routes, farm):
    wrong = []
    for method, path in routes:
        allowed = who_may(method, path)
        for who, client in farm.clients.items():
            if who in allowed:
                expected = {"let in"}
            elif who == "anonymous":
                expected = {"asked to sign in"}
            elif who == "outsider" and re.search(r"{(project|design|run)_id}", path):
                expected = {"hidden"}
            else:
                expected = {"forbidden"}
            got = outcome(call(client, method, path, farm.ids, {"X-Requested-With": "test"}), farm.ids)
            if got not in expected:
                wrong.append(f"{method} {path}: the {who} was {got}, not {expected}")
    assert wrong == []


def test_anothers_farm_looks_just_like_one_that_does_not_exist(routes, farm):
    unknown = dict.fromkeys(farm.ids, "f" * 32)
    for method, path in routes:
        if re.fullmatch(_OF_A_PROJECT, path):
            real, unreal = (call(farm.clients["outsider"], method, path, ids) for ids in (farm.ids, unknown))
            masked = re.sub("|".join(farm.ids.values()), "f" * 32, real.text)
            assert (real.status_code, masked) == (404, unreal.text), path


def test_no_list_tells_an_outsider_anything_of_another_project(routes, farm):
    secrets = re.compile("|".join([farm.name, *farm.ids.values()]))
    filters = [{}, {"project": farm.ids["project_id"]}, {"design": farm.ids["design_id"]}, {"search": "Secret"}]
    lists = [path for method, path in routes if method == "GET" and re.fullmatch(f"{LISTS}|/me", path)]
    for path in lists:
        assert secrets.search(farm.clients["viewer"].get(path).text), path
        for query in filters:
            response = farm.clients["outsider"].get(path, params=query)
            assert response.status_code in (200, 404), response.text
            assert response.status_code == 404 or not secrets.search(response.text), (path, query)


def test_nothing_can_be_put_into_anothers_project_or_read_from_it(farm):
    outsider, theirs = farm.clients["outsider"], farm.ids["project_id"]
    for path in ("/designs", "/preview"):
        problem_of(outsider.post(path, params={"project": theirs}, content=MARKER, headers=YAML), 404)
    own = body_of(outsider.post("/designs", content=MARKER, headers=YAML), 201)
    assert own["project_id"] not in (theirs, "default")
    problem_of(outsider.patch(f"/designs/{own['id']}", json={"project_id": theirs}), 404)
    problem_of(outsider.post(f"/designs/{own['id']}/copy", json={"project_id": theirs}), 404)


@pytest.mark.one_backend
@pytest.mark.parametrize("headers", [{}, {"Sec-Fetch-Site": "same-site", "X-Requested-With": "test"}])
def test_a_cookie_changes_nothing_unless_the_page_itself_asks(service, routes, farm, headers):
    browser = signed_in(service, token=farm.users["admin"].token)
    del browser.headers["X-Requested-With"]
    for method, path in routes:
        if method != "GET":
            assert "own page" in problem_of(call(browser, method, path, farm.ids, headers), 403)["detail"], path
    body_of(browser.get("/me"))
