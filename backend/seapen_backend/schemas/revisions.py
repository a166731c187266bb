"""A design's history, and merging an edit into it."""

from datetime import datetime
from typing import Literal

from pydantic import Field

from seapen.editing.merging import Side
from seapen_backend.schemas.base import Body, Paged
from seapen_backend.schemas.designs import Request


class RevisionListItem(Body):
    revision: int
    name: str
    author: str | None
    """Null for an example, and for what was saved before there were accounts."""
    note: str | None
    saved_at: datetime


class RevisionList(Paged):
    items: list[RevisionListItem]
    """The newest first."""


class DesignChange(Body):
    key: str
    path: list[str | int]
    """The key, step by step. A case is known by its name, not its place."""
    kind: Literal["added", "removed", "changed"]
    before: str | None
    """As YAML. Null where the key is absent."""
    after: str | None
    words: str


class Differences(Body):
    changes: list[DesignChange]
    text: str
    """A unified diff, which shows comments and layout too."""


class MergeRequest(Request):
    text: str
    base_revision: int
    """That which the edit began from."""
    keep: dict[str, Side] = Field(default_factory=dict)
    """Settles conflicts, by their keys."""


class MergeConflict(Body):
    key: str
    path: list[str | int]
    base: str | None
    """As YAML. Null where the key is absent."""
    mine: str | None
    theirs: str | None
    words: str


class Merge(Body):
    text: str
    """Both edits, with their comments. Where they conflict it has mine."""
    revision: int
    """The latest, which it was merged with. Save `text` with this as `If-Match`."""
    author: str | None
    conflicts: list[MergeConflict]
    """Those that `keep` did not settle."""
    changes: list[DesignChange]
    """What others have changed since `base_revision`."""
