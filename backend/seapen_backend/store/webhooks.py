"""Queries on webhooks, the hosts that they may be sent to, and their deliveries."""

from collections.abc import Collection, Sequence
from datetime import datetime

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from seapen_backend.errors import NotFoundError
from seapen_backend.paging import PageRequest
from seapen_backend.store.paging import page_of
from seapen_backend.store.tables.base import could_be_id
from seapen_backend.store.tables.webhooks import DeliveryRow, WebhookHostRow, WebhookRow


def origins(session: Session) -> set[str]:
    return set(session.scalars(select(WebhookHostRow.origin)))


def host(session: Session, host_id: str) -> WebhookHostRow:
    row = session.get(WebhookHostRow, host_id) if could_be_id(host_id) else None
    if row is None:
        raise NotFoundError(f"There is no allowed host {host_id!r}.")
    return row


def page_of_hosts(session: Session, wanted: PageRequest) -> tuple[list[WebhookHostRow], str | None]:
    rows, more = page_of(session, select(WebhookHostRow), WebhookHostRow.created_at, WebhookHostRow.id, wanted)
    return [row for (row,) in rows], more


def get(session: Session, project_id: str, webhook_id: str, *, lock: bool = False) -> WebhookRow:
    row = session.get(WebhookRow, webhook_id, with_for_update=lock) if could_be_id(webhook_id) else None
    if row is None or row.project_id != project_id:
        raise NotFoundError(f"There is no webhook {webhook_id!r}.")
    return row


def of_project(session: Session, project_id: str) -> Sequence[str]:
    """Their ids. None of them can be deleted before the transaction ends."""
    query = select(WebhookRow.id).where(WebhookRow.project_id == project_id)
    return session.scalars(query.with_for_update(read=True, key_share=True)).all()


def page(session: Session, project_id: str, wanted: PageRequest) -> tuple[list[WebhookRow], str | None]:
    query = select(WebhookRow).where(WebhookRow.project_id == project_id)
    rows, more = page_of(session, query, WebhookRow.created_at, WebhookRow.id, wanted)
    return [row for (row,) in rows], more


def delivery(session: Session, delivery_id: str) -> DeliveryRow | None:
    """Locked."""
    return session.get(DeliveryRow, delivery_id, with_for_update=True) if could_be_id(delivery_id) else None


def page_of_deliveries(session: Session, webhook_id: str, wanted: PageRequest) -> tuple[list[DeliveryRow], str | None]:
    query = select(DeliveryRow).where(DeliveryRow.webhook_id == webhook_id)
    rows, more = page_of(session, query, DeliveryRow.created_at, DeliveryRow.id, wanted)
    return [row for (row,) in rows], more


def first_due(session: Session, time: datetime, but_webhooks: Collection[str]) -> str | None:
    query = select(DeliveryRow.id).where(DeliveryRow.due_at <= time, DeliveryRow.webhook_id.not_in(but_webhooks))
    return session.scalar(query.order_by(DeliveryRow.due_at).limit(1))


def remove_settled(session: Session, before: datetime) -> None:
    session.execute(delete(DeliveryRow).where(DeliveryRow.created_at < before, DeliveryRow.due_at.is_(None)))
