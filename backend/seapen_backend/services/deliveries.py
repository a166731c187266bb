"""What is to be sent to each webhook. The row owns the work: a sender claims an attempt, and then settles it."""

from collections.abc import Collection
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy.orm import Session

from seapen_backend.errors import ConflictError, NotFoundError
from seapen_backend.paging import PageRequest
from seapen_backend.resources import Resources
from seapen_backend.schemas.webhooks import Delivery, DeliveryList, EndedRun, Event
from seapen_backend.store import designs, webhooks
from seapen_backend.store.tables.base import now
from seapen_backend.store.tables.runs import RunRow
from seapen_backend.store.tables.webhooks import DeliveryRow
from seapen_backend.webhook_addresses import AddressError, require_allowed

WAITS_S = (2, 30, 300, 1800, 7200, 21_600, 57_600)
"""After each failed attempt. In all they outlast a receiver that is down for a day."""
CLAIMED_FOR = timedelta(minutes=1)
"""After this, an attempt whose sender has died is made again."""
KEPT_FOR = timedelta(days=30)


class Attempt(NamedTuple):
    delivery_id: str
    number: int
    webhook_id: str
    url: str
    secret: str
    body: str


def run_ended(session: Session, run: RunRow) -> None:
    """In the transaction that ends the run."""
    project_id = designs.get(session, run.design_id).project_id
    if listeners := webhooks.of_project(session, project_id):
        facts = {name: getattr(run, name) for name in EndedRun.model_fields.keys() - {"design_name"}}
        ended = EndedRun(**facts, design_name=run.source.name)
        event = Event(type="run.ended", timestamp=run.ended_at or now(), project_id=project_id, data=ended)
        session.add_all(_row(webhook_id, event) for webhook_id in listeners)


def ping(resources: Resources, project_id: str, webhook_id: str) -> Delivery:
    with resources.database.write() as session:
        webhook = webhooks.get(session, project_id, webhook_id, lock=True)
        session.add(row := _row(webhook.id, Event(type="ping", timestamp=now(), project_id=project_id, data=None)))
    return _describe(row)


def list_of(resources: Resources, project_id: str, webhook_id: str, page: PageRequest) -> DeliveryList:
    with resources.database.read() as session:
        rows, more = webhooks.page_of_deliveries(session, webhooks.get(session, project_id, webhook_id).id, page)
    return DeliveryList(items=[_describe(row) for row in rows], next=more)


def resend(resources: Resources, project_id: str, webhook_id: str, delivery_id: str) -> Delivery:
    with resources.database.write() as session:
        webhook = webhooks.get(session, project_id, webhook_id)
        row = webhooks.delivery(session, delivery_id)
        if row is None or row.webhook_id != webhook.id:
            raise NotFoundError(f"There is no delivery {delivery_id!r}.")
        if row.status == "delivered":
            raise ConflictError("This has been delivered. Send a ping to try the receiver.")
        row.status, row.due_at = "pending", now()
    return _describe(row)


def claim(resources: Resources, time: datetime, busy_webhooks: Collection[str] = ()) -> Attempt | None:
    """The attempt that has been due longest. No other sender gets it."""
    while True:
        with resources.database.read() as session:  # nearly always there is none, and no lock need be taken
            delivery_id = webhooks.first_due(session, time, busy_webhooks)
        if delivery_id is None:
            return None
        with resources.database.write() as session:
            row = webhooks.delivery(session, delivery_id)
            if row is None or row.due_at is None or row.due_at > time:
                continue
            try:
                require_allowed(row.webhook.url, webhooks.origins(session))
            except AddressError as error:
                row.status, row.due_at, row.outcome = "failed", None, f"Not sent: {error}"
                continue
            row.attempts, row.due_at = row.attempts + 1, time + CLAIMED_FOR
            return Attempt(row.id, row.attempts, row.webhook_id, row.webhook.url, row.webhook.secret, row.body)


def settle(resources: Resources, attempt: Attempt, time: datetime, outcome: str, *, delivered: bool) -> None:
    with resources.database.write() as session:
        row = webhooks.delivery(session, attempt.delivery_id)
        if row and row.status == "pending" and row.attempts == attempt.number:
            row.outcome = outcome
            if delivered or row.event == "ping" or row.attempts > len(WAITS_S):
                row.status, row.due_at = "delivered" if delivered else "failed", None
            else:
                row.due_at = time + timedelta(seconds=WAITS_S[row.attempts - 1])
    with resources.database.write() as session:
        webhooks.remove_settled(session, before=time - KEPT_FOR)


def _row(webhook_id: str, event: Event) -> DeliveryRow:
    return DeliveryRow(webhook_id=webhook_id, event=event.type, body=event.model_dump_json())


def _describe(row: DeliveryRow) -> Delivery:
    facts = {name: getattr(row, name) for name in Delivery.model_fields}
    return Delivery.model_validate(facts | {"event": Event.model_validate_json(row.body)})
