"""Designs and their revisions."""

from datetime import datetime
from typing import Annotated, Any

from pydantic import ConfigDict, Field, GetPydanticSchema

from seapen.design.fields import Name
from seapen.design.schema import Design
from seapen.results.scene import Scene
from seapen_backend.schemas.base import Body, Paged
from seapen_backend.status import Status

# Described as a Design but not checked again, so that a stored revision stays readable if the rules get stricter.
_DesignDocument = Annotated[
    dict[str, Any],
    GetPydanticSchema(get_pydantic_json_schema=lambda _, describe: describe(Design.__pydantic_core_schema__)),
]

ONE_LINE = r"^[^\x00-\x1f\x7f]*$"
Note = Annotated[str, Field(max_length=500, pattern=ONE_LINE)]


class Request(Body):
    """A misspelt key is refused, since it would be ignored unnoticed."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class DesignRevision(Body):
    id: str
    revision: int
    """Counts from 1."""
    name: str
    design: _DesignDocument
    """The keys that were given, without defaults."""
    text: str
    """As it was sent, comments included. A design that came as JSON is written out as YAML."""
    project_id: str
    archived: bool
    author: str | None
    note: str | None
    saved_at: datetime
    changed_uploads: list[str]
    """Those that `text` names, and that have been replaced or deleted since. `design` keeps what they held."""


class DesignPlace(Request):
    project_id: str | None = None
    """The uploads that its latest revision names are copied there too."""
    archived: bool | None = None


class DesignCopy(Request):
    name: Name | None = None
    """By default "Copy of" the original's."""
    project_id: str | None = None
    """By default the original's."""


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
    project_id: str
    archived: bool
    updated_at: datetime
    author: str | None
    cases: int
    cages: int
    last_run: LastRun | None


class DesignList(Paged):
    items: list[DesignListItem]
    """The most recently saved first."""


class Preview(Body):
    scene: Scene
    cases: list[str]
