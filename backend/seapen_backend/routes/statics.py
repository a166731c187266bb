"""/designs/{id}/statics"""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from seapen_backend.errors import InvalidRequestError
from seapen_backend.routes.dependencies import AppResources, CurrentCaller
from seapen_backend.routes.solving import AppSolver, lifespan
from seapen_backend.schemas.statics import Bearing, LiveStatics, Speed, StaticsRequest, SteadyCurrent, View
from seapen_backend.services import statics

router = APIRouter(tags=["statics"], lifespan=lifespan)


@router.post("/designs/{design_id}/statics", response_model=LiveStatics)
async def solve_statics(
    resources: AppResources,
    solver: AppSolver,
    caller: CurrentCaller,
    design_id: str,
    asked: StaticsRequest,
    request: Request,
) -> Response:
    """The deformed farm and its loads, for an unsaved edit. Stores nothing, and stops if the connection closes.

    503 while the solver is compiling or busy, and past its time limit.
    """
    view = None if asked.view is None else (caller.user_id, design_id, asked.view)
    answer = await solver.wait_for(statics.solve(resources, solver.pool, design_id, asked), request, view)
    return Response(answer, media_type="application/json")


@router.get("/designs/{design_id}/statics", response_model=LiveStatics)
async def get_statics(
    resources: AppResources,
    solver: AppSolver,
    caller: CurrentCaller,
    design_id: str,
    request: Request,
    case: str | None = None,
    speed: Annotated[Speed | None, Query(description="Of the current, in m/s.")] = None,
    towards: Annotated[Bearing | None, Query(description="The compass bearing that it flows to.")] = None,
    scene: bool = True,
    view: View | None = None,
) -> Response:
    """As the POST, for the latest revision."""
    if (speed is None) != (towards is None):
        raise InvalidRequestError("towards" if towards is None else "speed", "a current needs `speed` and `towards`.")
    current = None if speed is None or towards is None else SteadyCurrent(speed=speed, towards=towards)
    asked = StaticsRequest(case=case, current=current, scene=scene, view=view)
    return await solve_statics(resources, solver, caller, design_id, asked, request)
