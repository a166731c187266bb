"""Backups of tables that are filled from their models, so that a new table is covered as soon as it exists."""

import json
import stat
from contextlib import ExitStack, closing
from datetime import UTC, datetime
from zipfile import ZipFile

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from seapen_backend.backups import BackupError
from seapen_backend.backups.restoring import restore
from seapen_backend.backups.writing import back_up
from seapen_backend.result_store import ResultStore, StoreError
from seapen_backend.store.database import Database
from seapen_backend.store.migrations import migrate
from seapen_backend.store.tables.base import Row
from tests.support.servers import BACKENDS, new_database
from tests.support.service import seapen

TABLES = Row.metadata.sorted_tables
FILES = {"a.zarr/zarr.json": b"{}", "a.zarr/cases/0/c/0": bytes(range(256)), "Frøya [1]*.zarr/empty": b""}
AWKWARD = {
    sa.Boolean: lambda k: bool(k),
    sa.Integer: lambda k: 7 + k,
    sa.Float: lambda k: (0.1 + 0.2, 1e-310)[k],
    sa.DateTime: lambda k: datetime(2031, 3, 30, 1, k, 2, 345678, UTC),
    sa.JSON: lambda k: {"z": [1e23, None, "ø\n"], "a": k},
    sa.LargeBinary: lambda k: bytes([0, 255, 10, k]),
    sa.String: lambda k: f"ø'\\\n\u2028%{k}",
}


def fill(connection):
    """Two rows a table. The second leaves out all that may be null. Keys match, since all of a type are alike."""
    for table in TABLES:
        for k in (0, 1):
            connection.execute(table.insert(), {c.name: None if k and c.nullable else _value(c, k) for c in table.c})


def _value(column, k):
    kind = getattr(column.type, "impl_instance", column.type)
    [make] = [make for each, make in AWKWARD.items() if isinstance(kind, each)]
    return make(k)


def contents(database, store):
    with database.snapshot() as connection:
        rows = {table.name: sorted(map(repr, connection.execute(table.select()))) for table in TABLES}
    return rows, {name: store.read(name) for name in store.names()}


@pytest.fixture
def empty(tmp_path_factory):
    """Gives a new database and result store."""

    def make(backend="sqlite"):
        folder = tmp_path_factory.mktemp("service")
        database = Database(stack.enter_context(new_database(backend, folder)))
        return stack.enter_context(closing(database)), ResultStore(str(folder / "results"))

    with ExitStack() as stack:
        yield make


@pytest.fixture
def full(empty):
    def make(backend="sqlite"):
        database, store = empty(backend)
        migrate(database)
        with database.altering() as connection:
            fill(connection)
        for name, content in FILES.items():
            store.write(name, content)
        return database, store

    return make


@pytest.fixture
def backup(full, tmp_path):
    back_up(*full(), tmp_path / "all.zip")
    return tmp_path / "all.zip"


def is_empty(database, store):
    with database.snapshot() as connection:
        return not sa.inspect(connection).get_table_names() and not list(store.names())


@pytest.mark.parametrize(("source", "target"), [("sqlite", "sqlite"), BACKENDS, BACKENDS[::-1]])
def test_every_row_and_file_comes_back_on_either_backend(full, empty, tmp_path, source, target):
    old, new = full(source), empty(target)
    back_up(*old, tmp_path / "all.zip")
    restore(*new, tmp_path / "all.zip")
    rows, files = contents(*new)
    assert (rows, files) == contents(*old)
    assert files == FILES
    assert min(map(len, rows.values())) >= 2
    with new[0].snapshot() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Row.metadata) == []


def test_a_backup_is_private_and_overwrites_nothing(full, backup):
    assert stat.S_IMODE(backup.stat().st_mode) == 0o600
    with pytest.raises(BackupError, match="exists already"):
        back_up(*full(), backup)


def test_no_file_may_be_removed_during_a_backup_and_one_that_stops_leaves_nothing(full, tmp_path):
    database, store = full()

    def stop():
        with database.exclusive("removal", wait=False) as may_remove:
            raise InterruptedError(f"may remove: {may_remove}")

    with pytest.raises(BackupError, match="may remove: False"):
        back_up(database, store, tmp_path / "all.zip", stop)
    assert list(tmp_path.iterdir()) == []


def test_a_restore_overwrites_nothing(full, empty, backup):
    used = full()
    before = contents(*used)
    with pytest.raises(BackupError, match="has tables already"):
        restore(used[0], empty()[1], backup)
    with pytest.raises(BackupError, match="holds files already"):
        restore(empty()[0], used[1], backup)
    assert contents(*used) == before


def _with(member, change):
    """`change` takes the member's content, and gives another or None."""

    def damage(path):
        with ZipFile(path) as archive:
            members = {name: archive.read(name) for name in archive.namelist()}
        members[member] = change(members.get(member))
        with ZipFile(path, "w") as archive:
            for name, content in members.items():
                if content is not None:
                    archive.writestr(name, content)

    return damage


def _manifest(**changes):
    return _with("manifest.json", lambda content: json.dumps(json.loads(content) | changes))


DAMAGE = [
    (lambda path: path.unlink(), "cannot be read"),
    (lambda path: path.write_bytes(path.read_bytes()[:-200]), "cut short"),
    (lambda path: path.write_bytes(path.read_bytes().replace(bytes(range(9)), bytes(9))), "checksum"),
    (_with("manifest.json", lambda _: None), "not a backup of Seapen"),
    (_with("results/a.zarr/zarr.json", lambda _: None), "2 of its 3 result files"),
    (_with("results/../outside", lambda _: b""), "outside the results"),
    (_with("tables/uploads.jsonl", lambda rows: rows.partition(b"\n")[2]), "uploads has a bad or a missing row"),
    (_manifest(seapen_backup=2), "newer Seapen"),
    (_manifest(database_version="9999"), "newer Seapen"),
]


def test_a_damaged_backup_is_named_and_leaves_the_target_empty(empty, backup):
    whole, target = backup.read_bytes(), empty()
    for damage, cause in DAMAGE:
        backup.write_bytes(whole)
        damage(backup)
        with pytest.raises(BackupError, match=cause):
            restore(*target, backup)
        assert is_empty(*target), cause


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_restore_that_cannot_write_can_be_tried_again(empty, backup, backend):
    database, store = empty(backend)

    def fail():
        raise StoreError("The disk is full.")

    with pytest.raises(StoreError):
        restore(database, store, backup, fail)
    assert is_empty(database, store)
    assert restore(database, store, backup).files == len(FILES)


def test_the_commands_move_a_data_folder(backup, tmp_path):
    data = tmp_path / "Frøya's farms"
    missing = seapen("backup", tmp_path / "again.zip", "--data", data)
    assert (missing.returncode, "There is no database" in missing.stderr) == (2, True)
    assert seapen("restore", backup, "--data", data).returncode == 0
    assert seapen("backup", tmp_path / "again.zip", "--data", data).returncode == 0
    with ZipFile(backup) as first, ZipFile(tmp_path / "again.zip") as second:
        names = set(first.namelist()) - {"manifest.json"}
        assert [name for name in names if first.read(name) != second.read(name)] == []
