"""Users, projects, tokens and the audit trail."""

from contextlib import closing
from datetime import UTC, datetime, timedelta
from uuid import uuid4

import pytest
from sqlalchemy import text

from seapen_backend.resources import Resources
from seapen_backend.schemas.accounts import NewToken
from seapen_backend.services import tokens
from seapen_backend.services.digests import digest
from seapen_backend.store.migrations import migrate, upgrade
from tests.support.accounts import PASSWORD, client_of, new_project, new_user, signed_in
from tests.support.api import YAML, body_of, problem_of
from tests.support.designs import MARKER


@pytest.fixture(scope="module")
def user(service):
    return new_user(service, "designer")


def account(**changes):
    return {"username": uuid4().hex, "name": "Viewer", "role": "viewer", "password": PASSWORD} | changes


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("password", "too short"),
        ("password", "long enough " * 30),
        ("password", "a" * 20),
        ("username", "two words"),
        ("name", "nul\0"),
        ("name", " "),
        ("role", "owner"),
        ("projects", ["nowhere\0"]),
    ],
)
def test_a_bad_account_is_refused_at_its_field(api, key, value):
    refusal = problem_of(api.post("/admin/users", json=account(**{key: value})), 422)
    assert [problem["key"] for problem in refusal["problems"]] == [key]


def test_a_username_is_taken_whatever_its_capitals(api, user):
    problem_of(api.post("/admin/users", json=account(username=user.username.upper())), 409)


def test_only_hashes_of_passwords_tokens_and_cookies_are_stored(service, user):
    (cookie,) = signed_in(service, token=user.token).cookies.values()
    tables = ("users", "tokens", "sessions", "sign_in_attempts", "audit_entries")
    stored = str([service.query(f"SELECT * FROM {table}") for table in tables])
    assert "$argon2id$" in stored
    assert not [secret for secret in (user.password, user.token, cookie, service.token) if secret in stored]


def test_a_role_and_a_membership_hold_from_the_next_request(service, api, user):
    project = new_project(service)
    design = body_of(api.post("/designs", params={"project": project}, content=MARKER, headers=YAML), 201)
    path, membership = f"/designs/{design['id']}", f"/admin/projects/{project}/members/{user.id}"
    problem_of(user.api.get(path), 404)
    assert [api.put(membership).status_code for _ in range(2)] == [204, 204]
    body_of(user.api.get(path))

    body_of(api.patch(f"/admin/users/{user.id}", json={"role": "viewer"}))
    problem_of(user.api.put(path, content=MARKER, headers=YAML), 403)
    body_of(api.patch(f"/admin/users/{user.id}", json={"role": "designer"}))
    body_of(user.api.put(path, content=MARKER, headers=YAML))

    api.delete(membership)
    problem_of(user.api.get(path), 404)
    assert "still has designs" in problem_of(api.delete(f"/admin/projects/{project}"), 409)["detail"]


def test_an_empty_project_can_be_renamed_and_deleted_but_the_default_stays(service, api, user):
    project, name = new_project(service), uuid4().hex
    path = f"/admin/projects/{project}"
    api.put(f"{path}/members/{user.id}")
    body_of(api.patch(path, json={"name": name}))
    assert {"id": project, "name": name} in body_of(user.api.get("/projects"))["items"]
    problem_of(api.post("/admin/projects", json={"name": name}), 409)
    assert api.delete(path).status_code == 204
    assert name not in user.api.get("/me").text
    problem_of(api.delete("/admin/projects/default"), 409)


def test_an_admin_is_always_left_and_a_disabled_one_is_shut_out_for_good(service, api):
    second = new_user(service, "admin")
    for target in ("admin", second.id):
        for change in ({"role": "designer"}, {"disabled": True}):
            problem_of(second.api.patch(f"/admin/users/{target}", json=change), 409)

    credentials = {"username": second.username, "password": second.password}
    browser = signed_in(service, **credentials)
    body_of(api.patch(f"/admin/users/{second.id}", json={"disabled": True}))
    problem_of(browser.post("/session", json=credentials), 401)
    body_of(api.patch(f"/admin/users/{second.id}", json={"disabled": False}))
    for client in (browser, second.api):
        problem_of(client.get("/me"), 401)


def test_a_token_is_shown_once_notes_its_use_and_ends_with_its_sessions_when_revoked(service, api, user):
    response = user.api.post("/me/tokens", json={"name": "Nightly"})
    made = body_of(response, 201)
    assert (response.headers["Cache-Control"], made["last_used_at"]) == ("no-store", None)
    script = client_of(service, {"Authorization": f"Bearer {made['token']}"})
    listed = body_of(script.get("/me/tokens"))["items"][0]
    assert (listed["name"], "token" in listed, bool(listed["last_used_at"])) == ("Nightly", False, True)

    browser = signed_in(service, token=made["token"])
    problem_of(api.delete(f"/me/tokens/{made['id']}"), 404)
    assert user.api.delete(f"/me/tokens/{made['id']}").status_code == 204
    for client in (script, browser):
        problem_of(client.get("/me"), 401)


def test_a_token_expires_and_no_session_outlives_it(service, user):
    made = body_of(user.api.post("/me/tokens", json={"name": "Brief", "expires_in_days": 1}), 201)
    day = (datetime.now(UTC) + timedelta(days=1)).timestamp()
    (cookie,) = signed_in(service, token=made["token"]).cookies.jar
    assert [datetime.fromisoformat(made["expires_at"]).timestamp(), cookie.expires] == pytest.approx([day] * 2, abs=600)
    service.query("UPDATE tokens SET expires_at = created_at WHERE id = :id", id=made["id"])
    problem_of(client_of(service, {"Authorization": f"Bearer {made['token']}"}).get("/me"), 401)


def test_the_admin_token_cannot_be_revoked_by_a_request(api):
    (setting,) = [token for token in body_of(api.get("/me/tokens"))["items"] if token["origin"] == "setting"]
    problem_of(api.delete(f"/me/tokens/{setting['id']}"), 409)


def test_an_old_token_becomes_the_first_admins_and_the_admin_token_replaces_only_the_launchers(settings):
    with closing(Resources.from_settings(settings)) as resources:
        with resources.database.write() as session:
            upgrade(session.connection(), "0002")
            session.execute(text("INSERT INTO tokens VALUES ('1', :digest, '2026-01-01')"), {"digest": digest("old")})
        migrate(resources.database)
        assert tokens.owner(resources, "old").role == "admin"

        link, own = tokens.issue(resources), tokens.create(resources, "admin", NewToken(name="Script")).token
        for chosen in ("first", "second", "second"):
            tokens.replace_all(resources, chosen)
        valid = [token for token in ("old", link, own, "first", "second") if tokens.owner(resources, token)]
        assert valid == [own, "second"]


def test_the_audit_trail_holds_each_change_and_sign_in_and_nothing_else(service, api):
    author = new_user(service, "designer")
    design = body_of(author.api.post("/designs", content=MARKER, headers=YAML), 201)
    path = f"/designs/{design['id']}"
    body_of(author.api.get(path))
    body_of(author.api.post("/preview", content=MARKER, headers=YAML))
    problem_of(author.api.put(path, content="nonsense", headers=YAML), 422)
    body_of(author.api.put(path, content=MARKER, headers=YAML))

    first = body_of(api.get("/admin/audit", params={"user": author.id, "limit": 2}))
    rest = body_of(api.get("/admin/audit", params={"user": author.id, "after": first["next"]}))
    entries = first["items"] + rest["items"]
    assert [entry["action"] for entry in entries] == ["revise_design", "create_design", "create_token", "sign_in"]
    subjects = {(entry["target"], entry["project_id"], entry["detail"]) for entry in first["items"]}
    assert subjects == {(f"/api/v1{path}", "default", "Marker")}
    assert {(entry["user_name"], entry["address"]) for entry in entries} == {("Designer", "127.0.0.1")}
