"""Runs: listing, following and cancelling them."""

from collections.abc import AsyncIterator, Collection, Sequence
from contextlib import aclosing

from anyio import to_thread
from sqlalchemy.orm import Session

from seapen_backend.callers import Caller
from seapen_backend.paging import PageRequest
from seapen_backend.resources import Resources
from seapen_backend.schemas.runs import Run, RunCase, RunItem, RunList
from seapen_backend.services import endings, outlook
from seapen_backend.status import UNFINISHED, RunKind, Status
from seapen_backend.store import batches, designs, runs
from seapen_backend.store.batches import Work
from seapen_backend.store.tables.runs import RunRow

_WORKED_OUT = {"design_name", "progress", "queue_place", "seconds_left", "reports"}
_RUN_COLUMNS = RunItem.model_fields.keys() - _WORKED_OUT
_CASE_COLUMNS = RunCase.model_fields.keys() - {"group"}


def get(resources: Resources, run_id: str) -> Run:
    with resources.database.read() as session:
        return describe(session, runs.get(session, run_id))


def list_page(
    resources: Resources,
    caller: Caller,
    page: PageRequest,
    *,
    design_id: str | None = None,
    kinds: Collection[RunKind] = (),
    statuses: Collection[Status] = (),
) -> RunList:
    with resources.database.read() as session:
        if design_id is not None:
            designs.get(session, design_id)
        rows, more = runs.page(
            session, page, projects=caller.projects, design_id=design_id, kinds=kinds, statuses=statuses
        )
        return RunList(items=_items(session, rows), next=more)


def cancel(resources: Resources, run_id: str) -> Run:
    """Cases that have ended keep their results. A worker finds out at its next heartbeat."""
    with resources.database.write() as session:
        run = runs.get(session, run_id, lock=True)
        if run.status in UNFINISHED:
            for batch in run.batches:
                if batch.status in UNFINISHED:
                    batch.status = "cancelled"
            for case in run.cases:
                if case.status in UNFINISHED:
                    case.status, case.stage, case.stage_share = "cancelled", None, None
            endings.end(session, run, cancelled=True)
        cancelled = describe(session, run)
    resources.broker.announce(run_id)
    return cancelled


async def follow(resources: Resources, run_id: str) -> AsyncIterator[Run]:
    """The run as it is now, and after each change until it ends."""
    last = None
    async with aclosing(resources.broker.changes(run_id)) as changes:
        async for _ in changes:
            run = await to_thread.run_sync(get, resources, run_id)
            if run != last:
                yield run
            if run.status not in UNFINISHED:
                return
            last = run


def item(session: Session, run: RunRow) -> RunItem:
    return _items(session, [run])[0]


def describe(session: Session, run: RunRow) -> Run:
    # The cases are read after the run, so one that has ended never shows a case that has not.
    brief, labels = item(session, run), {stage.id: stage.label for stage in run.stages}
    cases = [
        RunCase(group=labels.get(case.stage_id, ""), **{column: getattr(case, column) for column in _CASE_COLUMNS})
        for case in run.cases
    ]
    return Run(**dict(brief), cases=cases)


def _items(session: Session, rows: Sequence[RunRow]) -> list[RunItem]:
    unfinished = [run.id for run in rows if run.status in UNFINISHED]
    work = dict.fromkeys(unfinished, Work()) | batches.work_of(session, unfinished) if unfinished else {}
    places = batches.places_in_queue(session) if any(run.status == "queued" for run in rows) else {}
    return [
        RunItem(
            design_name=run.source.name,
            progress=outlook.progress(run, work[run.id]) if run.id in work else run.progress,
            queue_place=places.get(run.id) if run.status == "queued" else None,
            seconds_left=outlook.seconds_left(run, work[run.id]) if run.id in work else None,
            reports=run.reports.split(),
            **{column: getattr(run, column) for column in _RUN_COLUMNS},
        )
        for run in rows
    ]
