"""Queries on runs and their cases."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session, selectinload

from seapen_backend.errors import NotFoundError
from seapen_backend.status import UNFINISHED, combined
from seapen_backend.store.tables.base import could_be_id, now
from seapen_backend.store.tables.runs import CaseRow, RunRow


def get(session: Session, run_id: str, *, lock: bool = False) -> RunRow:
    run = session.get(RunRow, run_id, with_for_update=lock) if could_be_id(run_id) else None
    if run is None:
        raise NotFoundError(f"There is no run {run_id!r}.")
    return run


def add(session: Session, run: RunRow) -> None:
    session.add(run)
    session.flush()


def of_design(session: Session, design_id: str) -> Sequence[RunRow]:
    """The newest first."""
    query = select(RunRow).where(RunRow.design_id == design_id).order_by(RunRow.created_at.desc())
    return session.scalars(query.options(selectinload(RunRow.cases), selectinload(RunRow.source))).all()


def case_summaries(session: Session, run: RunRow) -> list[dict[str, Any]]:
    query = select(CaseRow.summary).where(CaseRow.run_id == run.id).order_by(CaseRow.number)
    return [summary for summary in session.scalars(query) if summary is not None]


def update_status(run: RunRow) -> None:
    """Brings a locked run into line with its cases."""
    run.status = combined(case.status for case in run.cases)
    if run.status not in UNFINISHED:
        run.ended_at = now()
