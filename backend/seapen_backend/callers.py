"""Who is asking."""

from typing import Literal, NamedTuple

Role = Literal["admin", "designer", "viewer"]

FIRST_ADMIN = "admin"
"""The id of the account that SEAPEN_ADMIN_TOKEN and the printed link sign in to. It is always an enabled admin."""
DEFAULT_PROJECT = "default"

_RANK: dict[Role, int] = {"viewer": 0, "designer": 1, "admin": 2}


class Caller(NamedTuple):
    user_id: str
    name: str
    role: Role
    projects: frozenset[str] | None
    """The ids of those whose farms they may see. None for an admin, who belongs to all."""

    def sees(self, project_id: str) -> bool:
        return self.projects is None or project_id in self.projects

    def is_at_least(self, role: Role) -> bool:
        return _RANK[self.role] >= _RANK[role]
