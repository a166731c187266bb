"""Signing a browser in and out. Its cookie is a random secret, of which only the hash is stored."""

import secrets
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy.orm import Session

from seapen_backend.callers import Caller
from seapen_backend.errors import SignInError
from seapen_backend.resources import Resources
from seapen_backend.services import attempts, audit, passwords, tokens
from seapen_backend.services.digests import digest
from seapen_backend.services.users import as_caller
from seapen_backend.store import sessions, users
from seapen_backend.store.tables.access import SessionRow, TokenRow, UserRow
from seapen_backend.store.tables.base import now


class Visit(NamedTuple):
    """A browser that asks for a session."""

    address: str
    lifetime: timedelta


class Opened(NamedTuple):
    caller: Caller
    cookie: str
    expires_at: datetime


def with_password(resources: Resources, username: str, password: str, visit: Visit) -> Opened:
    username = username.strip().lower()
    attempts.count(resources, username, visit.address)
    with resources.database.read() as session:
        found = users.named(session, username)
    opened = None
    if passwords.matches(password, found.password_hash if found else None) and found:
        with resources.database.write() as session:
            user = users.get(session, found.id, lock=True)
            if user.password_hash == found.password_hash:  # it may have been reset while it was being checked
                opened = start(session, user, visit)
    if opened is None:
        # What was typed is not kept unless it is a username, since it may be a password.
        detail = f"Password, for {username}" if found else "Password, for an unknown username"
        audit.record(resources, "sign_in_failed", None, detail=detail, address=visit.address)
        raise SignInError("The username or the password is wrong.")
    attempts.forgive(resources, username)
    audit.record(resources, "sign_in", opened.caller, detail="Password", address=visit.address)
    return opened


def with_token(resources: Resources, token: str, visit: Visit) -> Opened:
    """No number of failures shuts this way in, so guessers cannot lock the first admin out."""
    with resources.database.write() as session:
        if row := tokens.living(session, token):
            row.last_used_at = now()
        opened = start(session, users.get(session, row.user_id, lock=True), visit, row) if row else None
    if opened is None or row is None:
        record_failure(resources, "Token", visit.address)
        raise SignInError("The service does not know this token.")
    audit.record(resources, "sign_in", opened.caller, detail=f"Token: {row.name}", address=visit.address)
    return opened


def record_failure(resources: Resources, detail: str, address: str) -> None:
    """For a try that names no account. It counts against its address, so strangers cannot flood the audit trail."""
    attempts.count(resources, secrets.token_hex(), address)
    audit.record(resources, "sign_in_failed", None, detail=detail, address=address)


def start(session: Session, user: UserRow, visit: Visit, token: TokenRow | None = None) -> Opened | None:
    """None for a user who is disabled."""
    if user.disabled:
        return None
    cookie, expires_at = secrets.token_urlsafe(32), now() + visit.lifetime
    if token and token.expires_at:
        expires_at = min(expires_at, token.expires_at)
    token_id = token.id if token else None
    sessions.add(session, SessionRow(digest=digest(cookie), user_id=user.id, token_id=token_id, expires_at=expires_at))
    user.signed_in_at = now()
    return Opened(as_caller(user), cookie, expires_at)


def owner(resources: Resources, cookie: str) -> Caller | None:
    with resources.database.read() as session:
        row = sessions.living(session, digest(cookie))
        if row is None or (user := users.get(session, row.user_id)).disabled:
            return None
        return as_caller(user)


def end(resources: Resources, cookie: str, address: str) -> None:
    caller = owner(resources, cookie)
    with resources.database.write() as session:
        sessions.remove(session, digest(cookie))
    if caller:
        audit.record(resources, "sign_out", caller, address=address)
