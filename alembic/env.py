"""Runs the migrations, on the connection that Seapen passes in or else on SEAPEN_DATABASE_URL."""

from typing import Literal

from alembic import context
from sqlalchemy import Connection, TypeDecorator

from seapen_backend.settings import Settings
from seapen_backend.store.database import Database
from seapen_backend.store.tables.base import Row


def _plain_type(_kind: str, item: object, _context: object) -> str | Literal[False]:
    """A drafted migration names the underlying type, since it must outlive the models."""
    return f"sa.{item.impl_instance!r}" if isinstance(item, TypeDecorator) else False


def _run(connection: Connection) -> None:
    # SQLite can alter a table only by copying it, which is what batch mode writes.
    context.configure(
        connection=connection, target_metadata=Row.metadata, render_as_batch=True, render_item=_plain_type
    )
    with context.begin_transaction():
        context.run_migrations()


if given := context.config.attributes.get("connection"):
    _run(given)
else:
    with Database(Settings().database_url).altering() as opened:
        _run(opened)
