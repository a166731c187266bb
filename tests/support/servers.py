"""PostgreSQL, Redis and Valkey as private processes, so that tests share nothing with each other or with earlier runs.

Without their programs the tests that need them are skipped, unless SEAPEN_TEST_REQUIRE_SERVERS is set, as it is in CI.
"""

import atexit
import os
import shutil
import socket
import subprocess
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from tempfile import mkdtemp
from uuid import uuid4

import pytest

from seapen_cli.launcher.child import Child
from tests.support.parts import Part
from tests.support.waiting import wait_for

BACKENDS = ("sqlite", "postgresql")
"""SQLite comes with the embedded Valkey, and PostgreSQL with Redis."""


def free_port():
    """It refuses connections until a server takes it, and again if that server dies.

    Linux gives a bound port to nobody who asks for just any, but lets a server that names it listen there.
    """
    holder = socket.socket()
    atexit.register(holder.close)
    holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    holder.bind(("127.0.0.1", 0))
    return holder.getsockname()[1]


def accepts(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False


@contextmanager
def new_database(backend, folder):
    """The URL of an empty one."""
    if backend == "sqlite":
        yield f"sqlite:///{folder / 'seapen.db'}"
        return
    import psycopg

    server, name = _postgres(), f"seapen_test_{uuid4().hex}"
    with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
    try:
        yield f"{server}/{name}"
    finally:
        with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def new_broker(backend, folder):
    """A part, with its `url`."""
    from seapen_cli.launcher.valkey import valkey_binary

    program = valkey_binary() if backend == "sqlite" else _program("redis-server", "Redis")
    port, password = free_port(), uuid4().hex
    command = [program, "--bind", "127.0.0.1", "--port", str(port), "--requirepass", password, "--save", ""]
    with Part(command, folder / "redis.log", answers=lambda: accepts(port)) as broker:
        broker.url = f"redis://:{password}@127.0.0.1:{port}/0"
        yield broker.start()


@cache
def _postgres():
    """One server for this process's tests."""
    import psycopg

    programs = Path(_program("initdb", "PostgreSQL")).resolve().parent
    folder, port = Path(mkdtemp(prefix="seapen-test-postgres-")), free_port()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    as_user = []
    if os.geteuid() == 0:  # PostgreSQL refuses to run as root
        shutil.chown(folder, "nobody")
        as_user = [_program("setpriv", "util-linux"), "--reuid=nobody", "--regid=65534", "--clear-groups"]
    options = ["--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"]
    subprocess.run([*as_user, programs / "initdb", *options, "data"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    options = ["-h", "127.0.0.1", "-p", str(port), "-k", "", "-F", "-N", "200"]
    server = Child(
        "PostgreSQL", [*as_user, programs / "postgres", "-D", "data", *options], folder / "log", folder=folder
    )
    atexit.register(server.stop)
    url = f"postgresql://postgres@127.0.0.1:{port}"

    def answers():
        server.keep_alive()
        with suppress(psycopg.OperationalError), psycopg.connect(f"{url}/postgres"):
            return True

    wait_for(answers, "PostgreSQL")
    return url


def _program(name, package):
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))  # which leaves them off PATH
    if found := shutil.which(name) or (debian and str(debian[-1])):
        return found
    missing = pytest.fail if os.environ.get("SEAPEN_TEST_REQUIRE_SERVERS") else pytest.skip
    return missing(f"needs {package}, and `{name}` is not installed")
