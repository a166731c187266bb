"""Queries on batches."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from sqlalchemy import case, exists, func, select
from sqlalchemy.orm import Session

from seapen_backend.status import UNFINISHED
from seapen_backend.store import runs
from seapen_backend.store.tables.runs import BatchRow, RunRow


class Work(NamedTuple):
    """That of a run's batches together."""

    cost: float = 0.0
    cost_done: float = 0.0
    spent_s: float = 0.0
    running: int = 0


def lock(session: Session, batch_id: int) -> BatchRow | None:
    """Locks the batch's run, and only then reads the batch."""
    run_id = session.scalar(select(BatchRow.run_id).where(BatchRow.id == batch_id))
    if run_id is None:
        return None
    runs.get(session, run_id, lock=True)
    return session.get(BatchRow, batch_id)


def next_due(session: Session, *, short_only: bool) -> int | None:
    query = select(BatchRow.id).where(BatchRow.status == "queued").order_by(BatchRow.due_at, BatchRow.id)
    return session.scalar((query.where(BatchRow.is_short) if short_only else query).limit(1))


def count_waiting(session: Session) -> int:
    return session.scalar(select(func.count()).where(BatchRow.status == "queued")) or 0


def running(session: Session) -> Sequence[BatchRow]:
    return session.scalars(select(BatchRow).where(BatchRow.status == "running")).all()


def any_unfinished(session: Session, run: RunRow) -> bool:
    return bool(session.scalar(select(exists().where(BatchRow.run_id == run.id, BatchRow.status.in_(UNFINISHED)))))


def work_of(session: Session, run_ids: Collection[str]) -> dict[str, Work]:
    is_running = case((BatchRow.status == "running", 1), else_=0)
    sums = map(func.sum, (BatchRow.cost, BatchRow.cost * BatchRow.share, BatchRow.spent_s, is_running))
    query = select(BatchRow.run_id, *sums).where(BatchRow.run_id.in_(run_ids)).group_by(BatchRow.run_id)
    return {run_id: Work(*values) for run_id, *values in session.execute(query)}


def places_in_queue(session: Session) -> dict[str, int]:
    """Of each run that has not begun, from 1."""
    query = select(BatchRow.run_id).join(BatchRow.run).where(BatchRow.status == "queued", RunRow.status == "queued")
    query = query.group_by(BatchRow.run_id).order_by(func.min(BatchRow.due_at), func.min(BatchRow.id))
    return {run_id: place for place, run_id in enumerate(session.scalars(query), start=1)}
