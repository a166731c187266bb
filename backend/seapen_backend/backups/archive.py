"""The layout of a backup: a zip of `manifest.json`, `tables/NAME.jsonl` and `results/...`."""

import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path, PureWindowsPath
from zipfile import BadZipFile, ZipFile

from pydantic import BaseModel

from seapen_backend.backups import BackupError
from seapen_backend.store.migrations import known_versions

FORMAT = 1
MANIFEST, RESULTS = "manifest.json", "results/"

# What zipfile, json and pydantic raise for bytes that are not as they were written.
_DAMAGE = (BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, RuntimeError, OSError)


class Manifest(BaseModel):
    seapen_backup: int = FORMAT
    seapen_version: str
    database_version: str
    made_at: datetime
    rows: dict[str, int]
    """By table."""
    files: int
    bytes: int
    """Of the files."""


def table_member(table: str) -> str:
    return f"tables/{table}.jsonl"


def result_members(archive: ZipFile) -> list[str]:
    return [name for name in archive.namelist() if name.startswith(RESULTS) and not name.endswith("/")]


@contextmanager
def open_checked(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """Only after every byte has matched its checksum."""
    try:
        file = path.open("rb")
    except OSError as error:
        raise BackupError(f"{path}: cannot be read: {error.strerror}.") from None
    with file:
        with _naming_damage(path, "it is cut short, or is not a zip file"):
            archive = ZipFile(file)
        if MANIFEST not in archive.namelist():
            raise BackupError(f"{path}: this is not a backup of Seapen, or is damaged: it has no {MANIFEST}.")
        with _naming_damage(path, f"{MANIFEST} cannot be read"):
            manifest = _manifest(path, archive.read(MANIFEST))
        _check_contents(path, archive, manifest)
        yield archive, manifest


def _manifest(path: Path, content: bytes) -> Manifest:
    stored = json.loads(content)
    if stored["seapen_backup"] > FORMAT or stored["database_version"] not in known_versions():
        raise BackupError(f"{path}: this was written by a newer Seapen. Upgrade this one.")
    return Manifest.model_validate(stored)


def _check_contents(path: Path, archive: ZipFile, manifest: Manifest) -> None:
    for name in (*map(table_member, manifest.rows), *result_members(archive)):
        # As Windows reads a path, which takes either slash and knows drives.
        place = PureWindowsPath(name.removeprefix(RESULTS))
        if place.anchor or ".." in place.parts:
            raise BackupError(f"{path}: the backup is damaged: {name!r} lies outside the results.")
        with _naming_damage(path, f"{name!r} is missing or does not match its checksum"), archive.open(name) as member:
            while member.read(1 << 20):
                pass
    if (found := len(set(result_members(archive)))) != manifest.files:
        raise BackupError(f"{path}: the backup is damaged: it has {found} of its {manifest.files} result files.")


@contextmanager
def _naming_damage(path: Path, what: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise BackupError(f"{path}: the backup is damaged: {what}.") from None
