"""Shares a design's cases among the cores."""

import os
import signal
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import FIRST_COMPLETED, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from math import ceil
from multiprocessing import get_context, parent_process
from multiprocessing.connection import Connection
from multiprocessing.connection import wait as wait_for_any
from multiprocessing.queues import SimpleQueue
from tempfile import TemporaryDirectory
from threading import Thread

from seapen.assessment.cache import Result
from seapen.assessment.fatigue import count_cycles
from seapen.design.schema import Design
from seapen.machine import usable_cores
from seapen.model.build import build_model
from seapen.progress import Progress
from seapen.results.store import CaseReader
from seapen.runs import compile_kernels, plan_batches, run

# Work is counted in nodes x simulated seconds. A core does some 50,000 of them a second.
_STATICS = 20.0  # s of stepping that a case's statics costs as much as
_WORTH_A_PROCESS = 4e5  # less is done before another process has started
_MOST_IN_ONE_SHARE = 5e6  # each share settles still water anew, and what is unfinished is lost on an interrupt

_finished: "SimpleQueue[None] | None" = None  # in a worker: where it tells of each finished case


def _simulate(stage: Design, names: list[str], counted: bool, tell: Callable[[], None] | None = None) -> list[Result]:
    def on_progress(progress: Progress) -> None:
        if progress.stage == "finished":
            _finished.put(None) if _finished else tell and tell()

    if not counted:
        return [Result(summary=summary) for summary in run(stage, names, on_progress=on_progress).cases]
    numbers = {case.name: number for number, case in enumerate(stage.cases)}
    with TemporaryDirectory(prefix="seapen-") as folder:
        return [
            Result(summary=each, cycles=None if each.failure else count_cycles(CaseReader(folder, numbers[each.name])))
            for each in run(stage, names, out=folder, on_progress=on_progress).cases
        ]


def _start_worker(finished: "SimpleQueue[None]", stop: Connection) -> None:
    global _finished
    _finished = finished
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers an interrupt, and closes `stop`

    def leave_with_parent() -> None:
        parent = parent_process()
        wait_for_any([stop, parent.sentinel] if parent else [stop])
        os._exit(0)

    Thread(target=leave_with_parent, daemon=True).start()


def _shares(stage: Design, batches: list[list[str]], jobs: int, nodes: int) -> tuple[list[list[str]], float]:
    """Whole batches, in shares of about equal work; and all the work."""
    seconds = {case.name: case.simulated_time + _STATICS for case in stage.cases}
    work = sorted(((nodes * sum(map(seconds.__getitem__, batch)), batch) for batch in batches), reverse=True)
    total = sum(size for size, _ in work)
    count = jobs * ceil(total / jobs / _MOST_IN_ONE_SHARE)
    loads, shares = [0.0] * count, [list[str]() for _ in range(count)]
    for size, batch in work:
        lightest = loads.index(min(loads))
        loads[lightest] += size
        shares[lightest] += batch
    return [share for share in shares if share], total


class Pool:
    """Its processes start when there is enough work for them, and serve until it is closed."""

    def __init__(self, jobs: int | None) -> None:
        self._jobs, self._always = jobs or usable_cores(), bool(jobs)
        self._executor: ProcessPoolExecutor | None = None

    def run(
        self, stage: Design, names: list[str], counted: Collection[str], tell: Callable[[], None]
    ) -> Iterator[Result]:
        if not names:
            return
        nodes, tasks, work = len(build_model(stage).nodes), list[tuple[list[str], bool]](), 0.0
        for counting in (True, False):
            if chosen := [name for name in names if (name in counted) == counting]:
                shares, size = _shares(stage, plan_batches(stage, chosen), self._jobs, nodes)
                tasks, work = tasks + [(share, counting) for share in shares], work + size
        if self._jobs == 1 or len(tasks) == 1 or not (self._always or self._executor or work > _WORTH_A_PROCESS):
            for share, counting in tasks:
                yield from _simulate(stage, share, counting, tell)
            return
        executor = self._executor or self._start()
        waiting = {executor.submit(_simulate, stage, *task) for task in tasks}
        while waiting:
            done, waiting = wait(waiting, timeout=0.25, return_when=FIRST_COMPLETED)
            while not self._finished.empty():
                self._finished.get()
                tell()
            for future in done:
                try:
                    yield from future.result()
                except BrokenProcessPool:  # killed, as for want of memory: its cases are missing from the verdict
                    self.close()

    def _start(self) -> ProcessPoolExecutor:
        compile_kernels()  # once, rather than in every process
        context = get_context("spawn")
        self._finished: SimpleQueue[None] = context.SimpleQueue()
        stopped, self._stop = context.Pipe(duplex=False)
        self._executor = ProcessPoolExecutor(self._jobs, context, _start_worker, (self._finished, stopped))
        return self._executor

    def close(self) -> None:
        if self._executor:
            self._stop.close()
            self._executor.shutdown(cancel_futures=True)
            self._executor = None
