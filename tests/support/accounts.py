"""Users and projects, made as an admin would make them."""

from dataclasses import dataclass
from uuid import uuid4

import httpx

from tests.support.api import body_of
from tests.support.waiting import PATIENCE_S

PASSWORD = "kelp rope and shackle"
FROM_THE_PAGE = {"X-Requested-With": "test"}


@dataclass
class User:
    id: str
    name: str
    username: str
    password: str
    token: str
    api: httpx.Client
    """Sends their token, with paths relative to /api/v1."""


def client_of(service, headers=None):
    """It keeps cookies, but no connection, so it needs no closing."""
    return httpx.Client(
        base_url=f"{service.url}/api/v1",
        headers=headers,
        timeout=PATIENCE_S,
        trust_env=False,
        verify=False,  # it speaks plain http, and loading the certificates is slow
        limits=httpx.Limits(max_keepalive_connections=0),
    )


def signed_in(service, **credentials):
    """A client that has a session's cookie, as the page does."""
    client = client_of(service, FROM_THE_PAGE)
    body_of(client.post("/session", json=credentials))
    return client


def new_project(service, name=None):
    return body_of(service.api.post("/admin/projects", json={"name": name or f"Site {uuid4().hex[:8]}"}), 201)["id"]


def new_user(service, role, projects=("default",), name=None):
    username, name = f"{role}-{uuid4().hex[:8]}", name or role.title()
    account = {"username": username, "name": name, "role": role, "password": PASSWORD, "projects": list(projects)}
    user_id = body_of(service.api.post("/admin/users", json=account), 201)["id"]
    page = signed_in(service, username=username, password=PASSWORD)
    token = body_of(page.post("/me/tokens", json={"name": "Tests"}), 201)["token"]
    return User(user_id, name, username, PASSWORD, token, client_of(service, {"Authorization": f"Bearer {token}"}))
