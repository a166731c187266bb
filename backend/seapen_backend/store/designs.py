"""Queries on designs and their revisions."""

from sqlalchemy import and_, select
from sqlalchemy.orm import Session

from seapen_backend.errors import NotFoundError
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


def add_revision(session: Session, design: DesignRow, revision: RevisionRow) -> None:
    """`design` is new, or locked."""
    design.revision += 1
    design.updated_at = now()
    revision.design, revision.number = design, design.revision
    session.add(revision)
    session.flush()


def with_last_runs(session: Session) -> list[tuple[RevisionRow, RunRow | None]]:
    """The latest revision and run of each design, the most recently saved first."""
    last_run = (
        select(RunRow.id)
        .where(RunRow.design_id == DesignRow.id)
        .order_by(RunRow.created_at.desc())
        .limit(1)
        .correlate(DesignRow)
        .scalar_subquery()
    )
    query = (
        select(RevisionRow, RunRow)
        .select_from(DesignRow)
        .join(RevisionRow, and_(RevisionRow.design_id == DesignRow.id, RevisionRow.number == DesignRow.revision))
        .outerjoin(RunRow, RunRow.id == last_run)
        .order_by(DesignRow.updated_at.desc())
    )
    return [(revision, run) for revision, run in session.execute(query)]


def loaded_examples(session: Session) -> set[str | None]:
    return set(session.scalars(select(DesignRow.example).where(DesignRow.example.is_not(None))))
