"""Runs: starting, following and cancelling them."""

from collections.abc import AsyncIterator
from contextlib import aclosing

from anyio import to_thread

import seapen
from seapen.design.cases import IntegratorName
from seapen.design.schema import Design
from seapen.model.drawing import draw
from seapen.runs import plan_run
from seapen.version import __version__
from seapen_backend.errors import InvalidRequestError
from seapen_backend.resources import Resources
from seapen_backend.schemas.runs import Run, RunCase, RunList
from seapen_backend.status import UNFINISHED
from seapen_backend.store import designs, runs
from seapen_backend.store.tables.runs import BatchRow, CaseRow, RunRow


def start(
    resources: Resources, design_id: str, case_names: list[str] | None, integrator: IntegratorName | None = None
) -> Run:
    """Queues the named cases, or all, of the design's latest revision."""
    with resources.database.read() as session:
        revision = designs.latest_revision(session, design_id)
        document = revision.document
    design = seapen.parse(document)
    batches = _plan(design, case_names, integrator)
    run = RunRow(
        design_id=design_id,
        revision=revision.number,
        engine_version=__version__,
        scene=draw(design).model_dump(mode="json"),
        batches=batches,
        cases=sorted((case for batch in batches for case in batch.cases), key=lambda case: case.number),
    )
    with resources.database.write() as session:
        runs.add(session, run)
        started = _describe(run)
    resources.broker.queue(batch.id for batch in batches)
    return started


def get(resources: Resources, run_id: str) -> Run:
    with resources.database.read() as session:
        return _describe(runs.get(session, run_id))


def list_of_design(resources: Resources, design_id: str) -> RunList:
    with resources.database.read() as session:
        design = designs.get(session, design_id)
        return RunList(items=[_describe(run) for run in runs.of_design(session, design.id)])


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
                    case.status, case.stage = "cancelled", None
            runs.update_status(run)
        cancelled = _describe(run)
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


def _plan(design: Design, case_names: list[str] | None, integrator: IntegratorName | None) -> list[BatchRow]:
    rows = {
        case.name: CaseRow(number=number, name=case.name, total_s=case.simulated_time)
        for number, case in enumerate(design.cases)
    }
    for name in case_names or []:
        if name not in rows:
            raise InvalidRequestError("cases", f"the design has no case {name!r}. It has: {', '.join(rows)}.")
    chosen = [name for name in rows if case_names is None or name in case_names]
    return [
        BatchRow(cases=[rows[name] for name in batch.cases], integrator=batch.integrator)
        for batch in plan_run(design, chosen, integrator)
    ]


def _describe(run: RunRow) -> Run:
    failures = "\n".join(f"{case.name}: {case.error}" for case in run.cases if case.error)
    return Run(
        id=run.id,
        status=run.status,
        design_id=run.design_id,
        design_name=run.source.name,
        revision=run.revision,
        engine_version=run.engine_version,
        created_at=run.created_at,
        error=failures if run.status == "failed" else None,
        cases=[RunCase.model_validate(case) for case in run.cases],
    )
