"""Queries on uploads."""

from collections.abc import Collection
from unicodedata import normalize

from sqlalchemy import func, select
from sqlalchemy.orm import Session, undefer

from seapen_backend.errors import NotFoundError
from seapen_backend.paging import PageRequest
from seapen_backend.store.paging import page_of
from seapen_backend.store.tables.access import ProjectRow
from seapen_backend.store.tables.base import could_be_id
from seapen_backend.store.tables.uploads import UploadRow


def find(session: Session, project_id: str, name: str, *, with_content: bool = False) -> UploadRow | None:
    if not (could_be_id(project_id) and name.isprintable()):
        return None
    query = select(UploadRow).where(UploadRow.project_id == project_id, UploadRow.name == normalize("NFC", name))
    return session.scalar(query.options(undefer(UploadRow.content)) if with_content else query)


def get(session: Session, project_id: str, name: str, *, with_content: bool = False) -> UploadRow:
    if (upload := find(session, project_id, name, with_content=with_content)) is None:
        raise NotFoundError(f"The project has no file {name!r}.")
    return upload


def page(session: Session, project_id: str, request: PageRequest) -> tuple[list[UploadRow], str | None]:
    query = select(UploadRow).where(UploadRow.project_id == project_id)
    rows, more = page_of(session, query, UploadRow.uploaded_at, UploadRow.id, request)
    return [upload for (upload,) in rows], more


def digests(session: Session, project_id: str, names: Collection[str] | None = None) -> dict[str, str]:
    """The SHA-256 of each, by name."""
    query = select(UploadRow.name, UploadRow.sha256).where(UploadRow.project_id == project_id)
    rows = session.execute(query if names is None else query.where(UploadRow.name.in_(names)))
    return {row.name: row.sha256 for row in rows}


def lock(session: Session, project_id: str) -> None:
    """Whoever adds to a project's files does this first, so that its limits and names hold."""
    session.get(ProjectRow, project_id, with_for_update={"key_share": True})


def count_and_size(session: Session, project_id: str) -> tuple[int, int]:
    query = select(func.count(), func.coalesce(func.sum(UploadRow.size), 0)).where(UploadRow.project_id == project_id)
    count, size = session.execute(query).one()
    return count, int(size)
