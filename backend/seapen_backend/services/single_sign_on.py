"""Gives a session, and the first time an account, to somebody whom the OpenID provider vouches for."""

from itertools import count
from typing import Any

from sqlalchemy.orm import Session

from seapen_backend.access_settings import AccessSettings
from seapen_backend.callers import FIRST_ADMIN
from seapen_backend.errors import ForbiddenError
from seapen_backend.resources import Resources
from seapen_backend.services import audit, sessions
from seapen_backend.services.sessions import Opened, Visit
from seapen_backend.store import projects, users
from seapen_backend.store.tables.access import MemberRow, UserRow


def sign_in(resources: Resources, settings: AccessSettings, claims: dict[str, Any], visit: Visit) -> Opened:
    """Only issuer and subject say who it is. A matching e-mail address never opens an existing account."""
    with resources.database.write() as session:
        users.get(session, FIRST_ADMIN, lock=True)  # so that two tabs make one account
        known = users.known_to(session, claims["iss"], claims["sub"])
        user = known or _create(session, settings, claims)
        opened = sessions.start(session, user, visit)
    if opened is None:
        raise ForbiddenError(f"The account {user.username} is disabled.")
    if known is None:
        detail = f"{user.username}, as {user.role}, by single sign-on"
        audit.record(resources, "create_user", opened.caller, detail=detail, address=visit.address)
    audit.record(resources, "sign_in", opened.caller, detail="Single sign-on", address=visit.address)
    return opened


def _create(session: Session, settings: AccessSettings, claims: dict[str, Any]) -> UserRow:
    # Admins go by the username when they grant access, so an address that the provider doubts is not used.
    email = [] if claims.get("email_verified") in (False, "false") else ["email"]
    stem = _first(claims, *email, "preferred_username", "sub").lower().replace(" ", "-")
    usernames = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    username = next(name for name in usernames if users.named(session, name) is None)
    wanted = {word.strip() for word in settings.oidc_projects.split(",")}
    user = UserRow(
        username=username,
        name=_first(claims, "name") or username,
        role=settings.oidc_role,
        issuer=claims["iss"],
        subject=claims["sub"],
        memberships=[
            MemberRow(project_id=id_) for id_, name in projects.names(session).items() if {id_, name} & wanted
        ],
    )
    session.add(user)
    session.flush()
    return user


def _first(claims: dict[str, Any], *keys: str) -> str:
    texts = (claims[key].strip() for key in keys if isinstance(claims.get(key), str))
    return next((text[:100] for text in texts if text and text.isprintable()), "")
