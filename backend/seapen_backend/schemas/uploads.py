"""A project's files, and what is read from them."""

from datetime import datetime
from typing import Literal

from pydantic import Field

from seapen.design.site import Origin
from seapen.metocean.summary import SiteQuestion, SiteSummary
from seapen_backend.schemas.base import Body, Paged
from seapen_backend.schemas.designs import DesignRevision, Request
from seapen_backend.schemas.site_records import RecordOptions

UploadKind = Literal["site_record", "bathymetry", "catalogue", "rules", "hull", "hydrodynamics"]


class Upload(Body):
    name: str
    """What a design calls it."""
    kind: UploadKind
    size: int
    """Bytes."""
    sha256: str
    uploaded_at: datetime
    uploader: str


class UploadList(Paged):
    items: list[Upload]
    """The newest first."""


class StoredRecordOptions(RecordOptions):
    also: tuple[str, ...] = Field(default=(), max_length=50)
    """Further uploads of the same record. They may follow on in time, or hold other quantities or depths."""


class SiteReading(Body):
    summary: SiteSummary | None
    """Null while the speeds depend on an answer."""
    questions: list[SiteQuestion]


class SeabedOptions(Request):
    coordinates: Literal["metres", "degrees"] = "metres"
    values: Literal["depth", "elevation"] | None = None
    """Positive down, or positive up. Needed where the file has both signs."""


class ExtremesSource(StoredRecordOptions):
    upload: str


class SeabedSource(SeabedOptions):
    upload: str
    origin: Origin | None = None
    """Becomes the design's `site.origin`, which a survey in degrees needs."""


class SiteRevision(DesignRevision):
    warnings: list[str]
