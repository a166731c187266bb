"""What every router shares: the resources, and the check of the caller's token."""

from typing import Annotated

from fastapi import Depends, HTTPException, Query, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from seapen_backend.callers import Caller
from seapen_backend.paging import LARGEST_PAGE, USUAL_PAGE, Cursor, PageRequest
from seapen_backend.resources import Resources
from seapen_backend.services import tokens


async def _resources(request: Request) -> Resources:
    resources: Resources = request.state.resources
    return resources


AppResources = Annotated[Resources, Depends(_resources)]
_Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


def require_token(resources: AppResources, credentials: _Credentials) -> Caller:
    if credentials is None:
        detail = "This needs the header `Authorization: Bearer TOKEN`."
    elif not tokens.is_valid(resources, credentials.credentials):
        detail = "The token is not valid. Use SEAPEN_ADMIN_TOKEN, or the sign-in link that `seapen serve` printed."
    else:
        return Caller("admin", "Administrator", "admin", None)
    raise HTTPException(401, detail, headers={"WWW-Authenticate": "Bearer"})


async def _page(
    limit: Annotated[int, Query(ge=1, le=LARGEST_PAGE)] = USUAL_PAGE,
    after: Annotated[str | None, Query(description="The `next` of the page before.")] = None,
) -> PageRequest:
    return PageRequest(limit, Cursor.decode(after) if after else None)


CurrentCaller = Annotated[Caller, Depends(require_token)]
Paging = Annotated[PageRequest, Depends(_page)]
