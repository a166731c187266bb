"""/site-records: what a record of current, waves or wind holds."""

from typing import Annotated

from fastapi import APIRouter, Query

from seapen.metocean.summary import SiteSummary
from seapen_backend.routes.bodies import FILE_BODY_OPENAPI, RecordBody
from seapen_backend.schemas.site_records import RecordOptions
from seapen_backend.services import site_data

router = APIRouter(tags=["site"])


@router.post("/site-records", openapi_extra=FILE_BODY_OPENAPI)
def read_site_record(content: RecordBody, options: Annotated[RecordOptions, Query()]) -> SiteSummary:
    """What was understood of a record, with its roses, scatter table and extremes. Stores nothing.

    422 if the speeds depend on an answer: the problem's `key` is the parameter that gives it.
    """
    return site_data.summarise_files([("file", content)], options)
