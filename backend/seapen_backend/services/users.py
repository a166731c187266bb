"""Accounts."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from seapen_backend.callers import FIRST_ADMIN, Caller
from seapen_backend.errors import ConflictError, InvalidRequestError
from seapen_backend.paging import PageRequest
from seapen_backend.resources import Resources
from seapen_backend.schemas.accounts import Me, NewUser, PasswordChange, Project, User, UserChange, UserList
from seapen_backend.services import attempts, passwords
from seapen_backend.services.digests import digest
from seapen_backend.store import projects, sessions, tokens, users
from seapen_backend.store.tables.access import MemberRow, UserRow


def as_caller(user: UserRow) -> Caller:
    seen = None if user.role == "admin" else frozenset(member.project_id for member in user.memberships)
    return Caller(user.id, user.name, user.role, seen)


def me(resources: Resources, caller: Caller) -> Me:
    with resources.database.read() as session:
        names = projects.names(session, caller.projects)
        account = _account(users.get(session, caller.user_id))
    return Me(**account, projects=[Project(id=project_id, name=name) for project_id, name in names.items()])


def list_all(resources: Resources, page: PageRequest) -> UserList:
    with resources.database.read() as session:
        rows, more = users.page(session, page)
        return UserList(items=[_user(row) for row in rows], next=more)


def create(resources: Resources, new: NewUser) -> User:
    username = new.username.lower()
    if " " in username or not username.isprintable():
        raise InvalidRequestError("username", "A username has no spaces. An e-mail address makes a good one.")
    password_hash = passwords.hash_new(new.password, username)
    user = UserRow(username=username, name=new.name, role=new.role, password_hash=password_hash)
    try:
        with resources.database.write() as session:
            _set_projects(session, user, new.projects)
            session.add(user)
    except IntegrityError:
        raise ConflictError(f"Somebody already has the username {username!r}.") from None
    return _user(user)


def change(resources: Resources, caller: Caller, user_id: str, wanted: UserChange) -> User:
    if wanted.disabled or wanted.role not in (None, "admin"):
        if user_id == FIRST_ADMIN:
            raise ConflictError("The first admin stays an admin, so that the service is never left without one.")
        if user_id == caller.user_id:
            raise ConflictError("You cannot disable yourself or give up your role. Ask another admin.")
    with resources.database.write() as session:
        user = users.get(session, user_id, lock=True)
        user.name, user.role = wanted.name or user.name, wanted.role or user.role
        if wanted.projects is not None:
            _set_projects(session, user, wanted.projects)
        if wanted.disabled is not None:
            user.disabled = wanted.disabled
        if user.disabled:  # enabling them again must not revive what may have been stolen
            sessions.remove_of_user(session, user.id)
            tokens.remove_own(session, user.id)
        return _user(user)


def reset_password(resources: Resources, user_id: str, password: str, *, keep_cookie: str = "") -> str:
    """Signs them out of every browser but that of `keep_cookie`. Gives their username."""
    with resources.database.read() as session:
        user = users.get(session, user_id)
    if user.issuer:
        raise ConflictError("This account uses single sign-on, so its provider keeps the password.")
    password_hash = passwords.hash_new(password, user.username)
    with resources.database.write() as session:
        users.get(session, user_id, lock=True).password_hash = password_hash
        sessions.remove_of_user(session, user_id, but=digest(keep_cookie))
    attempts.forgive(resources, user.username)
    return user.username


def change_password(resources: Resources, caller: Caller, wanted: PasswordChange, address: str, cookie: str) -> None:
    with resources.database.read() as session:
        user = users.get(session, caller.user_id)
    if user.password_hash:
        attempts.count(resources, user.username, address)
        if not passwords.matches(wanted.current or "", user.password_hash):
            raise InvalidRequestError("current", "This is not your current password.")
        attempts.forgive(resources, user.username)
    reset_password(resources, user.id, wanted.password, keep_cookie=cookie)


def in_words(resources: Resources, user: User) -> str:
    """What they may now do, for the audit trail."""
    with resources.database.read() as session:
        where = ", ".join(projects.names(session, user.projects).values()) or "no project"
    rights = "disabled" if user.disabled else "admin" if user.role == "admin" else f"{user.role} in {where}"
    return f"{user.name} ({user.username}): {rights}"


def _set_projects(session: Session, user: UserRow, project_ids: Iterable[str]) -> None:
    wanted = set(project_ids)
    if unknown := wanted - projects.names(session).keys():
        raise InvalidRequestError("projects", f"There is no project {min(unknown)!r}.")
    held = {member.project_id: member for member in user.memberships}
    user.memberships = [held.get(project_id) or MemberRow(project_id=project_id) for project_id in wanted]


def _account(user: UserRow) -> dict[str, Any]:
    way = "single_sign_on" if user.issuer else "password" if user.password_hash else "link"
    return {"id": user.id, "username": user.username, "name": user.name, "role": user.role, "signs_in_by": way}


def _user(user: UserRow) -> User:
    return User(
        **_account(user),
        disabled=user.disabled,
        projects=sorted(member.project_id for member in user.memberships),
        created_at=user.created_at,
        signed_in_at=user.signed_in_at,
    )
