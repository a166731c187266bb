"""Finds work that a dead worker or a restarted broker has dropped, and queues it again."""

import logging
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from threading import Event, Thread

from seapen_backend.queue_settings import QueueSettings
from seapen_backend.resources import Resources
from seapen_backend.services.batches import WORKER_DIED, Claim, ClaimLostError, take_back
from seapen_backend.store import batches

SILENT_SWEEPS = 10
"""A worker is dead when this many sweeps in a row find the same heartbeat. Counting sweeps, rather than comparing
clocks, is not fooled by a laptop that slept or by a worker whose clock is wrong."""

_WOKEN_AT_A_SWEEP = 8

_log = logging.getLogger(__name__)


class Sweeper:
    def __init__(self, resources: Resources) -> None:
        self._resources = resources
        self._sightings: Counter[tuple[Claim, datetime | None]] = Counter()

    def sweep(self) -> None:
        self._take_back_from_silent_workers()
        self._wake_workers_for_what_waits()

    def _take_back_from_silent_workers(self) -> None:
        self._sightings = Counter({beat: self._sightings[beat] + 1 for beat in _heartbeats(self._resources)})
        for (claim, _), count in self._sightings.items():
            if count >= SILENT_SWEEPS:
                _log.warning("The worker of batch %d has gone silent.", claim.batch_id, extra={"run_id": claim.run_id})
                with suppress(ClaimLostError):  # it ended just now
                    take_back(self._resources, claim, WORKER_DIED)

    def _wake_workers_for_what_waits(self) -> None:
        """The call may have died with the broker, or gone to a process that takes only short work."""
        with self._resources.database.read() as session:
            waiting = batches.count_waiting(session)
        broker = self._resources.broker
        if waiting and broker.answers() and broker.queue_is_empty():
            broker.wake_workers(_WOKEN_AT_A_SWEEP)


def resume_interrupted(resources: Resources) -> None:
    """Takes back every running batch at once. For a caller who knows that no worker is alive."""
    for claim, _ in _heartbeats(resources):
        take_back(resources, claim, None)


@contextmanager
def sweeping(resources: Resources) -> Iterator[None]:
    """Sweeps in the background. Several processes may do so at once."""
    stop, interval = Event(), QueueSettings().worker_silence_s / SILENT_SWEEPS

    def keep_sweeping() -> None:
        sweeper = Sweeper(resources)
        while not stop.is_set():
            try:
                sweeper.sweep()
            except Exception:  # whatever went wrong, the next sweep must still happen
                _log.exception("A sweep failed.")
                sweeper = Sweeper(resources)  # workers could not beat either, if the database was away
            stop.wait(interval)

    thread = Thread(target=keep_sweeping, name="sweeper", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join(2.0)


def _heartbeats(resources: Resources) -> list[tuple[Claim, datetime | None]]:
    with resources.database.read() as session:
        return [(Claim(row.id, row.attempt, row.run_id), row.heartbeat_at) for row in batches.running(session)]
