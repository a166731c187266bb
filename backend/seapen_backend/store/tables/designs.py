"""Designs and their revisions."""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from seapen_backend.store.tables.base import Id, Row, new_id, now


class DesignRow(Row):
    __tablename__ = "designs"

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    revision: Mapped[int]  # the latest
    example: Mapped[str | None] = mapped_column(unique=True)  # the example file that it began as
    updated_at: Mapped[datetime] = mapped_column(index=True)


class RevisionRow(Row):
    """Never changed once written."""

    __tablename__ = "revisions"

    design_id: Mapped[str] = mapped_column(Id, ForeignKey("designs.id"), primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    text: Mapped[str] = mapped_column(deferred=True, deferred_group="content")
    document: Mapped[dict[str, Any]] = mapped_column(deferred=True, deferred_group="content")
    case_count: Mapped[int]
    cage_count: Mapped[int]
    created_at: Mapped[datetime] = mapped_column(default=now)

    design: Mapped[DesignRow] = relationship()
