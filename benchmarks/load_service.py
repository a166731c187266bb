"""The service that the load test runs against: the commands of a cluster, on loopback."""

import os
import socket
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from secrets import token_hex
from tempfile import TemporaryDirectory
from time import sleep

import httpx
from sqlalchemy import URL, create_engine, text

from seapen_backend.store.database import Database
from seapen_backend.store.migrations import migrate
from seapen_cli.launcher.child import Child
from seapen_cli.launcher.data_folder import DataFolder
from seapen_cli.launcher.listening import LOOPBACK
from seapen_cli.launcher.valkey import start_valkey

TOKEN = token_hex(16)

_MOST_LOOKS = 1200  # at an API that is starting, ten a second


@dataclass(frozen=True)
class Bench:
    folder: Path
    database: Database
    settings: dict[str, str]

    def count(self, rows: str) -> int:
        with self.database.read() as session:
            return int(session.scalar(text(f"SELECT count(*) FROM {rows}")))

    @contextmanager
    def api(self) -> Iterator[str]:
        """Its URL."""
        with socket.create_server((LOOPBACK, 0)) as probe:
            port = probe.getsockname()[1]
        url = f"http://{LOOPBACK}:{port}"
        with self._running("api", "--port", str(port)), httpx.Client(trust_env=False) as client:
            for _ in range(_MOST_LOOKS):
                with suppress(httpx.TransportError):
                    if client.get(f"{url}/api/v1/ready").is_success:
                        break
                sleep(0.1)
            else:
                raise RuntimeError(f"The API did not start:\n{(self.folder / 'api.log').read_text()}")
            yield url

    @contextmanager
    def worker(self) -> Iterator[None]:
        with self._running("worker"):
            yield

    @contextmanager
    def _running(self, *command: str) -> Iterator[None]:
        """It is not started again if it dies, so that the test fails."""
        log = self.folder / f"{command[0]}.log"
        child = Child(command[0], [sys.executable, "-m", "seapen_cli", *command], log, environment=self.settings)
        try:
            yield
        finally:
            child.stop()
            for line in [line for line in log.read_text().splitlines() if '"level": "info"' not in line][:10]:
                print(f"The {command[0]} logged: {line}", file=sys.stderr)


def admin_client(url: str) -> httpx.Client:
    headers = {"Authorization": f"Bearer {TOKEN}"}
    return httpx.Client(base_url=f"{url}/api/v1", headers=headers, timeout=300, trust_env=False)


@contextmanager
def bench(postgres: str | None, *, migrated: bool = True) -> Iterator[Bench]:
    with ExitStack() as stack:
        folder = DataFolder(Path(stack.enter_context(TemporaryDirectory(prefix="seapen-load-"))))
        broker, redis_url = start_valkey(folder)
        stack.callback(broker.stop)
        database_url = stack.enter_context(_new_postgres_database(postgres)) if postgres else folder.database_url
        database = stack.enter_context(closing(Database(database_url)))
        if migrated:
            migrate(database)
        settings = {name: "" for name in os.environ if name.startswith("SEAPEN_")}  # which may name a real service
        settings |= {"SEAPEN_DATABASE_URL": database_url, "SEAPEN_REDIS_URL": redis_url, "SEAPEN_EXAMPLES": "false"}
        settings |= {"SEAPEN_RESULTS_URL": folder.results_url, "SEAPEN_ADMIN_TOKEN": TOKEN}
        yield Bench(folder.path, database, settings)


@contextmanager
def _new_postgres_database(user_at_port: str) -> Iterator[str]:
    user, _, port = user_at_port.rpartition("@")
    server, name = URL.create("postgresql", user, host=LOOPBACK, port=int(port)), f"seapen_load_{token_hex(8)}"
    with create_engine(server.set(database="postgres"), isolation_level="AUTOCOMMIT").connect() as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
        try:
            yield server.set(database=name).render_as_string()
        finally:
            connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")
