"""A design's revisions, their differences, and merging."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from seapen_backend.paging import LARGEST_PAGE, USUAL_PAGE
from seapen_backend.routes.dependencies import AppResources, CurrentCaller
from seapen_backend.routes.designs import IfMatch, revisions_in, with_etag
from seapen_backend.schemas.designs import DesignRevision
from seapen_backend.schemas.revisions import Differences, Merge, MergeRequest, RevisionList
from seapen_backend.services import revisions

router = APIRouter(tags=["revisions"])


@router.get("/designs/{design_id}/revisions")
def list_revisions(
    resources: AppResources,
    design_id: str,
    limit: Annotated[int, Query(ge=1, le=LARGEST_PAGE)] = USUAL_PAGE,
    after: Annotated[str | None, Query(pattern="^[0-9]{1,9}$", description="The `next` of the page before.")] = None,
) -> RevisionList:
    return revisions.list_page(resources, design_id, limit, int(after) if after else None)


@router.get("/designs/{design_id}/revisions/{number}")
def get_revision(resources: AppResources, design_id: str, number: int) -> DesignRevision:
    return revisions.get(resources, design_id, number)


@router.get("/designs/{design_id}/differences")
def compare_revisions(
    resources: AppResources,
    design_id: str,
    first: Annotated[int, Query(alias="from")],
    second: Annotated[int, Query(alias="to")],
) -> Differences:
    """What changes from one revision to another, by key and as text."""
    return revisions.compare(resources, design_id, first, second)


@router.post("/designs/{design_id}/revisions/{number}/restore")
def restore_revision(
    resources: AppResources,
    caller: CurrentCaller,
    design_id: str,
    number: int,
    response: Response,
    if_match: IfMatch = None,
) -> DesignRevision:
    """Saves it again as the latest, exactly as it was. The revisions between stay."""
    return with_etag(revisions.restore(resources, caller, design_id, number, revisions_in(if_match)), response)


@router.post("/designs/{design_id}/merge")
def merge_edit(resources: AppResources, design_id: str, edit: MergeRequest) -> Merge:
    """Joins an edit of an older revision to the latest, key by key, as is needed after a 412. Stores nothing."""
    return revisions.merge(resources, design_id, edit)
