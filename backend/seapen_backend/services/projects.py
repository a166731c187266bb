"""Projects, and who sees their farms."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from sqlalchemy.exc import IntegrityError

from seapen_backend.callers import DEFAULT_PROJECT, Caller
from seapen_backend.errors import ConflictError, NotFoundError
from seapen_backend.paging import PageRequest
from seapen_backend.resources import Resources
from seapen_backend.schemas.accounts import Project, ProjectList
from seapen_backend.store import projects, users
from seapen_backend.store.tables.access import MemberRow, ProjectRow

_FINDERS = {"run": projects.of_run, "design": projects.of_design}


def holding(resources: Resources, caller: Caller, ids: Mapping[str, str]) -> str | None:
    """The project of the `project_id`, `design_id` or `run_id` among these. None if there is no such key.

    What lies in another's project is refused in the very words of what does not exist.
    """
    if not ids:
        return None
    found = None
    with resources.database.read() as session:
        if "project_id" in ids:
            found = projects.get(session, ids["project_id"], caller.projects).id
        for kind, find in _FINDERS.items():
            if (wanted := ids.get(f"{kind}_id")) is not None:
                found = find(session, wanted)
                if found is None or not caller.sees(found):
                    raise NotFoundError(f"There is no {kind} {wanted!r}.")
    return found


def list_of(resources: Resources, caller: Caller, page: PageRequest) -> ProjectList:
    with resources.database.read() as session:
        rows, more = projects.page(session, caller.projects, page)
    return ProjectList(items=[Project.model_validate(row) for row in rows], next=more)


def create(resources: Resources, name: str) -> Project:
    project = ProjectRow(name=name)
    with _named_once(name), resources.database.write() as session:
        session.add(project)
    return Project.model_validate(project)


def rename(resources: Resources, project_id: str, name: str) -> Project:
    with _named_once(name), resources.database.write() as session:
        project = projects.get(session, project_id)
        project.name = name
    return Project.model_validate(project)


def delete(resources: Resources, project_id: str) -> str:
    """Gives its name."""
    if project_id == DEFAULT_PROJECT:
        raise ConflictError("This project takes the designs that are sent with none, so it stays. You can rename it.")
    with resources.database.write() as session:
        project = projects.get(session, project_id)
        session.refresh(project, with_for_update=True)
        if projects.is_in_use(session, project_id):
            raise ConflictError(f"{project.name} still has designs, files or webhooks. Move or remove them first.")
        session.delete(project)
    return project.name


def set_member(resources: Resources, project_id: str, user_id: str, *, is_member: bool) -> str:
    """Gives the username."""
    with resources.database.write() as session:
        user = users.get(session, user_id, lock=True)
        held = {member.project_id: member for member in user.memberships}
        if is_member and project_id not in held:
            user.memberships.append(MemberRow(project_id=projects.get(session, project_id).id))
        elif not is_member and project_id in held:
            user.memberships.remove(held[project_id])
    return user.username


@contextmanager
def _named_once(name: str) -> Iterator[None]:
    try:
        yield
    except IntegrityError:
        raise ConflictError(f"There is already a project named {name!r}.") from None
