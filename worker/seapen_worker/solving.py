"""The inside of a solver process. It has no database, and ends when its pipe closes, however its parent died."""

import logging
import os
import signal
import traceback
from multiprocessing.connection import Connection
from queue import SimpleQueue
from threading import Event, Thread

from structlog.contextvars import bound_contextvars, clear_contextvars

from seapen.assessment.cache import Result, result_keys
from seapen.assessment.fatigue import count_cycles
from seapen.design.schema import Design
from seapen.errors import DesignError
from seapen.results.checkpoints import Checkpointing
from seapen.results.store import CaseReader
from seapen.runs import Simulation, compile_kernels
from seapen_backend.logs import without_secrets
from seapen_backend.queue_settings import QueueSettings
from seapen_backend.services.batches import Simulating, Solved
from seapen_backend.studies.steering import Steering, steer
from seapen_worker.messages import Failed, Job, News, Outcome, Signal, Simulated

_STORE_PACKAGES = {"zarr", "fsspec", "s3fs"}

_log = logging.getLogger(__name__)


class _StoppedError(BaseException):
    """Not an Exception, so that nothing on its way takes it for a fault of its own."""


def serve(pipe: Connection, *, compile_first: bool) -> None:
    for number in (signal.SIGINT, signal.SIGTERM):  # they are for the parent, which hands the batch back
        signal.signal(number, signal.SIG_IGN)
    clear_contextvars()
    _Solving(pipe).serve(compile_first)


class _Solving:
    def __init__(self, pipe: Connection) -> None:
        self._pipe, self._stop = pipe, Event()
        self._jobs: SimpleQueue[Job] = SimpleQueue()
        self._latest: tuple[str, Simulation] | None = None
        self._checkpoint_interval = QueueSettings().checkpoint_interval_s

    def serve(self, compile_first: bool) -> None:
        Thread(target=self._listen, daemon=True).start()
        if compile_first:
            compile_kernels()
            self._pipe.send(Signal.COMPILED)
        while True:
            work, claim = self._jobs.get()
            with bound_contextvars(run_id=claim.run_id, batch=claim.batch_id, attempt=claim.attempt):
                self._pipe.send(self._outcome(work))

    def _listen(self) -> None:
        try:
            while True:
                if (message := self._pipe.recv()) is Signal.STOP:
                    self._stop.set()
                else:
                    self._stop.clear()  # a stop that came too late was for the job before
                    self._jobs.put(message)
        finally:
            os._exit(0)

    def _tell(self, news: News) -> None:
        self._pipe.send(news)
        if self._stop.is_set():
            raise _StoppedError

    def _outcome(self, work: Simulating | Steering) -> Outcome:
        try:
            if isinstance(work, Steering):
                return steer(work, lambda: self._tell(Signal.REPORTING))
            return self._simulate(work)
        except _StoppedError:
            return Failed("It was stopped.")
        except DesignError as error:
            return Failed(str(error))
        except Exception as error:  # the user must hear of any fault, not wait for ever
            _log.exception("The batch failed.")
            self._latest, cause = None, without_secrets(f"{type(error).__name__}: {error}")
            if isinstance(work, Simulating) and _is_of_the_store(error):
                return Failed(f"The results could not be stored: {cause}", may_pass=True)
            return Failed(f"The worker failed with {cause}")

    def _simulate(self, work: Simulating) -> Simulated:
        if self._latest is None or self._latest[0] != work.stage_id:
            self._latest = None  # frees its memory first
            self._latest = work.stage_id, Simulation(Design.model_validate(work.document))
        simulation, solved = self._latest[1], {}
        design = simulation.design
        saving = Checkpointing(self._checkpoint_interval, work.checkpoint, lambda: self._tell(Signal.CHECKPOINT_SAVED))
        summary = simulation.run(work.case_names, work.integrator, work.location, self._tell, saving)
        places = {case.name: place for place, case in enumerate(design.cases)}
        own = [design.cases[places[name]] for name in work.case_names]
        keys = result_keys(design.model_copy(update={"cases": own}), work.counted)
        for case in summary.cases:
            counts = case.name in work.counted and not case.failure
            cycles = count_cycles(CaseReader(work.location, places[case.name])) if counts else None
            solved[case.name] = Solved(Result(summary=case, cycles=cycles), keys[case.name])
        return Simulated(solved)


def _is_of_the_store(error: Exception) -> bool:
    """Each kind of store has errors of its own, so they are known by where they were raised."""
    modules = (frame.f_globals.get("__name__", "") for frame, _ in traceback.walk_tb(error.__traceback__))
    return isinstance(error, OSError) or any(name.partition(".")[0] in _STORE_PACKAGES for name in modules)
