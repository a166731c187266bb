"""A request that is sent again with its Idempotency-Key acts once."""

from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from uuid import uuid4

import pytest

from seapen_backend.services.answers import key_of
from tests.support.accounts import PASSWORD, client_of, new_project, new_user
from tests.support.api import YAML, body_of, create_design, problem_of
from tests.support.designs import MARKER


@pytest.fixture
def key():
    return {"Idempotency-Key": uuid4().hex}


@pytest.fixture
def project(service):
    return new_project(service)


def submit(api, project, key, text=MARKER):
    return api.post("/designs", params={"project": project}, content=text, headers=YAML | key)


def designs_in(api, project):
    return body_of(api.get("/designs", params={"project": project}))["items"]


def test_repeat_gets_the_first_answer_and_makes_nothing(service, api, project, key):
    first, second = submit(api, project, key), submit(api, project, key)
    assert body_of(second, 201) == body_of(first, 201)
    for header in ("Location", "ETag", "Content-Type", "X-Content-Type-Options"):
        assert second.headers[header] == first.headers[header]
    assert ("Idempotent-Replayed" in first.headers, second.headers["Idempotent-Replayed"]) == (False, "true")
    assert len(designs_in(api, project)) == 1
    assert len(service.query("SELECT id FROM audit_entries WHERE target = :it", it=first.headers["Location"])) == 1

    for other in (submit(api, project, key, MARKER + "\n"), submit(api, "default", key)):
        assert "used for another request" in problem_of(other, 422)["detail"]


def test_twins_sent_at_once_start_one_run(api, key):
    runs = f"/designs/{create_design(api, MARKER)['id']}/runs"
    with ThreadPoolExecutor(6) as pool:
        answers = list(pool.map(lambda _: api.post(runs, json={"cases": ["still"]}, headers=key), range(6)))
    [run] = body_of(api.get(runs))["items"]
    assert {answer.json()["id"] for answer in answers if answer.status_code != 409} == {run["id"]}


@pytest.mark.one_backend
def test_body_that_fastapi_reads_and_one_that_nothing_reads_are_repeated_too(api, key):
    design = create_design(api, MARKER)["id"]
    copies = [api.post(f"/designs/{design}/copy", json={"name": name}, headers=key) for name in "AAB"]
    assert body_of(copies[0], 201) == body_of(copies[1], 201)
    problem_of(copies[2], 422)
    run = body_of(api.post(f"/designs/{design}/runs", json={"cases": ["still"]}), 201)["id"]
    cancels = [api.post(f"/runs/{run}/cancel", json={}, headers={"Idempotency-Key": run}) for _ in range(2)]
    assert (body_of(cancels[1]), cancels[1].headers["Idempotent-Replayed"]) == (body_of(cancels[0]), "true")


@pytest.mark.one_backend
def test_key_is_free_again_after_a_refusal_or_a_day_but_not_after_a_crash(service, api, project, key):
    problem_of(submit(api, project, key, "site: 3"), 422)
    body_of(submit(api, project, key), 201)
    row = key_of("admin", key["Idempotency-Key"])
    service.query("UPDATE answers SET status = NULL, body = NULL WHERE key = :row", row=row)  # as a crash leaves it
    unanswered = submit(api, project, key)
    assert ("cut off" in problem_of(unanswered, 409)["detail"], unanswered.headers["Retry-After"]) == (True, "2")
    then = f"{datetime.now(UTC) - timedelta(hours=25):%Y-%m-%d %H:%M:%S}"
    service.query("UPDATE answers SET created_at = :then WHERE key = :row", row=row, then=then)
    body_of(submit(api, project, key), 201)
    assert len(designs_in(api, project)) == 2
    assert "limit of 255" in problem_of(submit(api, project, {"Idempotency-Key": "k" * 256}), 422)["detail"]


@pytest.mark.one_backend
def test_key_is_its_users_own(service, api, project, key):
    first = body_of(submit(api, project, key), 201)
    problem_of(submit(client_of(service), project, key), 401)
    assert body_of(submit(new_user(service, "designer", [project]).api, project, key), 201)["id"] != first["id"]


@pytest.mark.one_backend
@pytest.mark.parametrize("path", ["/me/tokens", "/admin/users"])
def test_nothing_is_kept_of_a_token_or_a_password(service, api, key, path):
    body = {"name": "Once"}
    if path == "/admin/users":
        body |= {"username": f"once-{uuid4().hex[:8]}", "role": "viewer", "password": PASSWORD}
    body_of(api.post(path, json=body, headers=key), 201)
    assert "was carried out" in problem_of(api.post(path, json=body, headers=key), 409)["detail"]
    row = key_of("admin", key["Idempotency-Key"])
    assert service.query("SELECT body, fingerprint FROM answers WHERE key = :row", row=row) == [(None, None)]
