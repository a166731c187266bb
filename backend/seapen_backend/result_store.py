"""The folder or bucket of results, seen as plain files."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from uuid import uuid4

import fsspec
from fsspec.implementations.local import LocalFileSystem

_PROBE = ".seapen-probe-"
_IMPATIENT_S3 = {"connect_timeout": 3, "read_timeout": 5, "retries": {"max_attempts": 1}}


def forget_listings() -> None:
    """s3fs keeps what it has listed for ever, and would then miss all that another process writes."""
    fsspec.config.conf.setdefault("s3", {}).setdefault("use_listings_cache", False)


class StoreError(Exception):
    """The result store cannot be read or written."""


class ResultStore:
    """Names are relative, with `/` between their parts."""

    def __init__(self, url: str, *, impatient: bool = False) -> None:
        forget_listings()
        self._url = url
        if "://" in url:
            options = {"config_kwargs": _IMPATIENT_S3} if impatient and url.startswith("s3://") else {}
            self._files, root = fsspec.url_to_fs(url, **options)
        else:  # a path is taken as it is, whatever signs it holds
            self._files, root = LocalFileSystem(), Path(url).absolute().as_posix()
        self._root = root.rstrip("/")
        self.folder = Path(root) if isinstance(self._files, LocalFileSystem) else None

    def names(self) -> Iterator[str]:
        with self._trying("listed"):
            for path in _walk(self.folder) if self.folder else self._files.find(self._root):
                name = path.removeprefix(f"{self._root}/")
                if name and not name.startswith(_PROBE) and not name.endswith("/"):
                    yield name

    def read(self, name: str) -> bytes | None:
        """None if it has gone. In one piece, so that a file that is being replaced is all old or all new."""
        with self._trying("read"), suppress(FileNotFoundError):
            return bytes(self._files.cat_file(f"{self._root}/{name}"))
        return None

    def write(self, name: str, content: bytes) -> None:
        with self._trying("written"):
            if self.folder:
                (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            self._files.pipe_file(f"{self._root}/{name}", content)

    def remove(self, name: str) -> None:
        with self._trying("written"), suppress(FileNotFoundError):
            self._files.rm_file(f"{self._root}/{name}")

    def probe(self) -> None:
        """Writes a file, reads it and removes it."""
        name = _PROBE + uuid4().hex
        self.write(name, b"seapen")
        found = self.read(name)
        self.remove(name)
        if found != b"seapen":
            raise StoreError(f"The result store {self._url} does not give back what was written.")

    @contextmanager
    def _trying(self, done: str) -> Iterator[None]:
        try:
            yield
        except Exception as error:  # each kind of store has errors of its own
            raise StoreError(f"The result store {self._url} cannot be {done}: {error}") from error


def _walk(folder: Path) -> Iterator[str]:
    """fsspec would pass over a folder that cannot be read, and a backup would lack it without a word."""

    def unless_gone(error: OSError) -> None:
        if not isinstance(error, FileNotFoundError):
            raise error

    for parent, _, names in os.walk(folder, onerror=unless_gone, followlinks=True):
        yield from (Path(parent, name).as_posix() for name in names)
