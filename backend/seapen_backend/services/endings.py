"""The one way in which a run ends."""

import logging
from collections.abc import Sequence

from sqlalchemy.orm import Session

from seapen_backend.services import deliveries, outlook, standings
from seapen_backend.store import cases
from seapen_backend.store.tables.base import now
from seapen_backend.store.tables.runs import RunRow

_MOST_CAUSES = 50

_log = logging.getLogger(__name__)


def end(
    session: Session, run: RunRow, result: object = None, *, faults: Sequence[str] = (), cancelled: bool = False
) -> None:
    """The run is locked, and none of its batches is unfinished. `faults` are any beside those of its cases.

    All that follows from an ending is written in this transaction, so it happens once or not at all.
    """
    causes = list(faults)
    for label, name, error in cases.failures(session, run):
        causes.append(f"{label}, {name}: {error}" if label else f"{name}: {error}")
    if len(causes) > _MOST_CAUSES:
        causes[_MOST_CAUSES:] = [f"{len(causes) - _MOST_CAUSES} more cases failed."]
    run.progress = outlook.progress_now(session, run) if cancelled else 1.0
    run.status = "cancelled" if cancelled else "failed" if causes else "done"
    run.error = "\n".join(causes) if run.status == "failed" else None
    run.ended_at, run.phase = now(), None
    standings.record(session, run, result)
    deliveries.run_ended(session, run)
    _log.info("The run has ended.", extra={"run_id": run.id, "status": run.status})
