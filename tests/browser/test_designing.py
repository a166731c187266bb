"""A designer's whole job, by forms alone, against the real worker."""

import re

import pypdfium2
import pytest
from playwright.sync_api import expect

from tests.browser.steps import button, field, open_part, part_form, run_on_show, save
from tests.support.accounts import new_project, new_user
from tests.support.api import body_of, wait_for_run


def assess(page, service):
    button(page, "Assess").click()
    run = wait_for_run(service.api, run_on_show(page, service))
    return page.get_by_role("region", name="Verdict"), body_of(service.api.get(f"/runs/{run['id']}/verdict"))


@pytest.mark.usefixtures("no_webgl")
def test_a_designer_builds_a_farm_sees_it_fail_fixes_it_and_downloads_the_report(page_of, service):
    page = page_of(new_user(service, "designer", projects=[new_project(service)]))
    form = part_form(page)
    button(page, "New design").first.click()
    page.get_by_role("radio", name="Starter farm").click()
    page.get_by_label("Name", exact=True).fill("Six cages")
    button(page, "Create").click()

    for count, name in (2, "Rows"), (3, "Columns"):
        form.get_by_role("spinbutton", name=name).fill(str(count))
        page.keyboard.press("Enter")
    open_part(page, "leg-rope")
    form.get_by_label("Size").select_option("rope-polysteel-40")

    # A coarse mesh and two short cases keep the test quick.
    open_part(page, "cage30")
    for name, panels in ("Around", 8), ("Wall", 1), ("Cone", 1):
        field(page, name).fill(str(panels))
    open_part(page, "Extremes")
    button(page, "Remove sector 1").click()
    open_part(page, "Assessment")
    form.get_by_role("checkbox", name="Accident").uncheck()
    form.get_by_role("button", name="More").first.click()
    field(page, "Wave periods").fill("10")
    save(page, 2, "Two rows of three")

    verdict, first = assess(page, service)
    expect(verdict.get_by_role("heading")).to_have_text("Fails")
    expect(verdict).to_contain_text(re.compile(r"frame\.leg\.W\d"))
    assert {check["type"] for check in first["components"] if check["utilisation"] > 1} == {"leg-rope"}
    cages = {check["name"] for check in first["components"] if check["type"] == "collar"}
    assert cages == {f"frame.{row}{column}.collar" for row in "AB" for column in (1, 2, 3)}

    verdict.get_by_role("link", name="Edit the design").click()
    expect(form).to_be_visible()
    open_part(page, "leg-rope")
    form.get_by_label("Size").select_option("rope-polysteel-56")
    verdict, second = assess(page, service)
    expect(verdict.get_by_role("heading")).to_have_text("Holds")
    assert max(check["utilisation"] for check in second["components"]) < 1
    expect(page.get_by_text("Revision 3 ·")).to_be_visible()

    with page.expect_download() as download:
        verdict.get_by_role("button", name="Report (PDF)").click()
    report = "".join(sheet.get_textpage().get_text_range() for sheet in pypdfium2.PdfDocument(download.value.path()))
    assert "Six cages" in report
    assert second["design_hash"][:12] in report
    assert first["design_hash"][:12] not in report
