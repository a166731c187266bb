"""The latest findings on each design, for the dashboard."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_table(
        "standings",
        sa.Column("design_id", sa.String(32), nullable=False),
        sa.Column("subject", sa.String(16), nullable=False),
        sa.Column("run_id", sa.String(32), nullable=False),
        sa.Column("revision", sa.Integer(), nullable=False),
        sa.Column("engine_version", sa.Text(), nullable=False),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("found_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("verdict", sa.String(16), nullable=True),
        sa.Column("utilisation", sa.Double(), nullable=True),
        sa.Column("digest", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["design_id"], ["designs.id"], name="fk_standings_designs"),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], name="fk_standings_runs", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("design_id", "subject", name="pk_standings"),
    )
    op.create_index("ix_standings_run_id", "standings", ["run_id"])


def downgrade() -> None:
    op.drop_table("standings")
