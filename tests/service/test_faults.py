"""`seapen serve` starts again the parts of it that die, and says which has failed."""

import sqlite3
from contextlib import closing

import pytest

from tests.support import processes
from tests.support.api import body_of, create_design, problem_of, start_run, wait_for_run
from tests.support.designs import MARKER
from tests.support.service import running_service
from tests.support.waiting import wait_for


@pytest.fixture(scope="module")
def service():
    """In place of the shared one, which must come to no harm."""
    with running_service() as started:
        yield started


def query(service, statement, *parameters):
    with closing(sqlite3.connect(service.data / "seapen.db", timeout=60, isolation_level=None)) as database:
        return database.execute(statement, parameters).fetchall()


def test_a_killed_worker_is_replaced_and_its_children_are_ended(service, api):
    worker = processes.worker(service)
    children = worker.children(recursive=True)
    worker.kill()
    wait_for(lambda: not any(map(processes.is_alive, children)), "the children to end")
    assert wait_for_run(api, start_run(api, MARKER))["status"] == "done"


def test_a_queue_that_dies_with_the_broker_is_rebuilt(service, api):
    worker = processes.worker(service)
    worker.suspend()
    try:
        runs = [start_run(api, MARKER) for _ in range(2)]
        processes.broker(service).kill()
    finally:
        worker.resume()
    assert [wait_for_run(api, run)["status"] for run in runs] == ["done", "done"]


def test_health_names_a_broker_that_does_not_answer(service, api):
    broker = processes.broker(service)
    broker.suspend()
    try:
        assert problem_of(api.get("/health"), 503)["detail"] == "No answer from the broker."
    finally:
        broker.resume()
    assert body_of(api.get("/health"))["status"] == "ok"


def test_a_fault_in_the_database_is_a_problem_document(service, api):
    design = create_design(api, MARKER)
    query(service, "UPDATE revisions SET document = 'damaged' WHERE design_id = ?", design["id"])
    assert "log" in problem_of(api.get(f"/designs/{design['id']}"), 500)["detail"]
