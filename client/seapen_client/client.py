"""Calls to the REST API."""

import json
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from time import monotonic, sleep
from typing import TYPE_CHECKING, Any, Self
from uuid import uuid4

import httpx

if TYPE_CHECKING:
    import xarray

DesignSource = Path | str | Mapping[str, Any]
"""A file, the text of one, or plain data."""

_WAITS_S = (0.5, 1.0, 2.0, 4.0, 8.0, 15.0)  # long enough for the service to be started again
_LOOK_EVERY_S = 0.5


class ServiceError(Exception):
    """A refusal. A 422 lists `problems`, each with its `key`, `message` and `line`."""

    def __init__(self, answer: httpx.Response) -> None:
        self.status, detail = answer.status_code, answer.reason_phrase
        self.problems: list[dict[str, Any]] = []
        with suppress(ValueError, LookupError, TypeError):  # a proxy's error is no problem document
            document = answer.json()
            detail, self.problems = document["detail"], document.get("problems", [])
        super().__init__(f"{self.status}: {detail}")


class Client:
    """Answers are the API's own JSON, as plain data. `options` go to `httpx.Client`, such as `verify` or `proxy`."""

    def __init__(self, url: str, token: str, **options: Any) -> None:
        base = url.rstrip("/").removesuffix("/api/v1") + "/api/v1"
        options.setdefault("timeout", 120.0)
        self._http = httpx.Client(base_url=base, **options)
        self._http.headers["Authorization"] = f"Bearer {token.strip()}"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._http.close()

    def submit(self, design: DesignSource, *, project: str | None = None, note: str | None = None) -> Any:
        """Stores a new design."""
        return self.request("POST", "/designs", params={"project": project, "note": note}, **_body(design)).json()

    def revise(self, design_id: str, design: DesignSource, *, revision: int, note: str | None = None) -> Any:
        """Stores the revision after `revision`. A 412 says that somebody else has done so first."""
        body = _body(design)
        body["headers"]["If-Match"] = f'"{revision}"'
        return self.request("PUT", f"/designs/{design_id}", params={"note": note}, **body).json()

    def start(self, design_id: str, cases: Sequence[str] | None = None) -> Any:
        """Queues a run of these cases, or of all."""
        return self.post(f"/designs/{design_id}/runs", {"cases": [cases] if isinstance(cases, str) else cases})

    def assess(self, design_id: str) -> Any:
        """Queues the design's assessment, which is a run too."""
        return self.post(f"/designs/{design_id}/assessments")

    def wait(self, run_id: str, timeout_s: float | None = None) -> Any:
        """The run once it has ended, whether `done`, `failed` or `cancelled`. Raises TimeoutError."""
        began = monotonic()
        while (run := self.get(f"/runs/{run_id}"))["status"] in ("queued", "running"):
            if timeout_s is not None and monotonic() - began > timeout_s:
                raise TimeoutError(f"Run {run_id} is still {run['status']} after {timeout_s:g} s.")
            sleep(min(_LOOK_EVERY_S + (monotonic() - began) / 20, 10.0))
        return run

    def results(self, run_id: str, case: str) -> "xarray.Dataset":
        """A case's series and frames, as `seapen.open_results` gives them."""
        import xarray  # slow to load

        cases = self.get(f"/runs/{run_id}")["cases"]
        numbers = [each["number"] for each in cases if each["name"] == case]
        if len(numbers) != 1:
            names = ", ".join(each["name"] for each in cases[:20])
            raise ValueError(f"Run {run_id} has {len(numbers) or 'no'} cases named `{case}`. It has: {names}.")
        file = self.request("GET", f"/runs/{run_id}/cases/{numbers[0]}/export", params={"format": "netcdf"})
        results = xarray.load_dataset(BytesIO(file.content), engine="h5netcdf")
        if results.status != "done":
            warnings.warn(f"Case `{case}` is {results.status}, so its results stop short of its end.", stacklevel=2)
        return results

    def get(self, path: str, **query: Any) -> Any:
        return self.request("GET", path, params=query).json()

    def post(self, path: str, body: Any = None) -> Any:
        return self.request("POST", path, json=body).json()

    def items(self, path: str, **query: Any) -> Iterator[Any]:
        """Everything in a list, fetched a page at a time."""
        while True:
            page = self.get(path, **query)
            yield from page["items"]
            if not page.get("next"):
                return
            query["after"] = page["next"]

    def request(self, method: str, path: str, **options: Any) -> httpx.Response:
        """Any route, by its path under /api/v1, with httpx's options. Raises ServiceError, or httpx.TransportError.

        A GET or a POST that is lost on the way is sent again. Each POST has an Idempotency-Key, so it acts once.
        """
        options["params"] = _given(options.get("params"))
        request = self._http.build_request(method, path, **options)
        if request.method == "POST":
            request.headers.setdefault("Idempotency-Key", uuid4().hex)
        for wait_s in _WAITS_S if request.method in ("GET", "POST") else ():
            with suppress(httpx.NetworkError, httpx.TimeoutException, httpx.RemoteProtocolError):
                if not _will_pass(answer := self._http.send(request)):
                    break
            sleep(wait_s)
        else:
            answer = self._http.send(request)
        if not answer.is_success:
            raise ServiceError(answer)
        return answer


def _will_pass(answer: httpx.Response) -> bool:
    return answer.status_code in (502, 503, 504) or (answer.status_code == 409 and "Retry-After" in answer.headers)


def _given(query: Mapping[str, Any] | None) -> dict[str, Any] | None:
    return {name: value for name, value in (query or {}).items() if value is not None} or None


def _body(design: DesignSource) -> dict[str, Any]:
    if isinstance(design, Mapping):
        return {"content": json.dumps(dict(design)), "headers": {"Content-Type": "application/json"}}
    content = design.read_bytes() if isinstance(design, Path) else design
    return {"content": content, "headers": {"Content-Type": "application/yaml"}}
