"""Queries on users."""

from sqlalchemy import select
from sqlalchemy.orm import Session, selectinload

from seapen_backend.errors import NotFoundError
from seapen_backend.paging import PageRequest
from seapen_backend.store.paging import page_of
from seapen_backend.store.tables.access import UserRow
from seapen_backend.store.tables.base import could_be_id


def get(session: Session, user_id: str, *, lock: bool = False) -> UserRow:
    user = session.get(UserRow, user_id, with_for_update=lock) if could_be_id(user_id) else None
    if user is None:
        raise NotFoundError(f"There is no user {user_id!r}.")
    return user


def named(session: Session, username: str) -> UserRow | None:
    return session.scalar(select(UserRow).where(UserRow.username == username)) if username.isprintable() else None


def known_to(session: Session, issuer: str, subject: str) -> UserRow | None:
    return session.scalar(select(UserRow).where(UserRow.issuer == issuer, UserRow.subject == subject))


def page(session: Session, wanted: PageRequest) -> tuple[list[UserRow], str | None]:
    query = select(UserRow).options(selectinload(UserRow.memberships))
    rows, more = page_of(session, query, UserRow.created_at, UserRow.id, wanted)
    return [user for (user,) in rows], more
