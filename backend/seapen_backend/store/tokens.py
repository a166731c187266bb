"""Queries on tokens."""

from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Session

from seapen_backend.store.tables.access import TokenRow


def contains(session: Session, digest: str) -> bool:
    return bool(session.scalar(select(exists().where(TokenRow.digest == digest))))


def add(session: Session, digest: str) -> None:
    session.add(TokenRow(digest=digest))


def remove_all(session: Session) -> None:
    session.execute(delete(TokenRow))
