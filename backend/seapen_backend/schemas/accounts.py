"""Users, projects, tokens and signing in."""

from datetime import datetime
from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from seapen_backend.callers import Role
from seapen_backend.schemas.base import Body, Paged
from seapen_backend.schemas.names import Name


class _Request(Body):
    model_config = ConfigDict(extra="forbid")


_ProjectIds = Annotated[list[str], Field(max_length=1000)]


class Project(Body):
    id: str
    name: str


class ProjectList(Paged):
    items: list[Project]


class ProjectName(_Request):
    name: Name


class _Account(Body):
    id: str
    username: str
    name: str
    role: Role
    signs_in_by: Literal["password", "single_sign_on", "link"]
    """`link` is the first admin, until they set a password."""


class Me(_Account):
    projects: list[Project]
    """Every project, for an admin."""


class User(_Account):
    disabled: bool
    projects: list[str]
    """The ids of those that they were added to. An admin sees the others too."""
    created_at: datetime
    signed_in_at: datetime | None


class UserList(Paged):
    items: list[User]


class NewUser(_Request):
    username: Name
    """Such as an e-mail address. Capitals make no difference."""
    name: Name
    role: Role
    password: str
    projects: _ProjectIds = Field(default_factory=list)


class UserChange(_Request):
    """What is left out stays as it is."""

    name: Name | None = None
    role: Role | None = None
    disabled: bool | None = None
    projects: _ProjectIds | None = None


class NewPassword(_Request):
    password: str
    """From 12 to 256 characters."""


class PasswordChange(NewPassword):
    current: str | None = None
    """Needed unless the account has no password yet."""


class PasswordSignIn(_Request):
    username: str
    password: str


class TokenSignIn(_Request):
    token: str


class SignInState(Body):
    user: Me | None
    """Null unless the request has the cookie of a session."""
    single_sign_on: str | None
    """The name of the OpenID provider, if there is one."""


class Token(Body):
    id: str
    name: str
    origin: Literal["setting", "link", "user"]
    """SEAPEN_ADMIN_TOKEN, a link that `seapen serve` printed, or a request."""
    created_at: datetime
    last_used_at: datetime | None
    """To within a minute."""
    expires_at: datetime | None


class TokenList(Paged):
    items: list[Token]


class NewToken(_Request):
    name: Name
    expires_in_days: Annotated[float, Field(gt=0, le=3650)] | None = None
    """Null for never."""


class IssuedToken(Token):
    token: str
    """The secret. It is never shown again."""
