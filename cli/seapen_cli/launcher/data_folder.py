"""The folder that holds one service's database, results and logs."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout
from sqlalchemy import URL

from seapen_backend.settings import Settings
from seapen_cli.launcher import LaunchError


@dataclass(frozen=True)
class DataFolder:
    path: Path

    @property
    def database_url(self) -> str:
        return URL.create("sqlite", database=str(self.path / "seapen.db")).render_as_string()

    @property
    def has_database(self) -> bool:
        return os.path.exists(self.path / "seapen.db")

    @property
    def results_url(self) -> str:
        return str(self.path / "results")

    def complete(self, given: Settings) -> Settings:
        """The settings, with this folder's database and results where they name none."""
        own = {"database_url": self.database_url, "results_url": self.results_url}
        return given.model_copy(update={name: url for name, url in own.items() if not getattr(given, name)})

    def log(self, name: str) -> Path:
        return self.path / f"{name}.log"


@contextmanager
def occupy(path: Path) -> Iterator[DataFolder]:
    """Makes the folder if need be, and keeps other services out. The system drops the lock however this one ends."""
    path = path.expanduser().absolute()
    lock = FileLock(path / "serve.lock", blocking=False)
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        raise LaunchError(
            f"Another `seapen serve` is using the data folder {path}. Stop it, or choose another folder with --data."
        ) from None
    except OSError as error:
        cause = "it is a file" if isinstance(error, FileExistsError) else error.strerror
        raise LaunchError(f"Cannot use {path} as the data folder: {cause}. Choose another with --data.") from None
    try:
        yield DataFolder(path)
    finally:
        lock.release()
