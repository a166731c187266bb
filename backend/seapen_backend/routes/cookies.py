"""The browser's cookies, and the defence against requests that another site makes it send."""

from datetime import UTC, datetime
from typing import Literal, NamedTuple

from fastapi import Request, Response

from seapen_backend.access_settings import AccessSettings
from seapen_backend.errors import ForbiddenError


class Cookie(NamedTuple):
    stem: str
    same_site: Literal["strict", "lax"]

    def read(self, request: Request) -> str:
        return request.cookies.get(self._name(request), "")

    def write(self, request: Request, response: Response, value: str, expires_at: datetime) -> None:
        self._set(request, response, value, round((expires_at - datetime.now(UTC)).total_seconds()))

    def clear(self, request: Request, response: Response) -> None:
        self._set(request, response, "", 0)

    def _set(self, request: Request, response: Response, value: str, seconds: int) -> None:
        name, secure = self._name(request), is_https(request)
        response.set_cookie(name, value, max_age=seconds, secure=secure, httponly=True, samesite=self.same_site)
        response.headers["Cache-Control"] = "no-store"

    def _name(self, request: Request) -> str:
        # The prefix stops a neighbouring host from planting one. Cookies ignore ports, so without the port in the name
        # two services on one computer would sign each other out.
        port = request.headers.get("host", "").rpartition(":")[2]
        name = f"{self.stem}_{port}" if port.isascii() and port.isdigit() else self.stem
        return f"__Host-{name}" if is_https(request) else name


SESSION = Cookie("seapen_session", "strict")
SIGN_ON_FLOW = Cookie("seapen_sign_on", "lax")  # it must come back with the provider's redirect


def is_https(request: Request) -> bool:
    settings: AccessSettings = request.app.state.access
    return request.scope["scheme"] == "https" or settings.public_url.startswith("https:")


def refuse_other_sites(request: Request) -> None:
    """SameSite is not enough: another port or subdomain counts as the same site.

    Browsers say where a request comes from, though only to https and loopback. Elsewhere a header of our own shows it,
    since a page of another origin cannot add one without the leave of CORS, which this service never gives.
    """
    site = request.headers.get("sec-fetch-site")
    if not (site == "same-origin" if site else "x-requested-with" in request.headers):
        raise ForbiddenError(
            "A session serves only Seapen's own page. A script sends a token, or else the header `X-Requested-With`."
        )
