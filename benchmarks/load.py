"""A bounded load test: `python benchmarks/load.py`. docs/operations.md has the method and the figures.

It starts a service of its own on loopback, in a temporary folder, and sends nothing anywhere else.
"""

import argparse
import asyncio
import os
import sys
from collections import Counter, defaultdict
from collections.abc import Awaitable, Callable, Iterable
from contextlib import AsyncExitStack
from statistics import median, quantiles
from time import perf_counter
from typing import Any

import httpx
from load_data import copy_database, design_text, multiply
from load_service import TOKEN, Bench, bench

_ACCOUNTS = 5  # designers, each in a project of their own
_THINKING_S = 2.0  # between one client's looks at the queue
_LONGEST_S = 1800.0
_TIMINGS = 31  # of each list page
_PASSWORD = "only for this test"


class Traffic:
    """Every request's time and outcome, by kind."""

    def __init__(self) -> None:
        self.seconds: dict[str, list[float]] = defaultdict(list)
        self.faults: Counter[str] = Counter()

    async def ask(self, kind: str, request: Awaitable[httpx.Response]) -> Any:
        """The answer's JSON. Any refusal counts as a fault, and gives None."""
        started = perf_counter()
        try:
            response = await request
        except httpx.TransportError as error:
            self.faults[f"{kind}: {error!r}"] += 1
            return None
        self.seconds[kind].append(perf_counter() - started)
        if not response.is_success:
            self.faults[f"{kind}: {response.status_code} {response.text[:200]}"] += 1
            return None
        return response.json()


class Client:
    """One person or script, who sends a request at a time."""

    def __init__(self, api: httpx.AsyncClient, traffic: Traffic) -> None:
        self._api, self._ask = api, traffic.ask
        self.designs: dict[int, str] = {}
        self.runs: dict[int, str] = {}
        """Ids, by the design's number."""
        self.finished = 0

    async def store(self, numbers: Iterable[int]) -> None:
        for number in numbers:
            if design := await self._ask("Store a design", self._api.post("/designs", content=design_text(number))):
                self.designs[number] = design["id"]
            if len(self.designs) % 4 == 0:
                await self._ask("List designs", self._api.get("/designs"))

    async def queue(self, count: int) -> None:
        for number, design in self.designs.items():
            if number < count and (run := await self._ask("Queue a run", self._api.post(f"/designs/{design}/runs"))):
                self.runs[number] = run["id"]

    async def follow(self) -> None:
        for number, run in self.runs.items():
            while state := await self._ask("Read a run", self._api.get(f"/runs/{run}")):
                if state["status"] not in ("queued", "running"):
                    break
                await asyncio.sleep(_THINKING_S)
            await self._ask("List runs", self._api.get("/runs"))
            if summary := await self._ask("Read a summary", self._api.get(f"/runs/{run}/summary")):
                cases = [(case["name"], case["status"]) for case in summary["cases"]]
                self.finished += cases == [(f"waves {number}", "done")]


def connect(url: str, token: str) -> httpx.AsyncClient:
    headers = {"Authorization": f"Bearer {token}"} if token else {"X-Requested-With": "load test"}
    return httpx.AsyncClient(base_url=f"{url}/api/v1", headers=headers, timeout=300, trust_env=False, verify=False)


async def new_designer(url: str, name: str) -> str:
    """Their token."""
    async with connect(url, TOKEN) as admin, connect(url, "") as page:
        project = (await admin.post("/admin/projects", json={"name": name})).raise_for_status().json()["id"]
        credentials = {"username": name, "password": _PASSWORD}
        account = credentials | {"name": name, "role": "designer", "projects": [project]}
        (await admin.post("/admin/users", json=account)).raise_for_status()
        (await page.post("/session", json=credentials)).raise_for_status()
        return str((await page.post("/me/tokens", json={"name": name})).raise_for_status().json()["token"])


async def apply_load(service: Bench, url: str, tokens: list[str], options: argparse.Namespace) -> bool:
    traffic = Traffic()
    async with AsyncExitStack() as stack:
        apis = [await stack.enter_async_context(connect(url, tokens[k % len(tokens)])) for k in range(options.clients)]
        clients = [Client(api, traffic) for api in apis]

        async def together(title: str, step: Callable[[int, Client], Awaitable[None]]) -> None:
            started = perf_counter()
            await asyncio.gather(*(step(k, client) for k, client in enumerate(clients)))
            print(f"{title} took {perf_counter() - started:.0f} s; load average {os.getloadavg()[0]:.1f}.", flush=True)

        await together("Storing", lambda k, client: client.store(range(k, options.designs, options.clients)))
        await together("Queueing", lambda _, client: client.queue(options.runs))
        queued = service.count("runs WHERE status = 'queued'")
        with service.worker():  # only now, so that all the runs are in the queue at once
            await together("Running", lambda _, client: client.follow())

    print("\n| Request | Count | Median, s | 95 %, s |\n|---|---|---|---|")
    for kind, seconds in traffic.seconds.items():
        slow = quantiles(seconds, n=20, method="inclusive")[-1] if len(seconds) > 1 else seconds[0]
        print(f"| {kind} | {len(seconds):,} | {median(seconds):.2f} | {slow:.2f} |")
    stored, finished = service.count("designs"), sum(client.finished for client in clients)
    print(f"\n{stored} designs stored; {queued} runs queued at once; {finished} done, each with its own result.")
    print(f"{traffic.faults.total()} failed requests.", *traffic.faults, sep="\n")
    return not traffic.faults and stored == options.designs and queued == finished == options.runs


async def compare_lists(small: str, large: str, designer: str) -> bool:
    """The two services take turns, so that whatever else the machine is doing slows both alike."""
    lists = ["/designs", "/designs?search=marker+17", "/runs", "/runs?status=done", "/dashboard"]
    worst = 0.0
    print("\n| List | Caller | Rows | Median, ms | With more data | Ratio |\n|---|---|---|---|---|---|")
    for caller, token, paths in (("admin", TOKEN, [*lists, "/admin/audit"]), ("designer", designer, lists)):
        async with connect(small, token) as first, connect(large, token) as second:
            for path in paths:
                # The same number of rows from each, or a page would be slower only for being fuller.
                rows = len((await first.get(path)).raise_for_status().json()["items"])
                page = httpx.URL(path).copy_add_param("limit", max(rows, 1))
                seconds: dict[httpx.AsyncClient, list[float]] = {first: [], second: []}
                for api in (first, second) * _TIMINGS:
                    seconds[api].append((await api.get(page)).raise_for_status().elapsed.total_seconds())
                before, after = (1000 * median(each) for each in seconds.values())
                worst = max(worst, after / before)
                print(f"| `{path}` | {caller} | {rows} | {before:.0f} | {after:.0f} | {after / before:.2f} |")
    return worst < 2


async def main(options: argparse.Namespace) -> bool:
    async with asyncio.timeout(_LONGEST_S):
        with bench(options.postgres) as service, service.api() as url:
            tokens = [await new_designer(url, f"designer-{k}") for k in range(min(_ACCOUNTS, options.clients))]
            withstood = await apply_load(service, url, tokens, options)
            with bench(options.postgres, migrated=False) as larger:
                copy_database(service.database, larger.database, larger.folder)
                multiply(larger.database, options.times)
                print(f"\nMore data: {larger.count('designs')} designs and {larger.count('runs')} runs.")
                with larger.api() as larger_url:
                    return await compare_lists(url, larger_url, tokens[0]) and withstood


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    for name, usual in {"clients": 50, "runs": 200, "designs": 1000, "times": 10}.items():
        parser.add_argument(f"--{name}", type=int, default=usual, help=f"default: {usual}")
    parser.add_argument(
        "--postgres",
        metavar="USER@PORT",
        help="in place of SQLite, make and drop two databases in the PostgreSQL at this port of 127.0.0.1",
    )
    sys.exit(0 if asyncio.run(main(parser.parse_args())) else 1)
