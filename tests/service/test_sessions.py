"""Signing in with a password, and the cookie that it gives."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from uuid import uuid4

import pytest

from seapen_backend.errors import TooManyError
from seapen_backend.resources import Resources
from seapen_backend.services import attempts
from seapen_backend.services.digests import digest
from tests.support.accounts import FROM_THE_PAGE, client_of, new_user, signed_in
from tests.support.api import body_of, problem_of


@pytest.fixture(scope="module")
def user(service):
    return new_user(service, "viewer")


def try_password(service, username, password):
    return client_of(service, FROM_THE_PAGE).post("/session", json={"username": username, "password": password})


def test_the_cookie_is_out_of_reach_of_scripts_and_signing_out_revokes_it(service, user):
    response = try_password(service, f" {user.username.upper()} ", user.password)
    assert body_of(response)["user"]["projects"] == [{"id": "default", "name": "Default"}]
    cookie, *flags = response.headers["Set-Cookie"].split("; ")
    assert {"HttpOnly", "SameSite=strict"} <= set(flags)

    copy = client_of(service, FROM_THE_PAGE | {"Cookie": cookie})
    assert body_of(copy.get("/session"))["user"]["id"] == user.id
    assert copy.delete("/session").status_code == 204
    assert body_of(copy.get("/session")) == {"user": None, "single_sign_on": None}
    problem_of(copy.get("/me"), 401)


def test_a_session_expires(service, user):
    browser = signed_in(service, token=user.token)
    (cookie,) = browser.cookies.values()
    service.query("UPDATE sessions SET expires_at = '2020-01-01 00:00:00' WHERE digest = :it", it=digest(cookie))
    assert "session has ended" in problem_of(browser.get("/me"), 401)["detail"]


def test_changing_a_password_needs_the_old_one_and_signs_other_browsers_out(service):
    user, new = new_user(service, "viewer"), "blåskjell på tau"
    here, there = (signed_in(service, token=user.token) for _ in range(2))
    refusal = problem_of(here.put("/me/password", json={"current": "a guess", "password": new}), 422)
    assert refusal["problems"][0]["key"] == "current"
    assert here.put("/me/password", json={"current": user.password, "password": new}).status_code == 204
    assert [client.get("/me").status_code for client in (here, there, user.api)] == [200, 401, 200]
    problem_of(try_password(service, user.username, user.password), 401)
    body_of(try_password(service, user.username, new.replace("å", "a\N{COMBINING RING ABOVE}")))


def test_guessing_is_limited_alike_for_real_and_unknown_accounts_until_a_reset(service, api):
    user, unknown = new_user(service, "viewer"), f"{uuid4().hex}\0"
    with closing(Resources.from_settings(service.settings)) as another_process:
        for username in [user.username, unknown] * 4:
            attempts.count(another_process, username, "another address")
    real, unreal = (
        [try_password(service, username, password) for password in ("wrong", user.password)]
        for username in (user.username, unknown)
    )
    assert [response.status_code for response in real] == [401, 429]
    assert [response.text for response in real] == [response.text for response in unreal]
    assert 0 < int(real[1].headers["Retry-After"]) <= 15 * 60
    assert f"Password, for {user.username}" in api.get("/admin/audit").text

    api.put(f"/admin/users/{user.id}/password", json={"password": "a new one from the admin"})
    body_of(try_password(service, user.username, "a new one from the admin"))


def test_the_limits_hold_for_tries_at_once_and_by_address_and_time_lifts_them(resources, monkeypatch):
    def is_let_in(username, address="office"):
        try:
            attempts.count(resources, username, address)
        except TooManyError:
            return False
        return True

    with ThreadPoolExecutor(8) as pool:
        at_once = sum(pool.map(is_let_in, ["manager"] * 12))
    assert at_once + sum(is_let_in("manager") for _ in range(6)) == 5

    monkeypatch.setattr(attempts, "MOST_FROM_AN_ADDRESS", 7)
    assert [is_let_in(username) for username in "abc"] == [True, True, False]
    assert is_let_in("c", "home")

    later = attempts.now() + attempts.WINDOW
    monkeypatch.setattr(attempts, "now", lambda: later)
    assert is_let_in("manager")
