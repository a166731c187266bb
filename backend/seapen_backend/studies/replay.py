"""Answers a study's requests for simulations from those that have been done, and notes the rest."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from seapen.assessment.cache import Result
from seapen.design.schema import Design
from seapen.results.summary import CaseSummary
from seapen_backend.studies.plans import PlannedStage, digest_of, plan_stage


class KnownStage(NamedTuple):
    digest: str
    results: dict[str, dict[str, Any]]


class NotSimulatedError(Exception):
    """The study cannot go on until what it has asked for is simulated."""


class Replay:
    """With `independent`, no stage depends on another's results, so all can be asked for at once."""

    def __init__(self, known: Sequence[KnownStage], *, independent: bool) -> None:
        self._known, self._independent = known, independent
        self.kept = 0
        """How many of the known stages it asked for again. After a retry, the later ones may no longer apply."""
        self.wanted: list[PlannedStage] = []

    def run(self, label: str, stage: Design, counted: Collection[str] = ()) -> dict[str, Result]:
        known = self._known[self.kept] if self.kept < len(self._known) and not self.wanted else None
        if known and known.digest == digest_of(stage):
            self.kept += 1
            return {name: Result.model_validate(result) for name, result in known.results.items()}
        self.wanted.append(plan_stage(label, stage, counted))
        if self._independent:
            return {}
        raise NotSimulatedError

    def summaries(self, label: str, stage: Design) -> dict[str, CaseSummary]:
        return {name: result.summary for name, result in self.run(label, stage).items()}
