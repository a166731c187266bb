"""What every table is built from."""

from datetime import UTC, datetime
from typing import Any, ClassVar
from uuid import uuid4

from sqlalchemy import JSON, DateTime, Dialect, Double, MetaData, String, Text
from sqlalchemy.orm import DeclarativeBase
from sqlalchemy.types import TypeDecorator

from seapen.design.cases import IntegratorName
from seapen_backend.status import Status

Id = String(32)


def new_id() -> str:
    return uuid4().hex


def could_be_id(text: str) -> bool:
    """Asked before a look-up, since PostgreSQL refuses some characters outright."""
    return text.isascii() and text.isalnum()


def now() -> datetime:
    return datetime.now(UTC)


class _UtcDateTime(TypeDecorator[datetime]):
    """SQLite forgets the time zone."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)


class Row(DeclarativeBase):
    # Constraints are named so that a later migration can alter them.
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(referred_table_name)s",
            "uq": "uq_%(table_name)s_%(column_0_name)s",
            "ix": "ix_%(table_name)s_%(column_0_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {
        str: Text,
        float: Double,
        datetime: _UtcDateTime,
        Status: String(16),
        IntegratorName: String(16),
        dict[str, Any]: JSON(none_as_null=True),  # not JSONB: the order of a design's keys numbers its nodes
    }
