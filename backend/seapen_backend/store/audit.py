"""Queries on the audit trail."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from seapen_backend.paging import PageRequest
from seapen_backend.store.paging import page_of
from seapen_backend.store.tables.access import AuditRow
from seapen_backend.store.tables.designs import DesignRow, RevisionRow
from seapen_backend.store.tables.runs import RunRow


def page(session: Session, user_id: str | None, wanted: PageRequest) -> tuple[list[AuditRow], str | None]:
    query = select(AuditRow) if user_id is None else select(AuditRow).where(AuditRow.user_id == user_id)
    rows, more = page_of(session, query, AuditRow.at, AuditRow.id, wanted)
    return [entry for (entry,) in rows], more


def farm(session: Session, kind: str, its_id: str) -> tuple[str, str] | None:
    """The project and the name of a `design`, or of a `run`'s design."""
    design_id = select(RunRow.design_id).where(RunRow.id == its_id).scalar_subquery() if kind == "run" else its_id
    latest = (RevisionRow.design_id == DesignRow.id) & (RevisionRow.number == DesignRow.revision)
    query = select(DesignRow.project_id, RevisionRow.name).join(RevisionRow, latest).where(DesignRow.id == design_id)
    return session.execute(query).tuples().first()
