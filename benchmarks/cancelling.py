"""How soon a cancel frees the core: `python benchmarks/cancelling.py`. It starts a service of its own on loopback."""

import json
from collections.abc import Callable
from contextlib import suppress
from time import perf_counter, sleep
from typing import Any

import httpx
import psutil
from load_service import Bench, admin_client, bench

from seapen.examples import example_files
from seapen.runs import compile_kernels

_REPEATS = 3
_QUIET_S = 2.0  # with no processor time used, after which a process is taken to have stopped


def last_work(process: psutil.Process) -> float:
    """When it last used the processor, by `perf_counter`."""
    used, latest = -1.0, perf_counter()
    with suppress(psutil.NoSuchProcess):
        while perf_counter() - latest < _QUIET_S:
            if (now := sum(process.cpu_times()[:2])) > used:
                used, latest = now, perf_counter()
            sleep(0.02)
        return latest
    return perf_counter()


def seconds_to_free(service: Bench, api: httpx.Client, design: str, is_there: Callable[[Any], bool]) -> float:
    run = api.post(f"/designs/{design}/runs").raise_for_status().json()["id"]
    while not is_there(case := api.get(f"/runs/{run}").json()["cases"][0]):
        if case["status"] not in ("queued", "running"):
            raise RuntimeError(f"The case ended before it could be cancelled: {case}")
        sleep(0.1)
    claim = next(line for line in (service.folder / "worker.log").read_text().splitlines() if run in line)
    solver, asked = psutil.Process(json.loads(claim)["solver"]), perf_counter()
    api.post(f"/runs/{run}/cancel").raise_for_status()
    return last_work(solver) - asked


def main() -> None:
    compile_kernels()
    [text] = (path.read_text(encoding="utf-8") for path in example_files() if path.name == "salmon-farm.yaml")
    moments: dict[str, Callable[[Any], bool]] = {
        "statics": lambda case: case["stage"] == "statics",
        "time stepping": lambda case: case["simulated_s"] > 0,
    }
    with bench(None) as service, service.api() as url, service.worker(), admin_client(url) as api:
        farm = api.post("/designs", content=text).raise_for_status().json()["design"]
        farm["cases"] = [next(case for case in farm["cases"] if case.get("waves"))]
        design = api.post("/designs", json=farm).raise_for_status().json()["id"]
        for moment, is_there in moments.items():
            times = (f"{seconds_to_free(service, api, design, is_there):.2f} s" for _ in range(_REPEATS))
            print(f"Cancelled in {moment}:", ", ".join(times), flush=True)


if __name__ == "__main__":
    main()
