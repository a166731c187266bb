"""Queries on projects."""

from collections.abc import Collection

from sqlalchemy import select
from sqlalchemy.orm import Session

from seapen_backend.errors import NotFoundError
from seapen_backend.store.tables.access import ProjectRow
from seapen_backend.store.tables.base import could_be_id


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
