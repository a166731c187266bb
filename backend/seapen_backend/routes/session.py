"""/session: how the page signs in and out. A script needs none of it, and sends a token."""

from datetime import timedelta
from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response

from seapen_backend.access_settings import AccessSettings
from seapen_backend.callers import Caller
from seapen_backend.resources import Resources
from seapen_backend.routes import cookies
from seapen_backend.routes.dependencies import AppAccessSettings, AppResources, ClientAddress
from seapen_backend.schemas.accounts import PasswordSignIn, SignInState, TokenSignIn
from seapen_backend.services import sessions, users
from seapen_backend.services.sessions import Visit

public_router = APIRouter(tags=["signing in"])
_FROM_THE_PAGE = [Depends(cookies.refuse_other_sites)]


async def _visit(settings: AppAccessSettings, address: ClientAddress) -> Visit:
    return Visit(address, timedelta(days=settings.session_days))


CurrentVisit = Annotated[Visit, Depends(_visit)]


@public_router.get("/session")
def get_session(resources: AppResources, settings: AppAccessSettings, request: Request) -> SignInState:
    """Whom the cookie belongs to, if anybody, and whether there is single sign-on."""
    return _state(resources, settings, sessions.owner(resources, cookies.SESSION.read(request)))


@public_router.post("/session", dependencies=_FROM_THE_PAGE)
def sign_in(
    resources: AppResources,
    settings: AppAccessSettings,
    visit: CurrentVisit,
    body: PasswordSignIn | TokenSignIn,
    request: Request,
    response: Response,
) -> SignInState:
    """Trades a password or a token for a cookie. Needs the header `X-Requested-With`. 429 after too many failures."""
    if isinstance(body, TokenSignIn):
        opened = sessions.with_token(resources, body.token, visit)
    else:
        opened = sessions.with_password(resources, body.username, body.password, visit)
    cookies.SESSION.write(request, response, opened.cookie, opened.expires_at)
    return _state(resources, settings, opened.caller)


@public_router.delete("/session", status_code=204, dependencies=_FROM_THE_PAGE)
def sign_out(resources: AppResources, address: ClientAddress, request: Request, response: Response) -> None:
    """Ends the cookie's session. Needs the header `X-Requested-With`."""
    sessions.end(resources, cookies.SESSION.read(request), address)
    cookies.SESSION.clear(request, response)


def _state(resources: Resources, settings: AccessSettings, caller: Caller | None) -> SignInState:
    return SignInState(
        user=users.me(resources, caller) if caller else None,
        single_sign_on=settings.oidc_name if settings.oidc_issuer else None,
    )
