"""/dashboard: where every farm stands."""

from typing import Annotated

from fastapi import APIRouter, Query

from seapen_backend.farm_state import FarmState
from seapen_backend.paging import LARGEST_PAGE, USUAL_PAGE
from seapen_backend.routes.dependencies import AppResources, CurrentCaller
from seapen_backend.schemas.dashboard import Dashboard, Farm
from seapen_backend.services import dashboard

router = APIRouter(tags=["dashboard"])

_Search = Query(max_length=200, pattern=r"^[^\x00]*$", description="Words that a farm's name must hold.")


@router.get("/dashboard")
def get_dashboard(
    resources: AppResources,
    caller: CurrentCaller,
    project: str | None = None,
    search: Annotated[str, _Search] = "",
    state: FarmState | None = None,
    limit: Annotated[int, Query(ge=1, le=LARGEST_PAGE)] = USUAL_PAGE,
    after: Annotated[str | None, Query(description="The `next` of the page before.")] = None,
) -> Dashboard:
    """The designs of the caller's projects, the worst first, each with its latest verdict in brief.

    Archived designs are left out.
    """
    return dashboard.page(resources, caller, project=project, search=search, state=state, limit=limit, after=after)


@router.get("/designs/{design_id}/standing")
def get_standing(resources: AppResources, design_id: str) -> Farm:
    """One farm, as the dashboard has it."""
    return dashboard.farm(resources, design_id)
