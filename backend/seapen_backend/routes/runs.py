"""/runs: starting, listing, following, cancelling and retrying."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from sse_starlette import EventSourceResponse, ServerSentEvent

from seapen_backend.routes.bodies import RUN_BODY_OPENAPI, RunBody
from seapen_backend.routes.dependencies import AppResources, CurrentCaller, Paging
from seapen_backend.schemas.runs import Run, RunList
from seapen_backend.services import runs, starting
from seapen_backend.status import RunKind, Status

router = APIRouter(tags=["runs"])

_Kinds = Annotated[list[RunKind], Query(default_factory=list, description="Any of these. By default all.")]
_Statuses = Annotated[list[Status], Query(default_factory=list, description="Any of these. By default all.")]


@router.post("/designs/{design_id}/runs", status_code=201, openapi_extra=RUN_BODY_OPENAPI)
def start_run(
    resources: AppResources, caller: CurrentCaller, design_id: str, body: RunBody, request: Request, response: Response
) -> Run:
    """Queues cases of the design's latest revision."""
    run = starting.start_simulation(resources, caller, design_id, body.cases, body.integrator)
    return as_started(run, request, response)


@router.get("/designs/{design_id}/runs")
def list_runs(
    resources: AppResources, caller: CurrentCaller, design_id: str, page: Paging, kind: _Kinds, status: _Statuses
) -> RunList:
    return runs.list_page(resources, caller, page, design_id=design_id, kinds=kind, statuses=status)


@router.get("/runs")
def list_all_runs(
    resources: AppResources, caller: CurrentCaller, page: Paging, kind: _Kinds, status: _Statuses
) -> RunList:
    """Those of all the caller's projects."""
    return runs.list_page(resources, caller, page, kinds=kind, statuses=status)


@router.get("/runs/{run_id}")
def get_run(resources: AppResources, run_id: str) -> Run:
    return runs.get(resources, run_id)


@router.post("/runs/{run_id}/cancel")
def cancel_run(resources: AppResources, run_id: str) -> Run:
    """Stops the cases that have not ended. A run that has ended stays as it is."""
    return runs.cancel(resources, run_id)


@router.post("/runs/{run_id}/retry")
def retry_run(resources: AppResources, caller: CurrentCaller, run_id: str) -> Run:
    """Queues again the cases that failed or were cancelled. The run keeps its id. 409 for any other run."""
    return starting.retry(resources, caller, run_id)


@router.get(
    "/runs/{run_id}/events",
    response_class=Response,
    responses={200: {"content": {"text/event-stream": {"schema": {"type": "string"}}}}},
)
def follow_run(resources: AppResources, run_id: str) -> Response:
    """Server-sent events named `run`, each holding the whole run: the first at once, the last when it ends."""
    runs.get(resources, run_id)  # a 404 must come before the stream starts
    events = (ServerSentEvent(run.model_dump_json(), event="run") async for run in runs.follow(resources, run_id))
    return EventSourceResponse(events, sep="\n")


def as_started(run: Run, request: Request, response: Response) -> Run:
    response.headers["Location"] = request.url_for("get_run", run_id=run.id).path
    return run
