"""The state of the service for Prometheus. It is read afresh at each scrape, so every API process gives the same."""

from collections.abc import Iterator
from typing import get_args

from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, CollectorRegistry, ProcessCollector, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector
from sqlalchemy.exc import SQLAlchemyError

from seapen.version import __version__
from seapen_backend.request_log import REQUEST_METRICS
from seapen_backend.resources import Resources
from seapen_backend.roll_call import workers_alive
from seapen_backend.services.health import can_store
from seapen_backend.status import UNFINISHED, Status
from seapen_backend.store import census
from seapen_backend.store.tables.base import now

MEDIA_TYPE = CONTENT_TYPE_PLAIN_0_0_4


def exposition(resources: Resources) -> bytes:
    registry = CollectorRegistry()
    registry.register(_ServiceState(resources))
    ProcessCollector(registry=registry)
    return generate_latest(registry) + generate_latest(REQUEST_METRICS)


class _ServiceState(Collector):
    """What a silent part would have told is left out, since a zero would pass for an empty queue."""

    def __init__(self, resources: Resources) -> None:
        self._resources = resources

    def collect(self) -> Iterator[GaugeMetricFamily]:
        yield _gauges("info", "The release.", "version", {__version__: 1})
        try:
            with self._resources.database.read() as session:
                counts = census.take(session)
        except SQLAlchemyError:
            counts = None
        workers = workers_alive(self._resources.settings.redis_url)
        answers = {"database": counts is not None, "broker": workers is not None}
        answers["results"] = can_store(self._resources.results_url)
        yield _gauges("up", "Whether a part answers.", "part", dict(answers))
        if workers is not None:
            yield GaugeMetricFamily("seapen_workers", "Workers that are alive, busy or not.", workers)
        if counts is not None:
            yield from _of_the_database(counts)


def _of_the_database(counts: census.Census) -> Iterator[GaugeMetricFamily]:
    yield GaugeMetricFamily("seapen_designs", "Stored designs.", counts.designs)
    yield _gauges("runs", "Stored runs.", "status", {each: counts.runs.get(each, 0) for each in get_args(Status)})
    batches: dict[str, float] = {each: counts.batches.get(each, 0) for each in UNFINISHED}
    yield _gauges("batches", "Batches of cases that wait for a worker, or have one.", "status", batches)
    waited = (now() - counts.oldest_queued).total_seconds() if counts.oldest_queued else 0.0
    yield GaugeMetricFamily("seapen_longest_wait_seconds", "The age of the oldest run that has not started.", waited)


def _gauges(name: str, meaning: str, label: str, values: dict[str, float]) -> GaugeMetricFamily:
    family = GaugeMetricFamily(f"seapen_{name}", meaning, labels=[label])
    for key, value in values.items():
        family.add_metric([key], float(value))
    return family
