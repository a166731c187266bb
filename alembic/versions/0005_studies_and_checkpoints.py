"""Assessments and studies as runs, and what lets a run resume."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

_ID, _TIME = sa.String(32), sa.DateTime(timezone=True)


def upgrade() -> None:
    _add_stages()
    _extend_runs()
    _extend_batches()
    _extend_cases()
    op.create_table(
        "findings",
        sa.Column("run_id", _ID, nullable=False),
        sa.Column("name", sa.String(32), nullable=False),
        sa.Column("content", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], name="fk_findings_runs"),
        sa.PrimaryKeyConstraint("run_id", "name", name="pk_findings"),
    )


def _filled(name: str, kind: sa.types.TypeEngine[Any], value: Any) -> sa.Column[Any]:
    """A column in which the rows that exist get this value."""
    return sa.Column(name, kind, nullable=False, server_default=value)


def _add_stages() -> None:
    """Each run so far gets one, with the run's own id."""
    op.create_table(
        "stages",
        sa.Column("id", _ID, nullable=False),
        sa.Column("run_id", _ID, nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("nodes", sa.Integer(), nullable=False),
        sa.Column("document", sa.JSON(), nullable=True),
        sa.Column("scene", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], name="fk_stages_runs"),
        sa.PrimaryKeyConstraint("id", name="pk_stages"),
    )
    op.create_index("ix_stages_run_id", "stages", ["run_id"])
    op.execute(
        "INSERT INTO stages (id, run_id, number, label, digest, nodes, scene) "
        "SELECT id, id, 0, '', '', COALESCE(json_array_length(scene -> 'positions'), 0), scene FROM runs"
        if op.get_bind().dialect.name == "postgresql"
        else "INSERT INTO stages (id, run_id, number, label, digest, nodes, scene) "
        "SELECT id, id, 0, '', '', COALESCE(json_array_length(scene, '$.positions'), 0), scene FROM runs"
    )


def _extend_runs() -> None:
    with op.batch_alter_table("runs") as runs:
        runs.drop_column("scene")
        runs.add_column(_filled("kind", sa.String(16), "simulation"))
        runs.add_column(sa.Column("started_at", _TIME))
        runs.add_column(sa.Column("started_by_id", _ID))
        runs.add_column(sa.Column("started_by", sa.Text()))
        runs.add_column(sa.Column("phase", sa.Text()))
        runs.add_column(_filled("case_count", sa.Integer(), "0"))
        for name in ("progress", "cost_behind", "cost_ahead"):
            runs.add_column(_filled(name, sa.Double(), "0"))
        runs.add_column(_filled("results_expired", sa.Boolean(), sa.false()))
        runs.add_column(_filled("reports", sa.Text(), ""))
        runs.add_column(sa.Column("digest", sa.JSON()))
        runs.add_column(sa.Column("error", sa.Text()))
        runs.add_column(sa.Column("study", sa.JSON()))
    op.create_index("ix_runs_created_at", "runs", ["created_at", "id"])
    op.create_index("ix_runs_status", "runs", ["status", "created_at", "id"])
    op.execute("UPDATE runs SET case_count = (SELECT COUNT(*) FROM cases WHERE run_id = runs.id)")
    op.execute("UPDATE runs SET progress = 1 WHERE status IN ('done', 'failed')")
    join = "string_agg" if op.get_bind().dialect.name == "postgresql" else "group_concat"
    causes = f"SELECT {join}(name || ': ' || cases.error, '\n') FROM cases WHERE run_id = runs.id"
    op.execute(f"UPDATE runs SET error = ({causes}) WHERE status = 'failed'")


def _extend_batches() -> None:
    op.drop_index("ix_batches_status", "batches")
    op.add_column("batches", sa.Column("stage_id", _ID))
    op.add_column("batches", sa.Column("due_at", _TIME))
    op.execute("UPDATE batches SET stage_id = run_id, due_at = (SELECT created_at FROM runs WHERE id = batches.run_id)")
    with op.batch_alter_table("batches") as batches:
        batches.alter_column("due_at", existing_type=_TIME, nullable=False)
        batches.create_foreign_key("fk_batches_stages", "stages", ["stage_id"], ["id"])
        for name in ("cost", "share", "spent_s"):
            batches.add_column(_filled(name, sa.Double(), "0"))
        batches.add_column(_filled("is_short", sa.Boolean(), sa.false()))
        batches.add_column(sa.Column("checkpoint", sa.Integer()))
    op.create_index("ix_batches_status", "batches", ["status", "due_at"])


def _extend_cases() -> None:
    ahead: dict[str, Any] = {"insert_before": "summary"} if op.get_bind().dialect.name == "sqlite" else {}
    with op.batch_alter_table("cases", recreate="always" if ahead else "auto") as cases:
        for column in (
            sa.Column("stage_id", _ID),
            sa.Column("stage_share", sa.Double()),
            sa.Column("key", sa.Text()),
            _filled("counted", sa.Boolean(), sa.false()),
            _filled("reused", sa.Boolean(), sa.false()),
            sa.Column("store_run_id", _ID),
            _filled("store", sa.Text(), ""),
            _filled("place", sa.Integer(), "0"),
        ):
            cases.add_column(column, **ahead)
    op.execute("UPDATE cases SET stage_id = run_id, store_run_id = run_id, place = number")
    with op.batch_alter_table("cases") as cases:
        cases.add_column(sa.Column("cycles", sa.JSON()))
        cases.alter_column("batch_id", existing_type=sa.Integer(), nullable=True)
        cases.alter_column("stage_id", existing_type=_ID, nullable=False)
        cases.create_foreign_key("fk_cases_stages", "stages", ["stage_id"], ["id"])
    for name in ("stage_id", "key", "store_run_id"):
        op.create_index(f"ix_cases_{name}", "cases", [name])
