"""A whole assessment on this machine."""

from collections.abc import Callable, Collection
from typing import NamedTuple, Protocol

from seapen.assessment.cache import CaseCache, Result, result_keys
from seapen.assessment.judging import judge
from seapen.assessment.pool import Pool
from seapen.assessment.stages import fatigue_cases, first_stage, second_stage
from seapen.assessment.verdict import Verdict
from seapen.design.schema import Design
from seapen.results.summary import CaseSummary


class StageProgress(NamedTuple):
    stage: str
    finished: int
    total: int
    reused: int
    """Of those finished, how many were not simulated again."""


Listener = Callable[[StageProgress], None]


class Simulates(Protocol):
    def run(self, label: str, stage: Design, counted: Collection[str] = ()) -> dict[str, Result]: ...


class Simulator:
    """Simulates each distinct case once, over the cores. Use it in a `with` block."""

    def __init__(self, jobs: int | None = None, cache: CaseCache | None = None, listener: Listener | None = None):
        self._pool, self._cache, self._listener = Pool(jobs), cache or CaseCache(), listener

    def __enter__(self) -> "Simulator":
        self._cache.forget_old()
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.close()

    def run(self, label: str, stage: Design, counted: Collection[str] = ()) -> dict[str, Result]:
        """By name. A case whose process was lost is absent. The cycles of those `counted` are counted too."""
        keys = result_keys(stage, counted)
        known = {key: result for key in set(keys.values()) if (result := self._cache.get(key))}
        wanted = {key: name for name, key in reversed(keys.items()) if key not in known}
        finished = reused = len(keys) - len(wanted)

        def tell(more: int = 1) -> None:
            nonlocal finished
            finished += more
            if self._listener:
                self._listener(StageProgress(label, finished, len(keys), reused))

        tell(0)
        for result in self._pool.run(stage, list(wanted.values()), counted, tell):
            known[key := keys[result.summary.name]] = result
            if result.summary.status == "done":
                self._cache.put(key, result)
        return {
            name: Result(summary=known[key].summary.model_copy(update={"name": name}), cycles=known[key].cycles)
            for name, key in keys.items()
            if key in known
        }

    def summaries(self, label: str, stage: Design) -> dict[str, CaseSummary]:
        return {name: result.summary for name, result in self.run(label, stage).items()}


def assess(design: Design, simulator: Simulates, label: str = "") -> Verdict:
    """`label` goes before each stage's name in its progress."""
    results = simulator.run(f"{label}intact", first_stage(design), fatigue_cases(design))
    if accidents := second_stage(design, {name: each.summary for name, each in results.items()}):
        results |= simulator.run(f"{label}accidents", accidents)
    cycles = {name: each.cycles for name, each in results.items() if each.cycles}
    return judge(design, {name: each.summary for name, each in results.items()}, cycles)
