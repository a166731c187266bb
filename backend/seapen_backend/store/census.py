"""Counts of what the database holds."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from seapen_backend.status import UNFINISHED, Status
from seapen_backend.store.tables.designs import DesignRow
from seapen_backend.store.tables.runs import BatchRow, RunRow


class Census(NamedTuple):
    designs: int
    runs: dict[Status, int]
    batches: dict[Status, int]
    """Only those that have not ended."""
    oldest_queued: datetime | None


def take(session: Session) -> Census:
    runs = select(RunRow.status, func.count()).group_by(RunRow.status)
    batches = select(BatchRow.status, func.count()).where(BatchRow.status.in_(UNFINISHED)).group_by(BatchRow.status)
    return Census(
        designs=session.scalars(select(func.count()).select_from(DesignRow)).one(),
        runs=dict(session.execute(runs).all()),
        batches=dict(session.execute(batches).all()),
        oldest_queued=session.scalar(select(func.min(RunRow.created_at)).where(RunRow.status == "queued")),
    )
