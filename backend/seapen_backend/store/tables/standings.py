"""The latest findings on each design, in brief, so that a list of farms never opens a verdict."""

from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey, String
from sqlalchemy.orm import Mapped, mapped_column

from seapen_backend.store.tables.base import Id, Row, now

STRENGTH, WELL_BOAT = "strength", "well_boat"


class StandingRow(Row):
    __tablename__ = "standings"

    design_id: Mapped[str] = mapped_column(Id, ForeignKey("designs.id"), primary_key=True)
    subject: Mapped[str] = mapped_column(String(16), primary_key=True)
    run_id: Mapped[str] = mapped_column(Id, ForeignKey("runs.id", ondelete="CASCADE"), index=True)
    revision: Mapped[int]
    engine_version: Mapped[str]
    started_at: Mapped[datetime]
    found_at: Mapped[datetime] = mapped_column(default=now)
    verdict: Mapped[str | None] = mapped_column(String(16))
    utilisation: Mapped[float | None]
    digest: Mapped[dict[str, Any]]  # last, so that SQLite can sort without reading it
