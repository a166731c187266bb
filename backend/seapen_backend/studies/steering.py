"""Takes a study as far as its results so far allow: to its next stages, or to its findings and reports."""

import json
import logging
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from pydantic import BaseModel

from seapen.assessment.digest import digest_of
from seapen.assessment.local import assess
from seapen.assessment.studies.operating_limits import LimitStudy, OperatingLimits, operating_limits
from seapen.assessment.studies.sensitivity import Sensitivity, Study, sensitivity
from seapen.assessment.studies.sizing import size_lines
from seapen.assessment.verdict import Verdict
from seapen.design.schema import Design
from seapen_backend.schemas.runs import RunDigest
from seapen_backend.schemas.studies import SizeChange, Sizing
from seapen_backend.status import ReportFormat, RunKind
from seapen_backend.studies.plans import PlannedStage
from seapen_backend.studies.replay import KnownStage, NotSimulatedError, Replay

_log = logging.getLogger(__name__)


class Steering(NamedTuple):
    kind: RunKind
    document: dict[str, Any]
    study: dict[str, Any] | None
    known: list[KnownStage]


class NextStages(NamedTuple):
    kept: int
    stages: list[PlannedStage]
    share_ahead: float
    """A guess at the work that will follow these, as a share of theirs."""


class Conclusion(NamedTuple):
    kept: int
    standing: Verdict | OperatingLimits | None
    """What it says of the design as it is."""
    digest: RunDigest
    files: dict[str, bytes]
    reports: dict[ReportFormat, bytes]
    faults: list[str]
    """Of reports that could not be written."""


class _Found(NamedTuple):
    result: Verdict | OperatingLimits | Sensitivity
    design: Design
    files: dict[str, bytes]


def steer(job: Steering, on_reporting: Callable[[], None]) -> NextStages | Conclusion:
    """Raises DesignError."""
    design, replay = Design.model_validate(job.document), Replay(job.known, independent=job.kind == "sensitivity")
    with suppress(NotSimulatedError):
        found = _STUDIES[job.kind](design, job.study, replay)
    if replay.wanted:
        return NextStages(replay.kept, replay.wanted, _share_ahead(job, design, replay))
    on_reporting()
    reports, faults = {}, []
    for file_format, write in _report_writers(found).items():
        try:
            reports[file_format] = write()
        except Exception as error:  # the findings stand without it
            _log.exception("A report could not be written.")
            faults.append(f"The {file_format} report could not be written: {type(error).__name__}: {error}")
    standing = None if job.kind == "sizing" or isinstance(found.result, Sensitivity) else found.result
    return Conclusion(replay.kept, standing, _digest(found.result), found.files, reports, faults)


def check(kind: RunKind, design: Design, study: dict[str, Any] | None) -> None:
    """Raises the DesignError that the study would raise before its first simulation."""
    with suppress(NotSimulatedError):
        _STUDIES[kind](design, study, _NoSimulations([], independent=False))


class _NoSimulations(Replay):
    def run(self, *_: Any, **__: Any) -> Any:
        raise NotSimulatedError


def _assessment(design: Design, _: object, replay: Replay) -> _Found:
    verdict = assess(design, replay)
    return _Found(verdict, design, {"verdict.json": _json(verdict)})


def _sensitivity(design: Design, study: object, replay: Replay) -> _Found:
    effects = sensitivity(design, Study.model_validate(study), replay.summaries)
    return _Found(effects, design, {"sensitivity.json": _json(effects)})


def _limits(design: Design, study: object, replay: Replay) -> _Found:
    limits = operating_limits(design, LimitStudy.model_validate(study), replay.summaries)
    return _Found(limits, design, {"limits.json": _json(limits)})


def _sizing(design: Design, _: object, replay: Replay) -> _Found:
    rounds: list[Design] = []

    def assess_round(candidate: Design) -> Verdict:
        rounds.append(candidate)
        return assess(candidate, replay, f"round {len(rounds)}: ")

    sized = size_lines(design, assess_round)
    changes = [
        SizeChange(
            line_type=name,
            before=before.catalogue,
            after=after.catalogue,
            length=length,
            mass_before=before.mass_per_length * length,
            mass_after=after.mass_per_length * length,
        )
        for name, length in sized.lengths.items()
        for before, after in [(design.line_types[name], sized.design.line_types[name])]
    ]
    sizing = Sizing(changes=changes, notes=sized.notes, round_label=f"round {rounds.index(sized.design) + 1}:")
    document = sized.design.model_dump_json(exclude_unset=True).encode()
    files = {"verdict.json": _json(sized.verdict), "sizing.json": _json(sizing), "design.json": document}
    return _Found(sized.verdict, sized.design, files)


_STUDIES: dict[RunKind, Callable[[Design, object, Replay], _Found]] = {
    "assessment": _assessment,
    "sensitivity": _sensitivity,
    "limits": _limits,
    "sizing": _sizing,
}


def _json(result: BaseModel) -> bytes:
    """Pydantic would write an infinite utilisation as null, which it cannot read back."""
    return json.dumps(result.model_dump()).encode()


def _share_ahead(job: Steering, design: Design, replay: Replay) -> float:
    """It only keeps a progress bar from reaching its end early."""
    label, share = replay.wanted[-1].label, 0.05
    if label.endswith("intact") and design.assessment and "accident" in design.assessment.limit_states:
        share += 0.5
    if job.kind == "sizing":
        share += 1.0
    if job.kind == "limits" and job.study and label != "forecast":
        share += 0.5 * max(0, len(job.study.get("currents", ())) - replay.kept - 1)
    return share


def _digest(result: Verdict | OperatingLimits | Sensitivity) -> RunDigest:
    if isinstance(result, Verdict):
        top = digest_of(result).governing
        return RunDigest(verdict=result.verdict, utilisation=top.utilisation if top else None, go=None)
    forecast = result.forecast if isinstance(result, OperatingLimits) else []
    return RunDigest(verdict=None, utilisation=None, go=all(trial.go for trial in forecast) if forecast else None)


def _report_writers(found: _Found) -> dict[ReportFormat, Callable[[], bytes]]:
    """The plotting libraries are slow to load."""
    design, result = found.design, found.result
    if isinstance(result, Verdict):
        from seapen.assessment.report.pdf import write_pdf
        from seapen.assessment.report.sheets import write_csv, write_workbook

        return {
            "pdf": lambda: write_pdf(design, result),
            "xlsx": lambda: write_workbook(design, result),
            "csv": lambda: write_csv(design, result),
        }
    if isinstance(result, Sensitivity):
        from seapen.assessment.studies.tornado import tornado

        return {"png": lambda: tornado(result, "png"), "svg": lambda: tornado(result, "svg")}
    return {}
