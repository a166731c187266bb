"""Queries on recent tries at a password."""

from datetime import datetime

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from seapen_backend.store.tables.access import AttemptRow


def times(session: Session, account: str, address: str, since: datetime) -> tuple[list[datetime], list[datetime]]:
    """Of those on the account, and of those from the address. The newest first."""
    recent = select(AttemptRow.at).where(AttemptRow.at > since).order_by(AttemptRow.at.desc())
    on_account, from_address = recent.where(AttemptRow.account == account), recent.where(AttemptRow.address == address)
    return list(session.scalars(on_account)), list(session.scalars(from_address))


def remove(session: Session, attempt_id: str) -> None:
    session.execute(delete(AttemptRow).where(AttemptRow.id == attempt_id))


def remove_of_account(session: Session, account: str) -> None:
    session.execute(delete(AttemptRow).where(AttemptRow.account == account))


def remove_before(session: Session, time: datetime) -> None:
    session.execute(delete(AttemptRow).where(AttemptRow.at <= time))
