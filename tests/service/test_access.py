"""Tokens, and the errors that any route can give."""

import re

import httpx
import pytest

import seapen
from seapen_backend.routes.bodies import LARGEST_BODY_MIB
from tests.support.api import YAML, body_of, problem_of
from tests.support.waiting import PATIENCE_S


@pytest.fixture
def stranger(service):
    with httpx.Client(base_url=service.url, timeout=PATIENCE_S, trust_env=False) as client:
        yield client


def operations(client):
    paths = body_of(client.get("/api/v1/openapi.json"))["paths"]
    return [(method, path) for path, methods in paths.items() for method in methods]


def test_health_needs_no_token(stranger):
    assert body_of(stranger.get("/api/v1/health")) == {"status": "ok", "version": seapen.__version__}


@pytest.mark.parametrize("header", [None, "Bearer wrong", "Bearer", "Basic {token}", "{token}", "Bearer frø"])
def test_only_a_known_bearer_token_is_let_in(service, stranger, header):
    headers = {"Authorization": header.format(token=service.token).encode()} if header else {}
    response = stranger.get("/api/v1/designs", headers=headers)
    problem_of(response, 401)
    assert response.headers["WWW-Authenticate"] == "Bearer"


@pytest.mark.parametrize("unknown", ["0" * 32, "frø%20%00"])
def test_every_route_answers_404_for_an_unknown_id(service, stranger, unknown):
    by_id = [(method, path) for method, path in operations(stranger) if re.search("{(project|design|run)_id}", path)]
    assert ("get", "/api/v1/runs/{run_id}/events") in by_id
    for method, path in by_id:
        refusal = problem_of(service.api.request(method, service.url + re.sub(r"{\w+}", unknown, path)), 404)
        assert re.match("There is no (project|design|run) ", refusal["detail"])


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_an_unknown_route_is_named(api, method):
    assert f"{method} /api/v1/farms" in problem_of(api.request(method, "/farms"), 404)["detail"]


def test_a_wrong_method_gets_405(api):
    response = api.delete("/preview")
    problem_of(response, 405)
    assert response.headers["Allow"] == "POST"


@pytest.mark.parametrize("in_chunks", [False, True])
def test_a_body_over_the_limit_is_refused_by_naming_the_limit(api, in_chunks):
    body = b"#" * (LARGEST_BODY_MIB * 2**20 + 1)
    response = api.post("/designs", content=iter([body]) if in_chunks else body, headers=YAML)
    assert f"{LARGEST_BODY_MIB} MiB" in problem_of(response, 413)["detail"]


def test_a_stranger_cannot_make_the_service_hold_a_large_body(stranger):
    response = stranger.post("/api/v1/admin/users", json="#" * (LARGEST_BODY_MIB * 2**20))
    assert f"{LARGEST_BODY_MIB} MiB" in problem_of(response, 413)["detail"]


@pytest.mark.parametrize("path", ["/", "/api/v1/health", "/api/v1/designs", "/api/v1/nowhere"])
def test_every_answer_keeps_other_sites_scripts_and_frames_out(stranger, path):
    headers = stranger.get(path).headers
    policy = dict(rule.split(" ", 1) for rule in headers["Content-Security-Policy"].split("; "))
    assert (policy.get("script-src", policy["default-src"]), policy["frame-ancestors"]) == ("'self'", "'none'")
    assert (headers["X-Content-Type-Options"], headers["Referrer-Policy"]) == ("nosniff", "no-referrer")


def test_the_openapi_document_defines_every_schema_that_it_refers_to(stranger):
    response = stranger.get("/api/v1/openapi.json")
    referred_to = set(re.findall(r'"#/components/schemas/([^"]+)"', response.text))
    assert {"Design", "ProblemDocument", "RunSummary"} <= referred_to <= set(response.json()["components"]["schemas"])


def test_the_page_is_served_without_a_token(stranger):
    response = stranger.get("/")
    assert response.status_code == 200
    assert response.headers["Content-Type"].startswith("text/html")
    assert response.headers["Cache-Control"] == "no-cache"
