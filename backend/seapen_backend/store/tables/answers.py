"""The answers to requests that may be repeated."""

from datetime import datetime
from typing import Any

from sqlalchemy import String
from sqlalchemy.orm import Mapped, mapped_column

from seapen_backend.store.tables.base import Row, now


class AnswerRow(Row):
    """Written before its request is carried out, and filled in afterwards."""

    __tablename__ = "answers"

    key: Mapped[str] = mapped_column(String(64), primary_key=True)  # a hash of the user and their Idempotency-Key
    target: Mapped[str] = mapped_column(String(64))  # a hash of the path and query
    created_at: Mapped[datetime] = mapped_column(default=now, index=True)
    fingerprint: Mapped[str | None] = mapped_column(String(64))  # a hash of the request's body
    status: Mapped[int | None]
    headers: Mapped[dict[str, Any] | None]
    body: Mapped[str | None]  # null too where it held a secret
