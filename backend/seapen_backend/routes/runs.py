"""/runs: starting, following and cancelling."""

from fastapi import APIRouter, Request, Response
from sse_starlette import EventSourceResponse, ServerSentEvent

from seapen_backend.routes.bodies import RUN_BODY_OPENAPI, RunBody
from seapen_backend.routes.dependencies import AppResources
from seapen_backend.schemas.runs import Run, RunList
from seapen_backend.services import runs

router = APIRouter(tags=["runs"])


@router.post("/designs/{design_id}/runs", status_code=201, openapi_extra=RUN_BODY_OPENAPI)
def start_run(resources: AppResources, design_id: str, body: RunBody, request: Request, response: Response) -> Run:
    """Queues cases of the design's latest revision."""
    run = runs.start(resources, design_id, body.cases, body.integrator)
    response.headers["Location"] = request.url_for("get_run", run_id=run.id).path
    return run


@router.get("/designs/{design_id}/runs")
def list_runs(resources: AppResources, design_id: str) -> RunList:
    return runs.list_of_design(resources, design_id)


@router.get("/runs/{run_id}")
def get_run(resources: AppResources, run_id: str) -> Run:
    return runs.get(resources, run_id)


@router.post("/runs/{run_id}/cancel")
def cancel_run(resources: AppResources, run_id: str) -> Run:
    """Stops the cases that have not ended. A run that has ended stays as it is."""
    return runs.cancel(resources, run_id)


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
