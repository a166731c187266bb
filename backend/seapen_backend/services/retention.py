"""Removes the frames and series of runs older than SEAPEN_KEEP_RESULTS_DAYS. Summaries, findings and reports stay."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from threading import Event, Thread

from seapen.results.store import remove_results
from seapen_backend.resources import Resources
from seapen_backend.store import runs
from seapen_backend.store.tables.base import now

_INTERVAL_S = 3600.0

_log = logging.getLogger(__name__)


def remove_old_results(resources: Resources) -> int:
    """Gives the number of runs. Does nothing during a backup, or while another process is at it."""
    if (days := resources.settings.keep_results_days) is None:
        return 0
    with resources.database.exclusive("removal", wait=False) as alone:
        return expire_results(resources, now() - timedelta(days=days)) if alone else 0


@contextmanager
def removing_old_results(resources: Resources) -> Iterator[None]:
    """In the background: at once, and then hourly."""
    stop = Event()

    def keep_removing() -> None:
        while not stop.is_set():
            try:
                if count := remove_old_results(resources):
                    _log.info("Old results were removed.", extra={"runs": count})
            except Exception:  # whatever went wrong, the next hour may be better
                _log.exception("Old results could not be removed.")
            stop.wait(_INTERVAL_S)

    Thread(target=keep_removing, name="retention", daemon=True).start()
    try:
        yield
    finally:
        stop.set()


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
