"""Who is asking."""

from typing import Literal, NamedTuple

Role = Literal["admin", "designer", "viewer"]


class Caller(NamedTuple):
    user_id: str
    name: str
    role: Role
    projects: frozenset[str] | None
    """The ids of those whose farms they may see. None for an admin, who belongs to all."""
