"""Turns planned stages into rows that wait for a worker. The run is new, or locked."""

from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy.orm import Session

from seapen_backend.services import outlook
from seapen_backend.store import batches, cases
from seapen_backend.store.tables.base import new_id, now
from seapen_backend.store.tables.runs import BatchRow, CaseRow, RunRow, StageRow
from seapen_backend.studies.plans import PlannedStage

SHORT_S = 20.0
"""Work that costs no more than this in all may use the process that each worker keeps free of long work."""


def set_stages(session: Session, run: RunRow, kept: int, planned: Sequence[PlannedStage], share_ahead: float) -> int:
    """They take the place of all but the first `kept`. Gives the number of new batches, which may be 0."""
    progress, project_id = outlook.progress_now(session, run), run.source.design.project_id
    known: dict[str, CaseRow] = {}
    for stage in planned if run.kind != "simulation" else ():
        known |= cases.solved_before(session, project_id, {case.key for case in stage.cases if case.key})
    staying = {stage.id for stage in run.stages[:kept]}
    earlier = [case for case in run.cases if case.stage_id in staying]
    plan = _Plan(run, known, first_number=len(earlier))
    for number, stage in enumerate(planned, start=kept):
        plan.add(number, stage)
    if stale := [stage.id for stage in run.stages[kept:]]:  # only now, since their results may just have been copied
        cases.drop_stages(session, stale)
    session.add_all([*plan.stages, *plan.batches, *plan.cases])
    schedule(plan.batches)
    session.flush()
    session.expire(run, ["stages", "batches", "cases"])
    cost = sum(batch.cost for batch in plan.batches)
    run.case_count, run.progress, run.cost_ahead = len(earlier) + len(plan.cases), progress, share_ahead * cost
    run.cost_behind = batches.work_of(session, [run.id]).get(run.id, batches.Work()).cost_done
    return len(plan.batches)


def add_steering(session: Session, run: RunRow) -> None:
    """It waits behind nothing of its own, since the run's other work waits for it."""
    session.add(BatchRow(run_id=run.id, due_at=now(), is_short=True))


def schedule(waiting: Sequence[BatchRow]) -> None:
    """The batches of one run fall due one after another, so that runs share the workers in turns.

    The costliest come first, so that no core is left alone with one at the end.
    """
    due, is_short = now(), sum(batch.cost for batch in waiting) <= SHORT_S
    for batch in sorted(waiting, key=lambda batch: -batch.cost):
        due += timedelta(seconds=min(batch.cost, 86_400.0))
        batch.due_at, batch.is_short = due, is_short


def copy_result(origin: CaseRow, case: CaseRow) -> None:
    for column in ("status", "simulated_s", "frames_ready", "error", "cycles", "store_run_id", "store", "place"):
        setattr(case, column, getattr(origin, column))
    case.summary = origin.summary and origin.summary | {"name": case.name}


class _Plan:
    """A case that was solved before takes that result. One that is the same as another here joins its batch."""

    def __init__(self, run: RunRow, known: dict[str, CaseRow], first_number: int) -> None:
        self._run, self._known, self._first_number = run, known, first_number
        self._batch_of: dict[str, BatchRow] = {}
        self.stages: list[StageRow] = []
        self.batches: list[BatchRow] = []
        self.cases: list[CaseRow] = []

    def add(self, number: int, planned: PlannedStage) -> None:
        run, rows = self._run, {}
        stage = StageRow(id=new_id(), run_id=run.id, number=number, label=planned.label, digest=planned.digest)
        stage.document, stage.scene, stage.nodes = planned.document, planned.scene, len(planned.scene["positions"])
        self.stages.append(stage)
        for case in planned.cases:
            own = case.place if run.kind == "simulation" else self._first_number + len(self.cases)
            rows[case.name] = CaseRow(run_id=run.id, number=own, group=stage, reused=False, **case._asdict())
            self.cases.append(rows[case.name])
        for names, integrator, cost in planned.batches:
            batch = BatchRow(run_id=run.id, stage=stage, integrator=integrator, cost=0.0)
            for name in names:
                self._place(rows[name], batch, cost / len(names))
            if batch.cases:
                self.batches.append(batch)

    def _place(self, case: CaseRow, batch: BatchRow, cost: float) -> None:
        if case.key in self._known:
            case.reused = True
            copy_result(self._known[case.key], case)
        elif case.key in self._batch_of:
            case.reused = True
            self._batch_of[case.key].cases.append(case)
        else:
            batch.cases.append(case)
            batch.cost += cost
            if case.key:
                self._batch_of[case.key] = batch
