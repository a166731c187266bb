"""The helper processes of one API. They start when first needed, and end with it or when long unused."""

import asyncio
import pickle
import sys
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

from pydantic import PositiveFloat, PositiveInt
from pydantic_settings import BaseSettings, SettingsConfigDict

from seapen_backend.solving.messages import LENGTH, Done, Job, Stop, Supplied, Wanted, packed

Supply = Callable[[str], Awaitable[bytes | None]]

_MOST_WAITING = 32
_STOP_GRACE_S = 10.0  # a solve looks for Stop at each iteration; building a mesh does not
_HANDOVER_S = 1.0  # how long a job waits for the helper that has its design, before it takes or starts another
_UNUSED_S = 1800.0


class SolvingSettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="SEAPEN_", env_ignore_empty=True)

    statics_processes: PositiveInt = 2
    statics_limit_s: PositiveFloat = 60.0


class NotSolvedError(Exception):
    """The design is not at fault, or not known to be. Its text is written for the user."""


class _Helper:
    def __init__(self) -> None:
        self.is_ready, self.is_free, self.design_key = False, False, ""
        self.process: asyncio.subprocess.Process | None = None
        self.retirement: asyncio.TimerHandle | None = None

    async def start(self) -> None:
        pipe = asyncio.subprocess.PIPE
        # -P keeps the working folder, which may hold anything, off the path of imports.
        command = (sys.executable, "-P", "-m", "seapen_backend.solving.helper")
        self.process = await asyncio.create_subprocess_exec(*command, stdin=pipe, stdout=pipe)
        await self._receive()
        self.is_ready = True

    async def answer(self, supply: Supply | None) -> Done:
        while isinstance(message := await self._receive(), Wanted):
            self.send(Supplied(await supply(message.name) if supply else None))
        assert isinstance(message, Done)
        return message

    def send(self, message: object) -> None:
        if self.process and self.process.stdin and self.process.returncode is None:
            self.process.stdin.write(packed(message))

    async def _receive(self) -> object:
        assert self.process
        assert self.process.stdout
        [length] = LENGTH.unpack(await self.process.stdout.readexactly(LENGTH.size))
        return pickle.loads(await self.process.stdout.readexactly(length))

    @property
    def has_ended(self) -> bool:
        return self.process is not None and self.process.returncode is not None

    def kill(self) -> None:
        if self.process and not self.has_ended:
            with suppress(ProcessLookupError):
                self.process.kill()


class HelperPool:
    """For use in one event loop."""

    def __init__(self, size: int) -> None:
        self._size, self._waiting, self._failed_starts = size, 0, 0
        self._helpers: list[_Helper] = []
        self._tasks: set[asyncio.Task[Any]] = set()
        self._changed = asyncio.Event()

    async def solve(self, job: Job, supply: Supply | None, *, patience_s: float, limit_s: float) -> Any:
        """Waits up to `patience_s` for a helper, then up to `limit_s` for the answer. If cancelled, stops the job."""
        helper = await self._take(job.design_key, patience_s)
        helper.send(job)
        # The job has a task of its own, so that the pipe is read to the end of it whatever becomes of the request.
        work = self._begin(self._do(helper, supply))
        try:
            await asyncio.wait([work], timeout=limit_s)
        finally:
            if not work.done():
                helper.send(Stop())
                overdue = asyncio.get_running_loop().call_later(_STOP_GRACE_S, helper.kill)
                work.add_done_callback(lambda _: overdue.cancel())
        if not work.done():
            raise NotSolvedError(
                f"No equilibrium was found within the limit of {limit_s:g} s. "
                "Use a coarser mesh, or run the case, which has no such limit."
            )
        done: Done = work.result()
        if done.error:
            raise done.error
        return done.result

    async def close(self) -> None:
        helpers = list(self._helpers)
        for task in self._tasks:
            task.cancel()
        for helper in helpers:
            self._remove(helper)
        await asyncio.gather(*self._tasks, return_exceptions=True)
        await asyncio.gather(*(helper.process.wait() for helper in helpers if helper.process))

    async def _take(self, design_key: str, patience_s: float) -> _Helper:
        if self._waiting >= _MOST_WAITING:
            raise NotSolvedError(f"The solver is busy: {_MOST_WAITING} requests are waiting. Try again shortly.")
        self._waiting += 1
        clock, failed_starts = asyncio.get_running_loop().time, self._failed_starts
        began = clock()
        try:
            while (helper := self._choose(design_key, insists=clock() - began < _HANDOVER_S)) is None:
                if clock() - began > patience_s:
                    raise NotSolvedError(self._why_none_is_free())
                with suppress(TimeoutError):
                    async with asyncio.timeout(min(_HANDOVER_S, patience_s)):
                        await self._changed.wait()
                if self._failed_starts > failed_starts and not self._helpers:
                    raise NotSolvedError("The solver could not be started. The service's log has the cause.")
        finally:
            self._waiting -= 1
        helper.is_free, helper.design_key = False, design_key
        if helper.retirement:
            helper.retirement.cancel()
        return helper

    def _choose(self, design_key: str, *, insists: bool) -> _Helper | None:
        """A free helper. If there is none, another is started where there is room."""
        for ended in [helper for helper in self._helpers if helper.is_free and helper.has_ended]:
            self._remove(ended)
        own = [helper for helper in self._helpers if helper.design_key == design_key]
        for helper in own if own and insists else own + self._helpers:
            if helper.is_free:
                return helper
        all_are_ready = all(helper.is_ready for helper in self._helpers)
        if not self._helpers or (not insists and all_are_ready and len(self._helpers) < self._size):
            self._helpers.append(helper := _Helper())
            self._begin(self._start(helper))
        return None

    def _why_none_is_free(self) -> str:
        if any(helper.is_ready for helper in self._helpers):
            return "The solver is busy with other designs. Try again shortly."
        return "The solver is still being compiled, which takes some minutes the first time. Try again shortly."

    async def _start(self, helper: _Helper) -> None:
        try:
            await helper.start()
        except (OSError, EOFError):
            self._failed_starts += 1
            self._remove(helper)
        else:
            self._free(helper)

    async def _do(self, helper: _Helper, supply: Supply | None) -> Done:
        try:
            done = await helper.answer(supply)
        except Exception as error:
            self._remove(helper)
            ended = NotSolvedError("The solver ended without an answer, perhaps for lack of memory. Try again.")
            return Done(error=ended if isinstance(error, EOFError) else error)
        self._free(helper)
        return done

    def _free(self, helper: _Helper) -> None:
        helper.is_free = True
        helper.retirement = asyncio.get_running_loop().call_later(_UNUSED_S, self._remove, helper)
        self._announce()

    def _remove(self, helper: _Helper) -> None:
        helper.kill()
        if helper.retirement:
            helper.retirement.cancel()
        with suppress(ValueError):
            self._helpers.remove(helper)
        self._announce()

    def _announce(self) -> None:
        self._changed.set()
        self._changed = asyncio.Event()

    def _begin(self, work: Awaitable[Any]) -> asyncio.Task[Any]:
        self._tasks.add(task := asyncio.ensure_future(work))
        task.add_done_callback(self._tasks.discard)
        return task
