"""Request bodies. They are read here rather than by FastAPI: only after the token is checked, only up to a limit, and
as the bytes that were sent, so that an error can name its line."""

from typing import Annotated, Any

from fastapi import Depends, HTTPException, Request
from fastapi.exceptions import RequestValidationError
from pydantic import ValidationError
from starlette.requests import ClientDisconnect

from seapen_backend.schemas.runs import RunRequest
from seapen_backend.services.designs import DesignFile

LARGEST_BODY_MIB = 4
LARGEST_RECORD_MIB = 64  # decades of hourly hindcast


async def _read(request: Request) -> bytes:
    return await read_up_to(request, LARGEST_BODY_MIB)


async def _read_record(request: Request) -> bytes:
    return await read_up_to(request, LARGEST_RECORD_MIB)


async def read_up_to(request: Request, limit_mib: int) -> bytes:
    content = bytearray()
    try:
        async for chunk in request.stream():
            content += chunk
            if len(content) > limit_mib * 2**20:
                raise HTTPException(413, f"The body is larger than the limit of {limit_mib} MiB.")
    except ClientDisconnect:
        raise HTTPException(400, "The connection closed before the whole body had come.") from None
    return bytes(content)


async def _design_file(request: Request) -> DesignFile:
    media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    return DesignFile(await _read(request), is_json=media_type == "application/json")


async def _run_request(request: Request) -> RunRequest:
    try:
        return RunRequest.model_validate_json((await _read(request)).strip() or b"{}")
    except ValidationError as error:
        raise RequestValidationError([item | {"loc": ("body", *item["loc"])} for item in error.errors()]) from None


DesignBody = Annotated[DesignFile, Depends(_design_file)]
FileBody = Annotated[bytes, Depends(_read)]
RecordBody = Annotated[bytes, Depends(_read_record)]
RunBody = Annotated[RunRequest, Depends(_run_request)]

DESIGN_BODY_OPENAPI: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "description": "The design itself. Any media type but JSON is taken as the text of a design file.",
        "content": {
            "application/json": {"schema": {"$ref": "#/components/schemas/Design"}},
            "application/yaml": {"schema": {"type": "string"}},
        },
    }
}
FILE_BODY_OPENAPI: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "description": "The file itself, under any media type.",
        "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
    }
}
RUN_BODY_OPENAPI: dict[str, Any] = {
    "requestBody": {"content": {"application/json": {"schema": RunRequest.model_json_schema()}}}
}
