"""A process that does the computing for one worker process, so that it can be ended whatever it is in the middle of."""

import logging
import os
import signal
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from time import monotonic

from seapen.progress import Progress
from seapen_backend.services.batches import Claim, Simulating
from seapen_backend.studies.steering import Steering
from seapen_worker.messages import Job, News, Outcome, Signal
from seapen_worker.solving import serve

_GRACE_S = 0.5  # for it to stop by itself, and so keep its kernels and model

_log = logging.getLogger(__name__)


class SolverDiedError(Exception):
    pass


class Solver:
    def __init__(self) -> None:
        self._pid: int | None = None
        self._pipe: Connection
        self._is_busy = self.is_compiling = False

    def start(self, *, compile_first: bool = False) -> int:
        """Unless it is running. Gives its process id. A fork starts at once, since the engine is imported already."""
        if self._pid is not None:
            with suppress(ChildProcessError):
                if os.waitpid(self._pid, os.WNOHANG)[0] == 0:
                    return self._pid
            self._pipe.close()
        self._pipe, theirs = Pipe()
        self._pid, self.is_compiling = os.fork(), compile_first
        if self._pid == 0:
            try:
                self._pipe.close()
                serve(theirs, compile_first=compile_first)
            except BaseException:
                _log.exception("The solver failed.")
            finally:
                os._exit(1)  # and leaves alone the connections that it has inherited
        theirs.close()
        return self._pid

    def give(self, work: Simulating | Steering, claim: Claim) -> None:
        self._is_busy = True
        try:
            self._pipe.send(Job(work, claim))
        except OSError:
            raise SolverDiedError from None

    def wait(self, seconds: float, on_news: Callable[[News], None]) -> Outcome | None:
        """The job's outcome, if it comes within that time."""
        deadline = monotonic() + seconds
        try:
            while (left := deadline - monotonic()) > 0 and self._pipe.poll(left):
                message: News | Outcome = self._pipe.recv()
                if not isinstance(message, Progress | Signal):
                    self._is_busy = False
                    return message
                self.is_compiling &= message is not Signal.COMPILED
                on_news(message)
        except (EOFError, OSError):
            raise SolverDiedError from None
        return None

    def stop_job(self) -> None:
        """Returns once the core is free. A killed solver is replaced only when there is another job."""
        if self._is_busy:
            with suppress(SolverDiedError, OSError):
                self._pipe.send(Signal.STOP)
                self.wait(_GRACE_S, lambda _: None)
        if self._is_busy and self._pid:
            with suppress(ProcessLookupError, ChildProcessError):
                os.kill(self._pid, signal.SIGKILL)
                os.waitpid(self._pid, 0)
            self._pipe.close()
            self._pid, self._is_busy = None, False
