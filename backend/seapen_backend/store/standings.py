"""Queries on the latest findings on each design."""

from collections.abc import Collection, Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from seapen_backend.store import designs
from seapen_backend.store.tables.base import now
from seapen_backend.store.tables.standings import StandingRow


def keep_if_latest(session: Session, row: StandingRow) -> None:
    """Runs end in any order. That of the later revision counts, and of one revision, that which started later."""
    designs.get(session, row.design_id, lock=True)  # two runs of one design may end at once
    kept = session.get(StandingRow, (row.design_id, row.subject))
    if kept is None or (kept.revision, kept.started_at) <= (row.revision, row.started_at):
        row.found_at = now()
        session.merge(row)


def of_designs(session: Session, design_ids: Collection[str]) -> Sequence[StandingRow]:
    return session.scalars(select(StandingRow).where(StandingRow.design_id.in_(design_ids))).all()
