"""A helper process. It does one job at a time, and ends when its standard input closes, however the API died."""

import os
import pickle
import signal
import sys
import traceback
from queue import SimpleQueue
from threading import Event, Thread
from typing import Any

from threadpoolctl import threadpool_limits

from seapen.errors import DesignError, SolveError, design_error
from seapen.formats.design_exports import export_design
from seapen.reading import parse
from seapen.runs import compile_kernels
from seapen_backend.solving.equilibria import Equilibria
from seapen_backend.solving.messages import LENGTH, Done, ExportJob, Job, Ready, Stop, Supplied, Wanted, packed


class _StoppedError(Exception):
    pass


class _Helper:
    def __init__(self) -> None:
        # Whatever a library prints must not get among the messages.
        self._out = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
        self._inbox: SimpleQueue[Any] = SimpleQueue()
        self._stop, self._equilibria = Event(), Equilibria()

    def serve(self) -> None:
        Thread(target=self._listen, daemon=True).start()
        compile_kernels()
        self._send(Ready())
        with threadpool_limits(limits=1, user_api="blas"):
            while True:
                self._send(self._outcome(self._inbox.get()))

    def _listen(self) -> None:
        try:
            with os.fdopen(os.dup(sys.stdin.fileno()), "rb") as pipe:
                while head := pipe.read(LENGTH.size):
                    message = pickle.loads(pipe.read(LENGTH.unpack(head)[0]))
                    if isinstance(message, Stop):
                        self._stop.set()
                        continue
                    if not isinstance(message, Supplied):  # a Stop that came too late was for the job before
                        self._stop.clear()
                    self._inbox.put(message)
        finally:
            os._exit(0)

    def _outcome(self, job: Job) -> Done:
        try:
            if isinstance(job, ExportJob):
                return Done(_exported(job))
            return Done(self._equilibria.answer(job, self._fetch, self._go_on))
        except _StoppedError:
            return Done()
        except DesignError as error:
            return Done(error=error)
        except Exception:
            return Done(error=RuntimeError(f"In the statics helper:\n{traceback.format_exc()}"))

    def _fetch(self, name: str) -> bytes | None:
        self._send(Wanted(name))
        supplied: Supplied = self._inbox.get()
        return supplied.content

    def _go_on(self) -> None:
        if self._stop.is_set():
            raise _StoppedError

    def _send(self, message: object) -> None:
        self._out.write(packed(message))
        self._out.flush()


def _exported(job: ExportJob) -> dict[str, bytes]:
    try:
        return export_design(parse(job.design), job.kind, job.name).files
    except SolveError as error:
        raise design_error((), f"not exported, since it cannot be solved in still water. {error}") from None


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the API, which then closes the pipe
    _Helper().serve()
