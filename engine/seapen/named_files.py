"""Where the files that a design names come from. Each name is put to `require` before a reader looks for it."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Protocol
from unicodedata import normalize

from seapen.errors import KeyPath, design_error

Fetch = Callable[[str], bytes | None]
"""An upload's content by its name, or None if there is none."""

LONGEST_NAME = 200  # bytes of UTF-8; file systems allow 255
_PLACE = re.compile(r"[/\\:]|^[.~]")
_UNFIT = re.compile(r'[<>"|?*]|[. ]$|^ |^(con|prn|aux|nul|com\d|lpt\d)(\.|$)', re.IGNORECASE)  # on Windows


def fault_of_name(name: str) -> str | None:
    """Why no upload can have this name, if that is so."""
    if _PLACE.search(name):
        return "is a path or an address, and the service opens neither"
    if not name or not name.isprintable() or _UNFIT.search(name) or len(name.encode()) > LONGEST_NAME:
        return f'is not a plain name of at most {LONGEST_NAME} bytes, without any of < > " | ? *'
    return None


class Files(Protocol):
    @property
    def folder(self) -> Path:
        """Where readers find the names that have been required or offered."""

    def require(self, key: KeyPath, name: str) -> None:
        """Raises DesignError, at `key`, if the name may not be read."""

    def offer(self, name: str) -> None:
        """For a file that a reader uses only if it is there."""


class Beside:
    """For a design that is itself a file: whatever its user may open."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def require(self, key: KeyPath, name: str) -> None:
        pass

    def offer(self, name: str) -> None:
        pass


class NoFiles:
    @property
    def folder(self) -> Path:
        raise AssertionError("a reader was reached with a name that was never required")

    def require(self, key: KeyPath, name: str) -> None:
        raise design_error(
            key,
            "names a file, and only a design that is itself read from a file can do that. "
            "Run `seapen convert DESIGN.yaml -o SELF_CONTAINED.yaml`, and use the result.",
        )

    def offer(self, name: str) -> None:
        pass


class Uploads:
    """Lays out uploads in an empty folder. It holds only plain files with plain names, so no name leads out of it."""

    def __init__(self, fetch: Fetch, folder: Path) -> None:
        self._fetch, self.folder = fetch, folder
        self._laid_out: set[str] = set()

    def require(self, key: KeyPath, name: str) -> None:
        if fault := fault_of_name(name):
            raise design_error(key, f"`{name}` {fault}. Upload the file to the project, and give its name alone.")
        self.offer(name)
        if name not in self._laid_out:
            raise design_error(
                key,
                f"`{name}` is not among the project's files. Upload it, or write its values into the design "
                "with `seapen convert DESIGN.yaml -o SELF_CONTAINED.yaml`.",
            )

    def offer(self, name: str) -> None:
        if name in self._laid_out or fault_of_name(name):
            return
        # A Mac writes the å of a file's name as two characters, and a keyboard as one.
        if (content := self._fetch(normalize("NFC", name))) is not None:
            (self.folder / name).write_bytes(content)
            self._laid_out.add(name)
