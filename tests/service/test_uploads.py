"""A project's files, and designs that name them."""

from unicodedata import normalize

import numpy as np
import pytest
import trimesh
from pytest import approx

from seapen_backend.callers import Caller
from seapen_backend.errors import InvalidRequestError
from seapen_backend.services import uploads
from tests.site.records import SPEEDS, table
from tests.support.accounts import new_project
from tests.support.api import YAML, body_of, problem_of, wait_for_run
from tests.support.designs import MARKER
from tests.support.uploads import PARTS, slope, upload

WITH_PARTS = "catalogues: [parts.csv]\n" + MARKER.replace(
    "{diameter: 0.024, mass_per_length: 0.5, axial_stiffness: 800000}", "{catalogue: own-24}"
)
BARGE = """\
site: {depth: 20}
bodies:
  barge: {mass: 40000, centre_of_gravity: [0, 0, 0], radii_of_gyration: [2, 3, 3], hull: [HULL], hydrodynamics: WAVES}
"""
BOX = "{shape: box, size: [10, 4, 2]}"
NAMING = {
    "catalogues": "catalogues: ['FILE']\n" + MARKER,
    "site.seabed.soundings": MARKER.replace("depth: 20", "depth: 20, seabed: {soundings: {file: 'FILE'}}"),
    "assessment.standard.file": MARKER + "assessment: {standard: {file: 'FILE'}}\n",
    "bodies.barge.hull[0].mesh": BARGE.replace("HULL", "{shape: mesh, mesh: 'FILE'}").replace(
        ", hydrodynamics: WAVES", ""
    ),
    "bodies.barge.hydrodynamics.wamit": BARGE.replace("HULL", BOX).replace("WAVES", "{wamit: 'FILE'}"),
    "bodies.barge.hydrodynamics.capytaine": BARGE.replace("HULL", BOX).replace("WAVES", "{capytaine: 'FILE'}"),
}


@pytest.fixture
def project(service):
    return new_project(service)


def create(api, project, text):
    return api.post("/designs", content=text, headers=YAML, params={"project": project})


def test_a_file_is_kept_replaced_and_deleted(api, project):
    path = f"/projects/{project}/uploads"
    first = body_of(upload(api, project, normalize("NFD", "Målt #1.csv"), "site_record", b"\0\xff<b>"), 201)
    assert (first["name"], first["size"]) == ("Målt #1.csv", 5)
    fetched = api.get(f"{path}/Målt %231.csv")
    assert (fetched.content, fetched.headers["Content-Type"]) == (b"\0\xff<b>", "application/octet-stream")
    problem_of(upload(api, project, "Målt #1.csv", "site_record", "new", headers={"If-None-Match": "*"}), 412)
    assert body_of(api.get(path))["items"] == [first]
    second = body_of(upload(api, project, "Målt #1.csv", "catalogue", "new"))
    assert body_of(api.get(path))["items"] == [second]
    assert api.delete(f"{path}/Målt %231.csv").status_code == 204
    problem_of(api.get(f"{path}/Målt %231.csv"), 404)
    for name in ("..\\a.csv", ".hidden", "C:a.csv", "a\0b", "a" * 201, "nul.csv"):
        assert problem_of(upload(api, project, name, "catalogue", "x"), 422)["problems"][0]["key"] == "name"
    assert "empty" in problem_of(upload(api, project, "a.csv", "catalogue", b""), 422)["detail"]
    assert body_of(api.get(path))["items"] == []


@pytest.mark.one_backend
def test_a_file_past_the_size_limit_is_refused(api, project):
    assert "64 MiB" in problem_of(upload(api, project, "a.xyz", "bathymetry", bytes(2**26 + 1)), 413)["detail"]


def test_a_project_past_its_limits_takes_no_more_but_may_still_replace(resources, monkeypatch):
    monkeypatch.setenv("SEAPEN_PROJECT_UPLOADS", "2")
    monkeypatch.setenv("SEAPEN_PROJECT_UPLOADS_MIB", "1")

    def store(name, size):
        caller = Caller("admin", "Administrator", "admin", None)
        uploads.store(resources, caller, "default", name, "hull", bytes(size), replace=True)

    store("a", 2**20 - 1)
    with pytest.raises(InvalidRequestError, match="limit of 1 MiB"):
        store("b", 2)
    store("b", 1)
    store("a", 2**19)
    with pytest.raises(InvalidRequestError, match="limit of 2 files"):
        store("c", 1)


@pytest.mark.one_backend
@pytest.mark.parametrize("key", NAMING)
def test_a_design_can_name_no_path_on_the_server(service, api, project, tmp_path, key):
    (real := tmp_path / "parts.csv").write_text(PARTS)
    (link := tmp_path / "link.csv").symlink_to(real)
    upload(api, project, "parts.csv", "catalogue", PARTS)
    upload(api, "default", "elsewhere.csv", "catalogue", PARTS)
    places = [real, link, f"../..{real}", "./parts.csv", "..\\parts.csv", "..", real.as_uri(), f"{service.url}/a.csv"]
    for name, cause in [
        *((each, "path or an address") for each in places),
        ("elsewhere.csv", "not among the project's"),
    ]:
        [problem] = problem_of(create(api, project, NAMING[key].replace("FILE", str(name))), 422)["problems"]
        assert (problem["key"], f"`{name}" in problem["message"], cause in problem["message"]) == (key, True, True)


@pytest.mark.one_backend
def test_a_design_reads_uploaded_rules_hulls_and_wamit_files(api, project):
    upload(api, project, "rules.yaml", "rules", "based_on: ns9415-2009\ntitle: The yard's rules\n")
    text = MARKER + "assessment: {standard: {file: rules.yaml}, limit_states: [ultimate], cases: [still]}\n"
    assert body_of(create(api, project, text), 201)["design"]["assessment"]["standard"]["title"] == "The yard's rules"

    upload(api, project, "hull.stl", "hull", trimesh.creation.box([10, 4, 2]).export(file_type="stl"))
    barge = body_of(create(api, project, NAMING["bodies.barge.hull[0].mesh"].replace("FILE", "hull.stl")), 201)
    assert np.ptp(barge["design"]["bodies"]["barge"]["hull"][0]["vertices"], axis=0) == approx([10, 4, 2])

    text = NAMING["bodies.barge.hydrodynamics.wamit"].replace("FILE", "barge")
    upload(api, project, "barge.1", "hydrodynamics", "1 2 3 4 5 6 7\n")
    assert "`barge.3` is not among" in problem_of(create(api, project, text), 422)["detail"]
    upload(api, project, "barge.3", "hydrodynamics", "1\n")
    assert "barge.1:1" in problem_of(create(api, project, text), 422)["detail"]  # so the reader has it


def test_a_revision_outlives_the_upload_that_it_read(api, project):
    upload(api, project, "parts.csv", "catalogue", PARTS)
    [part] = body_of(api.get(f"/projects/{project}/uploads/parts.csv/catalogue"))["items"]
    assert (part["name"], part["kind"], part["values"]["breaking_load"]) == ("own-24", "rope", 90_000)
    assert api.post("/preview", content=WITH_PARTS, params={"project": project}).status_code == 200
    problem_of(api.post("/preview", content=WITH_PARTS), 422)
    first = body_of(create(api, project, WITH_PARTS), 201)
    path = f"/designs/{first['id']}"

    upload(api, project, "parts.csv", "catalogue", PARTS.replace(",90", ",45"))
    assert body_of(api.get(path)) == first | {"changed_uploads": ["parts.csv"]}
    second = body_of(api.put(path, content=WITH_PARTS))
    assert (second["design"]["line_types"]["rope"]["breaking_load"], second["changed_uploads"]) == (45_000, [])
    [change] = body_of(api.get(f"{path}/differences", params={"from": 1, "to": 2}))["changes"]
    assert "parts.csv" in change["words"]

    api.delete(f"/projects/{project}/uploads/parts.csv")
    assert body_of(api.post(f"{path}/revisions/1/restore"))["design"] == first["design"]
    assert wait_for_run(api, body_of(api.post(f"{path}/runs", json={"cases": ["still"]}), 201))["status"] == "done"


def test_uploads_follow_a_design_to_another_project_unless_their_names_are_taken(service, api, project):
    upload(api, project, "parts.csv", "catalogue", PARTS)
    path = f"/designs/{body_of(create(api, project, WITH_PARTS), 201)['id']}"
    upload(api, taken := new_project(service), "parts.csv", "catalogue", PARTS.replace(",90", ",45"))
    assert "different file" in problem_of(api.patch(path, json={"project_id": taken}), 422)["detail"]
    moved = body_of(api.patch(path, json={"project_id": (free := new_project(service))}))
    assert (moved["changed_uploads"], api.get(f"/projects/{free}/uploads/parts.csv").text) == ([], PARTS)


@pytest.mark.one_backend
def test_a_record_is_asked_about_and_then_gives_a_design_its_current_but_leaves_its_waves(api, project):
    upload(api, project, "current.csv", "site_record", table("Tid;Strømfart;Retning", "{t};{cm};{d}"))
    reading = body_of(api.get(f"/projects/{project}/uploads/current.csv/site-record"))
    assert (reading["summary"], "current=cm/s" in reading["questions"][0]["choices"]) == (None, True)

    rows = "".join(f"    - {{from: {k * 90}, current: {{50: 9}}, hs: {{50: {k}}}, tp: {{50: 6}}}}\n" for k in range(4))
    text = MARKER.replace("site: {depth: 20}\n", f"site:\n  depth: 20  # sounded\n  extremes:\n{rows}")
    path = f"/designs/{body_of(create(api, project, text), 201)['id']}/site/extremes"
    source = {"upload": "current.csv", "unit": ["current=cm/s"]}
    assert problem_of(api.post(path, json=source), 422)["problems"][0]["key"] == "current_direction"
    source["current_direction"] = "towards"
    assert "would wipe out" in problem_of(api.post(path, json=source), 422)["detail"]
    problem_of(api.post(path, json=source | {"sectors": 4}, headers={"If-Match": '"7"'}), 412)
    saved = body_of(api.post(path, json=source | {"sectors": 4}))
    sectors = saved["design"]["site"]["extremes"]
    assert max(row["current"]["50"] for row in sectors) == approx(1.85 * SPEEDS.max(), abs=0.01)  # NS 9415's factor
    assert [row["hs"] for row in sectors] == [{"50": k} for k in range(4)]
    assert (saved["revision"], "# sounded" in saved["text"], "towards" in saved["note"]) == (2, True, True)
    assert any("no wind" in warning for warning in saved["warnings"])


@pytest.mark.one_backend
def test_soundings_are_mapped_and_become_a_designs_seabed(api, project):
    upload(api, project, "bed.xyz", "bathymetry", slope())
    found = body_of(api.get(f"/projects/{project}/uploads/bed.xyz/bathymetry"))
    assert (found["count"], found["depths"][0]) == (121, approx([20 + 0.05 * x for x in found["x"]]))
    problem_of(api.get(f"/projects/{project}/uploads/bed.xyz/bathymetry", params={"coordinates": "degrees"}), 422)

    design = body_of(create(api, project, MARKER), 201)
    saved = body_of(api.post(f"/designs/{design['id']}/site/seabed", json={"upload": "bed.xyz"}))
    assert saved["text"] == MARKER.replace("depth: 20", "depth: 20, seabed: {soundings: {file: bed.xyz}}")
    assert saved["design"]["site"]["seabed"]["grid"]["depths"] == found["depths"]


@pytest.mark.one_backend
def test_soundings_in_degrees_are_mapped_in_metres_from_their_middle(api, project):
    rows = [f"{8 + i / 1000},{60 + j / 1000},{-30 - j}" for i in range(-5, 6) for j in range(-5, 6)]
    upload(api, project, "bed.csv", "bathymetry", "\n".join(["lon,lat,elevation", *rows]))
    found = body_of(api.get(f"/projects/{project}/uploads/bed.csv/bathymetry", params={"coordinates": "degrees"}))
    assert found["origin"] == {"latitude": 60, "longitude": 8}
    # On WGS 84 at 60 degrees north, a degree is 55.80 km east and 111.41 km north.
    assert (found["x"][-1], found["y"][-1]) == approx((279.0, 557.1), abs=0.5)
    assert (found["depths"][0][0], found["depths"][-1][0]) == approx((25, 35), abs=0.05)
