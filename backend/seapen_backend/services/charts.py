"""What charts and colours need of a case."""

from seapen.formats.result_files.stored import UNIT_OF
from seapen.model.build import build_model
from seapen.results.capacities import Capacities, capacities_of
from seapen.results.store import CaseReader, Channel
from seapen.results.traces import Extremes, StoredSeries, Trace
from seapen_backend.errors import NotFoundError
from seapen_backend.resources import Resources
from seapen_backend.schemas.results import Channels, SeriesName
from seapen_backend.services import case_results
from seapen_backend.services.results import require_series, scene


def channels(resources: Resources, run_id: str, number: int) -> Channels:
    found = CaseReader(*case_results.locate(resources, run_id, number)).channels
    return Channels(
        series=[
            SeriesName(group=group, name=name, quantity=quantity, unit=UNIT_OF[quantity])
            for group, name, quantity in found
        ]
    )


def trace(
    resources: Resources, run_id: str, number: int, channel: Channel, start: float, stop: float, points: int
) -> Trace:
    return _series(resources, run_id, number, channel).trace(start, stop, points)


def extremes(resources: Resources, run_id: str, number: int, channel: Channel) -> Extremes:
    if found := _series(resources, run_id, number, channel).extremes():
        return found
    raise NotFoundError(f"Case {number} has no samples after its `settle`.")


def capacities(resources: Resources, run_id: str, number: int) -> Capacities:
    model = build_model(case_results.design(resources, run_id, number))
    return capacities_of(model, scene(resources, run_id, number))


def _series(resources: Resources, run_id: str, number: int, channel: Channel) -> StoredSeries:
    place = case_results.locate(resources, run_id, number)
    require_series(CaseReader(*place), number, channel)
    return StoredSeries(*place, channel)
