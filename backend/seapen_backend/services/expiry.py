"""Removes the frames and series of old runs. Their summaries, findings and reports are kept."""

import logging
from datetime import datetime

from seapen.results.store import remove_results
from seapen_backend.resources import Resources
from seapen_backend.store import runs

_log = logging.getLogger(__name__)


def expire_results(resources: Resources, ended_before: datetime) -> int:
    """Gives the number of runs. One whose cases a later study has reused waits until that study is old too."""
    with resources.database.read() as session:
        due = runs.expirable(session, ended_before)
    return sum(_expire(resources, run_id, ended_before) for run_id in due)


def _expire(resources: Resources, run_id: str, ended_before: datetime) -> bool:
    """It is marked first, so that half of its results are never served."""
    with resources.database.write() as session:
        run = runs.get(session, run_id, lock=True)
        if not runs.expirable(session, ended_before, only=run_id):
            return False
        run.results_expired = True
    try:
        remove_results(resources.results_of(run_id))
    except Exception as error:  # each kind of store has errors of its own
        _log.warning("Its old results could not be removed: %s", error, extra={"run_id": run_id})
    return True
