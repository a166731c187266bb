"""A table's rows as lines of JSON, which read the same from SQLite and from PostgreSQL.

Tables are found in the database itself, and not among the models, so that those of any release can be copied.
"""

import json
from base64 import b64decode, b64encode
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any

import sqlalchemy as sa
from sqlalchemy.schema import AddConstraint, DropConstraint

from seapen_backend.store.migrations import VERSION_TABLE

_ROWS_AT_ONCE = 200
_BYTES_AT_ONCE = 8 << 20


def tables_in(connection: sa.Connection) -> list[sa.Table]:
    metadata = sa.MetaData()
    metadata.reflect(connection, only=lambda name, _: name != VERSION_TABLE)
    return [metadata.tables[name] for name in sorted(metadata.tables)]


def dump(connection: sa.Connection, table: sa.Table) -> Iterator[bytes]:
    # JSON is carried as its text, which keeps the order of keys, and keeps `null` apart from no value.
    columns = [sa.cast(column, sa.Text).label(column.name) if _is(column, sa.JSON) else column for column in table.c]
    holds_files = any(_is(column, sa.LargeBinary) for column in table.c)
    query = sa.select(*columns).order_by(*table.primary_key)
    for row in connection.execute(query.execution_options(yield_per=4 if holds_files else _ROWS_AT_ONCE)).mappings():
        yield json.dumps(dict(row), default=_plain).encode() + b"\n"


def load(connection: sa.Connection, table: sa.Table, lines: Iterable[bytes]) -> int:
    """In place of the rows that the migrations put there. Gives the number of rows."""
    connection.execute(table.delete())
    insert = table.insert().values({column: _parameter(connection, column) for column in table.c})
    waiting: list[dict[str, Any]] = []
    count = size = 0
    for line in lines:
        row = json.loads(line)
        waiting.append({f"new_{column.name}": _typed(column, row[column.name]) for column in table.c})
        count, size = count + 1, size + len(line)
        if len(waiting) >= _ROWS_AT_ONCE or size >= _BYTES_AT_ONCE:
            connection.execute(insert, waiting)
            waiting, size = [], 0
    if waiting:
        connection.execute(insert, waiting)
    if connection.dialect.name == "postgresql" and (counter := table.autoincrement_column) is not None:
        sequence = sa.func.pg_get_serial_sequence(table.name, counter.name)
        connection.execute(sa.select(sa.func.setval(sequence, sa.func.coalesce(sa.func.max(counter), 0) + 1, False)))
    return count


@contextmanager
def in_any_order(connection: sa.Connection, tables: list[sa.Table]) -> Iterator[None]:
    """Foreign keys are checked at the end. On SQLite, `Database.altering` sees to that."""
    keys = [key for table in tables for key in table.foreign_key_constraints if connection.dialect.name != "sqlite"]
    for key in keys:
        connection.execute(DropConstraint(key))
    yield
    for key in keys:
        connection.execute(AddConstraint(key))


def _is(column: sa.ColumnElement[Any], kind: type) -> bool:
    return isinstance(column.type, kind)


def _plain(value: datetime | bytes) -> str:
    if isinstance(value, datetime):  # SQLite holds UTC, and forgets the zone
        return (value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)).isoformat()
    return b64encode(value).decode()


def _typed(column: sa.Column[Any], value: Any) -> Any:
    if value is not None and _is(column, sa.DateTime):
        return datetime.fromisoformat(value)
    if value is not None and _is(column, sa.LargeBinary):
        return b64decode(value)
    return value


def _parameter(connection: sa.Connection, column: sa.Column[Any]) -> sa.ColumnElement[Any]:
    if not _is(column, sa.JSON):
        return sa.bindparam(f"new_{column.name}", type_=column.type)
    text = sa.bindparam(f"new_{column.name}", type_=sa.Text)
    return text if connection.dialect.name == "sqlite" else sa.cast(text, column.type)
