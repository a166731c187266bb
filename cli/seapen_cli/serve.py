"""`seapen serve`, and the three commands that it is split into on a cluster."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from seapen_cli.launcher import USUAL_DATA, LaunchError
from seapen_cli.output import refuse

DataOption = Annotated[
    Path | None, typer.Option(metavar="DIR", help="The data folder, as for `seapen serve`. A cluster has none.")
]
_Port = Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free one.")]


def serve(
    port: _Port = 8000,
    data: Annotated[Path, typer.Option(metavar="DIR", help="The folder for designs, results and logs.")] = USUAL_DATA,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the page.")] = False,
) -> None:
    """Start the page, the REST service and a worker on this computer, at 127.0.0.1."""
    with refusing():
        from seapen_cli.launcher.launch import launch

        launch(port, data, open_browser=not no_browser)


def migrate() -> None:
    """Make or upgrade the tables of the database at SEAPEN_DATABASE_URL."""
    with refusing():
        from seapen_cli.launcher.roles import run_migrations

        typer.echo(run_migrations(), err=True)


def api(
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="0.0.0.0 listens on every network.")] = "127.0.0.1",
    port: _Port = 8000,
) -> None:
    """Serve the page and the REST service of a cluster, on the SEAPEN_ settings. Several may run."""
    with refusing():
        from seapen_cli.launcher.roles import run_api

        run_api(host, port)


def worker(
    heartbeat_file: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Touched every 5 s while the broker answers, for a health check."),
    ] = None,
) -> None:
    """Simulate the cases that a cluster queues, on the SEAPEN_ settings. Several may run."""
    with refusing():
        from seapen_cli.launcher.roles import run_worker

        run_worker(heartbeat_file)


@contextmanager
def refusing() -> Iterator[None]:
    try:
        yield
    except LaunchError as error:
        refuse(str(error))
