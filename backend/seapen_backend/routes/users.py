"""/admin/users"""

from fastapi import APIRouter, Request

from seapen_backend.routes import cookies
from seapen_backend.routes.dependencies import AppResources, AuditNote, CurrentCaller, Paging
from seapen_backend.schemas.accounts import NewPassword, NewUser, User, UserChange, UserList
from seapen_backend.services import users

router = APIRouter(prefix="/admin/users", tags=["users"])


@router.get("")
def list_users(resources: AppResources, page: Paging) -> UserList:
    """Every account, the newest first."""
    return users.list_all(resources, page)


@router.post("", status_code=201)
def create_user(resources: AppResources, body: NewUser, note: AuditNote) -> User:
    """Answers 409 if the username is taken."""
    user = users.create(resources, body)
    note(users.in_words(resources, user))
    return user


@router.patch("/{user_id}")
def change_user(
    resources: AppResources, caller: CurrentCaller, user_id: str, body: UserChange, note: AuditNote
) -> User:
    """Holds from their next request. Disabling a user ends their sessions and revokes their tokens."""
    user = users.change(resources, caller, user_id, body)
    note(users.in_words(resources, user))
    return user


@router.put("/{user_id}/password", status_code=204)
def reset_password(resources: AppResources, user_id: str, body: NewPassword, note: AuditNote, request: Request) -> None:
    """Signs them out, and lifts a lock after failed tries. Their tokens stay valid."""
    note(users.reset_password(resources, user_id, body.password, keep_cookie=cookies.SESSION.read(request)))
