"""Who changed what, and who signed in."""

from seapen_backend.callers import Caller
from seapen_backend.paging import PageRequest
from seapen_backend.resources import Resources
from seapen_backend.schemas.audit import AuditEntry, AuditTrail
from seapen_backend.store import audit, users
from seapen_backend.store.tables.access import AuditRow

_LONGEST_TEXT = 1000


def record(
    resources: Resources,
    action: str,
    caller: Caller | None,
    *,
    target: str | None = None,
    project_id: str | None = None,
    detail: str | None = None,
    address: str | None = None,
) -> None:
    entry = AuditRow(
        action=action, target=_plain(target), project_id=project_id, detail=_plain(detail), address=_plain(address)
    )
    if caller:
        entry.user_id, entry.user_name = caller.user_id, caller.name
    with resources.database.write() as session:
        session.add(entry)


def trail(resources: Resources, user_id: str | None, page: PageRequest) -> AuditTrail:
    with resources.database.read() as session:
        entries, more = audit.page(session, users.get(session, user_id).id if user_id else None, page)
    return AuditTrail(items=[AuditEntry.model_validate(entry) for entry in entries], next=more)


def _plain(text: str | None) -> str | None:
    """No text may keep an entry out of the database, as a NUL would."""
    return "".join(c if c.isprintable() else " " for c in text[:_LONGEST_TEXT]) if text else None
