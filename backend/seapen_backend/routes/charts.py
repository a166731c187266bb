"""/runs/{run_id}/cases: what charts and colours need of a case."""

from typing import Annotated

from fastapi import APIRouter, Query

from seapen.results.capacities import Capacities
from seapen.results.traces import Extremes, Trace
from seapen_backend.routes.dependencies import AppResources
from seapen_backend.schemas.results import Channels
from seapen_backend.services import charts

_LATEST = 1e9  # s, after the end of any case

Time = Annotated[float, Query(ge=0, le=_LATEST)]

router = APIRouter(prefix="/runs/{run_id}/cases/{number}", tags=["results"])


@router.get("/channels")
def get_channels(resources: AppResources, run_id: str, number: int) -> Channels:
    """The series that the case has. None until it has begun."""
    return charts.channels(resources, run_id, number)


@router.get("/trace")
def get_trace(
    resources: AppResources,
    run_id: str,
    number: int,
    group: str,
    quantity: str,
    name: str = "",
    start: Time = 0.0,
    stop: Time = _LATEST,
    points: Annotated[int, Query(ge=2, le=20_000)] = 4000,
) -> Trace:
    """A series from `start` to `stop` seconds, in at most `points` values. Thinning it loses no peak."""
    return charts.trace(resources, run_id, number, (group, name, quantity), start, stop, points)


@router.get("/extremes")
def get_extremes(
    resources: AppResources, run_id: str, number: int, group: str, quantity: str, name: str = ""
) -> Extremes:
    """When a series is lowest and highest. 404 until it has a sample after `settle`."""
    return charts.extremes(resources, run_id, number, (group, name, quantity))


@router.get("/capacities")
def get_capacities(resources: AppResources, run_id: str, number: int) -> Capacities:
    """For each column of a frame's tension and stress."""
    return charts.capacities(resources, run_id, number)
