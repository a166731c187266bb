"""Assessments and other studies: starting them, and what they find. Each is a run, and is followed as one."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import StreamingResponse
from pydantic import ValidationError

from seapen.assessment.studies.operating_limits import LimitStudy
from seapen.assessment.studies.sensitivity import AnyStudy, Study, read_as
from seapen.assessment.verdict import Verdict
from seapen_backend.routes.bodies import DesignBody
from seapen_backend.routes.dependencies import AppResources, CurrentCaller
from seapen_backend.routes.designs import with_etag
from seapen_backend.routes.downloads import A_FILE, attachment
from seapen_backend.routes.runs import as_started
from seapen_backend.schemas.designs import DesignRevision
from seapen_backend.schemas.runs import Run
from seapen_backend.schemas.studies import LimitFindings, SensitivityFindings, Sizing
from seapen_backend.services import findings, starting
from seapen_backend.services.designs import DesignFile
from seapen_backend.status import ReportFormat

router = APIRouter(tags=["studies"])


def _body_of(kind: type[AnyStudy]) -> dict[str, Any]:
    content = {
        "application/json": {"schema": {"$ref": f"#/components/schemas/{kind.__name__}"}},
        "application/yaml": {"schema": {"type": "string"}},
    }
    return {"requestBody": {"required": True, "content": content}}


def _read(kind: type[AnyStudy], file: DesignFile) -> AnyStudy:
    study = read_as(kind, file.content)  # which names the line of a problem, and refuses what is too deep or large
    try:  # the reader leaves a number as text wherever any value may stand
        return kind.model_validate_json(file.content) if file.is_json else study
    except ValidationError:
        return study


@router.post("/designs/{design_id}/assessments", status_code=201)
def start_assessment(
    resources: AppResources, caller: CurrentCaller, design_id: str, request: Request, response: Response
) -> Run:
    """Simulates the load cases of the latest revision's `assessment`, checks every part, and writes the report."""
    return as_started(starting.start_study(resources, caller, design_id, "assessment"), request, response)


@router.post("/designs/{design_id}/sizings", status_code=201)
def start_sizing(
    resources: AppResources, caller: CurrentCaller, design_id: str, request: Request, response: Response
) -> Run:
    """Finds the lightest catalogue ropes and chains that pass. The design itself is not changed."""
    return as_started(starting.start_study(resources, caller, design_id, "sizing"), request, response)


@router.post("/designs/{design_id}/sensitivities", status_code=201, openapi_extra=_body_of(Study))
def start_sensitivity(
    resources: AppResources,
    caller: CurrentCaller,
    design_id: str,
    file: DesignBody,
    request: Request,
    response: Response,
) -> Run:
    """Varies one thing at a time. The body is the study that `seapen sensitivity` takes."""
    run = starting.start_study(resources, caller, design_id, "sensitivity", _read(Study, file))
    return as_started(run, request, response)


@router.post("/designs/{design_id}/limits", status_code=201, openapi_extra=_body_of(LimitStudy))
def start_limits(
    resources: AppResources,
    caller: CurrentCaller,
    design_id: str,
    file: DesignBody,
    request: Request,
    response: Response,
) -> Run:
    """A well boat's limits, and go or no-go for a forecast. The body is the study that `seapen limits` takes."""
    run = starting.start_study(resources, caller, design_id, "limits", _read(LimitStudy, file))
    return as_started(run, request, response)


@router.get("/runs/{run_id}/verdict")
def get_verdict(resources: AppResources, run_id: str) -> Verdict:
    """Of an assessment, or of the design that a sizing arrived at. 404 until there is one, as for all findings."""
    return findings.verdict(resources, run_id)


@router.get("/runs/{run_id}/sensitivity")
def get_sensitivity(resources: AppResources, run_id: str) -> SensitivityFindings:
    return findings.sensitivity(resources, run_id)


@router.get("/runs/{run_id}/limits")
def get_limits(resources: AppResources, run_id: str) -> LimitFindings:
    return findings.limits(resources, run_id)


@router.get("/runs/{run_id}/sizing")
def get_sizing(resources: AppResources, run_id: str) -> Sizing:
    return findings.sizing(resources, run_id)


@router.post("/runs/{run_id}/sizing/revision")
def apply_sizing(resources: AppResources, caller: CurrentCaller, run_id: str, response: Response) -> DesignRevision:
    """Saves the new sizes as a revision. 409 if the design has changed since it was sized."""
    return with_etag(findings.apply_sizing(resources, caller, run_id), response)


@router.get("/runs/{run_id}/report", response_class=StreamingResponse, responses=A_FILE)
def get_report(
    resources: AppResources, run_id: str, file_format: Annotated[ReportFormat, Query(alias="format")] = "pdf"
) -> StreamingResponse:
    """In any of the formats that the run lists in `reports`."""
    return attachment(findings.report(resources, run_id, file_format))
