"""Accounts, projects, sessions and the audit trail."""

from datetime import UTC, datetime

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

_Id, _Digest, _Time = sa.String(32), sa.String(64), sa.DateTime(timezone=True)


def upgrade() -> None:
    _create_accounts()
    # The defaults give each earlier token to the first admin.
    with op.batch_alter_table("tokens") as tokens:
        tokens.add_column(sa.Column("user_id", _Id, nullable=False, server_default="admin"))
        tokens.add_column(sa.Column("name", sa.Text(), nullable=False, server_default="Sign-in link"))
        tokens.add_column(sa.Column("origin", sa.String(16), nullable=False, server_default="link"))
        tokens.add_column(sa.Column("last_used_at", _Time, nullable=True))
        tokens.add_column(sa.Column("expires_at", _Time, nullable=True))
        tokens.create_foreign_key("fk_tokens_users", "users", ["user_id"], ["id"])
    op.create_index("ix_tokens_user_id", "tokens", ["user_id"])
    _create_sign_ins()
    _create_audit_trail()


def _create_accounts() -> None:
    users = op.create_table(
        "users",
        sa.Column("id", _Id, nullable=False),
        sa.Column("username", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("role", sa.String(16), nullable=False),
        sa.Column("disabled", sa.Boolean(), nullable=False),
        sa.Column("password_hash", sa.Text(), nullable=True),
        sa.Column("issuer", sa.Text(), nullable=True),
        sa.Column("subject", sa.Text(), nullable=True),
        sa.Column("created_at", _Time, nullable=False),
        sa.Column("signed_in_at", _Time, nullable=True),
        sa.PrimaryKeyConstraint("id", name="pk_users"),
        sa.UniqueConstraint("username", name="uq_users_username"),
        sa.UniqueConstraint("issuer", "subject", name="uq_users_issuer"),
    )
    op.create_index("ix_users_created_at", "users", ["created_at", "id"])
    projects = op.create_table(
        "projects",
        sa.Column("id", _Id, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("created_at", _Time, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_projects"),
        sa.UniqueConstraint("name", name="uq_projects_name"),
    )
    op.create_table(
        "members",
        sa.Column("user_id", _Id, nullable=False),
        sa.Column("project_id", _Id, nullable=False),
        sa.ForeignKeyConstraint(["user_id"], ["users.id"], name="fk_members_users"),
        sa.ForeignKeyConstraint(["project_id"], ["projects.id"], name="fk_members_projects", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("user_id", "project_id", name="pk_members"),
    )
    now = datetime.now(UTC)
    admin = {"id": "admin", "username": "admin", "name": "Administrator", "role": "admin", "disabled": False}
    op.bulk_insert(users, [admin | {"created_at": now}])
    op.bulk_insert(projects, [{"id": "default", "name": "Default", "created_at": now}])


def _create_sign_ins() -> None:
    op.create_table(
        "sessions",
        sa.Column("digest", _Digest, nullable=False),
        sa.Column("user_id", _Id, nullable=False),
        sa.Column("token_id", _Id, nullable=True),
        sa.Column("expires_at", _Time, nullable=False),
        sa.ForeignKeyConstraint(["user_id"], ["users.id"], name="fk_sessions_users"),
        sa.ForeignKeyConstraint(["token_id"], ["tokens.id"], name="fk_sessions_tokens", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("digest", name="pk_sessions"),
    )
    op.create_index("ix_sessions_user_id", "sessions", ["user_id"])
    op.create_table(
        "sign_in_attempts",
        sa.Column("id", _Id, nullable=False),
        sa.Column("account", _Digest, nullable=False),
        sa.Column("address", sa.Text(), nullable=False),
        sa.Column("at", _Time, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_sign_in_attempts"),
    )
    op.create_index("ix_sign_in_attempts_account", "sign_in_attempts", ["account"])
    op.create_index("ix_sign_in_attempts_address", "sign_in_attempts", ["address"])


def _create_audit_trail() -> None:
    op.create_table(
        "audit_entries",
        sa.Column("id", _Id, nullable=False),
        sa.Column("at", _Time, nullable=False),
        sa.Column("user_id", _Id, nullable=True),
        sa.Column("user_name", sa.Text(), nullable=True),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("target", sa.Text(), nullable=True),
        sa.Column("project_id", _Id, nullable=True),
        sa.Column("detail", sa.Text(), nullable=True),
        sa.Column("address", sa.Text(), nullable=True),
        sa.PrimaryKeyConstraint("id", name="pk_audit_entries"),
    )
    op.create_index("ix_audit_entries_at", "audit_entries", ["at", "id"])
    op.create_index("ix_audit_entries_user_id", "audit_entries", ["user_id", "at", "id"])
