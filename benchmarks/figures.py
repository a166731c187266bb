"""The rows of the benchmark's table."""

from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from multiprocessing import get_context
from typing import Literal

from designs import at_quarter_step, peak_leg_load

import seapen
from seapen import Design
from seapen.results.summary import CaseSummary

ROUNDS = 3  # what is compared takes turns, so that a slow spell of the machine falls on all of it
_MOST_STEP_ERROR = 0.01


@dataclass
class Figure:
    name: str
    value: float
    unit: str
    bound: Literal["at least", "at most"]
    target: float
    detail: str = ""
    step_error: float | None = None  # of the peak leg load, against a quarter of every step

    @property
    def is_met(self) -> bool:
        in_bound = self.value >= self.target if self.bound == "at least" else self.value <= self.target
        return in_bound and abs(self.step_error or 0.0) <= _MOST_STEP_ERROR


def solved(cases: Sequence[CaseSummary]) -> Sequence[CaseSummary]:
    """A case that failed early would look quick."""
    if failed := [case for case in cases if case.failure]:
        raise RuntimeError(f"Case {failed[0].name} failed: {failed[0].warnings}")
    return cases


def new_processes(count: int) -> ProcessPoolExecutor:
    return ProcessPoolExecutor(count, get_context("spawn"))


def _fine_peak(design: Design, case: str) -> float:
    return peak_leg_load(*solved(seapen.run(at_quarter_step(design), [case], cores=2).cases))


def step_error(design: Design, cases: Sequence[CaseSummary]) -> float:
    """The worst of these cases. They are run again, untimed, on two cores."""
    with new_processes(2) as pool:
        fine = pool.map(_fine_peak, [design] * len(cases), [case.name for case in cases])
        return max((peak_leg_load(case) / peak - 1.0 for case, peak in zip(cases, fine, strict=True)), key=abs)
