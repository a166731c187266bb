"""What passes between the API and a helper. Both ends are this program, joined by a private pipe, so it is pickled."""

import pickle
from struct import Struct
from typing import Any, NamedTuple

from seapen.design.weather import Current
from seapen.formats.design_exports import DesignFormat

LENGTH = Struct("!Q")


def packed(message: object) -> bytes:
    content = pickle.dumps(message)
    return LENGTH.pack(len(content)) + content


class StaticsJob(NamedTuple):
    design_key: str
    """The same for two jobs only if they read as the same design."""
    design: str | dict[str, Any]
    case: str | None
    current: Current | None
    with_scene: bool


class ExportJob(NamedTuple):
    design_key: str
    design: dict[str, Any]
    kind: DesignFormat
    name: str


Job = StaticsJob | ExportJob


class Stop(NamedTuple):
    """Nobody is waiting for the job any more."""


class Ready(NamedTuple):
    """The helper has its kernels."""


class Wanted(NamedTuple):
    """The design names an upload."""

    name: str


class Supplied(NamedTuple):
    content: bytes | None


class Done(NamedTuple):
    """The last word on a job. A job that was stopped has neither."""

    result: Any = None
    error: Exception | None = None
