"""/me: the caller's own account."""

from fastapi import APIRouter, Request, Response

from seapen_backend.routes import cookies
from seapen_backend.routes.dependencies import AppResources, AuditNote, ClientAddress, CurrentCaller, Paging
from seapen_backend.schemas.accounts import IssuedToken, Me, NewToken, PasswordChange, TokenList
from seapen_backend.services import tokens, users

router = APIRouter(prefix="/me", tags=["account"])


@router.get("")
def get_me(resources: AppResources, caller: CurrentCaller) -> Me:
    """The caller, with their role and projects."""
    return users.me(resources, caller)


@router.put("/password", status_code=204)
def change_password(
    resources: AppResources, caller: CurrentCaller, body: PasswordChange, address: ClientAddress, request: Request
) -> None:
    """Signs every other browser out. Tokens stay valid."""
    users.change_password(resources, caller, body, address, cookies.SESSION.read(request))


@router.get("/tokens")
def list_tokens(resources: AppResources, caller: CurrentCaller, page: Paging) -> TokenList:
    """The caller's tokens, without their secrets."""
    return tokens.list_of(resources, caller.user_id, page)


@router.post("/tokens", status_code=201)
def create_token(
    resources: AppResources, caller: CurrentCaller, body: NewToken, note: AuditNote, response: Response
) -> IssuedToken:
    """A token that may do whatever the caller may. Its secret is in this answer alone."""
    response.headers["Cache-Control"] = "no-store"
    note(body.name)
    return tokens.create(resources, caller.user_id, body)


@router.delete("/tokens/{token_id}", status_code=204)
def revoke_token(resources: AppResources, caller: CurrentCaller, token_id: str, note: AuditNote) -> None:
    """Also signs out any browser that signed in with it."""
    note(tokens.revoke(resources, caller.user_id, token_id))
