"""Designs and their revisions."""

from datetime import datetime
from typing import Annotated, Any

from pydantic import GetPydanticSchema

from seapen.design.schema import Design
from seapen.results.scene import Scene
from seapen_backend.schemas.base import Body
from seapen_backend.status import Status

# Described as a Design but not checked again, so that a stored revision stays readable if the rules get stricter.
_DesignDocument = Annotated[
    dict[str, Any],
    GetPydanticSchema(get_pydantic_json_schema=lambda _, describe: describe(Design.__pydantic_core_schema__)),
]


class DesignRevision(Body):
    id: str
    revision: int
    """Counts from 1."""
    name: str
    design: _DesignDocument
    """The keys that were given, without defaults."""
    text: str
    """As it was sent, comments included. A design that came as JSON is written out as YAML."""


class ImportedDesign(Body):
    text: str
    """The design, as YAML."""
    warnings: list[str]
    """What was ignored, assumed or changed."""


class LastRun(Body):
    id: str
    status: Status
    revision: int


class DesignListItem(Body):
    id: str
    name: str
    revision: int
    updated_at: datetime
    cases: int
    cages: int
    last_run: LastRun | None


class DesignList(Body):
    items: list[DesignListItem]
    """The most recently saved first."""


class Preview(Body):
    scene: Scene
    cases: list[str]
