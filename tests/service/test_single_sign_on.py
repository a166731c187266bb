"""OpenID Connect, against oidc-provider-mock on loopback."""

import time
from base64 import urlsafe_b64encode
from hashlib import sha256
from uuid import uuid4

import httpx
import pytest
from joserfc import jwt
from joserfc.jwk import ECKey, KeySet, OctKey
from oidc_provider_mock import run_server_in_thread
from pydantic import ValidationError

from seapen_backend.access_settings import AccessSettings
from seapen_backend.errors import SignInError
from seapen_backend.services import oidc
from tests.support.accounts import FROM_THE_PAGE, client_of
from tests.support.api import body_of, problem_of
from tests.support.cluster import running_cluster
from tests.support.servers import free_port
from tests.support.waiting import PATIENCE_S

pytestmark = [pytest.mark.one_backend, pytest.mark.filterwarnings("ignore::DeprecationWarning:authlib")]

PUBLIC_URL = "https://farms.example/seapen"
"""That of a proxy, which these tests play: nothing is sent to it."""


@pytest.fixture(scope="module")
def provider():
    """`provider.token_requests` are the forms that were posted to its token endpoint."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("AUTHLIB_INSECURE_TRANSPORT", "1")
        with (
            run_server_in_thread(require_client_registration=True, require_nonce=True) as server,
            httpx.Client(
                base_url=f"http://localhost:{server.server_port}", timeout=PATIENCE_S, trust_env=False
            ) as client,
        ):
            client.token_requests = []

            @server.app.before_request
            def note_form():
                from flask import request

                if request.path == "/oauth2/token":
                    client.token_requests.append(request.form.to_dict())

            yield client


@pytest.fixture(scope="module")
def service(provider):
    callback = f"{PUBLIC_URL}/api/v1/session/oidc/callback"
    client = body_of(provider.post("/oauth2/clients", json={"redirect_uris": [callback]}), 201)
    with running_cluster(
        workers=0,
        SEAPEN_PUBLIC_URL=PUBLIC_URL,
        SEAPEN_OIDC_ISSUER=str(provider.base_url),
        SEAPEN_OIDC_CLIENT_ID=client["client_id"],
        SEAPEN_OIDC_CLIENT_SECRET=client["client_secret"],
    ) as cluster:
        yield cluster


class Browser:
    def __init__(self, service, provider):
        self.api, self._provider, self._cookies = client_of(service, FROM_THE_PAGE), provider, {}

    def visit(self, url):
        """Sends Secure cookies over plain http, as the proxy would. Gives where the answer leads."""
        self.answer = self.api.get(str(url).removeprefix(f"{PUBLIC_URL}/api/v1"))
        for line in self.answer.headers.get_list("Set-Cookie"):
            self._cookies.update([line.partition(";")[0].split("=")])
        self.api.headers["Cookie"] = "; ".join(map("=".join, self._cookies.items()))
        return httpx.URL(self.answer.headers["Location"])

    def consent(self, url, **form):
        return httpx.URL(self._provider.post(url, data=form).headers["Location"])

    def sign_in(self, subject):
        return self.visit(self.consent(self.visit("/session/oidc"), sub=subject))

    @property
    def user(self):
        return body_of(self.api.get("/session"))["user"]


@pytest.fixture
def browser(service, provider):
    return Browser(service, provider)


def test_a_newcomer_is_a_viewer_of_nothing_and_is_known_again_by_subject(service, provider, browser):
    provider.put("/users/staff-17", json={"email": "Manager@example.org", "name": "Site manager"})
    assert browser.sign_in("staff-17") == f"{PUBLIC_URL}/"
    user = browser.user
    assert [user[key] for key in ("username", "name", "role")] == ["manager@example.org", "Site manager", "viewer"]
    assert user["projects"] == []
    problem_of(browser.api.put("/me/password", json={"password": "one that the provider lacks"}), 409)

    provider.put("/users/staff-17", json={"email": "moved@example.org"})
    again = Browser(service, provider)
    again.sign_in("staff-17")
    assert again.user["id"] == user["id"]

    body_of(service.api.patch(f"/admin/users/{user['id']}", json={"disabled": True}))
    assert browser.sign_in("staff-17").fragment == "sign-on=disabled"
    assert browser.user is None


def test_behind_https_the_cookie_is_secure_and_bound_to_the_host(browser):
    browser.sign_in(uuid4().hex)
    (cookie,) = [line for line in browser.answer.headers.get_list("Set-Cookie") if "seapen_session" in line]
    assert cookie.startswith("__Host-")
    assert {"Secure", "HttpOnly", "Path=/"} <= set(cookie.split("; "))
    assert "Strict-Transport-Security" in browser.answer.headers


def test_a_matching_name_does_not_open_an_existing_account(provider, browser):
    provider.put("/users/namesake", json={"email": "admin"})
    browser.sign_in("namesake")
    assert (browser.user["username"], browser.user["role"]) == ("admin-2", "viewer")


def test_the_code_is_traded_with_the_verifier_of_the_challenge(provider, browser):
    leaving = browser.visit("/session/oidc")
    browser.visit(browser.consent(leaving, sub=uuid4().hex))
    hashed = sha256(provider.token_requests[-1]["code_verifier"].encode()).digest()
    assert leaving.params["code_challenge_method"] == "S256"
    assert leaving.params["code_challenge"] == urlsafe_b64encode(hashed).decode().rstrip("=")


def test_a_return_that_does_not_belong_to_this_browsers_sign_in_is_refused(service, provider, browser):
    elsewhere = Browser(service, provider)
    theirs = elsewhere.consent(elsewhere.visit("/session/oidc"), sub="other")
    assert browser.visit(theirs).fragment == "sign-on=stale"
    browser.visit("/session/oidc")
    assert browser.visit(theirs).fragment == "sign-on=stale"

    own_state = browser.visit("/session/oidc").params["state"]
    assert browser.visit(theirs.copy_set_param("state", own_state)).fragment == "sign-on=provider"
    assert "nonce" in body_of(service.api.get("/admin/audit"))["items"][0]["detail"]
    assert browser.visit(browser.consent(browser.visit("/session/oidc"), action="deny")).fragment == "sign-on=refused"
    assert browser.user is None


def test_a_provider_that_is_down_is_named():
    settings = AccessSettings(oidc_issuer=f"http://127.0.0.1:{free_port()}", oidc_client_id="seapen")
    with pytest.raises(SignInError, match="does not answer"):
        oidc.authorization_url(settings, oidc.Flow.new(), PUBLIC_URL)


@pytest.mark.parametrize(
    ("settings", "at_fault"),
    [
        ({"oidc_issuer": "http://login.example", "oidc_client_id": "seapen"}, "oidc_issuer"),
        ({"oidc_issuer": "https://login.example"}, "oidc_client_id"),
        ({"oidc_client_id": "seapen"}, "oidc_client_id"),
        ({"public_url": "farms.example"}, "public_url"),
    ],
)
def test_a_bad_setting_is_refused_by_its_name(settings, at_fault):
    with pytest.raises(ValidationError) as refusal:
        AccessSettings(**settings)
    assert [error["loc"] for error in refusal.value.errors()] == [(at_fault,)]


KEY = ECKey.generate_key(parameters={"kid": "1"})


def verify(key=KEY, algorithm="ES256", **changes):
    now = int(time.time())
    claims = {"iss": "issuer", "aud": ["seapen"], "sub": "17", "nonce": "once", "iat": now, "exp": now + 600} | changes
    token = jwt.encode({"alg": algorithm, "kid": "1"}, {k: v for k, v in claims.items() if v is not None}, key)
    return oidc.verified(token, KeySet([KEY]).as_dict(), issuer="issuer", client_id="seapen", nonce="once")


@pytest.mark.parametrize(
    "flaw",
    [
        {"key": ECKey.generate_key()},
        {"key": OctKey.generate_key(), "algorithm": "HS256"},
        {"iss": "another"},
        {"aud": "another"},
        {"aud": ["seapen", "another"], "azp": "another"},
        {"nonce": "another"},
        {"nonce": None},
        {"exp": 1},
        {"exp": None},
        {"sub": ""},
    ],
    ids=lambda flaw: "-".join(flaw),
)
def test_an_id_token_with_any_flaw_is_refused(flaw):
    assert verify()["sub"] == "17"
    with pytest.raises(SignInError, match="ID token"):
        verify(**flaw)
