"""What the forms of studies offer, and what the page of a verdict shows beside it."""

from fastapi import APIRouter

from seapen.assessment.digest import VerdictDigest
from seapen.formats.forecast import Forecast, read_forecast
from seapen.formats.site_records.answers import parse_answers
from seapen.metocean.record import Sense
from seapen_backend.routes.bodies import FILE_BODY_OPENAPI, FileBody
from seapen_backend.routes.dependencies import AppResources
from seapen_backend.schemas.assessments import AssessmentBasis, StudyOptions
from seapen_backend.services import study_options, verdicts

router = APIRouter(tags=["studies"])


@router.get("/designs/{design_id}/study-options")
def get_study_options(resources: AppResources, design_id: str) -> StudyOptions:
    """Whether the latest revision can be assessed, and what a study of it can vary or size."""
    return study_options.of_design(resources, design_id)


@router.post("/forecasts", openapi_extra=FILE_BODY_OPENAPI)
def read_forecast_file(
    content: FileBody, current_direction: Sense | None = None, wave_direction: Sense | None = None
) -> Forecast:
    """The weather at each time of a file, which may have any form of a site record. Stores nothing.

    422 if a direction could be from or towards: the problem's `key` is the parameter that settles it.
    """
    return read_forecast(content, parse_answers(current_direction, wave_direction))


@router.get("/runs/{run_id}/digest")
def get_digest(resources: AppResources, run_id: str) -> VerdictDigest:
    """The verdict in brief, as the dashboard has it."""
    return verdicts.digest(resources, run_id)


@router.get("/runs/{run_id}/basis")
def get_basis(resources: AppResources, run_id: str) -> AssessmentBasis:
    """The rule values and method that the verdict rests on, and a plan with each part's utilisation."""
    return verdicts.basis(resources, run_id)
