"""A real `seapen serve`: a database, a broker, a Celery worker and uvicorn."""

import os
import re
import subprocess
import sys
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import httpx
from sqlalchemy import text

from seapen_backend.settings import Settings, variable
from seapen_backend.store.database import Database
from seapen_cli.launcher.data_folder import DataFolder
from tests.support.servers import new_broker, new_database
from tests.support.waiting import PATIENCE_S, wait_for

SEAPEN = Path(sys.executable).with_name("seapen")
SERVE = [SEAPEN, "serve", "--no-browser"]
TOKEN = "a-token-for-tests"


@dataclass
class Service:
    url: str
    """With no slash at the end."""
    token: str
    data: Path
    process: subprocess.Popen
    output: Path
    api: httpx.Client
    """Signed in, with paths relative to /api/v1."""
    environment: dict
    settings: Settings

    def query(self, statement, **parameters):
        return query(self.settings.database_url, statement, **parameters)


def query(database_url, statement, **parameters):
    """Runs SQL, with parameters written `:name`, and gives any rows as tuples."""
    with closing(Database(database_url)) as database, database.write() as session:
        result = session.execute(text(statement), parameters)
        return [tuple(row) for row in result] if result.returns_rows else []


def client(url, token):
    headers = {"Authorization": f"Bearer {token}"}
    return httpx.Client(base_url=f"{url}/api/v1", headers=headers, timeout=PATIENCE_S, trust_env=False)


def serve_environment(**settings):
    """Without the developer's own settings, which may name a real database or bucket."""
    own = ("SEAPEN_", "AWS_", "FSSPEC_")
    return {name: value for name, value in os.environ.items() if not name.startswith(own)} | settings


def settings_in(environment):
    fields = Settings.model_fields.items()
    return Settings(**{name: environment.get(variable(name)) or field.default for name, field in fields})


def seapen(*arguments, **settings):
    """Runs a command to its end."""
    command, environment = [SEAPEN, *map(str, arguments)], serve_environment(**settings)
    ended = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=PATIENCE_S)
    assert "Traceback" not in ended.stderr, ended.stderr
    return ended


@contextmanager
def running_service(data=None, token=TOKEN, *, backend="sqlite", examples=False, command=SERVE, **settings):
    """On a free port, and by default in a temporary folder. With token=None, the service makes its own."""
    with ExitStack() as stack:
        scratch = Path(stack.enter_context(TemporaryDirectory(prefix="seapen-test-")))
        data, output = data or scratch / "data", scratch / "output.txt"
        usual = {"SEAPEN_ADMIN_TOKEN": token or "", "SEAPEN_EXAMPLES": str(examples)}
        if backend == "postgresql":
            usual["SEAPEN_DATABASE_URL"] = stack.enter_context(new_database(backend, scratch))
            usual["SEAPEN_REDIS_URL"] = stack.enter_context(new_broker(backend, scratch)).url
        environment = serve_environment(**usual | settings)
        with output.open("wb") as file:
            arguments = [*command, "--port", "0", "--data", data]
            process = subprocess.Popen(arguments, env=environment, stdout=file, stderr=file)
        stack.callback(_stop, process)

        link = wait_for(lambda: _sign_in_link(process, output), "the service to start")
        url, token = link["url"], token or link["token"]
        used = DataFolder(data).complete(settings_in(environment))
        used.redis_url = used.redis_url or _embedded_broker(data)
        yield Service(url, token, data, process, output, stack.enter_context(client(url, token)), environment, used)


def _embedded_broker(data):
    config = dict(line.split(" ", 1) for line in (data / "broker.conf").read_text().splitlines())
    return f"redis://:{config['requirepass']}@127.0.0.1:{config['port']}/0"


def _sign_in_link(process, output):
    if process.poll() is not None:
        raise RuntimeError(f"seapen serve ended with status {process.returncode}:\n{output.read_text()}")
    return re.search(r"Sign in at (?P<url>http://127\.0\.0\.1:\d+)/(#token=(?P<token>\S+))?\s", output.read_text())


def _stop(process):
    process.terminate()
    try:
        process.wait(60)
    finally:
        process.kill()
