"""Queries on designs and their revisions."""

from collections.abc import Collection, Sequence
from unicodedata import normalize

from sqlalchemy import and_, select
from sqlalchemy.orm import Session

from seapen_backend.errors import NotFoundError
from seapen_backend.paging import PageRequest
from seapen_backend.store.paging import page_of
from seapen_backend.store.tables.base import could_be_id, now
from seapen_backend.store.tables.designs import DesignRow, RevisionRow
from seapen_backend.store.tables.runs import RunRow


def get(session: Session, design_id: str, *, lock: bool = False) -> DesignRow:
    design = session.get(DesignRow, design_id, with_for_update=lock) if could_be_id(design_id) else None
    if design is None:
        raise NotFoundError(f"There is no design {design_id!r}.")
    return design


def latest_revision(session: Session, design_id: str) -> RevisionRow:
    return session.get_one(RevisionRow, (design_id, get(session, design_id).revision))


def revision(session: Session, design_id: str, number: int) -> RevisionRow:
    latest = get(session, design_id).revision
    if not 1 <= number <= latest:
        raise NotFoundError(f"The design has no revision {number}. Its latest is {latest}.")
    return session.get_one(RevisionRow, (design_id, number))


def revisions_before(session: Session, design_id: str, number: int, limit: int) -> Sequence[RevisionRow]:
    """The newest first."""
    query = select(RevisionRow).where(RevisionRow.design_id == design_id, RevisionRow.number < number)
    return session.scalars(query.order_by(RevisionRow.number.desc()).limit(limit)).all()


def add_revision(session: Session, design: DesignRow, revision: RevisionRow) -> None:
    """`design` is new, or locked."""
    design.revision += 1
    design.updated_at, design.search_name = now(), _folded(revision.name)
    revision.design, revision.number = design, design.revision
    session.add(revision)
    session.flush()


def page_of_ids(
    session: Session, projects: Collection[str] | None, search: str, archived: bool, page: PageRequest
) -> tuple[list[str], str | None]:
    """The most recently saved first. A name must hold every word of `search`."""
    query = select(DesignRow.id).where(DesignRow.archived == archived)
    if projects is not None:
        query = query.where(DesignRow.project_id.in_(projects))
    for word in _folded(search).split():
        query = query.where(DesignRow.search_name.contains(word, autoescape=True))
    rows, more = page_of(session, query, DesignRow.updated_at, DesignRow.id, page)
    return [design_id for (design_id,) in rows], more


def with_last_runs(session: Session, ids: Sequence[str]) -> list[tuple[DesignRow, RevisionRow, RunRow | None]]:
    """Each of those designs, in order, with its latest revision and run."""
    last_run = (
        select(RunRow.id)
        .where(RunRow.design_id == DesignRow.id)
        .order_by(RunRow.created_at.desc())
        .limit(1)
        .correlate(DesignRow)
        .scalar_subquery()
    )
    query = (
        select(DesignRow, RevisionRow, RunRow)
        .select_from(DesignRow)
        .join(RevisionRow, and_(RevisionRow.design_id == DesignRow.id, RevisionRow.number == DesignRow.revision))
        .outerjoin(RunRow, RunRow.id == last_run)
        .where(DesignRow.id.in_(ids))
    )
    found = {design.id: (design, latest, run) for design, latest, run in session.execute(query)}
    return [found[design_id] for design_id in ids]


def loaded_examples(session: Session) -> set[str | None]:
    return set(session.scalars(select(DesignRow.example).where(DesignRow.example.is_not(None))))


def _folded(name: str) -> str:
    return normalize("NFC", name).casefold()
