"""/projects and /admin/projects"""

from fastapi import APIRouter

from seapen_backend.routes.dependencies import AppResources, AuditNote, CurrentCaller, Paging
from seapen_backend.schemas.accounts import Project, ProjectList, ProjectName
from seapen_backend.services import projects

router = APIRouter(tags=["projects"])


@router.get("/projects")
def list_projects(resources: AppResources, caller: CurrentCaller, page: Paging) -> ProjectList:
    """Those that the caller belongs to. An admin belongs to all."""
    return projects.list_of(resources, caller, page)


@router.post("/admin/projects", status_code=201)
def create_project(resources: AppResources, body: ProjectName, note: AuditNote) -> Project:
    """Answers 409 if the name is taken."""
    note(body.name)
    return projects.create(resources, body.name)


@router.patch("/admin/projects/{project_id}")
def rename_project(resources: AppResources, project_id: str, body: ProjectName, note: AuditNote) -> Project:
    """Answers 409 if the name is taken."""
    note(body.name)
    return projects.rename(resources, project_id, body.name)


@router.delete("/admin/projects/{project_id}", status_code=204)
def delete_project(resources: AppResources, project_id: str, note: AuditNote) -> None:
    """Answers 409 unless it is empty."""
    note(projects.delete(resources, project_id))


@router.put("/admin/projects/{project_id}/members/{user_id}", status_code=204)
def add_member(resources: AppResources, project_id: str, user_id: str, note: AuditNote) -> None:
    """Lets the user see the project's farms."""
    note(projects.set_member(resources, project_id, user_id, is_member=True))


@router.delete("/admin/projects/{project_id}/members/{user_id}", status_code=204)
def remove_member(resources: AppResources, project_id: str, user_id: str, note: AuditNote) -> None:
    """Holds from their next request."""
    note(projects.set_member(resources, project_id, user_id, is_member=False))
