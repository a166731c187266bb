"""A design's project, its revisions' authors, and uploads."""

from unicodedata import normalize

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("designs", sa.Column("project_id", sa.String(32), nullable=False, server_default="default"))
    op.add_column("designs", sa.Column("archived", sa.Boolean(), nullable=False, server_default=sa.false()))
    op.add_column("designs", sa.Column("search_name", sa.Text(), nullable=False, server_default=""))
    _fill_search_names()
    op.create_index("ix_designs_archived", "designs", ["archived", "updated_at", "id", "project_id", "search_name"])
    op.create_index("ix_designs_project_id", "designs", ["project_id", "archived", "updated_at", "id", "search_name"])
    op.add_column("revisions", sa.Column("author_id", sa.String(32), nullable=True))
    op.add_column("revisions", sa.Column("author_name", sa.Text(), nullable=True))
    op.add_column("revisions", sa.Column("note", sa.Text(), nullable=True))
    op.add_column("revisions", sa.Column("uploads", sa.JSON(), nullable=True))
    op.create_table(
        "uploads",
        sa.Column("id", sa.String(32), nullable=False),
        sa.Column("project_id", sa.String(32), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("kind", sa.String(16), nullable=False),
        sa.Column("size", sa.Integer(), nullable=False),
        sa.Column("sha256", sa.String(64), nullable=False),
        sa.Column("uploaded_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("uploader_id", sa.String(32), nullable=False),
        sa.Column("uploader_name", sa.Text(), nullable=False),
        sa.Column("content", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_uploads"),
        sa.UniqueConstraint("project_id", "name", name="uq_uploads_project_id"),
        sa.ForeignKeyConstraint(["project_id"], ["projects.id"], name="fk_uploads_projects", ondelete="CASCADE"),
    )


def _fill_search_names() -> None:
    """In Python, since SQLite folds the case of ASCII only."""
    connection = op.get_bind()
    latest = "SELECT id, name FROM designs JOIN revisions ON design_id = id AND number = revision"
    for design_id, name in connection.execute(sa.text(latest)).all():
        values = {"id": design_id, "name": normalize("NFC", name).casefold()}
        connection.execute(sa.text("UPDATE designs SET search_name = :name WHERE id = :id"), values)


def downgrade() -> None:
    op.drop_table("uploads")
    for name in ("author_id", "author_name", "note", "uploads"):
        op.drop_column("revisions", name)
    for index in ("ix_designs_archived", "ix_designs_project_id"):
        op.drop_index(index, "designs")
    for name in ("project_id", "archived", "search_name"):
        op.drop_column("designs", name)
