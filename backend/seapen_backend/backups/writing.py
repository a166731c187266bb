"""Makes a backup, while the service runs or not."""

import os
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from seapen.version import __version__
from seapen_backend.backups import BackupError, rows
from seapen_backend.backups.archive import MANIFEST, RESULTS, Manifest, table_member
from seapen_backend.result_store import ResultStore
from seapen_backend.store.database import Database
from seapen_backend.store.migrations import known_version


def back_up(database: Database, store: ResultStore, path: Path, on_file: Callable[[], None] = lambda: None) -> Manifest:
    """The file appears whole or not at all. Only its owner may read it, since it holds the hashes of passwords."""
    if os.path.lexists(path):
        raise BackupError(f"{path}: this exists already. Choose another name.")
    if store.folder and path.resolve().is_relative_to(store.folder.resolve()):
        raise BackupError(f"{path}: this is among the results that it would hold. Choose another folder.")
    try:
        with TemporaryDirectory(prefix=".seapen-", dir=path.parent) as folder:
            draft = Path(folder, "draft")
            draft.touch(0o600)
            with draft.open("wb") as file:
                with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive:
                    manifest = _fill(archive, database, store, on_file)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
    except OSError as error:
        raise BackupError(f"{path}: cannot be written: {error.strerror or error}.") from None
    return manifest


def _fill(archive: ZipFile, database: Database, store: ResultStore, on_file: Callable[[], None]) -> Manifest:
    """The tables at one instant, and then the files. No file is removed meanwhile, so none that a row names is lost."""
    with database.exclusive("removal"):
        with database.snapshot() as connection:
            if (version := known_version(connection)) is None:
                raise BackupError("The database has no tables of Seapen's, so there is nothing to back up.")
            counts = {}
            for table in rows.tables_in(connection):
                with archive.open(table_member(table.name), "w", force_zip64=True) as member:
                    counts[table.name] = sum(bool(member.write(line)) for line in rows.dump(connection, table))
        sizes = []
        for name in store.names():
            if (content := store.read(name)) is None:  # a draft of a case that is running
                continue
            # Frames are compressed already.
            archive.writestr(RESULTS + name, content, ZIP_DEFLATED if name.endswith(".json") else ZIP_STORED)
            sizes.append(len(content))
            on_file()
    manifest = Manifest(
        seapen_version=__version__,
        database_version=version,
        made_at=datetime.now(UTC),
        rows=counts,
        files=len(sizes),
        bytes=sum(sizes),
    )
    archive.writestr(MANIFEST, manifest.model_dump_json(indent=2))
    return manifest
