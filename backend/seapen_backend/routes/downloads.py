"""Answers that a browser saves as files."""

from pathlib import PurePath
from typing import Any
from urllib.parse import quote

from fastapi.responses import StreamingResponse

from seapen_backend.services.exchange import Download

_MEDIA_TYPES = {
    ".csv": "text/csv",
    ".dat": "text/plain",
    ".dxf": "image/vnd.dxf",
    ".geojson": "application/geo+json",
    ".nc": "application/x-netcdf",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".zip": "application/zip",
}
A_FILE: dict[int | str, dict[str, Any]] = {
    200: {
        "description": "A file, named in Content-Disposition",
        "content": {"*/*": {"schema": {"type": "string", "format": "binary"}}},
    }
}


def disposition(name: str) -> str:
    """The header that has a browser save a file under this name, and never show it."""
    plain = name.encode("ascii", "replace").decode().replace("?", "_")  # for clients without RFC 6266
    return f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"


def attachment(file: Download) -> StreamingResponse:
    headers = {"Content-Disposition": disposition(file.name), "Content-Length": str(file.size)}
    return StreamingResponse(file.chunks, headers=headers, media_type=_MEDIA_TYPES[PurePath(file.name).suffix])
