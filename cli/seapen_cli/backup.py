"""`seapen backup` and `seapen restore`: a whole service in one file."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from seapen_cli.output import refuse, warn
from seapen_cli.serve import DataOption, refusing

if TYPE_CHECKING:
    from seapen_backend.backups.archive import Manifest
    from seapen_backend.result_store import ResultStore
    from seapen_backend.settings import Settings
    from seapen_backend.store.database import Database


def backup(file: Annotated[Path, typer.Argument(help="A new .zip.", readable=False)], data: DataOption = None) -> None:
    """Save every design, account, result and report in one file. The service may be running."""
    from seapen_backend.backups.writing import back_up
    from seapen_cli.launcher.connecting import settings_for

    with refusing():
        settings, folder = settings_for(data)
        if folder and settings.database_url == folder.database_url and not folder.has_database:
            refuse(
                f"There is no database in {folder.path}. Name the data folder with --data, or set SEAPEN_DATABASE_URL."
            )
        with _opened(settings, "Saving") as (database, store, on_file):
            manifest = back_up(database, store, file, on_file)
    typer.echo(f"Saved {_contents(manifest)} in {file}.", err=True)
    if manifest.rows.get("runs") and not manifest.files:
        warn([f"there are runs, but no results at {settings.results_url}. Check SEAPEN_RESULTS_URL."])


def restore(
    file: Annotated[Path, typer.Argument(help="From `seapen backup`.", readable=False)], data: DataOption = None
) -> None:
    """Put a backup into a new data folder, or into an empty database and result store."""
    from seapen_backend.backups.restoring import restore as restore_into
    from seapen_cli.launcher.connecting import settings_for
    from seapen_cli.launcher.data_folder import occupy

    with refusing(), ExitStack() as stack:
        settings, folder = settings_for(data)
        if folder:
            stack.enter_context(occupy(folder.path))
        with _opened(settings, "Restoring") as (database, store, on_file):
            manifest = restore_into(database, store, file, on_file)
    typer.echo(f"Restored {_contents(manifest)}, as of {manifest.made_at:%Y-%m-%d %H:%M} UTC.", err=True)


@contextmanager
def _opened(settings: "Settings", doing: str) -> Iterator[tuple["Database", "ResultStore", Callable[[], None]]]:
    from rich.console import Console

    from seapen_backend.backups import BackupError
    from seapen_backend.result_store import ResultStore, StoreError
    from seapen_cli.launcher.connecting import open_database, require_result_store

    require_result_store(settings)
    files = count(1)
    try:
        with open_database(settings) as database, Console(stderr=True).status(doing) as status:
            yield database, ResultStore(settings.results_url), lambda: status.update(f"{doing}: {next(files)} files")
    except (BackupError, StoreError) as error:
        refuse(str(error))


def _contents(manifest: "Manifest") -> str:
    designs, runs = manifest.rows.get("designs", 0), manifest.rows.get("runs", 0)
    return f"{designs} designs, {runs} runs and {manifest.files} result files ({manifest.bytes / 1e6:.1f} MB)"
