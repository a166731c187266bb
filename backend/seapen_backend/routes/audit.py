"""/admin/audit"""

from typing import Annotated

from fastapi import APIRouter, Query

from seapen_backend.routes.dependencies import AppResources, Paging
from seapen_backend.schemas.audit import AuditTrail
from seapen_backend.services import audit

router = APIRouter(tags=["users"])


@router.get("/admin/audit")
def list_audit_trail(
    resources: AppResources, page: Paging, user: Annotated[str | None, Query(description="A user's id.")] = None
) -> AuditTrail:
    """Every change and sign-in, the newest first."""
    return audit.trail(resources, user, page)
