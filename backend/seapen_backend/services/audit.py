"""Who changed what, and who signed in."""

import re

from seapen_backend.callers import Caller
from seapen_backend.paging import PageRequest
from seapen_backend.resources import Resources
from seapen_backend.schemas.audit import AuditEntry, AuditTrail
from seapen_backend.store import audit, users
from seapen_backend.store.tables.access import AuditRow

_LONGEST_TEXT = 1000
_OF_A_FARM = re.compile(r"/(design|run)s/([0-9a-f]{32})\b")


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
    """If the target is a design or a run, the entry gets the design's name and its project, as they are now."""
    entry = AuditRow(action=action, target=_plain(target), project_id=project_id, address=_plain(address))
    if caller:
        entry.user_id, entry.user_name = caller.user_id, caller.name
    with resources.database.write() as session:
        if (found := _OF_A_FARM.search(target or "")) and (farm := audit.farm(session, found[1], found[2])):
            entry.project_id, name = farm
            detail = f"{name}: {detail}" if detail else name
        entry.detail = _plain(detail)
        session.add(entry)


def trail(resources: Resources, user_id: str | None, page: PageRequest) -> AuditTrail:
    with resources.database.read() as session:
        entries, more = audit.page(session, users.get(session, user_id).id if user_id else None, page)
    return AuditTrail(items=[AuditEntry.model_validate(entry) for entry in entries], next=more)


def _plain(text: str | None) -> str | None:
    """No text may keep an entry out of the database, as a NUL would."""
    return "".join(c if c.isprintable() else " " for c in text[:_LONGEST_TEXT]) if text else None
