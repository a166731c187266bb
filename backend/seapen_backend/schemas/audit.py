"""The audit trail."""

from datetime import datetime

from seapen_backend.schemas.base import Body, Paged


class AuditEntry(Body):
    id: str
    at: datetime
    user_id: str | None
    user_name: str | None
    """As it was then."""
    action: str
    """The id of the operation, such as `revise_design`; or `sign_in` or `sign_in_failed`."""
    target: str | None
    """The path of what was made or changed."""
    project_id: str | None
    detail: str | None
    address: str | None
    """The network address that the request came from."""


class AuditTrail(Paged):
    items: list[AuditEntry]
