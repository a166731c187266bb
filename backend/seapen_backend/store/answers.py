"""Queries on the answers to requests that may be repeated."""

from datetime import datetime

from sqlalchemy import delete
from sqlalchemy.orm import Session

from seapen_backend.store.tables.answers import AnswerRow


def get(session: Session, key: str) -> AnswerRow | None:
    return session.get(AnswerRow, key)


def remove(session: Session, key: str) -> None:
    session.execute(delete(AnswerRow).where(AnswerRow.key == key))


def remove_older(session: Session, than: datetime) -> None:
    session.execute(delete(AnswerRow).where(AnswerRow.created_at < than))
