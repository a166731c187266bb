"""The parts of a cluster, each a plain process that something else starts and restarts."""

import logging
import runpy
import signal
from contextlib import suppress
from pathlib import Path

from seapen_backend import logs, roll_call
from seapen_backend.store.migrations import known_versions, migrate, require_current
from seapen_cli.launcher.connecting import open_database, open_resources, read_settings

_URLS = ("database_url", "redis_url", "results_url")

_log = logging.getLogger(__name__)


def run_migrations() -> str:
    """Says what was done."""
    with open_database(read_settings("database_url")) as database:
        found, latest = migrate(database), known_versions()[-1]
        if not found:
            return f"Made the tables, version {latest}."
        from seapen_backend.services.carrying_over import carry_over_waiting_runs  # which loads the engine

        carried = carry_over_waiting_runs(database)
    if found == latest:
        said = f"The database is at version {latest} already."
    else:
        said = f"Upgraded the database from version {found} to {latest}."
    return f"{said} Waiting runs that this release takes over: {carried}." if carried else said


def run_api(host: str, port: int) -> None:
    """Returns after Ctrl+C or SIGTERM. It starts without the broker, since work can wait in the database."""
    from seapen_cli.launcher.listening import address_of, listen

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    settings = read_settings(*_URLS)
    logs.configure(settings)
    with suppress(KeyboardInterrupt), listen(host, port) as listener:
        with open_resources(settings) as resources:
            require_current(resources.database)
            from seapen_cli.launcher.web_server import WebServer, furnish

            furnish(resources, settings)
        if not settings.admin_token:
            _log.warning("SEAPEN_ADMIN_TOKEN is not set, so only accounts and tokens that exist can sign in.")
        address = address_of(listener)
        WebServer(settings, on_ready=lambda: _log.info("The API is listening.", extra={"url": address})).run([listener])


def run_worker(heartbeat_file: Path | None) -> None:
    from celery.signals import setup_logging

    settings = read_settings(*_URLS)
    logs.configure(settings)
    setup_logging.connect(lambda **_: None, weak=False)  # Celery then leaves the log as it is
    with open_resources(settings) as resources:
        require_current(resources.database)
    roll_call.keep_answering(settings.redis_url, heartbeat_file.touch if heartbeat_file else lambda: None)
    _log.info("The worker is starting.")
    runpy.run_module("seapen_worker", run_name="__main__")
