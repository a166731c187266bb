"""The state of the service."""

from typing import Literal

from seapen_backend.schemas.base import Body


class Health(Body):
    status: Literal["ok"]
    version: str
