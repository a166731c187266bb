"""A design's history: listing, comparing, restoring and merging its revisions."""

from collections.abc import Container
from difflib import unified_diff
from typing import Any

from seapen.design.source import Source
from seapen.editing import merging
from seapen.editing.differences import differences
from seapen.editing.values import ABSENT, inline
from seapen_backend.callers import Caller
from seapen_backend.resources import Resources
from seapen_backend.schemas.designs import DesignRevision
from seapen_backend.schemas.revisions import (
    DesignChange,
    Differences,
    Merge,
    MergeConflict,
    MergeRequest,
    RevisionList,
    RevisionListItem,
)
from seapen_backend.services.designs import add_revision, describe, duplicate, require_current
from seapen_backend.store import designs
from seapen_backend.store.tables.designs import RevisionRow


def list_page(resources: Resources, design_id: str, limit: int, before: int | None) -> RevisionList:
    with resources.database.read() as session:
        end = designs.get(session, design_id).revision + 1
        rows = designs.revisions_before(session, design_id, min(before or end, end), limit)
    items = [
        RevisionListItem(
            revision=row.number, name=row.name, author=row.author_name, note=row.note, saved_at=row.created_at
        )
        for row in rows
    ]
    return RevisionList(items=items, next=str(rows[-1].number) if rows and rows[-1].number > 1 else None)


def get(resources: Resources, design_id: str, number: int) -> DesignRevision:
    with resources.database.read() as session:
        return describe(session, designs.revision(session, design_id, number))


def compare(resources: Resources, design_id: str, first: int, second: int) -> Differences:
    with resources.database.read() as session:
        before, after = (duplicate(designs.revision(session, design_id, number)) for number in (first, second))
    names = f"revision {first}", f"revision {second}"
    lines = unified_diff(before.text.splitlines(), after.text.splitlines(), *names, lineterm="")
    return Differences(changes=_changes(before, after), text="".join(f"{line}\n" for line in lines))


def restore(
    resources: Resources, caller: Caller, design_id: str, number: int, based_on: Container[int] | None
) -> DesignRevision:
    with resources.database.write() as session:
        design = designs.get(session, design_id, lock=True)
        require_current(design, based_on)
        again = duplicate(designs.revision(session, design_id, number))
        return add_revision(session, design, again, caller, f"Restored revision {number}")


def merge(resources: Resources, design_id: str, request: MergeRequest) -> Merge:
    with resources.database.read() as session:
        base = duplicate(designs.revision(session, design_id, request.base_revision))
        latest = designs.latest_revision(session, design_id)
        theirs = duplicate(latest)
    merged = merging.merge(base.text, request.text, theirs.text, request.keep)
    conflicts = [
        MergeConflict(
            key=each.mine.key,
            path=list(each.mine.path),
            base=_shown(each.mine.before),
            mine=_shown(each.mine.after),
            theirs=_shown(each.theirs.after),
            words=each.words,
        )
        for each in merged.conflicts
    ]
    return Merge(
        text=merged.text,
        revision=latest.number,
        author=latest.author_name,
        conflicts=conflicts,
        changes=_changes(base, theirs),
    )


def _changes(before: RevisionRow, after: RevisionRow) -> list[DesignChange]:
    """Of what was written, and of the uploads that it names: the same text can stand for another seabed."""
    changes = [
        DesignChange(
            key=change.key,
            path=list(change.path),
            kind=change.kind,
            before=_shown(change.before),
            after=_shown(change.after),
            words=change.words,
        )
        for change in differences(Source(before.text).data, Source(after.text).data)
    ]
    old, new = before.uploads or {}, after.uploads or {}
    return changes + [
        DesignChange(key=name, path=[], kind="changed", before=old[name], after=new[name], words=words)
        for name in old
        if name in new and old[name] != new[name]
        for words in [f"The file {name}: read from another version."]
    ]


def _shown(value: Any) -> str | None:
    return None if value is ABSENT else inline(value)
