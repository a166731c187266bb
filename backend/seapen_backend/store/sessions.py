"""Queries on browsers' sessions."""

from sqlalchemy import delete
from sqlalchemy.orm import Session

from seapen_backend.store.tables.access import SessionRow
from seapen_backend.store.tables.base import now


def living(session: Session, digest: str) -> SessionRow | None:
    row = session.get(SessionRow, digest)
    return row if row and row.expires_at > now() else None


def add(session: Session, row: SessionRow) -> None:
    session.execute(delete(SessionRow).where(SessionRow.user_id == row.user_id, SessionRow.expires_at <= now()))
    session.add(row)


def remove(session: Session, digest: str) -> None:
    session.execute(delete(SessionRow).where(SessionRow.digest == digest))


def remove_of_user(session: Session, user_id: str, *, but: str = "") -> None:
    session.execute(delete(SessionRow).where(SessionRow.user_id == user_id, SessionRow.digest != but))
