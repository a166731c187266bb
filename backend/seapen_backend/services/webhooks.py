"""Webhooks, and the hosts that an admin allows them to be sent to."""

import secrets
from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy.exc import IntegrityError

from seapen_backend.callers import Caller
from seapen_backend.errors import ConflictError, InvalidRequestError
from seapen_backend.paging import PageRequest
from seapen_backend.resources import Resources
from seapen_backend.schemas.webhooks import IssuedWebhook, Webhook, WebhookHost, WebhookHostList, WebhookList
from seapen_backend.store import projects, webhooks
from seapen_backend.store.tables.webhooks import WebhookHostRow, WebhookRow
from seapen_backend.webhook_addresses import AddressError, as_allowed_host, origin_of, require_allowed

MOST_IN_A_PROJECT = 20


def allow_host(resources: Resources, text: str) -> WebhookHost:
    with _refused_at("origin"):
        row = WebhookHostRow(origin=as_allowed_host(text))
    try:
        with resources.database.write() as session:
            session.add(row)
    except IntegrityError:
        raise ConflictError(f"{row.origin} is already allowed.") from None
    return WebhookHost.model_validate(row)


def list_hosts(resources: Resources, page: PageRequest) -> WebhookHostList:
    with resources.database.read() as session:
        rows, more = webhooks.page_of_hosts(session, page)
    return WebhookHostList(items=[WebhookHost.model_validate(row) for row in rows], next=more)


def forbid_host(resources: Resources, host_id: str) -> str:
    """Gives its origin."""
    with resources.database.write() as session:
        session.delete(row := webhooks.host(session, host_id))
    return row.origin


def create(resources: Resources, caller: Caller, project_id: str, url: str) -> IssuedWebhook:
    secret = "whsec_" + b64encode(secrets.token_bytes(32)).decode()
    row = WebhookRow(project_id=project_id, url=url, secret=secret, created_by=caller.name)
    with resources.database.write() as session:
        session.refresh(projects.get(session, project_id), with_for_update=True)
        with _refused_at("url"):
            require_allowed(url, webhooks.origins(session))
        if len(webhooks.of_project(session, project_id)) >= MOST_IN_A_PROJECT:
            raise ConflictError(f"The project has reached the limit of {MOST_IN_A_PROJECT} webhooks. Remove one.")
        session.add(row)
    return IssuedWebhook.model_validate(row)


def list_of(resources: Resources, project_id: str, page: PageRequest) -> WebhookList:
    with resources.database.read() as session:
        rows, more = webhooks.page(session, project_id, page)
    return WebhookList(items=[Webhook.model_validate(row) for row in rows], next=more)


def delete(resources: Resources, project_id: str, webhook_id: str) -> str:
    """Gives its origin."""
    with resources.database.write() as session:
        session.delete(row := webhooks.get(session, project_id, webhook_id, lock=True))
    return origin_of(row.url)


@contextmanager
def _refused_at(key: str) -> Iterator[None]:
    try:
        yield
    except AddressError as error:
        raise InvalidRequestError(key, str(error)) from None
