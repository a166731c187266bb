import compileall
import gc
from contextlib import ExitStack
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]

# Folders of slow files go first, so that no process is left to finish one alone.
_FIRST = ("browser", "service", "validation", "bodies", "assessment")


def pytest_configure(config):
    gc.set_threshold(50_000)  # as the `seapen` command does
    config.addinivalue_line("markers", "one_backend: a service test in which the kind of database plays no part")
    config.addinivalue_line("markers", "long_on_postgresql: its turn on that backend is one of the long tests")
    # Where PYTHONDONTWRITEBYTECODE is set, each process that a test starts would compile the sources again.
    if not hasattr(config, "workerinput"):
        for folder in ("engine", "backend", "worker", "cli"):
            compileall.compile_dir(ROOT / folder, quiet=2)


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: (*_FIRST, item.path.parent.name).index(item.path.parent.name))


@pytest.fixture(scope="session")
def shared_service():
    """Gives the one real `seapen serve` on a backend, for tests that do it no harm. Each makes its own designs."""
    from tests.support.service import running_service

    with ExitStack() as stack:
        yield cache(lambda backend: stack.enter_context(running_service(backend=backend, examples=True)))


@pytest.fixture(scope="session")
def service(shared_service):
    return shared_service("sqlite")
