"""Starts the parts of the service in order, and stops them in reverse."""

import signal
import sys
import webbrowser
from contextlib import ExitStack, suppress
from pathlib import Path
from threading import Thread
from time import monotonic, sleep
from urllib.parse import quote

from seapen_backend import logs
from seapen_backend.page import page_folder
from seapen_backend.resources import Resources
from seapen_backend.settings import Settings
from seapen_backend.store.migrations import migrate
from seapen_cli.launcher import LaunchError
from seapen_cli.launcher.child import Child
from seapen_cli.launcher.connecting import open_resources, read_settings
from seapen_cli.launcher.data_folder import DataFolder, occupy
from seapen_cli.launcher.listening import LOOPBACK, address_of, listen
from seapen_cli.launcher.valkey import start_valkey

_BROKER_WAIT_S = 15.0


def launch(port: int, data: Path, *, open_browser: bool) -> None:
    """Returns after Ctrl+C or SIGTERM, once every process has ended."""
    if sys.platform == "win32":
        raise LaunchError("`seapen serve` needs Linux or macOS. On Windows, run it in WSL.")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    given = read_settings()
    logs.configure(given, "warning")

    with suppress(KeyboardInterrupt), ExitStack() as stack:
        listener = stack.enter_context(listen(LOOPBACK, port))
        folder = stack.enter_context(occupy(data))
        children: list[Child] = []

        def supervise(child: Child) -> None:
            children.append(child)
            stack.callback(child.stop)

        settings = folder.complete(given)
        if not settings.redis_url:
            broker, settings.redis_url = start_valkey(folder)
            supervise(broker)
        with open_resources(settings) as resources:
            _wait_for_broker(resources, children)
            migrate(resources.database)
            # These load the engine and the web stack, which nothing that can be refused should wait for.
            from seapen_backend.services import sweeper, tokens
            from seapen_backend.services.carrying_over import carry_over_waiting_runs
            from seapen_cli.launcher.web_server import WebServer, furnish

            carry_over_waiting_runs(resources.database)
            if not given.database_url:  # no other worker can be alive, so there is no need to wait for its silence
                sweeper.resume_interrupted(resources)
            supervise(_start_worker(settings, folder))
            furnish(resources, settings)
            token = given.admin_token or tokens.issue(resources)

        address = address_of(listener)
        link = f"{address}#token={quote(token, safe='')}"

        def on_ready() -> None:
            # A token that the user chose is not written to what may be a log.
            _greet(f"{address} with SEAPEN_ADMIN_TOKEN" if given.admin_token else link, folder)
            if open_browser:  # from a thread, since some browsers return only when they are closed
                Thread(target=webbrowser.open, args=(link,), daemon=True).start()

        WebServer(settings, on_ready, children).run([listener])


def _wait_for_broker(resources: Resources, embedded: list[Child]) -> None:
    deadline = monotonic() + _BROKER_WAIT_S
    while not resources.broker.answers():
        for broker in embedded:
            broker.keep_alive()
        if monotonic() > deadline:
            which = "The embedded broker" if embedded else "The broker at SEAPEN_REDIS_URL"
            raise LaunchError(f"{which} does not answer.")
        sleep(0.05)


def _start_worker(settings: Settings, folder: DataFolder) -> Child:
    command = [sys.executable, "-P", "-m", "seapen_cli", "worker"]
    return Child("worker", command, folder.log("worker"), environment=settings.worker_environment())


def _greet(sign_in: str, folder: DataFolder) -> None:
    lines = [f"Seapen is running, with its data in {folder.path}", f"Sign in at {sign_in}", "Press Ctrl+C to stop."]
    if page_folder() is None:
        lines.append("The page has not been built, so only the REST service answers. Use scripts/start.")
    print("\n".join(lines), flush=True)
