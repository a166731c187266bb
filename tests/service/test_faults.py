"""`seapen serve` starts again the parts of it that die, and says which has failed."""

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


def test_a_killed_worker_is_replaced_and_its_children_are_ended(service, api):
    worker = processes.worker(service)
    children = worker.children(recursive=True)
    worker.kill()
    wait_for(lambda: not any(map(processes.is_alive, children)), "the children to end")
    assert wait_for_run(api, start_run(api, MARKER))["status"] == "done"


def test_a_queue_that_dies_with_the_broker_is_rebuilt(service, api):
    with processes.suspended(processes.worker(service)):
        runs = [start_run(api, MARKER) for _ in range(2)]
        processes.broker(service).kill()
    assert [wait_for_run(api, run)["status"] for run in runs] == ["done", "done"]
    # A call that had already reached the worker can see both runs through with no broker.
    wait_for(lambda: api.get("/health").is_success, "the new broker")


def test_health_names_a_broker_that_does_not_answer(service, api):
    with processes.suspended(processes.broker(service)):
        assert problem_of(api.get("/health"), 503)["detail"] == "No answer from the broker."
    assert body_of(api.get("/health"))["status"] == "ok"


def test_a_fault_in_the_database_is_a_problem_document(service, api):
    design = create_design(api, MARKER)
    service.query("UPDATE revisions SET document = 'damaged' WHERE design_id = :id", id=design["id"])
    assert "log" in problem_of(api.get(f"/designs/{design['id']}"), 500)["detail"]
