"""The list of designs, a design's history, and a project's files."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.axe import assert_accessible
from tests.browser.steps import alert, button
from tests.site.records import SPEEDS, table
from tests.support.accounts import new_project, new_user
from tests.support.api import body_of
from tests.support.designs import MARKER
from tests.support.uploads import slope, upload

pytestmark = pytest.mark.usefixtures("no_webgl")


@pytest.fixture
def project(service):
    return new_project(service)


@pytest.fixture
def designer(service, project):
    return new_user(service, "designer", projects=[project])


def create(user, text=MARKER):
    return body_of(user.api.post("/designs", content=text), 201)


def opened_design(page, user):
    page.wait_for_url(re.compile(r"#/designs/\w+$"))
    design = body_of(user.api.get(f"/designs/{page.url.rpartition('/')[2]}"))
    expect(page.get_by_role("heading", level=1)).to_have_text(design["name"])
    return design


def choose_file(page, name, content):
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})


def choose_design(page, label, name):
    page.get_by_role("combobox", name=label, exact=True).click()
    page.get_by_role("option", name=name).click()


@pytest.mark.long
def test_designs_begin_as_a_template_a_file_or_a_copy_and_are_searched_and_archived(page_of, designer):
    page = page_of(designer)
    expect(page.get_by_text("There are no designs yet")).to_be_visible()
    button(page, "New design").click()
    page.get_by_role("radio", name="Eight chain legs").click()
    assert_accessible(page)
    page.get_by_label("Name", exact=True).fill("Legs: <b>first</b>")
    page.keyboard.press("Enter")
    first = opened_design(page, designer)
    assert (first["name"], len(first["design"]["lines"])) == ("Legs: <b>first</b>", 8)

    page.go_back()
    button(page, "New design").click()
    page.get_by_role("tab", name="Upload a file").click()
    choose_file(page, "bad.yaml", MARKER.replace("depth: 20", "depth: deep").encode())
    button(page, "Create").click()
    expect(page.get_by_role("list", name="Problems")).to_contain_text("Line 3 site.depth")
    choose_file(page, "good.yaml", MARKER.encode("utf-16"))  # as Notepad saves "Unicode"
    button(page, "Create").click()
    assert opened_design(page, designer)["text"] == MARKER

    page.go_back()
    button(page, "New design").click()
    page.get_by_role("tab", name="Copy a design").click()
    choose_design(page, "Start from", "Marker")
    button(page, "Create").click()
    assert opened_design(page, designer)["text"] == MARKER.replace("Marker", '"Copy of Marker"')

    page.go_back()
    links = page.get_by_role("table", name="Designs").get_by_role("link")
    page.get_by_label("Search designs").fill("MARK")
    expect(links).to_have_text(["Copy of Marker", "Marker"])
    assert_accessible(page)
    button(page, "More for Marker").click()
    page.get_by_role("menuitem", name="Archive").click()
    expect(links).to_have_text(["Copy of Marker"])
    page.get_by_role("checkbox", name="Archive").check()
    expect(links).to_have_text(["Marker"])


def test_the_history_says_who_changed_what_and_restores_a_revision(page_of, service, designer):
    path = f"/designs/{create(designer)['id']}"
    designer.api.put(path, content=MARKER.replace("mass: 500", "mass: 450"), params={"note": "A lighter buoy"})
    page = page_of(designer)
    page.goto(f"{service.url}/#{path}/history")
    expect(page.get_by_role("button", name="Revision 2 · A lighter buoy")).to_contain_text(designer.name)
    expect(page.get_by_role("list", name="Changes")).to_contain_text("Point marker, mass: lowered from 500 to 450.")
    assert_accessible(page)
    page.get_by_role("button", name="Revision 1").click()
    button(page, "Restore").click()
    button(page, "Restore as revision 3").click()
    expect(page.get_by_role("list", name="Changes")).to_contain_text("raised from 450 to 500")
    assert body_of(designer.api.get(path))["text"] == MARKER


def test_a_record_is_asked_about_soundings_are_mapped_and_both_go_into_a_design(page_of, service, project, designer):
    path = f"/designs/{create(designer)['id']}"
    page = page_of(designer)

    def add(name, content):
        button(page, "Upload files").click()
        choose_file(page, name, content)
        button(page, "Upload").click()

    def use_in_design(revision):
        assert_accessible(page)
        button(page, "Use in a design").click()
        choose_design(page, "Design", "Marker")
        button(page, "Save a revision").click()
        expect(page.get_by_text(f"Saved as revision {revision} of Marker")).to_be_visible()
        button(page, "Close").click()
        return body_of(designer.api.get(path))["design"]["site"]

    page.get_by_role("link", name="Files").click()
    expect(page.get_by_text("This project has no files yet")).to_be_visible()
    add("strøm #1.csv", table("Tid;Strømfart;Retning", "{t};{cm};{d}").encode("cp1252"))
    expect(alert(page, "What unit is it in?m/s")).to_be_visible()  # then the buttons
    button(page, "cm/s").click()
    expect(button(page, "Where it goes towards")).to_be_visible()
    expect(button(page, "Use in a design")).to_be_disabled()
    button(page, "Where it goes towards").click()
    expect(page.get_by_role("img", name="Rose: Current speed")).to_be_visible()
    fifty_years = 1.85 * SPEEDS.max()  # NS 9415's factor
    expect(page.get_by_role("row", name="All directions")).to_contain_text(f"{fifty_years:.2f}")
    assert max(row["current"]["50"] for row in use_in_design(2)["extremes"]) == pytest.approx(fifty_years, abs=0.01)

    add("bed.xyz", slope().encode())
    expect(page.get_by_role("img", name="Depth map of 121 soundings, 15.0 to 25.0 m deep")).to_be_visible()
    page.locator("svg image").hover()
    expect(page.get_by_text(re.compile(r"20\.0 m deep at -?[01] m east"))).to_be_visible()
    assert use_in_design(3)["seabed"]["grid"]["depths"][0][0] == 15


def test_a_viewer_sees_the_files_and_is_offered_no_change(page_of, service, project):
    upload(service.api, project, "bed.xyz", "bathymetry", "not soundings")
    page = page_of(new_user(service, "viewer", projects=[project]))
    page.goto(f"{service.url}/#/projects/{project}/files")
    expect(alert(page, "has no soundings")).to_be_visible()
    expect(page.get_by_role("button", name=re.compile("Upload|Delete|Use in"))).to_have_count(0)
