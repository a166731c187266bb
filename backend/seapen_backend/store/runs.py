"""Queries on runs."""

from collections.abc import Collection, Sequence
from datetime import datetime

from sqlalchemy import exists, func, select
from sqlalchemy.orm import Session, aliased, selectinload

from seapen_backend.errors import NotFoundError
from seapen_backend.paging import PageRequest
from seapen_backend.status import UNFINISHED, RunKind, Status
from seapen_backend.store.paging import page_of
from seapen_backend.store.tables.access import UserRow
from seapen_backend.store.tables.base import could_be_id
from seapen_backend.store.tables.designs import DesignRow
from seapen_backend.store.tables.runs import BatchRow, CaseRow, RunRow


def get(session: Session, run_id: str, *, lock: bool = False) -> RunRow:
    run = session.get(RunRow, run_id, with_for_update=lock) if could_be_id(run_id) else None
    if run is None:
        raise NotFoundError(f"There is no run {run_id!r}.")
    return run


def add(session: Session, run: RunRow) -> None:
    session.add(run)
    session.flush()


def page(
    session: Session,
    wanted: PageRequest,
    *,
    projects: Collection[str] | None,
    design_id: str | None,
    kinds: Collection[RunKind],
    statuses: Collection[Status],
) -> tuple[list[RunRow], str | None]:
    """The newest first. No kinds, or no statuses, means any."""
    query = select(RunRow).options(selectinload(RunRow.source))
    if projects is not None:
        query = query.where(exists().where(DesignRow.id == RunRow.design_id, DesignRow.project_id.in_(projects)))
    if design_id is not None:
        query = query.where(RunRow.design_id == design_id)
    if kinds:
        query = query.where(RunRow.kind.in_(set(kinds)))
    if statuses:
        query = query.where(RunRow.status.in_(set(statuses)))
    rows, more = page_of(session, query, RunRow.created_at, RunRow.id, wanted)
    return [run for (run,) in rows], more


def count_unfinished(session: Session, user_id: str, *, lock: bool) -> int:
    """With `lock`, no other transaction can count that user's until this one ends."""
    if lock:
        session.execute(select(UserRow.id).where(UserRow.id == user_id).with_for_update(key_share=True))
    query = select(func.count()).where(RunRow.status.in_(UNFINISHED), RunRow.started_by_id == user_id)
    return session.scalar(query) or 0


def never_begun(session: Session, *, other_than: str, only: str | None = None) -> Sequence[str]:
    """The ids of those that wait under another engine version, and of which no worker has ever claimed a batch."""
    was_claimed = exists().where(BatchRow.run_id == RunRow.id, BatchRow.attempt > 0)
    query = select(RunRow.id).where(RunRow.status == "queued", RunRow.engine_version != other_than, ~was_claimed)
    return session.scalars(query if only is None else query.where(RunRow.id == only)).all()


def expirable(session: Session, ended_before: datetime, only: str | None = None) -> Sequence[str]:
    """The ids of those that ended before then, and whose frames no later run shows as its own."""
    user = aliased(RunRow)
    is_in_use = exists().where(
        CaseRow.store_run_id == RunRow.id,
        user.id == CaseRow.run_id,
        user.ended_at.is_(None) | (user.ended_at >= ended_before),
    )
    query = select(RunRow.id).where(~RunRow.results_expired, RunRow.ended_at < ended_before, ~is_in_use)
    return session.scalars(query if only is None else query.where(RunRow.id == only)).all()
