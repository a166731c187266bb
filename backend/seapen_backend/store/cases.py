"""Queries on the cases and stages of runs."""

from collections.abc import Collection, Sequence
from typing import Any

from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Session

from seapen_backend.errors import NotFoundError
from seapen_backend.store.tables.designs import DesignRow
from seapen_backend.store.tables.runs import BatchRow, CaseRow, RunRow, StageRow

_LARGEST_NUMBER = 2**31 - 1


def get(session: Session, run: RunRow, number: int) -> CaseRow:
    case = session.get(CaseRow, (run.id, number)) if 0 <= number <= _LARGEST_NUMBER else None
    if case is None:
        raise NotFoundError(f"The run has no case number {number}.")
    return case


def summaries(session: Session, run: RunRow) -> list[dict[str, Any]]:
    query = select(CaseRow.summary).where(CaseRow.run_id == run.id).order_by(CaseRow.number)
    return [summary for summary in session.scalars(query) if summary is not None]


def results(session: Session, stage: StageRow) -> dict[str, dict[str, Any]]:
    """The summary and cycles of each case that has them, by its name."""
    query = select(CaseRow.name, CaseRow.summary, CaseRow.cycles).where(CaseRow.stage_id == stage.id)
    rows = session.execute(query.order_by(CaseRow.number))
    return {name: {"summary": summary, "cycles": cycles} for name, summary, cycles in rows if summary}


def failures(session: Session, run: RunRow) -> Sequence[Any]:
    """The label of its stage, its name and its error, for each failed case."""
    query = select(StageRow.label, CaseRow.name, CaseRow.error).join(CaseRow.group)
    query = query.where(CaseRow.run_id == run.id, CaseRow.status == "failed")
    return session.execute(query.order_by(CaseRow.number)).all()


def solved_before(session: Session, project_id: str, keys: Collection[str]) -> dict[str, CaseRow]:
    """By key. Only that project's, so that neither an answer nor its speed tells of another's designs."""
    has_frames = exists().where(RunRow.id == CaseRow.store_run_id, ~RunRow.results_expired).correlate(CaseRow)
    query = (
        select(CaseRow)
        .join(RunRow, RunRow.id == CaseRow.run_id)
        .join(DesignRow, DesignRow.id == RunRow.design_id)
        .where(CaseRow.key.in_(keys), CaseRow.status == "done", DesignRow.project_id == project_id, has_frames)
    )
    return {str(case.key): case for case in session.scalars(query)}


def drop_stages(session: Session, ids: Collection[str]) -> None:
    """With their cases and batches."""
    session.execute(delete(CaseRow).where(CaseRow.stage_id.in_(ids)))
    session.execute(delete(BatchRow).where(BatchRow.stage_id.in_(ids)))
    session.execute(delete(StageRow).where(StageRow.id.in_(ids)))
