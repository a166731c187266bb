"""Queries on batches."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from seapen_backend.status import Status
from seapen_backend.store import runs
from seapen_backend.store.tables.runs import BatchRow


def lock(session: Session, batch_id: int) -> BatchRow | None:
    """Locks the batch's run, and only then reads the batch."""
    run_id = session.scalar(select(BatchRow.run_id).where(BatchRow.id == batch_id))
    if run_id is None:
        return None
    runs.get(session, run_id, lock=True)
    return session.get_one(BatchRow, batch_id)


def with_status(session: Session, status: Status) -> Sequence[BatchRow]:
    """The oldest first."""
    return session.scalars(select(BatchRow).where(BatchRow.status == status).order_by(BatchRow.id)).all()
