"""All that a service says of what it has stored, to compare after a restore or an upgrade."""

from hashlib import sha256


def answers(api):
    """By path. A path that this release does not serve is left out."""
    found = {}

    def ask(path):
        response = api.get(path)
        if response.status_code == 404:
            return {}
        found[path] = content_of(response)
        return found[path]

    for project in ask("/projects").get("items", []):
        for upload in ask(f"/projects/{project['id']}/uploads")["items"]:
            ask(f"/projects/{project['id']}/uploads/{upload['name']}")
        ask(f"/projects/{project['id']}/webhooks")
    ask("/admin/users")
    for design in ask("/designs")["items"]:
        for tail in ("", "/revisions", "/revisions/1"):
            ask(f"/designs/{design['id']}{tail}")
        for listed in api.get(f"/designs/{design['id']}/runs").json()["items"]:
            run = f"/runs/{listed['id']}"
            for tail in ("/summary", "/scene", "/verdict", "/report?format=csv"):
                ask(run + tail)
            for case in ask(run)["cases"]:
                for tail in ("timeline", "frames", "series?group=lines&name=riser&quantity=tension_b"):
                    ask(f"{run}/cases/{case['number']}/{tail}")
    return found


def content_of(response):
    assert response.status_code == 200, f"{response.url}: {response.text}"
    is_json = response.headers["Content-Type"] == "application/json"
    return (
        response.json() if is_json else {"bytes": len(response.content), "sha256": sha256(response.content).hexdigest()}
    )
