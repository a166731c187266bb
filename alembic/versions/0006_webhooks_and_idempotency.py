"""Webhooks, and the answers to requests that may be repeated."""

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    pass


def downgrade() -> None:
    pass
