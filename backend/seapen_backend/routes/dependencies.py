"""What every router shares: the resources, the caller, and the guard that all but the public routes pass."""

from collections.abc import Callable
from typing import Annotated

from fastapi import Depends, Query, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from seapen_backend.access_settings import AccessSettings
from seapen_backend.callers import Caller
from seapen_backend.errors import ForbiddenError, SignInError
from seapen_backend.paging import LARGEST_PAGE, USUAL_PAGE, Cursor, PageRequest
from seapen_backend.resources import Resources
from seapen_backend.routes import cookies
from seapen_backend.routes.auditing import Change, address_of
from seapen_backend.routes.rules import rule_for
from seapen_backend.services import projects, sessions, tokens


async def _resources(request: Request) -> Resources:
    resources: Resources = request.state.resources
    return resources


async def _access_settings(request: Request) -> AccessSettings:
    settings: AccessSettings = request.app.state.access
    return settings


AppResources = Annotated[Resources, Depends(_resources)]
AppAccessSettings = Annotated[AccessSettings, Depends(_access_settings)]
_Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


def guard(resources: AppResources, credentials: _Credentials, request: Request) -> Caller:
    caller = _identify(resources, credentials, request)
    route = request.scope["route"]
    rule = rule_for(request.method, route.path)
    project_id = projects.holding(resources, caller, request.path_params)
    if not caller.is_at_least(rule.role):
        needed = "an admin" if rule.role == "admin" else "a designer or an admin"
        raise ForbiddenError(f"Only {needed} may do this, and you are a {caller.role}.")
    request.state.caller = caller
    if rule.is_audited:
        request.state.change = Change(route.name, caller, project_id)
    return caller


def _identify(resources: Resources, credentials: HTTPAuthorizationCredentials | None, request: Request) -> Caller:
    if credentials:
        if caller := tokens.owner(resources, credentials.credentials):
            return caller
        raise SignInError("The token is not valid. It may have expired or been revoked. Make another under Account.")
    if cookie := cookies.SESSION.read(request):
        if not (caller := sessions.owner(resources, cookie)):
            raise SignInError("The session has ended. Sign in again.")
        if request.method not in {"GET", "HEAD"}:
            cookies.refuse_other_sites(request)
        return caller
    raise SignInError("This needs the header `Authorization: Bearer TOKEN`.")


async def _page(
    limit: Annotated[int, Query(ge=1, le=LARGEST_PAGE)] = USUAL_PAGE,
    after: Annotated[str | None, Query(description="The `next` of the page before.")] = None,
) -> PageRequest:
    return PageRequest(limit, Cursor.decode(after) if after else None)


async def _note(request: Request) -> Callable[[str], None]:
    def note(detail: str) -> None:
        request.state.change.detail = detail

    return note


async def _address(request: Request) -> str:
    return address_of(request)


CurrentCaller = Annotated[Caller, Depends(guard)]
Paging = Annotated[PageRequest, Depends(_page)]
AuditNote = Annotated[Callable[[str], None], Depends(_note)]
"""Adds words to the entry that this request will leave in the audit trail."""
ClientAddress = Annotated[str, Depends(_address)]
