"""Queries on the audit trail."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from seapen_backend.paging import PageRequest
from seapen_backend.store.paging import page_of
from seapen_backend.store.tables.access import AuditRow


def page(session: Session, user_id: str | None, wanted: PageRequest) -> tuple[list[AuditRow], str | None]:
    query = select(AuditRow) if user_id is None else select(AuditRow).where(AuditRow.user_id == user_id)
    rows, more = page_of(session, query, AuditRow.at, AuditRow.id, wanted)
    return [entry for (entry,) in rows], more
