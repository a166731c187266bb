"""Who is told when a run ends, and what they have been sent."""

from datetime import datetime

from sqlalchemy import ForeignKey, Index, String
from sqlalchemy.orm import Mapped, mapped_column, relationship

from seapen_backend.store.tables.base import Id, Row, new_id, now


class WebhookHostRow(Row):
    __tablename__ = "webhook_hosts"

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    origin: Mapped[str] = mapped_column(unique=True)
    created_at: Mapped[datetime] = mapped_column(default=now)


class WebhookRow(Row):
    __tablename__ = "webhooks"

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    project_id: Mapped[str] = mapped_column(Id, ForeignKey("projects.id"), index=True)
    url: Mapped[str]
    secret: Mapped[str]  # not hashed, since it signs
    created_at: Mapped[datetime] = mapped_column(default=now)
    created_by: Mapped[str]


class DeliveryRow(Row):
    """One event for one webhook. It is written with the event, so none is lost while no sender runs."""

    __tablename__ = "deliveries"
    __table_args__ = (Index(None, "webhook_id", "created_at", "id"),)

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    webhook_id: Mapped[str] = mapped_column(Id, ForeignKey("webhooks.id", ondelete="CASCADE"))
    event: Mapped[str] = mapped_column(String(32))
    body: Mapped[str]
    created_at: Mapped[datetime] = mapped_column(default=now, index=True)
    status: Mapped[str] = mapped_column(String(16), default="pending")
    attempts: Mapped[int] = mapped_column(default=0)  # counts claims; only the latest may write its outcome
    due_at: Mapped[datetime | None] = mapped_column(default=now, index=True)  # null unless it is pending
    outcome: Mapped[str | None]

    webhook: Mapped[WebhookRow] = relationship()
