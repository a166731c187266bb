"""A project's files."""

from datetime import datetime

from sqlalchemy import ForeignKey, LargeBinary, String, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from seapen_backend.store.tables.base import Id, Row, new_id


class UploadRow(Row):
    """The content is kept here, so that a file and its record are written, replaced and backed up as one."""

    __tablename__ = "uploads"
    __table_args__ = (UniqueConstraint("project_id", "name"),)

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    project_id: Mapped[str] = mapped_column(Id, ForeignKey("projects.id", ondelete="CASCADE"))
    name: Mapped[str]
    kind: Mapped[str] = mapped_column(String(16))
    size: Mapped[int]
    sha256: Mapped[str] = mapped_column(String(64))
    uploaded_at: Mapped[datetime]
    uploader_id: Mapped[str] = mapped_column(Id)
    uploader_name: Mapped[str]
    content: Mapped[bytes] = mapped_column(LargeBinary, deferred=True)  # last, so that SQLite need not read past it
