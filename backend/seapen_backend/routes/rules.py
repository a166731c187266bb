"""Who may call a route. It follows from the method and the path, so no new route is left unguarded."""

from typing import NamedTuple

from seapen_backend.callers import Role


class Rule(NamedTuple):
    role: Role
    """The least that will do."""
    is_audited: bool


_READS = Rule("viewer", is_audited=False)
_CHANGES = Rule("designer", is_audited=True)
_DRAFTS = Rule("designer", is_audited=False)  # helps with an edit, and stores nothing
_OWN_ACCOUNT = Rule("viewer", is_audited=True)

_IN_A_PROJECT = ("{project_id}", "{design_id}", "{run_id}")

_LISTED = {
    # These keep to the caller's projects by themselves.
    "GET /dashboard": _READS,
    "GET /designs": _READS,
    "POST /designs": _CHANGES,
    "POST /preview": _READS,
    "GET /projects": _READS,
    "GET /runs": _READS,
    # These touch nothing that is stored.
    "GET /catalogue": _READS,
    "GET /design-schema": _READS,
    "POST /forecasts": _READS,
    "POST /imports": _DRAFTS,
    "GET /rule-sets": _READS,
    "POST /site-records": _DRAFTS,
    "GET /templates": _READS,
    # These touch only the caller's account.
    "GET /me": _READS,
    "PUT /me/password": _OWN_ACCOUNT,
    "GET /me/tokens": _READS,
    "POST /me/tokens": _OWN_ACCOUNT,
    "DELETE /me/tokens/{token_id}": _OWN_ACCOUNT,
    # These are within a project, and change nothing though they are posted to.
    "POST /designs/{design_id}/merge": _DRAFTS,
    "POST /designs/{design_id}/statics": _READS,
}


def rule_for(method: str, path: str) -> Rule:
    """`path` is the route's template. What fits no rule is for admins alone."""
    reads = method in {"GET", "HEAD"}
    if listed := _LISTED.get(f"{method} {path}"):
        return listed
    if path.startswith("/projects/{project_id}/webhooks"):  # a receiver's address is often its only secret
        return Rule("designer", is_audited=not reads)
    if not path.startswith("/admin/") and any(parameter in path for parameter in _IN_A_PROJECT):
        return _READS if reads else _CHANGES
    return Rule("admin", is_audited=not reads)
