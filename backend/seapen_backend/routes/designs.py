"""/designs and /preview"""

import re
from typing import Annotated

from fastapi import APIRouter, Header, Request, Response

from seapen_backend.routes.bodies import DESIGN_BODY_OPENAPI, DesignBody
from seapen_backend.routes.dependencies import AppResources
from seapen_backend.schemas.designs import DesignList, DesignRevision, Preview
from seapen_backend.services import designs

router = APIRouter(tags=["designs"])


@router.get("/designs")
def list_designs(resources: AppResources) -> DesignList:
    return designs.list_all(resources)


@router.post("/designs", status_code=201, openapi_extra=DESIGN_BODY_OPENAPI)
def create_design(resources: AppResources, file: DesignBody, request: Request, response: Response) -> DesignRevision:
    created = designs.create(resources, file)
    response.headers["Location"] = request.url_for("get_design", design_id=created.id).path
    return _with_etag(created, response)


@router.get("/designs/{design_id}")
def get_design(resources: AppResources, design_id: str, response: Response) -> DesignRevision:
    """The latest revision, with an ETag."""
    return _with_etag(designs.get(resources, design_id), response)


@router.put("/designs/{design_id}", openapi_extra=DESIGN_BODY_OPENAPI)
def revise_design(
    resources: AppResources,
    design_id: str,
    file: DesignBody,
    response: Response,
    if_match: Annotated[str | None, Header(description="The ETag of the revision that was edited.")] = None,
) -> DesignRevision:
    """Saves a new revision. With `If-Match`, answers 412 if somebody else has saved one since."""
    return _with_etag(designs.revise(resources, design_id, file, _revisions_in(if_match)), response)


@router.post("/preview", openapi_extra=DESIGN_BODY_OPENAPI)
def preview_design(file: DesignBody) -> Preview:
    """Checks a design and builds its mesh. Stores nothing."""
    return designs.preview(file)


def _with_etag(revision: DesignRevision, response: Response) -> DesignRevision:
    response.headers["ETag"] = f'"{revision.revision}"'
    return revision


def _revisions_in(if_match: str | None) -> set[int] | None:
    """None when any will do. A weak tag counts, since a compressing proxy weakens ours; so does one without quotes."""
    if if_match is None or if_match.strip() == "*":
        return None
    tags = (re.fullmatch(r'(?:W/)?"?([0-9]{1,18})"?', tag.strip()) for tag in if_match.split(","))
    return {int(tag[1]) for tag in tags if tag}
