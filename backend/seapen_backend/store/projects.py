"""Queries on projects."""

from collections.abc import Collection

from sqlalchemy import exists, select
from sqlalchemy.orm import Session

from seapen_backend.errors import NotFoundError
from seapen_backend.paging import PageRequest
from seapen_backend.store.paging import page_of
from seapen_backend.store.tables.access import ProjectRow
from seapen_backend.store.tables.base import could_be_id
from seapen_backend.store.tables.designs import DesignRow
from seapen_backend.store.tables.runs import RunRow

_ASIDE = {"members", "audit_entries"}


def get(session: Session, project_id: str, among: Collection[str] | None = None) -> ProjectRow:
    """`among` is a caller's projects. Any other is, to them, not there."""
    is_seen = could_be_id(project_id) and (among is None or project_id in among)
    project = session.get(ProjectRow, project_id) if is_seen else None
    if project is None:
        raise NotFoundError(f"There is no project {project_id!r}.")
    return project


def names(session: Session, among: Collection[str] | None = None) -> dict[str, str]:
    """By id, in the order of the alphabet."""
    query = select(ProjectRow.id, ProjectRow.name)
    rows = session.execute(query if among is None else query.where(ProjectRow.id.in_(among)))
    return {row.id: row.name for row in sorted(rows, key=lambda row: row.name.casefold())}


def page(session: Session, among: Collection[str] | None, wanted: PageRequest) -> tuple[list[ProjectRow], str | None]:
    query = select(ProjectRow) if among is None else select(ProjectRow).where(ProjectRow.id.in_(among))
    rows, more = page_of(session, query, ProjectRow.created_at, ProjectRow.id, wanted)
    return [project for (project,) in rows], more


def of_design(session: Session, design_id: str) -> str | None:
    query = select(DesignRow.project_id).where(DesignRow.id == design_id)
    return session.scalar(query) if could_be_id(design_id) else None


def of_run(session: Session, run_id: str) -> str | None:
    query = select(DesignRow.project_id).join(RunRow, RunRow.design_id == DesignRow.id).where(RunRow.id == run_id)
    return session.scalar(query) if could_be_id(run_id) else None


def is_in_use(session: Session, project_id: str) -> bool:
    """Whether anything but its members names it."""
    tables = ProjectRow.metadata.tables
    columns = [table.c.project_id for name, table in tables.items() if "project_id" in table.c and name not in _ASIDE]
    return any(session.scalar(select(exists().where(column == project_id))) for column in columns)
