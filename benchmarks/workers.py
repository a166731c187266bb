"""What a second Celery worker gains, by the clock, from asking the API for a run to its being done."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from itertools import count, islice
from statistics import median
from time import perf_counter, sleep

import httpx
from designs import example, farm, in_seas
from figures import ROUNDS, Figure, new_processes
from load_service import admin_client, bench
from peers import run_moordyn

_CASES = 16
_seeds = count(1)  # none is used twice, so no result is reused


def two_workers() -> Iterator[Figure]:
    with _service(workers=1) as one, _service(workers=2) as two:
        gain = median(_time_of_run(one, _CASES) / _time_of_run(two, _CASES) for _ in range(ROUNDS))
    detail = f"two MoorDyns gain {_peers_gain():.2f} x"
    yield Figure(f"{_CASES} cases on two workers", gain, "x", "at least", 1.8, detail)


@contextmanager
def _service(workers: int) -> Iterator[httpx.Client]:
    """Each worker computes one long batch at a time, and has its kernels loaded."""
    with ExitStack() as stack:
        service = stack.enter_context(bench(None))
        service = replace(service, settings=service.settings | {"SEAPEN_WORKER_PROCESSES": "1"})
        url = stack.enter_context(service.api())
        for _ in range(workers):
            stack.enter_context(service.worker())
        with admin_client(url) as api:
            _time_of_run(api, _CASES // 2)
            yield api


def _time_of_run(api: httpx.Client, cases: int) -> float:
    storms = in_seas(farm(1, 1), *({"seed": seed} for seed in islice(_seeds, cases)))
    document = storms.model_dump(mode="json", exclude_unset=True)
    design, started = api.post("/designs", json=document).raise_for_status().json()["id"], perf_counter()
    run = api.post(f"/designs/{design}/runs").raise_for_status().json()
    while run["status"] in ("queued", "running"):
        sleep(0.25)
        run = api.get(f"/runs/{run['id']}").raise_for_status().json()
    if run["status"] != "done":
        raise RuntimeError(f"The run ended as {run['status']}: {run['error']}")
    return perf_counter() - started


def _peer_time(_: int) -> float:
    legs, started = example("eight-legs", "sway"), perf_counter()
    run_moordyn(legs, legs.cases[0], 0.002, 0.5, legs.cases[0].simulated_time)
    return perf_counter() - started


def _peers_gain() -> float:
    """What this machine's second core is worth to two processes that share nothing."""
    with new_processes(2) as pool:
        list(pool.map(_peer_time, range(2)))  # starts them
        return median(2.0 * _peer_time(0) / max(pool.map(_peer_time, range(2))) for _ in range(ROUNDS))
