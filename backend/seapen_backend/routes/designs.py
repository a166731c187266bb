"""/designs and /preview"""

import re
from typing import Annotated

from fastapi import APIRouter, Header, Query, Request, Response

from seapen_backend.routes.bodies import DESIGN_BODY_OPENAPI, DesignBody
from seapen_backend.routes.dependencies import AppResources, CurrentCaller, Paging
from seapen_backend.schemas.designs import ONE_LINE, DesignCopy, DesignList, DesignPlace, DesignRevision, Note, Preview
from seapen_backend.services import designs, filing

router = APIRouter(tags=["designs"])

IfMatch = Annotated[str | None, Header(description="The ETag of the revision that was edited.")]
_Note = Annotated[Note | None, Query(description="What changed, and why.")]
_Project = Annotated[str | None, Query(description="Its id. By default `default`, or else the caller's only project.")]


@router.get("/designs")
def list_designs(
    resources: AppResources,
    caller: CurrentCaller,
    page: Paging,
    project: Annotated[str | None, Query(description="Its id. By default all of the caller's.")] = None,
    search: Annotated[str, Query(max_length=200, pattern=ONE_LINE, description="Words that the name holds.")] = "",
    archived: Annotated[bool, Query(description="The archived designs, in place of the others.")] = False,
) -> DesignList:
    return designs.list_page(resources, caller, page, project_id=project, search=search, archived=archived)


@router.post("/designs", status_code=201, openapi_extra=DESIGN_BODY_OPENAPI)
def create_design(
    resources: AppResources,
    caller: CurrentCaller,
    file: DesignBody,
    request: Request,
    response: Response,
    project: _Project = None,
    note: _Note = None,
) -> DesignRevision:
    """It may name the project's uploads wherever a design file may name a file."""
    return _as_created(designs.create(resources, file, caller=caller, project_id=project, note=note), request, response)


@router.get("/designs/{design_id}")
def get_design(resources: AppResources, design_id: str, response: Response) -> DesignRevision:
    """The latest revision, with an ETag."""
    return with_etag(designs.get(resources, design_id), response)


@router.put("/designs/{design_id}", openapi_extra=DESIGN_BODY_OPENAPI)
def revise_design(
    resources: AppResources,
    caller: CurrentCaller,
    design_id: str,
    file: DesignBody,
    response: Response,
    if_match: IfMatch = None,
    note: _Note = None,
) -> DesignRevision:
    """Saves a new revision. With `If-Match`, answers 412 if somebody else has saved one since."""
    saved = designs.revise(resources, design_id, file, revisions_in(if_match), caller=caller, note=note)
    return with_etag(saved, response)


@router.patch("/designs/{design_id}")
def file_design(resources: AppResources, caller: CurrentCaller, design_id: str, place: DesignPlace) -> DesignRevision:
    """Moves it, with its revisions and runs, to another project; archives it; or brings it back. Nothing is lost."""
    return filing.refile(resources, caller, design_id, place)


@router.post("/designs/{design_id}/copy", status_code=201)
def copy_design(
    resources: AppResources,
    caller: CurrentCaller,
    design_id: str,
    copy: DesignCopy,
    request: Request,
    response: Response,
) -> DesignRevision:
    """A new design from its latest revision."""
    return _as_created(filing.copy(resources, caller, design_id, copy), request, response)


@router.post("/preview", openapi_extra=DESIGN_BODY_OPENAPI)
def preview_design(
    resources: AppResources, caller: CurrentCaller, file: DesignBody, project: _Project = None
) -> Preview:
    """Checks a design and builds its mesh. Stores nothing. The project is that whose uploads it may name."""
    return designs.preview(resources, caller, file, project)


def _as_created(design: DesignRevision, request: Request, response: Response) -> DesignRevision:
    response.headers["Location"] = request.url_for("get_design", design_id=design.id).path
    return with_etag(design, response)


def with_etag(revision: DesignRevision, response: Response) -> DesignRevision:
    response.headers["ETag"] = f'"{revision.revision}"'
    return revision


def revisions_in(if_match: str | None) -> set[int] | None:
    """None when any will do. A weak tag counts, since a compressing proxy weakens ours; so does one without quotes."""
    if if_match is None or if_match.strip() == "*":
        return None
    tags = (re.fullmatch(r'(?:W/)?"?([0-9]{1,18})"?', tag.strip()) for tag in if_match.split(","))
    return {int(tag[1]) for tag in tags if tag}
