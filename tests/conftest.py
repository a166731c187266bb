import compileall
from contextlib import ExitStack
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def pytest_configure(config):
    config.addinivalue_line("markers", "one_backend: a service test in which the kind of database plays no part")
    # Where PYTHONDONTWRITEBYTECODE is set, each process that a test starts would compile the sources again.
    if not hasattr(config, "workerinput"):
        for folder in ("engine", "backend", "worker", "cli"):
            compileall.compile_dir(ROOT / folder, quiet=2)


@pytest.fixture(scope="session")
def shared_service():
    """Gives the one real `seapen serve` on a backend, for tests that do it no harm. Each makes its own designs."""
    from tests.support.service import running_service

    with ExitStack() as stack:
        yield cache(lambda backend: stack.enter_context(running_service(backend=backend, examples=True)))


@pytest.fixture(scope="session")
def service(shared_service):
    return shared_service("sqlite")
