"""What a user waits for, by the clock: two cores, an assessment and a start; and the memory of a long case."""

import os
import resource
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from designs import THREE_HOURS, example, example_file, farm, peak_leg_load
from figures import ROUNDS, Figure, new_processes, solved, step_error

import seapen
from seapen import Design, Progress
from seapen.assessment.cache import CaseCache
from seapen.assessment.local import Simulator, assess
from seapen.assessment.report.pdf import write_pdf
from seapen.assessment.stages import first_stage


def two_cores() -> Iterator[Figure]:
    large, gains = farm(2, 5, duration=180), []
    for _ in range(ROUNDS):
        [alone], [paired] = (solved(seapen.run(large, cores=cores).cases) for cores in (1, 2))
        gains.append(alone.solve_s / paired.solve_s)
    detail = "the same result" if paired.lines == alone.lines else "A DIFFERENT RESULT"
    yield Figure("Ten cages on two cores", median(gains) * (paired.lines == alone.lines), "x", "at least", 1.5, detail)


def assessment(name: str, design: Design) -> Iterator[Figure]:
    """To its PDF, with no case computed before. The step is checked on the intact case with the highest leg load."""
    with TemporaryDirectory() as folder, Simulator(2, CaseCache(Path(folder))) as simulator:
        started = perf_counter()
        verdict = assess(design, simulator)
        write_pdf(design, verdict)
        minutes, stage = (perf_counter() - started) / 60.0, first_stage(design)
        worst = max(solved(list(simulator.summaries("", stage).values())), key=peak_leg_load)
    detail = f"{len(verdict.cases)} cases; {verdict.verdict}"
    yield Figure(name, minutes, "min", "at most", 5.0, detail, step_error(stage, [worst]))


def _peak_memory() -> float:
    """In GB. Linux's rusage would count the parent's too."""
    if sys.platform == "linux":
        return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) * 1024e-9
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1e-9


def _memory_of(design: Design) -> tuple[float, float]:
    """The peak after a third of the case, and at its end. Frames and series are stored."""
    early = 0.0

    def note(progress: Progress) -> None:
        nonlocal early
        if progress.stage == "stepping" and progress.simulated_s < progress.total_s / 3.0:
            early = _peak_memory()

    with TemporaryDirectory() as folder:
        solved(seapen.run(design, out=folder, on_progress=note, cores=2).cases)
    return early, _peak_memory()


def memory() -> Iterator[Figure]:
    for name, design in (
        ("ten cages", farm(2, 5, duration=THREE_HOURS)),
        ("the platform", example("semi-submersible", "LC5", duration=THREE_HOURS)),
    ):
        with new_processes(1) as pool:
            early, last = pool.submit(_memory_of, design).result()
        yield Figure(f"Memory, three hours of {name}", last, "GB", "at most", 1.0, f"{early:.2f} GB after one hour")


def starting() -> Iterator[Figure]:
    """`seapen run` to its printed result, for the cage in a current."""
    command = [sys.executable, "-m", "seapen_cli", "run", str(example_file("salmon-cage")), "--case", "current"]
    with TemporaryDirectory() as kernels:

        def time_of_run() -> float:
            started = perf_counter()
            subprocess.run(command, env=os.environ | {"NUMBA_CACHE_DIR": kernels}, check=True, capture_output=True)
            return perf_counter() - started

        yield Figure("First result, with no kernel compiled", time_of_run(), "s", "at most", 90.0)
        yield Figure(
            "Every later start, to its result", median(time_of_run() for _ in range(ROUNDS)), "s", "at most", 3.0
        )
