"""Applies SEAPEN_KEEP_RESULTS_DAYS."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from threading import Event, Thread

from seapen_backend.resources import Resources
from seapen_backend.services.expiry import expire_results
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
