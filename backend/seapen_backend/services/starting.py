"""Starting runs, and trying them again."""

import logging
from typing import Any

from sqlalchemy.orm import Session

from seapen.assessment.studies.operating_limits import LimitStudy
from seapen.assessment.studies.sensitivity import Study
from seapen.design.cases import IntegratorName
from seapen.errors import design_error
from seapen.reading import Built, parse_with_uploads
from seapen.version import __version__
from seapen_backend.callers import Caller
from seapen_backend.errors import ConflictError, InvalidRequestError, TooManyError
from seapen_backend.queue_settings import QueueSettings
from seapen_backend.resources import Resources
from seapen_backend.schemas.runs import Run
from seapen_backend.services import planning
from seapen_backend.services.runs import describe
from seapen_backend.status import RunKind
from seapen_backend.store import designs, runs
from seapen_backend.store.tables.runs import RunRow
from seapen_backend.studies import steering
from seapen_backend.studies.plans import plan_simulation

MOST_CASES = 10_000  # that a study may ask for
_CHECKED_VARIATIONS = 20  # each is built, so a fault in a later one is left for the worker to find

_log = logging.getLogger(__name__)


def start_simulation(
    resources: Resources,
    caller: Caller,
    design_id: str,
    case_names: list[str] | None = None,
    integrator: IntegratorName | None = None,
) -> Run:
    """Queues the named cases, or all, of the design's latest revision."""
    run, (design, model) = _prepare(resources, caller, design_id, "simulation")
    known = dict.fromkeys(case.name for case in design.cases)
    for name in case_names or []:
        if name not in known:
            raise InvalidRequestError("cases", f"the design has no case {name!r}. It has: {', '.join(known)}.")
    stage = plan_simulation(design, model, list(dict.fromkeys(case_names or known)), integrator)
    with resources.database.write() as session:
        _require_room(session, caller, lock=True)
        runs.add(session, run)
        waiting = planning.set_stages(session, run, 0, [stage], 0.0)
        started = describe(session, run)
    return _queued(resources, started, waiting)


def start_study(
    resources: Resources, caller: Caller, design_id: str, kind: RunKind, study: Study | LimitStudy | None = None
) -> Run:
    """Of the design's latest revision. A worker plans its cases."""
    run, (design, _) = _prepare(resources, caller, design_id, kind)
    if study:
        _require_few_cases(study, len(design.cases))
        run.study = study.model_dump(mode="json", exclude_unset=True)
    steering.check(kind, design, _to_check(run.study))
    with resources.database.write() as session:
        _require_room(session, caller, lock=True)
        runs.add(session, run)
        planning.add_steering(session, run)
        started = describe(session, run)
    return _queued(resources, started, 1)


def retry(resources: Resources, caller: Caller, run_id: str) -> Run:
    """The cases that are done stay so, and a cancelled one goes on from its checkpoint."""
    with resources.database.write() as session:
        run = runs.get(session, run_id, lock=True)
        _require_retriable(run)
        _require_room(session, caller, lock=True)
        again = [batch for batch in run.batches if batch.stage_id and batch.status != "done"]
        for batch in again:
            batch.status, batch.workers_lost, batch.share = "queued", 0, 0.0
            for case in batch.cases:
                if case.status != "done":
                    case.status, case.error, case.summary, case.store_run_id = "queued", None, None, None
                    case.simulated_s, case.frames_ready = 0.0, 0
        planning.schedule(again)
        if not again:
            planning.add_steering(session, run)
        run.status, run.error, run.started_at, run.ended_at = "queued", None, None, None
        run.started_by_id, run.started_by, run.progress, run.cost_behind = caller.user_id, caller.name, 0.0, 0.0
        waiting, started = len(again) or 1, describe(session, run)
    resources.broker.announce(run_id)
    return _queued(resources, started, waiting)


def _prepare(resources: Resources, caller: Caller, design_id: str, kind: RunKind) -> tuple[RunRow, Built]:
    with resources.database.read() as session:
        revision = designs.latest_revision(session, design_id)
        _require_room(session, caller, lock=False)  # before the slow work of building the design
        document = revision.document
    run = RunRow(design_id=design_id, revision=revision.number, engine_version=__version__, kind=kind)
    run.started_by_id, run.started_by = caller.user_id, caller.name
    return run, parse_with_uploads(document, lambda _: None)  # a revision holds the values of its uploads


def _queued(resources: Resources, run: Run, waiting: int) -> Run:
    _log.info("The run is queued.", extra={"run_id": run.id, "kind": run.kind})
    resources.broker.wake_workers(waiting)
    return run


def _require_room(session: Session, caller: Caller, *, lock: bool) -> None:
    if runs.count_unfinished(session, caller.user_id, lock=lock) >= (most := QueueSettings().queued_runs):
        raise TooManyError(
            f"You have reached the limit of {most} runs that are waiting or running (SEAPEN_QUEUED_RUNS). "
            "Cancel one, or wait until one ends."
        )


def _require_retriable(run: RunRow) -> None:
    if run.status not in ("failed", "cancelled"):
        raise ConflictError(f"The run is {run.status}. Only one that has failed or was cancelled can be tried again.")
    if run.engine_version != __version__:
        raise ConflictError(f"The run is of Seapen {run.engine_version}, and this is {__version__}. Start a new one.")
    if run.results_expired:
        raise ConflictError("The run's frames and series are no longer kept. Start a new one.")


def _require_few_cases(study: Study | LimitStudy, own_cases: int) -> None:
    if isinstance(study, Study):
        count = (1 + len(study.variations)) * (len(study.cases) if study.cases else own_cases)
    else:
        count = len(study.bearings) * len(study.seas) * len(set(study.currents)) + len(study.forecast)
    if count > MOST_CASES:
        raise design_error((), f"the study asks for {count:,} cases, and the limit is {MOST_CASES:,}. Split it.")


def _to_check(study: dict[str, Any] | None) -> dict[str, Any] | None:
    return (
        study | {"variations": study["variations"][:_CHECKED_VARIATIONS]} if study and "variations" in study else study
    )
