"""A POST that changes something may carry an Idempotency-Key. Sent again, it gets its first answer, and does nothing.

The check follows the guard, so that keys are each user's own. The middleware sees the bodies go by.
"""

import logging
from hashlib import sha256
from typing import Any

from fastapi import FastAPI, HTTPException, Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from seapen_backend.errors import InvalidRequestError
from seapen_backend.routes.bodies import LARGEST_BODY_MIB, read_up_to
from seapen_backend.routes.dependencies import AppResources, CurrentCaller
from seapen_backend.routes.rules import rule_for
from seapen_backend.services import answers
from seapen_backend.services.answers import Answer

_HEADER = "Idempotency-Key"
_LONGEST_KEY = 255
_KEPT_HEADERS = ("content-type", "etag", "location")
_TAKES_A_PASSWORD = {"create_user"}  # a quick hash of such a body would undo the slow one

_log = logging.getLogger(__name__)


class _Repeated(Exception):
    def __init__(self, answer: Answer) -> None:
        self.answer = answer


async def check_key(resources: AppResources, caller: CurrentCaller, request: Request) -> None:
    """A dependency of every guarded route."""
    given = request.headers.get(_HEADER)
    if not given or not _takes_a_key(request.method, request.scope["route"].path):
        return
    if len(given) > _LONGEST_KEY:
        raise InvalidRequestError(_HEADER, f"This is longer than the limit of {_LONGEST_KEY} characters.")
    key, target = answers.key_of(caller.user_id, given), ascii((request.scope["path"], request.scope["query_string"]))
    try:
        earlier = await run_in_threadpool(answers.reserve, resources, key, target)
    except answers.UnansweredError as error:
        raise HTTPException(409, str(error), {"Retry-After": "2"}) from None
    if earlier is None:
        request.state.idempotency_key = key
        return
    if earlier.fingerprint:  # a route that takes no body never read one
        await read_up_to(request, LARGEST_BODY_MIB)
        if earlier.fingerprint != request.state.body_hash.hexdigest():
            raise answers.used_otherwise()
    del request.state.change  # the audit trail has it already
    raise _Repeated(earlier)


class KeepAnswers:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or _HEADER not in Headers(scope=scope):
            return await self._app(scope, receive, send)
        state, held, was_read = scope["state"], list[Message](), False
        body_hash = state["body_hash"] = sha256()

        async def receive_and_hash() -> Message:
            nonlocal was_read
            message, was_read = await receive(), True
            body_hash.update(message.get("body", b""))
            return message

        async def keep_and_send(message: Message) -> None:
            if "idempotency_key" not in state:
                return await send(message)
            held.append(message)
            if message["type"] == "http.response.body" and not message.get("more_body"):
                await run_in_threadpool(_keep, Request(scope), held, body_hash.hexdigest() if was_read else None)
                for each in held:
                    await send(each)

        await self._app(scope, receive_and_hash, keep_and_send)


def install(app: FastAPI, prefix: str) -> None:
    """Before any other middleware is added."""
    app.add_middleware(KeepAnswers)
    app.add_exception_handler(_Repeated, _repeat)
    describe = app.openapi
    parameter = {
        "name": _HEADER,
        "in": "header",
        "description": "Any text of your own, such as a UUID. For 24 hours, a repeat gets the first answer.",
        "schema": {"type": "string", "maxLength": _LONGEST_KEY},
    }

    def describe_with_keys() -> dict[str, Any]:
        document = describe()
        for path, operations in document["paths"].items():
            post = operations.get("post", {})
            takes_it = "security" in post and _takes_a_key("POST", path.removeprefix(prefix))
            if takes_it and parameter not in post.setdefault("parameters", []):
                post["parameters"].append(parameter)
        return document

    app.openapi = describe_with_keys  # type: ignore[method-assign]


def _takes_a_key(method: str, path: str) -> bool:
    return method == "POST" and rule_for(method, path).is_audited


async def _repeat(_request: Request, error: Exception) -> Response:
    assert isinstance(error, _Repeated)
    return Response(error.answer.body, error.answer.status, error.answer.headers | {"Idempotent-Replayed": "true"})


def _keep(request: Request, messages: list[Message], fingerprint: str | None) -> None:
    resources, key = request.state.resources, request.state.idempotency_key
    status, headers = messages[0]["status"], Headers(raw=messages[0]["headers"])
    try:
        if status >= 500:  # the key stays taken, since nobody knows whether the request took effect
            return
        if status >= 400:
            answers.release(resources, key)
        elif headers.get("cache-control") == "no-store" or request.scope["route"].name in _TAKES_A_PASSWORD:
            answers.keep(resources, key, Answer(status, {}, None, None))
        else:
            body = b"".join(message.get("body", b"") for message in messages).decode()
            kept = {name: headers[name] for name in _KEPT_HEADERS if name in headers}
            answers.keep(resources, key, Answer(status, kept, body, fingerprint))
    except Exception:  # the answer must still leave
        _log.exception("The answer to a request with an Idempotency-Key was not kept.")
