"""/session/oidc: where a browser leaves for the OpenID provider, and where it comes back."""

import logging
from datetime import UTC, datetime, timedelta
from secrets import compare_digest

from fastapi import APIRouter, Depends, Request
from fastapi.responses import RedirectResponse

from seapen_backend.access_settings import AccessSettings
from seapen_backend.errors import ForbiddenError, NotFoundError, SignInError
from seapen_backend.routes import cookies
from seapen_backend.routes.dependencies import AppAccessSettings, AppResources
from seapen_backend.routes.session import CurrentVisit
from seapen_backend.services import oidc, sessions, single_sign_on

_TIME_AT_THE_PROVIDER = timedelta(minutes=15)
_log = logging.getLogger(__name__)


async def _require_provider(settings: AppAccessSettings) -> None:
    if not settings.oidc_issuer:
        raise NotFoundError("This service has no single sign-on. SEAPEN_OIDC_ISSUER sets it up.")


public_router = APIRouter(prefix="/session/oidc", tags=["signing in"], dependencies=[Depends(_require_provider)])


@public_router.get("", status_code=303, response_class=RedirectResponse)
def start_single_sign_on(settings: AppAccessSettings, request: Request) -> RedirectResponse:
    """Sends the browser to the provider."""
    flow = oidc.Flow.new()
    try:
        response = RedirectResponse(oidc.authorization_url(settings, flow, _callback(settings, request)), 303)
    except SignInError as error:
        _log.warning("Single sign-on cannot start: %s", error)
        return _to_page(settings, request, failure="provider")
    cookies.SIGN_ON_FLOW.write(request, response, ".".join(flow), datetime.now(UTC) + _TIME_AT_THE_PROVIDER)
    return response


@public_router.get("/callback", status_code=303, response_class=RedirectResponse)
def finish_single_sign_on(
    resources: AppResources,
    settings: AppAccessSettings,
    visit: CurrentVisit,
    request: Request,
    state: str = "",
    code: str = "",
    error: str = "",
) -> RedirectResponse:
    """The redirect URI to register with the provider. Sends the browser on to the page."""
    kept = cookies.SIGN_ON_FLOW.read(request).split(".")
    if error:  # some providers leave the state out of a refusal
        return _to_page(settings, request, failure="refused")
    if len(kept) != len(oidc.Flow._fields) or not compare_digest(kept[0].encode(), state.encode()) or not state:
        return _to_page(settings, request, failure="stale")
    try:
        claims = oidc.claims_for(settings, oidc.Flow(*kept), _callback(settings, request), code)
        opened = single_sign_on.sign_in(resources, settings, claims, visit)
    except (SignInError, ForbiddenError) as cause:
        _log.warning("Single sign-on failed: %s", cause)
        sessions.record_failure(resources, f"Single sign-on. {cause}", visit.address)
        return _to_page(settings, request, failure="disabled" if isinstance(cause, ForbiddenError) else "provider")
    response = _to_page(settings, request)
    cookies.SESSION.write(request, response, opened.cookie, opened.expires_at)
    return response


def _root(settings: AccessSettings, request: Request) -> str:
    return (settings.public_url or str(request.base_url)).rstrip("/")


def _callback(settings: AccessSettings, request: Request) -> str:
    return _root(settings, request) + request.app.url_path_for("finish_single_sign_on")  # type: ignore[no-any-return]


def _to_page(settings: AccessSettings, request: Request, failure: str = "") -> RedirectResponse:
    """A failure goes as a word that the page explains, so that no link can put its own text on the sign-in page."""
    response = RedirectResponse(f"{_root(settings, request)}/" + (f"#sign-on={failure}" if failure else ""), 303)
    cookies.SIGN_ON_FLOW.clear(request, response)
    return response
