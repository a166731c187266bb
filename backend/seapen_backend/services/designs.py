"""Designs: checking, saving and listing them."""

from collections.abc import Container
from io import StringIO
from typing import Any, NamedTuple

from ruamel.yaml import YAML
from sqlalchemy.orm import Session

from seapen.design.schema import Design
from seapen.design.source import decode
from seapen.examples import example_files
from seapen.model.drawing import scene_of
from seapen.reading import parse_example, parse_with_uploads
from seapen_backend.callers import DEFAULT_PROJECT, Caller
from seapen_backend.errors import InvalidRequestError, StaleRevisionError
from seapen_backend.paging import PageRequest
from seapen_backend.resources import Resources
from seapen_backend.schemas.designs import DesignList, DesignListItem, DesignRevision, LastRun, Preview
from seapen_backend.services.uploads import ProjectFiles
from seapen_backend.store import designs, projects, uploads
from seapen_backend.store.tables.designs import DesignRow, RevisionRow


class DesignFile(NamedTuple):
    """A design as a user sent it."""

    content: bytes
    is_json: bool = False


def create(
    resources: Resources,
    file: DesignFile,
    *,
    caller: Caller | None = None,
    project_id: str | None = None,
    note: str | None = None,
) -> DesignRevision:
    if (project_id := _chosen_project(resources, caller, project_id)) is None:
        raise InvalidRequestError("project", "say which of your projects the design is for, as `?project=ID`.")
    revision = _checked_revision(file, ProjectFiles(resources, project_id))
    with resources.database.write() as session:
        design = DesignRow(revision=0, project_id=projects.get(session, project_id).id)
        return add_revision(session, design, revision, caller, note)


def revise(
    resources: Resources,
    design_id: str,
    file: DesignFile,
    based_on: Container[int] | None,
    *,
    caller: Caller | None = None,
    note: str | None = None,
) -> DesignRevision:
    """Saves a new revision, provided that the latest is one of `based_on`. None accepts any."""
    with resources.database.read() as session:  # refuse before the slow work of checking the design
        design = designs.get(session, design_id)
        require_current(design, based_on)
    revision = _checked_revision(file, ProjectFiles(resources, design.project_id))
    with resources.database.write() as session:
        design = designs.get(session, design_id, lock=True)
        require_current(design, based_on)
        return add_revision(session, design, revision, caller, note)


def get(resources: Resources, design_id: str) -> DesignRevision:
    with resources.database.read() as session:
        return describe(session, designs.latest_revision(session, design_id))


def list_page(
    resources: Resources,
    caller: Caller,
    page: PageRequest,
    *,
    project_id: str | None = None,
    search: str = "",
    archived: bool = False,
) -> DesignList:
    with resources.database.read() as session:
        among = caller.projects if project_id is None else {projects.get(session, project_id, caller.projects).id}
        ids, more = designs.page_of_ids(session, among, search, archived, page)
        items = [
            DesignListItem(
                id=design.id,
                name=revision.name,
                revision=revision.number,
                project_id=design.project_id,
                archived=design.archived,
                updated_at=revision.created_at,
                author=revision.author_name,
                cases=revision.case_count,
                cages=revision.cage_count,
                last_run=LastRun.model_validate(run) if run else None,
            )
            for design, revision, run in designs.with_last_runs(session, ids)
        ]
    return DesignList(items=items, next=more)


def preview(resources: Resources, caller: Caller, file: DesignFile, project_id: str | None) -> Preview:
    files = ProjectFiles(resources, _chosen_project(resources, caller, project_id))
    design, model = parse_with_uploads(file.content, files.fetch)
    return Preview(scene=scene_of(model), cases=[case.name for case in design.cases])


def load_examples(resources: Resources) -> None:
    """Adds each example that this database has never had."""
    with resources.database.read() as session:
        loaded = designs.loaded_examples(session)
    for path in example_files():
        if path.name not in loaded:
            text = decode(path.read_bytes())
            revision = _revision_of(parse_example(text), text)
            with resources.database.write() as session:
                designs.add_revision(session, DesignRow(revision=0, example=path.name), revision)


def add_revision(
    session: Session, design: DesignRow, revision: RevisionRow, caller: Caller | None, note: str | None
) -> DesignRevision:
    """`design` is new, or locked."""
    if caller:
        revision.author_id, revision.author_name = caller.user_id, caller.name
    revision.note = (note or "").strip() or None
    designs.add_revision(session, design, revision)
    return describe(session, revision)


def duplicate(revision: RevisionRow) -> RevisionRow:
    """The same content, to be added as a new revision. It is not read again, since its uploads may have changed."""
    content = ("name", "text", "document", "case_count", "cage_count", "uploads")
    return RevisionRow(**{column: getattr(revision, column) for column in content})


def require_current(design: DesignRow, based_on: Container[int] | None) -> None:
    if based_on is not None and design.revision not in based_on:
        raise StaleRevisionError(
            f"The design is now at revision {design.revision}, which is not the one that this edit began from. "
            "Merge the edit with it, or fetch it and repeat the edit."
        )


def describe(session: Session, revision: RevisionRow) -> DesignRevision:
    design, read = revision.design, revision.uploads or {}
    held = uploads.digests(session, design.project_id, read) if read else {}
    return DesignRevision(
        id=revision.design_id,
        revision=revision.number,
        name=revision.name,
        design=revision.document,
        text=revision.text,
        project_id=design.project_id,
        archived=design.archived,
        author=revision.author_name,
        note=revision.note,
        saved_at=revision.created_at,
        changed_uploads=[name for name, digest in read.items() if held.get(name) != digest],
    )


def _chosen_project(resources: Resources, caller: Caller | None, project_id: str | None) -> str | None:
    """That which was asked for, or else the obvious one. None if none is obvious."""
    among = caller.projects if caller else None
    if project_id is not None:
        with resources.database.read() as session:
            return projects.get(session, project_id, among).id
    if among is None or DEFAULT_PROJECT in among:
        return DEFAULT_PROJECT
    return next(iter(among)) if len(among) == 1 else None


def _checked_revision(file: DesignFile, files: ProjectFiles) -> RevisionRow:
    text = decode(file.content)
    revision = _revision_of(parse_with_uploads(text, files.fetch).design, text)
    if file.is_json:
        revision.text = _as_yaml(revision.document)  # which names no upload
    else:
        revision.uploads = files.fetched or None
    return revision


def _revision_of(design: Design, text: str) -> RevisionRow:
    grids = design.grids.values()
    in_grids = sum(bool(g.cage_in(row, column)) for g in grids for row in range(g.rows) for column in range(g.columns))
    return RevisionRow(
        name=design.name,
        text=text,
        document=design.model_dump(mode="json", exclude_unset=True),
        case_count=len(design.cases),
        cage_count=in_grids + len(design.framed_cages),
    )


def _as_yaml(document: dict[str, Any]) -> str:
    yaml = YAML(typ="safe", pure=True)
    yaml.width = 120
    yaml.representer.sort_base_mapping_type_on_output = False
    text = StringIO()
    yaml.dump(document, text)
    return text.getvalue()
