"""How far a run has got, and how long it has left."""

from sqlalchemy.orm import Session

from seapen_backend.store import batches
from seapen_backend.store.batches import Work
from seapen_backend.store.tables.runs import RunRow

_LEAST_SPENT_S = 1.0  # any less is mostly the start


def progress(run: RunRow, work: Work) -> float:
    """What was left when its latest stages were planned is shared among those and the guess at any to come."""
    planned = work.cost - run.cost_behind + run.cost_ahead
    share = (work.cost_done - run.cost_behind) / planned if planned > 1e-9 else 0.0
    return run.progress + (1.0 - run.progress) * min(max(share, 0.0), 1.0)


def progress_now(session: Session, run: RunRow) -> float:
    return progress(run, batches.work_of(session, [run.id]).get(run.id, Work()))


def seconds_left(run: RunRow, work: Work) -> float | None:
    if not (work.running and work.cost_done and work.spent_s >= _LEAST_SPENT_S):
        return None
    left = max(work.cost - work.cost_done, 0.0) + run.cost_ahead
    return round(left * work.spent_s / work.cost_done / work.running, 1)
