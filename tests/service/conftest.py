"""Each test here that uses a database runs on both backends, unless it is marked `one_backend`."""

from contextlib import closing

import pytest

from seapen_backend.resources import Resources
from seapen_backend.store.migrations import migrate
from tests.support.servers import BACKENDS, new_broker, new_database
from tests.support.service import settings_in


def pytest_generate_tests(metafunc):
    if "backend" in metafunc.fixturenames:
        backends = BACKENDS[:1] if metafunc.definition.get_closest_marker("one_backend") else BACKENDS
        if metafunc.definition.get_closest_marker("long_on_postgresql"):
            backends = [BACKENDS[0], pytest.param(BACKENDS[1], marks=pytest.mark.long)]
        metafunc.parametrize("backend", backends, indirect=True, scope="module")


@pytest.fixture(scope="module")
def backend(request):
    return request.param


@pytest.fixture(scope="module")
def service(shared_service, backend):
    return shared_service(backend)


@pytest.fixture
def api(service):
    return service.api


@pytest.fixture
def settings(backend, tmp_path):
    """Of an empty database, a broker and a folder for results."""
    with new_database(backend, tmp_path) as database_url, new_broker(backend, tmp_path) as broker:
        urls = {"SEAPEN_DATABASE_URL": database_url, "SEAPEN_REDIS_URL": broker.url}
        yield settings_in(urls | {"SEAPEN_RESULTS_URL": str(tmp_path / "results")})


@pytest.fixture
def resources(settings):
    """A database and a broker with no worker or sweeper, so that a test can play those parts step by step."""
    with closing(Resources.from_settings(settings)) as opened:
        migrate(opened.database)
        yield opened
