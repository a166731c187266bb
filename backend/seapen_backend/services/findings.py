"""What a study has found: its results and reports, and a sized design."""

from seapen.assessment.studies.operating_limits import OperatingLimits
from seapen.assessment.studies.sensitivity import Sensitivity
from seapen.assessment.studies.sizing import as_entry
from seapen.assessment.verdict import Verdict
from seapen.design.schema import Design
from seapen.editing.splicing import with_values
from seapen.errors import KeyPath
from seapen_backend.callers import Caller
from seapen_backend.errors import ConflictError, NotFoundError, StaleRevisionError
from seapen_backend.resources import Resources
from seapen_backend.schemas.designs import DesignRevision
from seapen_backend.schemas.studies import LimitFindings, SensitivityFindings, Sizing
from seapen_backend.services import designs
from seapen_backend.services.exchange import Download, file_stem
from seapen_backend.status import UNFINISHED, ReportFormat
from seapen_backend.store import findings, runs
from seapen_backend.store.tables.runs import RunRow


def verdict(resources: Resources, run_id: str) -> Verdict:
    return Verdict.model_validate_json(_read(resources, run_id, "verdict.json", "verdict")[1])


def sensitivity(resources: Resources, run_id: str) -> SensitivityFindings:
    run, content = _read(resources, run_id, "sensitivity.json", "sensitivity study's result")
    return SensitivityFindings(study=run.study, result=Sensitivity.model_validate_json(content))


def limits(resources: Resources, run_id: str) -> LimitFindings:
    run, content = _read(resources, run_id, "limits.json", "operating limits")
    return LimitFindings(study=run.study, result=OperatingLimits.model_validate_json(content))


def sizing(resources: Resources, run_id: str) -> Sizing:
    return Sizing.model_validate_json(_read(resources, run_id, "sizing.json", "sizing")[1])


def report(resources: Resources, run_id: str, file_format: ReportFormat) -> Download:
    run, content = _read(resources, run_id, f"report.{file_format}", f"{file_format} report")
    name = f"{file_stem(run.source.name)}-revision-{run.revision}-{run.kind}.{file_format}"
    return Download(name, len(content), iter([content]))


def apply_sizing(resources: Resources, caller: Caller, run_id: str) -> DesignRevision:
    """Only to the very design that was sized. Its text keeps its comments."""
    run, content = _read(resources, run_id, "sizing.json", "sizing")
    latest = designs.get(resources, run.design_id)
    changed = f"The design has changed since revision {run.revision}, which was sized. Size it again."
    if latest.revision != run.revision:
        raise ConflictError(changed)
    if latest.changed_uploads:
        raise ConflictError(f"The file {latest.changed_uploads[0]} has changed. Save the design, and size it again.")
    types = Design.model_validate(latest.design).line_types
    changes = [change for change in Sizing.model_validate_json(content).changes if change.before != change.after]
    if not changes:
        raise ConflictError("The sizing changed no size, so there is nothing to apply.")
    values: dict[KeyPath, object] = {
        ("line_types", c.line_type): as_entry(types[c.line_type], c.after) for c in changes
    }
    file = designs.DesignFile(with_values(latest.text, values).encode())
    try:
        return designs.revise(resources, latest.id, file, {run.revision}, caller=caller, note="Sized the lines")
    except StaleRevisionError:
        raise ConflictError(changed) from None


def _read(resources: Resources, run_id: str, name: str, what: str) -> tuple[RunRow, bytes]:
    with resources.database.read() as session:
        run = runs.get(session, run_id)
        content = findings.read(session, run.id, name)
        if content is None:
            so_far = " yet" if run.status in UNFINISHED else ""
            raise NotFoundError(f"The run has no {what}{so_far}. Its kind is {run.kind}, and it is {run.status}.")
        session.refresh(run, ["study", "source"])
    return run, content
