"""The checks of `seapen doctor`. They change no stored data, and one that fails does not stop the others."""

import os
import platform
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import Literal, NamedTuple

from platformdirs import user_cache_path

from seapen.version import __version__
from seapen_backend.logs import without_secrets
from seapen_backend.page import page_folder
from seapen_backend.result_store import ResultStore
from seapen_backend.roll_call import workers_alive
from seapen_backend.settings import Settings
from seapen_backend.store.migrations import known_version, known_versions, require_current
from seapen_cli.launcher import LaunchError
from seapen_cli.launcher.connecting import open_database, require_result_store, require_valid_api_settings, settings_for
from seapen_cli.launcher.data_folder import DataFolder
from seapen_cli.launcher.valkey import valkey_binary

_LEAST_FREE_BYTES = 1e9
_SHORTEST_TOKEN = 20

Status = Literal["ok", "warning", "failed"]
_Outcome = tuple[Status, str]


class Finding(NamedTuple):
    name: str
    status: Status
    detail: str


def examine(data: Path | None) -> Iterator[Finding]:
    system = f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    yield Finding("seapen", "ok", f"{__version__} on {system}.")
    for name, check in {"cache": _cache, "engine": _engine, "panel method": _panel_method, "page": _page}.items():
        yield _tried(name, check)
    try:
        settings, folder = settings_for(data)
    except LaunchError as error:
        yield Finding("settings", "failed", " ".join(str(error).split()))
        return
    yield _tried("settings", lambda: _settings(settings))
    yield _tried("database", lambda: _database(settings, folder))
    yield _tried("broker", lambda: _broker(settings))
    yield _tried("results", lambda: _results(settings))


def _tried(name: str, check: Callable[[], _Outcome]) -> Finding:
    try:
        status, detail = check()
    except Exception as error:  # whatever is broken, saying so is this command's job
        status, detail = "failed", str(error) or type(error).__name__
    return Finding(name, status, without_secrets(" ".join(detail.split())))


def _cache() -> _Outcome:
    folder = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("seapen", appauthor=False))
    if _can_be_written(folder):
        return "ok", f"Compiled kernels are kept under {folder}."
    return "warning", f"{folder} cannot be written, so kernels are compiled at each start. Set NUMBA_CACHE_DIR."


def _engine() -> _Outcome:
    """Hangs a weight on a rope. On a new installation this compiles the kernels, which takes a minute or so."""
    import seapen

    rope = {"diameter": 0.01, "mass_per_length": 2.0, "axial_stiffness": 1e6}
    design = {
        "site": {"depth": 50},
        "line_types": {"rope": rope},
        "points": {"top": {"kind": "fixed", "position": [0, 0, -1]}, "end": {"kind": "free", "position": [0, 0, -11]}},
        "lines": {"rope": {"a": "top", "b": "end", "sections": [{"type": "rope", "length": 10, "segments": 4}]}},
    }
    [case] = seapen.run(seapen.parse(design)).cases
    weight = 10 * (2.0 - 1025 * 3.14159 * 0.01**2 / 4) * 9.81  # N, in sea water
    if case.failure or abs(case.lines["rope"].tension_a.static / weight - 1) > 0.01:
        return "failed", "A hanging rope does not carry its own weight. Empty the cache, and install Seapen again."
    return "ok", "A hanging rope carries its own weight."


def _panel_method() -> _Outcome:
    if find_spec("capytaine"):
        return "ok", "Capytaine is installed."
    return "warning", "Wave loads on large hulls need Seapen's extra `panel-method`. All else works without it."


def _page() -> _Outcome:
    if folder := page_folder():
        return "ok", f"It is in {folder}."
    return "warning", "It has not been built, so only the REST service answers. Use scripts/start."


def _settings(settings: Settings) -> _Outcome:
    require_valid_api_settings()
    if 0 < len(settings.admin_token) < _SHORTEST_TOKEN:
        return "warning", f"SEAPEN_ADMIN_TOKEN could be guessed. Give it {_SHORTEST_TOKEN} random letters or more."
    kept = f"for {settings.keep_results_days:g} days" if settings.keep_results_days else "for ever"
    return "ok", f"Frames and series are kept {kept}."


def _database(settings: Settings, folder: DataFolder | None) -> _Outcome:
    if folder and settings.database_url == folder.database_url and not folder.has_database:
        if not _can_be_written(folder.path):
            return "failed", f"The data folder {folder.path} cannot be written. Choose another with --data."
        return "ok", f"There is none yet. `seapen serve` will make it in {folder.path}."
    with open_database(settings) as database:
        with database.snapshot() as connection:
            version = known_version(connection)
            if database.is_sqlite and (fault := connection.exec_driver_sql("PRAGMA quick_check").scalar()) != "ok":
                return "failed", f"{settings.database_url} is damaged: {fault}. Restore a backup."
        if folder and version != known_versions()[-1]:
            return "warning", f"It is at version {version}. `seapen serve` will upgrade it: make a backup first."
        require_current(database)
    return "ok", f"{settings.database_url} is at version {version}."


def _broker(settings: Settings) -> _Outcome:
    if not settings.redis_url:
        if sys.platform == "win32":
            return "warning", "`seapen serve` needs Linux or macOS. On Windows, run it in WSL."
        said = subprocess.run([valkey_binary(), "--version"], capture_output=True, check=True, encoding="utf-8").stdout
        return "ok", f"`seapen serve` brings its own: {said.partition(' sha=')[0]}."
    if (workers := workers_alive(settings.redis_url)) is None:
        return "failed", f"{settings.redis_url} does not answer, or refuses the password. Check SEAPEN_REDIS_URL."
    if not workers:
        return "warning", f"{settings.redis_url} answers, but no worker does, so runs will wait. Start `seapen worker`."
    return "ok", f"{settings.redis_url} answers. Workers alive: {workers}."


def _results(settings: Settings) -> _Outcome:
    require_result_store(settings)
    store = ResultStore(settings.results_url, impatient=True)
    if store.folder is None or store.folder.exists():
        store.probe()
    elif not _can_be_written(store.folder):
        return "failed", f"{store.folder} cannot be made."
    if store.folder is None:
        return "ok", f"{settings.results_url} can be written."
    free = shutil.disk_usage(_nearest(store.folder)).free
    status: Status = "ok" if free > _LEAST_FREE_BYTES else "warning"
    return status, f"{store.folder} can be written; {free / 1e9:.1f} GB is free."


def _nearest(path: Path) -> Path:
    """Itself, or else the deepest of its parents that exists."""
    return next(each for each in (path.absolute(), *path.absolute().parents) if os.path.exists(each))


def _can_be_written(folder: Path) -> bool:
    return _nearest(folder).is_dir() and os.access(_nearest(folder), os.W_OK | os.X_OK)
