"""Keeps a claim alive, and carries progress to the database."""

import logging
from contextvars import copy_context
from threading import Event, Lock, Thread
from time import monotonic
from typing import Self

from sqlalchemy.exc import SQLAlchemyError

from seapen.progress import Progress
from seapen_backend.resources import Resources
from seapen_backend.services import batches
from seapen_backend.services.batches import CaseProgress, Claim, ClaimLostError, Report, Simulating
from seapen_backend.studies.steering import Steering
from seapen_worker.messages import News, Signal

_INTERVAL_S = 0.5  # a beat is also how a cancel is learnt of

_log = logging.getLogger(__name__)


class Heartbeat:
    """Beats from a thread, and once more at the end."""

    def __init__(self, resources: Resources, claim: Claim) -> None:
        self._resources, self._claim = resources, claim
        self._cases: dict[str, CaseProgress] = {}
        self._has_checkpoint = self._is_reporting = self._is_compiling = self.claim_is_lost = False
        self.spent_s = self._reported_s = 0.0
        """Without any compiling."""
        self._counted_until = monotonic()
        self._lock, self._stop = Lock(), Event()
        self._thread = Thread(target=copy_context().run, args=(self._keep_beating,), name="heartbeat", daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stop.set()
        self._thread.join()
        self._beat()

    def note(self, news: News) -> None:
        with self._lock:
            self._count_time()
            self._is_compiling = isinstance(news, Progress) and news.stage == "compiling"
            if isinstance(news, Progress):
                self._cases[news.case] = CaseProgress(news.stage, news.simulated_s, news.frames_ready, news.share)
            self._has_checkpoint |= news is Signal.CHECKPOINT_SAVED
            self._is_reporting |= news is Signal.REPORTING

    def note_compiling(self, work: Simulating | Steering) -> None:
        """For a solver that is too busy with that to say so."""
        self._is_compiling = True
        if isinstance(work, Simulating):
            self.note(Progress(work.case_names[0], "compiling", 0.0, 0.0, 0))

    def _count_time(self) -> None:
        before, self._counted_until = self._counted_until, monotonic()
        self.spent_s += 0.0 if self._is_compiling else self._counted_until - before

    def _keep_beating(self) -> None:
        while not (self._stop.wait(_INTERVAL_S) or self.claim_is_lost):
            self._beat()

    def _beat(self) -> None:
        with self._lock:
            self._count_time()
            news = Report(dict(self._cases), self.spent_s - self._reported_s, self._has_checkpoint, self._is_reporting)
        try:
            batches.report(self._resources, self._claim, news)
            self._reported_s += news.spent_s
        except ClaimLostError:
            self.claim_is_lost = True
        except SQLAlchemyError as error:  # hours of work should outlive a restart of the database
            _log.warning("A heartbeat was missed: %s", error)
