"""Runs, and the work that they are split into. A bulky column comes last, so that SQLite need not read past it."""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey, ForeignKeyConstraint, Index, LargeBinary, String
from sqlalchemy.orm import Mapped, mapped_column, relationship

from seapen.design.cases import IntegratorName
from seapen_backend.status import RunKind, Status
from seapen_backend.store.tables.base import Id, Row, new_id, now
from seapen_backend.store.tables.designs import RevisionRow


class RunRow(Row):
    """Whoever changes a run, its batches or its cases locks this row first."""

    __tablename__ = "runs"
    __table_args__ = (
        ForeignKeyConstraint(["design_id", "revision"], ["revisions.design_id", "revisions.number"]),
        Index(None, "design_id", "created_at"),
        Index(None, "created_at", "id"),
        Index(None, "status", "created_at", "id"),
    )

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    design_id: Mapped[str] = mapped_column(Id)
    revision: Mapped[int]
    engine_version: Mapped[str]
    status: Mapped[Status] = mapped_column(default="queued")
    created_at: Mapped[datetime] = mapped_column(default=now)
    ended_at: Mapped[datetime | None]
    kind: Mapped[RunKind] = mapped_column(String(16), default="simulation")
    started_at: Mapped[datetime | None]
    started_by_id: Mapped[str | None] = mapped_column(Id)
    started_by: Mapped[str | None]
    phase: Mapped[str | None]
    case_count: Mapped[int] = mapped_column(default=0)
    # As they were when its latest stages were planned. `progress` is also set when it ends.
    progress: Mapped[float] = mapped_column(default=0.0)
    cost_behind: Mapped[float] = mapped_column(default=0.0)
    cost_ahead: Mapped[float] = mapped_column(default=0.0)  # a guess at the stages that cannot be planned yet
    results_expired: Mapped[bool] = mapped_column(default=False)
    reports: Mapped[str] = mapped_column(default="")  # their formats, with spaces between
    digest: Mapped[dict[str, Any] | None]
    error: Mapped[str | None]
    study: Mapped[dict[str, Any] | None] = mapped_column(deferred=True)

    source: Mapped[RevisionRow] = relationship()
    stages: Mapped[list["StageRow"]] = relationship(order_by="StageRow.number")
    batches: Mapped[list["BatchRow"]] = relationship(back_populates="run", order_by="BatchRow.id")
    cases: Mapped[list["CaseRow"]] = relationship(order_by="CaseRow.number")


class StageRow(Row):
    """A design whose cases a run simulates. A simulation has one, and a study adds them as it goes."""

    __tablename__ = "stages"

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    run_id: Mapped[str] = mapped_column(Id, ForeignKey("runs.id"), index=True)
    number: Mapped[int]
    label: Mapped[str]
    digest: Mapped[str]  # of its design
    nodes: Mapped[int]
    document: Mapped[dict[str, Any] | None] = mapped_column(deferred=True)  # none where it is the run's revision
    scene: Mapped[dict[str, Any]] = mapped_column(deferred=True)  # kept, since a later engine may mesh it otherwise


class BatchRow(Row):
    """Cases that one worker steps together; or, with no stage, the steering of a study: planning it, or judging it.

    This row, not the queue's message, says who owns the work.
    """

    __tablename__ = "batches"
    __table_args__ = (Index(None, "status", "due_at"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    run_id: Mapped[str] = mapped_column(Id, ForeignKey("runs.id"), index=True)
    status: Mapped[Status] = mapped_column(default="queued")
    attempt: Mapped[int] = mapped_column(default=0)  # counts claims; only the latest may write
    workers_lost: Mapped[int] = mapped_column(default=0)  # attempts that a fault has ended
    heartbeat_at: Mapped[datetime | None]
    integrator: Mapped[IntegratorName | None]  # the user's choice, or else the engine's; none for static cases
    stage_id: Mapped[str | None] = mapped_column(Id, ForeignKey("stages.id"))
    cost: Mapped[float] = mapped_column(default=0.0)  # roughly, in s of one core
    due_at: Mapped[datetime]  # when it would end if its run had one core to itself; the earliest is taken first
    is_short: Mapped[bool] = mapped_column(default=False)
    share: Mapped[float] = mapped_column(default=0.0)  # that is done
    spent_s: Mapped[float] = mapped_column(default=0.0)
    checkpoint: Mapped[int | None]  # the attempt that saved the latest

    run: Mapped[RunRow] = relationship(back_populates="batches")
    stage: Mapped[StageRow | None] = relationship()
    cases: Mapped[list["CaseRow"]] = relationship(order_by="CaseRow.number")


class CaseRow(Row):
    __tablename__ = "cases"

    run_id: Mapped[str] = mapped_column(Id, ForeignKey("runs.id"), primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    batch_id: Mapped[int | None] = mapped_column(ForeignKey("batches.id"), index=True)  # none if known from before
    name: Mapped[str]
    status: Mapped[Status] = mapped_column(default="queued")
    stage: Mapped[str | None]  # of its solution, such as statics
    simulated_s: Mapped[float] = mapped_column(default=0.0)
    total_s: Mapped[float]
    frames_ready: Mapped[int] = mapped_column(default=0)
    error: Mapped[str | None]
    stage_id: Mapped[str] = mapped_column(Id, ForeignKey("stages.id"), index=True)
    stage_share: Mapped[float | None]
    key: Mapped[str | None] = mapped_column(index=True)  # of a study's case: the same for all with the same result
    counted: Mapped[bool] = mapped_column(default=False)  # whether its cycles are wanted
    reused: Mapped[bool] = mapped_column(default=False)  # its result is that of another with its key
    # Its frames are case `place` of the folder `store` in the results of that run.
    store_run_id: Mapped[str | None] = mapped_column(Id, index=True)
    store: Mapped[str] = mapped_column(default="")
    place: Mapped[int]
    summary: Mapped[dict[str, Any] | None] = mapped_column(deferred=True, deferred_group="result")
    cycles: Mapped[dict[str, Any] | None] = mapped_column(deferred=True, deferred_group="result")

    group: Mapped[StageRow] = relationship()


class FindingRow(Row):
    """A file that a study has made: its verdict, or a report. All are written in the transaction that ends it."""

    __tablename__ = "findings"

    run_id: Mapped[str] = mapped_column(Id, ForeignKey("runs.id"), primary_key=True)
    name: Mapped[str] = mapped_column(String(32), primary_key=True)
    content: Mapped[bytes] = mapped_column(LargeBinary, deferred=True)
