"""Who owns a batch of cases: claiming it, reporting on it, ending it, and taking it back from a dead worker."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

from seapen.design.cases import IntegratorName
from seapen.results.summary import CaseSummary, Failure
from seapen_backend.resources import Resources
from seapen_backend.status import combined
from seapen_backend.store import batches, runs
from seapen_backend.store.tables.base import now
from seapen_backend.store.tables.runs import BatchRow, CaseRow

MOST_WORKERS_LOST = 3


class Claim(NamedTuple):
    """The right to write a batch's rows, until the run is cancelled or the batch is taken back."""

    batch_id: int
    attempt: int


class Job(NamedTuple):
    claim: Claim
    design: dict[str, Any]
    case_names: list[str]
    results_url: str
    integrator: IntegratorName | None


class CaseProgress(NamedTuple):
    stage: str
    simulated_s: float = 0.0
    frames_ready: int = 0


class ClaimLostError(Exception):
    """The run was cancelled, or the batch is no longer this worker's."""


def claim(resources: Resources, batch_id: int) -> Job | None:
    """None unless the batch was waiting. Of any number of workers that ask at once, one gets it."""
    with resources.database.write() as session:
        batch = batches.lock(session, batch_id)
        if batch is None or batch.status != "queued":
            return None
        batch.attempt += 1
        batch.heartbeat_at = now()
        for case in batch.cases:
            case.status = "running"
        _update_status(batch)
        names = [case.name for case in batch.cases]
        results_url = resources.results_of(batch.run_id)
        job = Job(Claim(batch.id, batch.attempt), batch.run.source.document, names, results_url, batch.integrator)
    resources.broker.announce(batch.run_id)
    return job


def report(resources: Resources, claim: Claim, progress: Mapping[str, CaseProgress]) -> None:
    """A heartbeat, with the progress of the cases that have made any."""
    with _owned(resources, claim) as batch:
        batch.heartbeat_at = now()
        for case in batch.cases:
            if case.name in progress:
                case.stage, case.simulated_s, case.frames_ready = progress[case.name]


def finish(resources: Resources, claim: Claim, summaries: Iterable[CaseSummary]) -> None:
    by_name = {summary.name: summary for summary in summaries}
    with _owned(resources, claim) as batch:
        for case in batch.cases:
            _end_case(case, by_name[case.name])


def fail(resources: Resources, claim: Claim, message: str) -> None:
    """Ends the batch when the engine has given no summaries."""
    with _owned(resources, claim) as batch:
        _fail_cases(batch, message)


def take_back(resources: Resources, claim: Claim, *, worker_lost: bool) -> None:
    """Queues the batch again from its start. One that keeps killing its workers fails instead."""
    with _owned(resources, claim) as batch:
        batch.workers_lost += worker_lost
        if batch.workers_lost >= MOST_WORKERS_LOST:
            _fail_cases(
                batch,
                f"The worker died {batch.workers_lost} times while solving this case. It may have run out of memory: "
                "try a coarser mesh or fewer cases.",
            )
            return
        for case in batch.cases:
            case.status, case.stage, case.simulated_s, case.frames_ready = "queued", None, 0.0, 0
    resources.broker.queue([claim.batch_id])


@contextmanager
def _owned(resources: Resources, claim: Claim) -> Iterator[BatchRow]:
    with resources.database.write() as session:
        batch = batches.lock(session, claim.batch_id)
        if batch is None or batch.status != "running" or batch.attempt != claim.attempt:
            raise ClaimLostError
        yield batch
        _update_status(batch)
    resources.broker.announce(batch.run_id)


def _update_status(batch: BatchRow) -> None:
    batch.status = combined(case.status for case in batch.cases)
    runs.update_status(batch.run)


def _end_case(case: CaseRow, summary: CaseSummary) -> None:
    case.status, case.stage = summary.status, None
    case.error = summary.failure.message if summary.failure else None
    case.summary = summary.model_dump(mode="json")


def _fail_cases(batch: BatchRow, message: str) -> None:
    nodes = len(batch.run.scene["positions"])
    for case in batch.cases:
        failure = Failure(part="worker", time=case.simulated_s, message=message)
        _end_case(case, CaseSummary(name=case.name, status="failed", failure=failure, nodes=nodes))
