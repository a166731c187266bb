"""Bearer tokens. Only their hashes are stored."""

import secrets
from datetime import timedelta

from sqlalchemy.orm import Session

from seapen_backend.callers import FIRST_ADMIN, Caller
from seapen_backend.errors import ConflictError
from seapen_backend.paging import PageRequest
from seapen_backend.resources import Resources
from seapen_backend.schemas.accounts import IssuedToken, NewToken, Token, TokenList
from seapen_backend.services import audit
from seapen_backend.services.digests import digest
from seapen_backend.services.users import as_caller
from seapen_backend.store import tokens, users
from seapen_backend.store.tables.access import TokenRow
from seapen_backend.store.tables.base import now

_USE_NOTED_EVERY = timedelta(minutes=1)  # so that reading seldom costs a write


def issue(resources: Resources) -> str:
    """A token for the first admin's sign-in link. Earlier ones stay valid, so that a restart signs nobody out."""
    token = secrets.token_urlsafe(32)
    with resources.database.write() as session:
        session.add(TokenRow(digest=digest(token), user_id=FIRST_ADMIN, name="Sign-in link", origin="link"))
    audit.record(resources, "issue_sign_in_link", None)
    return token


def replace_all(resources: Resources, token: str) -> None:
    """Makes this SEAPEN_ADMIN_TOKEN, in place of the last and of all printed links. Users' own tokens stay."""
    with resources.database.write() as session:
        users.get(session, FIRST_ADMIN, lock=True)  # several processes may start at once
        tokens.remove_launchers(session, but=digest(token))
        row = tokens.with_digest(session, digest(token)) or TokenRow(digest=digest(token))
        is_new = row.origin != "setting"
        row.user_id, row.name, row.origin, row.expires_at = FIRST_ADMIN, "SEAPEN_ADMIN_TOKEN", "setting", None
        session.add(row)
    if is_new:
        audit.record(resources, "set_admin_token", None)


def create(resources: Resources, user_id: str, wanted: NewToken) -> IssuedToken:
    token = f"seapen_{secrets.token_urlsafe(32)}"  # the prefix lets a scanner find one that has leaked
    expires_at = now() + timedelta(days=wanted.expires_in_days) if wanted.expires_in_days else None
    row = TokenRow(digest=digest(token), user_id=user_id, name=wanted.name, origin="user", expires_at=expires_at)
    with resources.database.write() as session:
        session.add(row)
    return IssuedToken(**dict(Token.model_validate(row)), token=token)


def list_of(resources: Resources, user_id: str, page: PageRequest) -> TokenList:
    with resources.database.read() as session:
        rows, more = tokens.page(session, user_id, page)
    return TokenList(items=[Token.model_validate(row) for row in rows], next=more)


def revoke(resources: Resources, user_id: str, token_id: str) -> str:
    """Gives its name."""
    with resources.database.write() as session:
        row = tokens.get(session, user_id, token_id)
        if row.origin == "setting":
            raise ConflictError("To revoke SEAPEN_ADMIN_TOKEN, start the service with another.")
        session.delete(row)
    return row.name


def living(session: Session, token: str) -> TokenRow | None:
    row = tokens.with_digest(session, digest(token))
    return row if row and (row.expires_at is None or row.expires_at > now()) else None


def owner(resources: Resources, token: str) -> Caller | None:
    with resources.database.read() as session:
        row = living(session, token)
        if row is None or (user := users.get(session, row.user_id)).disabled:
            return None
        caller = as_caller(user)
    if row.last_used_at is None or now() - row.last_used_at > _USE_NOTED_EVERY:
        with resources.database.write() as session:
            tokens.mark_used(session, row.id)
    return caller
