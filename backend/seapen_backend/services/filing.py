"""Where a design is kept: moving, archiving and copying it."""

from sqlalchemy.orm import Session

from seapen.editing.splicing import with_values
from seapen_backend.callers import Caller
from seapen_backend.resources import Resources
from seapen_backend.schemas.designs import DesignCopy, DesignPlace, DesignRevision
from seapen_backend.services.designs import add_revision, describe, duplicate
from seapen_backend.services.uploads import carry
from seapen_backend.store import designs, projects
from seapen_backend.store.tables.designs import DesignRow, RevisionRow

_LONGEST_NAME = 200


def refile(resources: Resources, caller: Caller, design_id: str, place: DesignPlace) -> DesignRevision:
    with resources.database.write() as session:
        design = designs.get(session, design_id, lock=True)
        latest = designs.latest_revision(session, design_id)
        design.project_id = _destination(session, caller, latest, place.project_id)
        if place.archived is not None:
            design.archived = place.archived
        return describe(session, latest)


def copy(resources: Resources, caller: Caller, design_id: str, request: DesignCopy) -> DesignRevision:
    with resources.database.read() as session:
        original = designs.latest_revision(session, design_id)
        revision = duplicate(original)
    revision.name = request.name or f"Copy of {original.name}"[:_LONGEST_NAME]
    revision.text = with_values(revision.text, {("name",): revision.name})
    revision.document = revision.document | {"name": revision.name}
    with resources.database.write() as session:
        source = designs.revision(session, design_id, original.number)
        design = DesignRow(revision=0, project_id=_destination(session, caller, source, request.project_id))
        return add_revision(session, design, revision, caller, f"Copied from revision {source.number} of {source.name}")


def _destination(session: Session, caller: Caller, revision: RevisionRow, project_id: str | None) -> str:
    """The project that the revision goes to, which is given the uploads that it names."""
    home = revision.design.project_id
    if project_id is None or project_id == home:
        return home
    carry(session, revision.uploads or {}, home, projects.get(session, project_id, caller.projects).id)
    return project_id
