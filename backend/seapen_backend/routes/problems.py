"""Every error leaves as an RFC 9457 problem document."""

import json
from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from seapen.errors import DesignError, Problem
from seapen_backend.errors import (
    ConflictError,
    ForbiddenError,
    InvalidRequestError,
    NotFoundError,
    SignInError,
    StaleRevisionError,
    TooManyError,
)
from seapen_backend.schemas.problems import InputProblem, ProblemDocument

_NOT_SENT_AS_JSON = "The body must be JSON, sent with the header `Content-Type: application/json`."
_MEDIA_TYPE = "application/problem+json"
_STATUSES = {ForbiddenError: 403, NotFoundError: 404, ConflictError: 409, StaleRevisionError: 412}

OPENAPI_RESPONSES: dict[int | str, dict[str, Any]] = {
    "default": {
        "description": "An error",
        "content": {_MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/ProblemDocument"}}},
    }
}


def install(app: FastAPI) -> None:
    expected = (HTTPException, RequestValidationError, DesignError, InvalidRequestError, SignInError, TooManyError)
    for kind in (*expected, *_STATUSES, Exception):
        app.add_exception_handler(kind, _answer)
    # FastAPI can list a model only under a route's own media type, so this one is added by hand.
    schema = ProblemDocument.model_json_schema(ref_template="#/components/schemas/{model}")
    definitions = schema.pop("$defs") | {"ProblemDocument": schema}
    describe = app.openapi

    def describe_with_problems() -> dict[str, Any]:
        document = describe()
        document["components"]["schemas"] |= definitions
        return document

    app.openapi = describe_with_problems  # type: ignore[method-assign]


async def _answer(request: Request, error: Exception) -> Response:
    for kind, status in _STATUSES.items():
        if isinstance(error, kind):
            return _document(status, str(error))
    match error:
        case HTTPException():
            return _document(error.status_code, _explain(request, error), headers=error.headers)
        case SignInError():
            return _document(401, str(error), headers={"WWW-Authenticate": "Bearer"})
        case TooManyError(retry_after_s=seconds):
            return _document(429, str(error), headers={"Retry-After": str(seconds)} if seconds else None)
        case DesignError():
            return _unprocessable(error)
        case InvalidRequestError():
            return _unprocessable(DesignError([Problem((error.key,), str(error))], "request"))
        case RequestValidationError(body=bytes()):  # FastAPI leaves a body of any other media type unparsed
            return _unprocessable(DesignError([Problem((), _NOT_SENT_AS_JSON)], "request"))
        case RequestValidationError():
            problems = [Problem(tuple(item["loc"][1:]), item["msg"]) for item in error.errors()]
            return _unprocessable(DesignError(problems, "request"))
        case _:  # Starlette raises it again afterwards, and the server logs it
            return _document(500, "Something went wrong in the service. Its log has the cause.")


def _explain(request: Request, error: HTTPException) -> str:
    """The router's own 404 and 405 only repeat their titles."""
    if error.detail != HTTPStatus(error.status_code).phrase:
        return error.detail
    return f"The service has no route {request.method} {request.url.path}."


def _unprocessable(error: DesignError) -> Response:
    problems = [InputProblem.model_validate(item) for item in error.problems]
    return _document(422, str(error), problems=problems)


def _document(
    status: int, detail: str, *, problems: list[InputProblem] | None = None, headers: Mapping[str, str] | None = None
) -> Response:
    title = HTTPStatus(status).phrase
    document = ProblemDocument(type="about:blank", title=title, status=status, detail=detail, problems=problems)
    # json.dumps escapes what it cannot encode, such as half a surrogate pair quoted from the user's input.
    return Response(json.dumps(document.model_dump(exclude_defaults=True)), status, headers, _MEDIA_TYPE)
