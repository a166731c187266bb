"""Who owns a batch: claiming it, reporting on it, ending it, and taking it back from a dead worker."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from seapen.assessment.cache import Result
from seapen.design.cases import IntegratorName
from seapen.results.summary import CaseSummary, Failure
from seapen.version import __version__
from seapen_backend.resources import Resources
from seapen_backend.services import endings, planning
from seapen_backend.services.leftovers import folder_of
from seapen_backend.store import batches, cases, findings
from seapen_backend.store.tables.base import now
from seapen_backend.store.tables.runs import BatchRow, CaseRow
from seapen_backend.studies.replay import KnownStage
from seapen_backend.studies.steering import Conclusion, NextStages, Steering

MOST_FAULTS = 3
WORKER_DIED = "The worker died, perhaps for lack of memory: try a coarser mesh or fewer cases."


class Claim(NamedTuple):
    """The right to write a batch's rows, until the run is cancelled or the batch is taken back."""

    batch_id: int
    attempt: int
    run_id: str


class Simulating(NamedTuple):
    stage_id: str
    document: dict[str, Any]
    case_names: list[str]
    counted: list[str]
    integrator: IntegratorName | None
    location: str
    checkpoint: str | None
    """The location of the earlier attempt to go on from."""


class Solved(NamedTuple):
    result: Result
    key: str
    """As the engine that solved it has it, which need not be the one that planned it."""


class CaseProgress(NamedTuple):
    stage: str
    simulated_s: float = 0.0
    frames_ready: int = 0
    stage_share: float | None = None


class Report(NamedTuple):
    cases: Mapping[str, CaseProgress] = {}
    spent_s: float = 0.0
    """Since the last report, without any compiling."""
    has_checkpoint: bool = False
    is_reporting: bool = False


class ClaimLostError(Exception):
    """The run was cancelled, or the batch is no longer this worker's."""


class OtherVersionError(Exception):
    """The run was started under another version of the engine. Its text is written for the user."""


def claim_next(resources: Resources, *, short_only: bool = False) -> Claim | None:
    """The batch that is due first, if any waits. Of any number of workers that ask at once, one gets it."""
    while True:
        with resources.database.read() as session:
            batch_id = batches.next_due(session, short_only=short_only)
        if batch_id is None:
            return None
        with resources.database.write() as session:
            batch = batches.lock(session, batch_id)
            if batch is None or batch.status != "queued":
                continue
            _begin(batch)
        resources.broker.announce(batch.run_id)
        return Claim(batch.id, batch.attempt, batch.run_id)


def job_of(resources: Resources, claim: Claim) -> Simulating | Steering:
    with resources.database.read() as session:
        batch = _held(session.get(BatchRow, claim.batch_id), claim)
        run, stage = batch.run, batch.stage
        if run.engine_version != __version__:
            raise OtherVersionError(
                f"The run was started under Seapen {run.engine_version}, and the worker has {__version__}. "
                "Start a new one."
            )
        if stage is None:
            known = [KnownStage(each.digest, cases.results(session, each)) for each in run.stages]
            return Steering(run.kind, run.source.document, run.study, known)
        own, root = [case for case in _running(batch) if not case.reused], resources.results_of(run.id)
        return Simulating(
            stage.id,
            stage.document or run.source.document,
            [case.name for case in own],
            [case.name for case in own if case.counted],
            batch.integrator,
            root + folder_of(batch, claim.attempt),
            root + folder_of(batch, batch.checkpoint) if batch.checkpoint else None,
        )


def report(resources: Resources, claim: Claim, news: Report) -> None:
    """A heartbeat."""
    with _owned(resources, claim) as (_, batch):
        batch.heartbeat_at = now()
        batch.spent_s += news.spent_s
        if news.has_checkpoint:
            batch.checkpoint = claim.attempt
        if news.is_reporting:
            batch.run.phase = "reporting"
        for case, leader in _with_leaders(batch):
            if leader.name in news.cases:
                case.stage, case.simulated_s, case.frames_ready, case.stage_share = news.cases[leader.name]
        if batch.cases:
            batch.share = sum(map(_share_done, batch.cases)) / len(batch.cases)


def finish_cases(resources: Resources, claim: Claim, solved: Mapping[str, Solved]) -> None:
    with _owned(resources, claim) as (session, batch):
        for case, leader in _with_leaders(batch):
            result, key = solved[leader.name]
            _end_case(case, result)
            case.key = case.key and key
        _end_batch(session, batch)


def finish_steering(resources: Resources, claim: Claim, outcome: NextStages | Conclusion) -> None:
    waiting = 0
    with _owned(resources, claim) as (session, batch):
        run, batch.status = batch.run, "done"
        if isinstance(outcome, NextStages):
            waiting = planning.set_stages(session, run, *outcome)
            run.phase = "simulating"
            if not waiting:
                planning.add_steering(session, run)
        else:
            planning.set_stages(session, run, outcome.kept, [], 0.0)
            reports = {f"report.{file_format}": content for file_format, content in outcome.reports.items()}
            findings.replace(session, run.id, outcome.files | reports)
            run.digest, run.reports = outcome.digest.model_dump(mode="json"), " ".join(outcome.reports)
            endings.end(session, run, outcome.standing, faults=outcome.faults)
    if waiting:
        resources.broker.wake_workers(waiting)


def fail(resources: Resources, claim: Claim, message: str) -> None:
    """Ends the batch when the engine has given no result, and would give none at another attempt."""
    with _owned(resources, claim) as (session, batch):
        _fail(session, batch, message)


def take_back(resources: Resources, claim: Claim, fault: str | None, *, is_long: bool = False) -> None:
    """Queues the batch again. One that keeps meeting faults fails instead, with the last."""
    with _owned(resources, claim) as (session, batch):
        batch.workers_lost += fault is not None
        if batch.workers_lost >= MOST_FAULTS:
            _fail(session, batch, f"Given up after {batch.workers_lost} attempts. {fault}")
        else:
            batch.status, batch.is_short = "queued", batch.is_short and not is_long
            if batch.checkpoint is None:
                batch.share = batch.spent_s = 0.0
            for case in _running(batch):
                case.status, case.stage, case.stage_share = "queued", None, None
                case.simulated_s, case.frames_ready, case.store_run_id = 0.0, 0, None
    resources.broker.wake_workers(1)  # also after a failure, which a study goes on from


@contextmanager
def _owned(resources: Resources, claim: Claim) -> Iterator[tuple[Session, BatchRow]]:
    with resources.database.write() as session:
        yield session, _held(batches.lock(session, claim.batch_id), claim)
    resources.broker.announce(claim.run_id)


def _held(batch: BatchRow | None, claim: Claim) -> BatchRow:
    if batch is None or (batch.status, batch.attempt, batch.run_id) != ("running", claim.attempt, claim.run_id):
        raise ClaimLostError
    return batch


def _begin(batch: BatchRow) -> None:
    run = batch.run
    batch.status, batch.attempt, batch.heartbeat_at = "running", batch.attempt + 1, now()
    run.status, run.started_at = "running", run.started_at or now()
    if run.kind != "simulation":
        run.phase = "simulating" if batch.stage_id else "planning"
    for case in batch.cases:
        if case.status == "queued":
            case.status, case.store_run_id, case.store = "running", run.id, folder_of(batch, batch.attempt)
    for case, leader in _with_leaders(batch):
        case.place = leader.place


def _running(batch: BatchRow) -> list[CaseRow]:
    return [case for case in batch.cases if case.status == "running"]


def _with_leaders(batch: BatchRow) -> list[tuple[CaseRow, CaseRow]]:
    """Each running case with the one that is simulated for it, which is most often itself."""
    leaders = {case.key: case for case in _running(batch) if not case.reused}
    return [(case, leaders[case.key] if case.reused else case) for case in _running(batch)]


def _share_done(case: CaseRow) -> float:
    if case.status != "running" or case.stage == "finished":
        return 1.0
    return min(case.simulated_s / case.total_s, 1.0) if case.total_s else 0.0


def _end_case(case: CaseRow, result: Result) -> None:
    summary = result.summary
    case.status, case.stage, case.stage_share = summary.status, None, None
    case.error = summary.failure.message if summary.failure else None
    case.summary = summary.model_dump(mode="json") | {"name": case.name}
    case.cycles = result.cycles.model_dump(mode="json") if result.cycles else None


def _fail(session: Session, batch: BatchRow, message: str) -> None:
    """What the attempt wrote is not known to be whole, so none of it is shown."""
    message = message.encode(errors="replace").decode().replace("\0", "")  # which a database may refuse
    if batch.stage is None:
        batch.status = "failed"
        endings.end(session, batch.run, faults=[message])
        return
    for case in _running(batch):
        failure = Failure(part="worker", time=case.simulated_s, message=message)
        summary = CaseSummary(name=case.name, status="failed", failure=failure, nodes=batch.stage.nodes)
        _end_case(case, Result(summary=summary))
        case.store_run_id, case.frames_ready = None, 0
    _end_batch(session, batch)


def _end_batch(session: Session, batch: BatchRow) -> None:
    batch.status = "done" if all(case.status == "done" for case in batch.cases) else "failed"
    batch.share, batch.checkpoint = 1.0, None
    if batches.any_unfinished(session, batch.run):
        return
    if batch.run.kind == "simulation":
        endings.end(session, batch.run)
    else:
        planning.add_steering(session, batch.run)
