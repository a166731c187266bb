"""Gives each request an id, a line in the log and a place in the metrics."""

import logging
import re
from time import perf_counter
from uuid import uuid4

from prometheus_client import CollectorRegistry, Counter, Histogram
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from structlog.contextvars import bound_contextvars

REQUEST_METRICS = CollectorRegistry()

_HEADER = "X-Request-ID"
_USABLE_ID = re.compile(r"[\w.-]{1,64}", re.ASCII)
_SUBJECT = re.compile(r"/(run|design|project)s/([0-9a-f]{32})\b")
_METHODS = {"GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"}
_PROBES = ("/health", "/ready", "/metrics")

_REQUESTS = Counter(
    "seapen_http_requests",
    "Requests that this process has answered.",
    ["method", "route", "status"],
    registry=REQUEST_METRICS,
)
_DURATIONS = Histogram(
    "seapen_http_response_seconds",
    "Time until this process began its answer.",
    ["method", "route"],
    buckets=(0.01, 0.05, 0.25, 1, 5, 30),
    registry=REQUEST_METRICS,
)
_log = logging.getLogger(__name__)


class LoggedRequests:
    """Goes round the whole application, so that it sees a server error too."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        given = Headers(scope=scope).get(_HEADER, "")
        request_id = given if _USABLE_ID.fullmatch(given) else uuid4().hex
        subjects = {f"{kind}_id": value for kind, value in _SUBJECT.findall(scope["path"])}
        start = perf_counter()

        async def send_with_id(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message)[_HEADER] = request_id
                _record(scope, message["status"], perf_counter() - start)
            await send(message)

        with bound_contextvars(request_id=request_id, **subjects):
            try:
                await self._app(scope, receive, send_with_id)
            except Exception:  # it has been answered already; here the ids are still known
                _log.exception("The request failed.")


def _record(scope: Scope, status: int, seconds: float) -> None:
    # The route's pattern, and never the path or the query: those may hold a secret, and have no end of values.
    route = getattr(scope.get("route"), "path", "") or "other"
    method = scope["method"] if scope["method"] in _METHODS else "other"
    _REQUESTS.labels(method, route, status).inc()
    _DURATIONS.labels(method, route).observe(seconds)
    fields = {"method": method, "route": route, "status": status, "seconds": round(seconds, 4)}
    fields |= {"client": (scope.get("client") or [None])[0], "scheme": scope["scheme"]}
    _log.log(logging.DEBUG if status == 200 and route.endswith(_PROBES) else logging.INFO, "Request", extra=fields)
