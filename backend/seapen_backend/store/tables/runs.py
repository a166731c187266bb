"""Runs, and the work that they are split into."""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey, ForeignKeyConstraint, Index
from sqlalchemy.orm import Mapped, mapped_column, relationship

from seapen.design.cases import IntegratorName
from seapen_backend.status import Status
from seapen_backend.store.tables.base import Id, Row, new_id, now
from seapen_backend.store.tables.designs import RevisionRow


class RunRow(Row):
    """Whoever changes a run, its batches or its cases locks this row first."""

    __tablename__ = "runs"
    __table_args__ = (
        ForeignKeyConstraint(["design_id", "revision"], ["revisions.design_id", "revisions.number"]),
        Index(None, "design_id", "created_at"),
    )

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    design_id: Mapped[str] = mapped_column(Id)
    revision: Mapped[int]
    engine_version: Mapped[str]
    status: Mapped[Status] = mapped_column(default="queued")
    created_at: Mapped[datetime] = mapped_column(default=now)
    ended_at: Mapped[datetime | None]
    # Kept, since a later engine may mesh the same revision otherwise. Last, so that SQLite need not read past it.
    scene: Mapped[dict[str, Any]] = mapped_column(deferred=True)

    source: Mapped[RevisionRow] = relationship()
    batches: Mapped[list["BatchRow"]] = relationship(back_populates="run", order_by="BatchRow.id")
    cases: Mapped[list["CaseRow"]] = relationship(order_by="CaseRow.number")


class BatchRow(Row):
    """Cases that one worker steps together. This row, not the queue's message, says who owns the work."""

    __tablename__ = "batches"

    id: Mapped[int] = mapped_column(primary_key=True)
    run_id: Mapped[str] = mapped_column(Id, ForeignKey("runs.id"), index=True)
    status: Mapped[Status] = mapped_column(default="queued", index=True)
    attempt: Mapped[int] = mapped_column(default=0)  # counts claims; only the latest may write
    workers_lost: Mapped[int] = mapped_column(default=0)
    heartbeat_at: Mapped[datetime | None]
    integrator: Mapped[IntegratorName | None]  # the user's choice, or else the engine's; none for static cases

    run: Mapped[RunRow] = relationship(back_populates="batches")
    cases: Mapped[list["CaseRow"]] = relationship(order_by="CaseRow.number")


class CaseRow(Row):
    __tablename__ = "cases"

    run_id: Mapped[str] = mapped_column(Id, ForeignKey("runs.id"), primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    batch_id: Mapped[int] = mapped_column(ForeignKey("batches.id"), index=True)
    name: Mapped[str]
    status: Mapped[Status] = mapped_column(default="queued")
    stage: Mapped[str | None]
    simulated_s: Mapped[float] = mapped_column(default=0.0)
    total_s: Mapped[float]
    frames_ready: Mapped[int] = mapped_column(default=0)
    error: Mapped[str | None]
    summary: Mapped[dict[str, Any] | None] = mapped_column(deferred=True)
