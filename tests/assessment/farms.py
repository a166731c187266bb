"""Designs whose assessments take a moment, for tests of the service and the page."""

from tests.assessment.designs import moored_buoy
from tests.support.api import body_of, wait_for_run


def farm(name, rope=3e5):
    """A buoy in currents alone, so that every case is static. Its rope needs a breaking load of some 15 kN."""
    design = moored_buoy(limit_states=["ultimate"]) | {"name": name}
    design["site"]["extremes"] = [{"from": 0, "current": {50: 1.2}}, {"from": 120, "current": {50: 0.6}}]
    design["line_types"]["rope"]["breaking_load"] = rope
    return design


def saved(api, design, project="default"):
    return body_of(api.post("/designs", json=design, params={"project": project}), 201)["id"]


def assessed(api, design_id):
    return wait_for_run(api, body_of(api.post(f"/designs/{design_id}/assessments"), 201))
