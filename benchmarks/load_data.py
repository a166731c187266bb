"""What the load test stores: small designs, and copies of their rows to stand for years of use."""

from datetime import datetime, timedelta
from hashlib import sha256
from pathlib import Path
from typing import Any

from sqlalchemy import Column, Table

from seapen_backend.backups.restoring import restore
from seapen_backend.backups.writing import back_up
from seapen_backend.result_store import ResultStore
from seapen_backend.store.database import Database
from seapen_backend.store.tables.base import Row

_GROWING = {"designs", "audit_entries"}  # and every table that depends on them
_IDS_APART = 10_000_000


def design_text(number: int) -> str:
    """No two are alike, so no run can reuse another's result."""
    return f"""\
name: Marker {number}
site: {{depth: 20}}
line_types:
  rope: {{diameter: 0.024, mass_per_length: 0.5, axial_stiffness: 800000}}
points:
  block: {{kind: fixed, position: [0, 0, -20]}}
  marker: {{kind: buoy, position: [0, 0, -0.5], shape: cylinder, diameter: 1, height: 2, mass: {400 + number / 100}}}
lines:
  riser: {{a: block, b: marker, sections: [{{type: rope, length: 18.5, segments: 8}}]}}
cases:
  - {{name: waves {number}, waves: {{kind: regular, height: 0.5, period: 4, direction: {{from: 270}}}}, duration: 16}}
"""


def copy_database(source: Database, target: Database, scratch: Path) -> None:
    no_results = ResultStore(str(scratch / "results"))  # no list reads them
    back_up(source, no_results, scratch / "copy.zip")
    restore(target, no_results, scratch / "copy.zip")


def multiply(database: Database, times: int) -> None:
    """Each copy has ids of its own, and is a day older than the one before."""
    with database.altering() as connection:
        for table in filter(_grows, Row.metadata.sorted_tables):
            rows = connection.execute(table.select()).mappings().all()
            renamed = {column.name for column in table.c if _is_copied_id(column)}
            for copy in range(1, times) if rows else ():
                copies = [{key: _copied(value, key in renamed, copy) for key, value in row.items()} for row in rows]
                connection.execute(table.insert(), copies)


def _grows(table: Table) -> bool:
    parents = {key.column.table for key in table.foreign_keys} - {table}
    return table.name in _GROWING or any(map(_grows, parents))


def _is_copied_id(column: Column[Any]) -> bool:
    return (column.name == "id" and _grows(column.table)) or any(
        _is_copied_id(key.column) for key in column.foreign_keys
    )


def _copied(value: Any, is_id: bool, copy: int) -> Any:
    if is_id and value is not None:
        return (
            value + copy * _IDS_APART if isinstance(value, int) else sha256(f"{copy}{value}".encode()).hexdigest()[:32]
        )
    return value - timedelta(days=copy) if isinstance(value, datetime) else value
