"""A manager's day: which farm is worst, and its report."""

import pypdfium2
import pytest
from playwright.sync_api import expect

from tests.assessment.farms import assessed, farm, saved
from tests.browser.axe import assert_accessible
from tests.support.accounts import new_project, new_user
from tests.support.api import body_of

pytestmark = pytest.mark.usefixtures("no_webgl")


def text_of(pdf):
    return " ".join(page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(pdf))


def test_manager_finds_the_worst_farm_gets_its_report_and_cannot_edit_it(visitor, service):
    api, project, page = service.api, new_project(service), visitor
    ropes = {"Weak <b>rope": 12e3, "Sound": 3e5, "Changed": 3e5}
    ids = {name: saved(api, farm(name, rope), project) for name, rope in ropes.items()}
    for design_id in ids.values():
        assessed(api, design_id)
    body_of(api.put(f"/designs/{ids['Changed']}", json=farm("Changed", 4e3)))
    saved(api, farm("New"), project)
    saved(api, farm("Of another project"))
    manager = new_user(service, "viewer", [project], "Manager")

    page.goto(f"{service.url}/#/dashboard")
    page.get_by_label("Username").fill(manager.username)
    page.get_by_label("Password", exact=True).fill(manager.password)
    page.keyboard.press("Enter")
    cards = page.get_by_role("article")
    expect(cards.get_by_role("heading")).to_have_text(["Weak <b>rope", "Changed", "New", "Sound"])
    expect(cards).to_contain_text(["Fails", "Out of date", "Not assessed", "Holds"])
    expect(cards.filter(has_text="Holds")).to_have_count(1)
    expect(cards.first).to_contain_text("leg0, section 2 (rope)")
    expect(cards.first.get_by_role("figure")).to_contain_text("Worst from the north (0°)")
    assert_accessible(page)

    with page.expect_download() as download:
        cards.first.get_by_role("button", name="Report (PDF)").click()
    report = text_of(download.value.path())
    assert "Weak <b>rope" in report
    assert "FAIL" in report

    page.emulate_media(media="print")
    printed = text_of(page.pdf())
    page.emulate_media(media="screen")
    assert all(name in printed for name in (*ropes, "New"))
    assert "Search farms" not in printed

    page.get_by_role("button", name="Fails").click()
    expect(cards).to_have_count(1)
    page.get_by_role("link", name="Weak <b>rope").click()
    expect(page.get_by_role("table", name="Directions").get_by_role("row")).to_contain_text(["Margin", "over", "spare"])
    page.get_by_role("link", name="Every check").click()
    expect(page.get_by_role("region", name="Verdict").get_by_role("heading")).to_have_text("Fails")
    expect(page.get_by_role("link", name="Edit the design")).to_have_count(0)

    page.get_by_role("link", name="All studies of this design").click()
    expect(page.get_by_role("link", name="Assessment of revision 1")).to_be_visible()
    expect(page.get_by_role("button", name="Start the assessment")).to_have_count(0)
    design = f"/designs/{ids['Weak <b>rope']}"
    page.goto(f"{service.url}/#{design}")
    expect(page.get_by_role("heading", name="Weak <b>rope")).to_be_visible()
    expect(page.get_by_role("button", name="Save", exact=True)).to_have_count(0)
    as_the_page = {"headers": {"X-Requested-With": "test"}}
    assert page.request.put(f"{service.url}/api/v1{design}", data=farm("Mended"), **as_the_page).status == 403
    assert page.request.post(f"{service.url}/api/v1{design}/assessments", **as_the_page).status == 403
    assert body_of(manager.api.get(design))["revision"] == 1
