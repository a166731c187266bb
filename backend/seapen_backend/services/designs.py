"""Designs: checking, saving and listing them."""

from collections.abc import Callable, Container
from io import StringIO
from typing import Any, NamedTuple

from ruamel.yaml import YAML

import seapen
from seapen.design.source import decode
from seapen.examples import example_files
from seapen.model.drawing import draw
from seapen.reading import parse_example
from seapen_backend.errors import StaleRevisionError
from seapen_backend.resources import Resources
from seapen_backend.schemas.designs import DesignList, DesignListItem, DesignRevision, LastRun, Preview
from seapen_backend.store import designs
from seapen_backend.store.tables.designs import DesignRow, RevisionRow


class DesignFile(NamedTuple):
    """A design as a user sent it."""

    content: bytes
    is_json: bool = False


def create(resources: Resources, file: DesignFile, *, example: str | None = None) -> DesignRevision:
    revision = _new_revision(file, parse_example if example else seapen.parse)
    with resources.database.write() as session:
        designs.add_revision(session, DesignRow(revision=0, example=example), revision)
        return _describe(revision)


def revise(resources: Resources, design_id: str, file: DesignFile, based_on: Container[int] | None) -> DesignRevision:
    """Saves a new revision, provided that the latest is one of `based_on`. None accepts any."""
    with resources.database.read() as session:  # refuse before the slow work of checking the design
        _require_current(designs.get(session, design_id), based_on)
    revision = _new_revision(file)
    with resources.database.write() as session:
        design = designs.get(session, design_id, lock=True)
        _require_current(design, based_on)
        designs.add_revision(session, design, revision)
        return _describe(revision)


def get(resources: Resources, design_id: str) -> DesignRevision:
    with resources.database.read() as session:
        return _describe(designs.latest_revision(session, design_id))


def list_all(resources: Resources) -> DesignList:
    with resources.database.read() as session:
        items = [
            DesignListItem(
                id=revision.design_id,
                name=revision.name,
                revision=revision.number,
                updated_at=revision.created_at,
                cases=revision.case_count,
                cages=revision.cage_count,
                last_run=LastRun.model_validate(run) if run else None,
            )
            for revision, run in designs.with_last_runs(session)
        ]
    return DesignList(items=items)


def preview(file: DesignFile) -> Preview:
    design = seapen.parse(file.content)
    return Preview(scene=draw(design), cases=[case.name for case in design.cases])


def load_examples(resources: Resources) -> None:
    """Adds each example that this database has never had."""
    with resources.database.read() as session:
        loaded = designs.loaded_examples(session)
    for path in example_files():
        if path.name not in loaded:
            create(resources, DesignFile(path.read_bytes()), example=path.name)


def _require_current(design: DesignRow, based_on: Container[int] | None) -> None:
    if based_on is not None and design.revision not in based_on:
        raise StaleRevisionError(
            f"The design is now at revision {design.revision}, which is not the one that this edit began from. "
            "Fetch it again and repeat the edit."
        )


def _new_revision(file: DesignFile, parse: Callable[[str], seapen.Design] = seapen.parse) -> RevisionRow:
    text = decode(file.content)
    design = parse(text)
    document = design.model_dump(mode="json", exclude_unset=True)
    return RevisionRow(
        name=design.name,
        text=_as_yaml(document) if file.is_json else text,
        document=document,
        case_count=len(design.cases),
        cage_count=len({tube.cage for tube in draw(design).tubes if tube.cage}),
    )


def _as_yaml(document: dict[str, Any]) -> str:
    yaml = YAML(typ="safe", pure=True)
    yaml.width = 120
    yaml.representer.sort_base_mapping_type_on_output = False
    text = StringIO()
    yaml.dump(document, text)
    return text.getvalue()


def _describe(revision: RevisionRow) -> DesignRevision:
    return DesignRevision(
        id=revision.design_id,
        revision=revision.number,
        name=revision.name,
        design=revision.document,
        text=revision.text,
    )
