"""Webhooks, the hosts that they may be sent to, and what they are sent."""

from datetime import datetime
from typing import Annotated, Literal

from pydantic import ConfigDict, StringConstraints

from seapen_backend.schemas.base import Body, Paged
from seapen_backend.schemas.runs import RunDigest
from seapen_backend.status import RunKind, Status

EventType = Literal["run.ended", "ping"]


class NewWebhookHost(Body):
    model_config = ConfigDict(extra="forbid")

    origin: Annotated[str, StringConstraints(strip_whitespace=True, max_length=300)]
    """A scheme, a host and any port, such as `https://erp.example:8443`. A bare name is taken as https."""


class WebhookHost(Body):
    id: str
    origin: str
    created_at: datetime


class WebhookHostList(Paged):
    items: list[WebhookHost]


class NewWebhook(Body):
    model_config = ConfigDict(extra="forbid")

    url: Annotated[str, StringConstraints(strip_whitespace=True, max_length=2000)]
    """On a host that an admin has allowed."""


class Webhook(Body):
    id: str
    url: str
    created_at: datetime
    created_by: str


class IssuedWebhook(Webhook):
    secret: str
    """What its deliveries are signed with. It is shown only here."""


class WebhookList(Paged):
    items: list[Webhook]


class EndedRun(Body):
    id: str
    kind: RunKind
    status: Status
    """`done` says that it was computed. Whether the farm holds is in the digest."""
    design_id: str
    design_name: str
    revision: int
    error: str | None
    digest: RunDigest | None


class Event(Body):
    type: EventType
    timestamp: datetime
    project_id: str
    data: EndedRun | None
    """Null in a ping."""


class Delivery(Body):
    id: str
    """Sent as `webhook-id`, the same in every attempt."""
    event: Event
    status: Literal["pending", "delivered", "failed"]
    attempts: int
    due_at: datetime | None
    """When it is next tried, if it is pending."""
    outcome: str | None
    """Of the last attempt, in words."""


class DeliveryList(Paged):
    items: list[Delivery]
