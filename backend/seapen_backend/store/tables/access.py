"""Who may use the service, and what they did."""

from datetime import datetime
from typing import Literal

from sqlalchemy import ForeignKey, Index, String, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from seapen_backend.callers import FIRST_ADMIN, Role
from seapen_backend.store.tables.base import Id, Row, new_id, now

_Digest = String(64)
TokenOrigin = Literal["setting", "link", "user"]


class UserRow(Row):
    """Disabled, never deleted, so that a name in a farm's history always means one person."""

    __tablename__ = "users"
    __table_args__ = (UniqueConstraint("issuer", "subject"), Index(None, "created_at", "id"))

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    username: Mapped[str] = mapped_column(unique=True)  # in lower case
    name: Mapped[str]
    role: Mapped[Role] = mapped_column(String(16))
    disabled: Mapped[bool] = mapped_column(default=False)
    password_hash: Mapped[str | None]
    issuer: Mapped[str | None]  # with the subject, who they are to an OpenID provider
    subject: Mapped[str | None]
    created_at: Mapped[datetime] = mapped_column(default=now)
    signed_in_at: Mapped[datetime | None]

    memberships: Mapped[list["MemberRow"]] = relationship(cascade="all, delete-orphan")


class ProjectRow(Row):
    __tablename__ = "projects"

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    name: Mapped[str] = mapped_column(unique=True)
    created_at: Mapped[datetime] = mapped_column(default=now)


class MemberRow(Row):
    __tablename__ = "members"

    user_id: Mapped[str] = mapped_column(Id, ForeignKey("users.id"), primary_key=True)
    project_id: Mapped[str] = mapped_column(Id, ForeignKey("projects.id", ondelete="CASCADE"), primary_key=True)


class TokenRow(Row):
    __tablename__ = "tokens"

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    digest: Mapped[str] = mapped_column(_Digest, unique=True)
    created_at: Mapped[datetime] = mapped_column(default=now)
    user_id: Mapped[str] = mapped_column(Id, ForeignKey("users.id"), index=True, server_default=FIRST_ADMIN)
    name: Mapped[str] = mapped_column(server_default="Sign-in link")
    origin: Mapped[TokenOrigin] = mapped_column(String(16), server_default="link")
    last_used_at: Mapped[datetime | None]
    expires_at: Mapped[datetime | None]


class SessionRow(Row):
    """A browser that has signed in. One that did so with a token ends with that token."""

    __tablename__ = "sessions"

    digest: Mapped[str] = mapped_column(_Digest, primary_key=True)
    user_id: Mapped[str] = mapped_column(Id, ForeignKey("users.id"), index=True)
    token_id: Mapped[str | None] = mapped_column(Id, ForeignKey("tokens.id", ondelete="CASCADE"))
    expires_at: Mapped[datetime]


class AttemptRow(Row):
    """A recent try at a password that failed, or is still being checked."""

    __tablename__ = "sign_in_attempts"

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    account: Mapped[str] = mapped_column(_Digest, index=True)  # hashed, since people type passwords as usernames
    address: Mapped[str] = mapped_column(index=True)
    at: Mapped[datetime] = mapped_column(default=now)


class AuditRow(Row):
    """Never changed once written. It has no foreign keys, so it outlives what it tells of."""

    __tablename__ = "audit_entries"
    __table_args__ = (Index(None, "at", "id"), Index(None, "user_id", "at", "id"))

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    at: Mapped[datetime] = mapped_column(default=now)
    user_id: Mapped[str | None] = mapped_column(Id)
    user_name: Mapped[str | None]
    action: Mapped[str]
    target: Mapped[str | None]
    project_id: Mapped[str | None] = mapped_column(Id)
    detail: Mapped[str | None]
    address: Mapped[str | None]
