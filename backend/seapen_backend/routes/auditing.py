"""Writes each change that succeeds into the audit trail, before its answer leaves."""

import logging
from dataclasses import dataclass
from urllib.parse import unquote

from fastapi import Request
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from seapen_backend.callers import Caller
from seapen_backend.services import audit

_log = logging.getLogger(__name__)


@dataclass
class Change:
    """The guard leaves one with each request that it lets change something."""

    action: str
    caller: Caller
    project_id: str | None
    detail: str | None = None


def address_of(request: Request) -> str:
    return request.client.host if request.client else ""


class RecordChanges:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def record_and_send(message: Message) -> None:
            if message["type"] == "http.response.start" and message["status"] < 400 and "change" in scope["state"]:
                await run_in_threadpool(_record, Request(scope), Headers(raw=message["headers"]))
            await send(message)

        await self._app(scope, receive, record_and_send)


def _record(request: Request, answer: Headers) -> None:
    change: Change = request.state.change
    target = unquote(answer["location"]) if "location" in answer else request.scope["path"]
    try:
        audit.record(
            request.state.resources,
            change.action,
            change.caller,
            target=target,
            project_id=change.project_id,
            detail=change.detail,
            address=address_of(request),
        )
    except Exception:  # the change is made, and an error would have the caller make it twice
        _log.exception("Not in the audit trail: %s of %r by user %s", change.action, target, change.caller.user_id)
