"""Queries on tokens."""

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from seapen_backend.errors import NotFoundError
from seapen_backend.paging import PageRequest
from seapen_backend.store.paging import page_of
from seapen_backend.store.tables.access import TokenRow
from seapen_backend.store.tables.base import could_be_id, now


def with_digest(session: Session, digest: str) -> TokenRow | None:
    return session.scalar(select(TokenRow).where(TokenRow.digest == digest))


def get(session: Session, user_id: str, token_id: str) -> TokenRow:
    token = session.get(TokenRow, token_id) if could_be_id(token_id) else None
    if token is None or token.user_id != user_id:
        raise NotFoundError(f"There is no token {token_id!r}.")
    return token


def page(session: Session, user_id: str, wanted: PageRequest) -> tuple[list[TokenRow], str | None]:
    query = select(TokenRow).where(TokenRow.user_id == user_id)
    rows, more = page_of(session, query, TokenRow.created_at, TokenRow.id, wanted)
    return [token for (token,) in rows], more


def mark_used(session: Session, token_id: str) -> None:
    session.execute(update(TokenRow).where(TokenRow.id == token_id).values(last_used_at=now()))


def remove_launchers(session: Session, *, but: str) -> None:
    """Those that no user asked for, but for the one with this digest."""
    session.execute(delete(TokenRow).where(TokenRow.origin != "user", TokenRow.digest != but))


def remove_own(session: Session, user_id: str) -> None:
    session.execute(delete(TokenRow).where(TokenRow.origin == "user", TokenRow.user_id == user_id))
