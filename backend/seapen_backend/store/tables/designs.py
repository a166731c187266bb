"""Designs and their revisions."""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column, relationship

from seapen_backend.callers import DEFAULT_PROJECT
from seapen_backend.store.tables.base import Id, Row, new_id, now


class DesignRow(Row):
    """Archived, but never deleted: its runs and reports may be the record of a farm that is in the sea."""

    __tablename__ = "designs"
    # Each holds all that the list filters and sorts by, so a page is found without reading the table.
    __table_args__ = (
        Index(None, "archived", "updated_at", "id", "project_id", "search_name"),
        Index(None, "project_id", "archived", "updated_at", "id", "search_name"),
    )

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    revision: Mapped[int]  # the latest
    example: Mapped[str | None] = mapped_column(unique=True)  # the example file that it began as
    updated_at: Mapped[datetime] = mapped_column(index=True)
    # No foreign key: SQLite adds one only by making the table anew, which its revisions' keys forbid.
    project_id: Mapped[str] = mapped_column(Id, default=DEFAULT_PROJECT)
    archived: Mapped[bool] = mapped_column(default=False)
    search_name: Mapped[str] = mapped_column(default="")  # the latest name, with its case folded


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
    author_id: Mapped[str | None] = mapped_column(Id)  # none for an example
    author_name: Mapped[str | None]
    note: Mapped[str | None]
    # The SHA-256 of each upload that the text names. `document` holds their values, so it needs none of them.
    uploads: Mapped[dict[str, Any] | None]

    design: Mapped[DesignRow] = relationship()
