"""A project's files, what they hold, and using them in a design."""

from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Header, Query, Request, Response

from seapen.formats.soundings.overview import DepthMap
from seapen_backend.routes.bodies import FILE_BODY_OPENAPI, read_up_to
from seapen_backend.routes.dependencies import AppResources, CurrentCaller, Paging
from seapen_backend.routes.designs import IfMatch, revisions_in
from seapen_backend.routes.downloads import A_FILE, disposition
from seapen_backend.schemas.library import Catalogue
from seapen_backend.schemas.uploads import (
    ExtremesSource,
    SeabedOptions,
    SeabedSource,
    SiteReading,
    SiteRevision,
    StoredRecordOptions,
    Upload,
    UploadKind,
    UploadList,
)
from seapen_backend.services import library, site_data, uploads

router = APIRouter(tags=["uploads"])

_ONE = "/projects/{project_id}/uploads/{name}"


async def _content(request: Request) -> bytes:
    return await read_up_to(request, uploads.UploadLimits().largest_upload_mib)


@router.get("/projects/{project_id}/uploads")
def list_uploads(resources: AppResources, project_id: str, page: Paging) -> UploadList:
    return uploads.list_page(resources, project_id, page)


@router.put(_ONE, openapi_extra=FILE_BODY_OPENAPI, responses={201: {"model": Upload, "description": "A new file"}})
def store_upload(
    resources: AppResources,
    caller: CurrentCaller,
    project_id: str,
    name: str,
    kind: UploadKind,
    content: Annotated[bytes, Depends(_content)],
    response: Response,
    if_none_match: Annotated[Literal["*"] | None, Header(description="Answer 412 rather than replace a file.")] = None,
) -> Upload:
    """Adds or replaces a file. Revisions that have been saved keep what they read from it."""
    upload, is_new = uploads.store(resources, caller, project_id, name, kind, content, replace=not if_none_match)
    response.status_code = 201 if is_new else 200
    return upload


@router.get(_ONE, response_class=Response, responses=A_FILE)
def download_upload(resources: AppResources, project_id: str, name: str) -> Response:
    content = uploads.content_of(resources, project_id, name)
    return Response(content, headers={"Content-Disposition": disposition(name)}, media_type="application/octet-stream")


@router.delete(_ONE, status_code=204)
def delete_upload(resources: AppResources, project_id: str, name: str) -> None:
    """Revisions that have been saved keep what they read from it."""
    uploads.delete(resources, project_id, name)


@router.get(f"{_ONE}/site-record")
def read_uploaded_record(
    resources: AppResources, project_id: str, name: str, options: Annotated[StoredRecordOptions, Query()]
) -> SiteReading:
    """The file as a record of current, waves or wind. A question's `key` is the parameter that answers it."""
    return site_data.read_record(resources, project_id, name, options)


@router.get(f"{_ONE}/bathymetry")
def read_uploaded_seabed(
    resources: AppResources, project_id: str, name: str, options: Annotated[SeabedOptions, Query()]
) -> DepthMap:
    """The file as XYZ soundings or an ESRI ASCII grid."""
    return site_data.read_seabed(resources, project_id, name, options)


@router.get(f"{_ONE}/catalogue")
def read_uploaded_catalogue(resources: AppResources, project_id: str, name: str) -> Catalogue:
    """The file as a table of parts."""
    return library.own_catalogue(resources, project_id, name)


@router.post("/designs/{design_id}/site/extremes")
def use_site_record(
    resources: AppResources, caller: CurrentCaller, design_id: str, source: ExtremesSource, if_match: IfMatch = None
) -> SiteRevision:
    """Saves a new revision with `site.extremes` from a record. Loads that the record lacks are kept."""
    return site_data.use_extremes(resources, caller, design_id, source, revisions_in(if_match))


@router.post("/designs/{design_id}/site/seabed")
def use_bathymetry(
    resources: AppResources, caller: CurrentCaller, design_id: str, source: SeabedSource, if_match: IfMatch = None
) -> SiteRevision:
    """Saves a new revision whose seabed is that of an upload."""
    return site_data.use_seabed(resources, caller, design_id, source, revisions_in(if_match))
