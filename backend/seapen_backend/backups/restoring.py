"""Puts a backup into an empty database and an empty result store."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from zipfile import ZipFile

from sqlalchemy import Connection, inspect

from seapen_backend.backups import BackupError, rows
from seapen_backend.backups.archive import RESULTS, Manifest, open_checked, result_members, table_member
from seapen_backend.result_store import ResultStore, StoreError
from seapen_backend.store.database import Database
from seapen_backend.store.migrations import upgrade


def restore(database: Database, store: ResultStore, path: Path, on_file: Callable[[], None] = lambda: None) -> Manifest:
    """If anything goes wrong, both are left empty. An earlier release's backup is upgraded."""
    with open_checked(path) as (archive, manifest), database.exclusive():
        _require_empty(database, store)
        written = []
        try:
            with database.altering() as connection:
                upgrade(connection, manifest.database_version)
                _load_tables(connection, archive, manifest, path)
                upgrade(connection)
                for member in result_members(archive):
                    written.append(member.removeprefix(RESULTS))
                    store.write(written[-1], archive.read(member))
                    on_file()
        except BaseException:
            with suppress(StoreError):
                for name in written:
                    store.remove(name)
            raise
    return manifest


def _require_empty(database: Database, store: ResultStore) -> None:
    with database.snapshot() as connection:
        if inspect(connection).get_table_names():
            raise BackupError(
                "The database has tables already, and a restore overwrites nothing. Restore into a new data folder, "
                "or into a new database before `seapen migrate` has run on it."
            )
    if name := next(store.names(), None):
        raise BackupError(
            f"The result store holds files already, such as {name}, and a restore overwrites nothing. Use an empty one."
        )


def _load_tables(connection: Connection, archive: ZipFile, manifest: Manifest, path: Path) -> None:
    tables = rows.tables_in(connection)
    if odd := sorted({table.name for table in tables} ^ manifest.rows.keys()):
        raise BackupError(f"{path}: its tables are not those of version {manifest.database_version}: {', '.join(odd)}.")
    with rows.in_any_order(connection, tables):
        for table in tables:
            with archive.open(table_member(table.name)) as member:
                try:
                    count = rows.load(connection, table, member)
                except (ValueError, KeyError, TypeError):
                    count = -1
            if count != manifest.rows[table.name]:
                raise BackupError(f"{path}: the backup is damaged: the table {table.name} has a bad or a missing row.")
