"""A project's webhooks, and the hosts that an admin allows them to be sent to."""

from fastapi import APIRouter, Response

from seapen_backend.routes.dependencies import AppResources, AuditNote, CurrentCaller, Paging
from seapen_backend.schemas.webhooks import (
    Delivery,
    DeliveryList,
    IssuedWebhook,
    NewWebhook,
    NewWebhookHost,
    WebhookHost,
    WebhookHostList,
    WebhookList,
)
from seapen_backend.services import deliveries, webhooks
from seapen_backend.webhook_addresses import origin_of

router = APIRouter(tags=["webhooks"])

_ALL = "/projects/{project_id}/webhooks"
_ONE = _ALL + "/{webhook_id}"


@router.get("/admin/webhook-hosts")
def list_webhook_hosts(resources: AppResources, page: Paging) -> WebhookHostList:
    return webhooks.list_hosts(resources, page)


@router.post("/admin/webhook-hosts", status_code=201)
def allow_webhook_host(resources: AppResources, body: NewWebhookHost, note: AuditNote) -> WebhookHost:
    """Lets every project's designers send webhooks to any path on it."""
    host = webhooks.allow_host(resources, body.origin)
    note(host.origin)
    return host


@router.delete("/admin/webhook-hosts/{host_id}", status_code=204)
def forbid_webhook_host(resources: AppResources, host_id: str, note: AuditNote) -> None:
    """Its webhooks stay, and their deliveries fail without being sent."""
    note(webhooks.forbid_host(resources, host_id))


@router.get(_ALL)
def list_webhooks(resources: AppResources, project_id: str, page: Paging) -> WebhookList:
    return webhooks.list_of(resources, project_id, page)


@router.post(_ALL, status_code=201)
def create_webhook(
    resources: AppResources,
    caller: CurrentCaller,
    project_id: str,
    body: NewWebhook,
    note: AuditNote,
    response: Response,
) -> IssuedWebhook:
    """It is sent an `Event` whenever a run of the project ends. Its secret is in this answer alone."""
    webhook = webhooks.create(resources, caller, project_id, body.url)
    response.headers["Cache-Control"] = "no-store"
    note(origin_of(webhook.url))  # a path is often a secret
    return webhook


@router.delete(_ONE, status_code=204)
def delete_webhook(resources: AppResources, project_id: str, webhook_id: str, note: AuditNote) -> None:
    """What is still pending is not sent."""
    note(webhooks.delete(resources, project_id, webhook_id))


@router.post(f"{_ONE}/pings", status_code=201)
def ping_webhook(resources: AppResources, project_id: str, webhook_id: str) -> Delivery:
    """Queues a signed `ping` event, which is tried once."""
    return deliveries.ping(resources, project_id, webhook_id)


@router.get(f"{_ONE}/deliveries")
def list_deliveries(resources: AppResources, project_id: str, webhook_id: str, page: Paging) -> DeliveryList:
    """Those of the last 30 days, the newest first."""
    return deliveries.list_of(resources, project_id, webhook_id, page)


@router.post(f"{_ONE}/deliveries/{{delivery_id}}/retry")
def retry_delivery(resources: AppResources, project_id: str, webhook_id: str, delivery_id: str) -> Delivery:
    """Tries a failed or pending delivery now."""
    return deliveries.resend(resources, project_id, webhook_id, delivery_id)
