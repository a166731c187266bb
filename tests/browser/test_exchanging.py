import json

import pytest
from playwright.sync_api import expect

from tests.browser.steps import button, open_new_design, show_text
from tests.exchange.files import moordyn_file
from tests.support.api import start_run, wait_for_run
from tests.support.designs import ADRIFT, MARKER


def saved_file(page, menu, item):
    button(page, menu).click()
    with page.expect_download() as download:
        page.get_by_role("menuitem", name=item).click()
    return download.value.suggested_filename, download.value.path().read_bytes()


@pytest.mark.usefixtures("no_webgl")
def test_a_moordyn_file_shows_its_warnings_and_becomes_a_design_that_exports(page):
    content = moordyn_file(options="50 depth\n0.001 dtM").encode()
    button(page, "New design").click()
    page.get_by_text("From MoorDyn").click()
    page.locator("input[type=file]").set_input_files({"name": "a.dat", "mimeType": "text/plain", "buffer": content})
    expect(page.get_by_role("list", name="Warnings")).to_contain_text("ignored options: dtM")
    button(page, "Create").click()
    expect(show_text(page)).to_contain_text("line_types")

    name, plan = saved_file(page, "Export", "GeoJSON")
    assert name.endswith(".geojson")
    assert json.loads(plan)["type"] == "FeatureCollection"


@pytest.mark.usefixtures("no_webgl")
@pytest.mark.long
def test_a_refused_export_says_why(page, service):
    design = open_new_design(page, service, ADRIFT)
    refusal = service.api.get(f"/designs/{design['id']}/export", params={"format": "moordyn"})
    assert refusal.status_code == 422
    button(page, "Export").click()
    page.get_by_role("menuitem", name="MoorDyn file").click()
    expect(page.get_by_role("dialog")).to_contain_text(refusal.json()["problems"][0]["message"])


@pytest.mark.usefixtures("no_webgl")
def test_a_case_downloads_as_the_service_makes_it(page, service):
    run = wait_for_run(service.api, start_run(service.api, MARKER))
    page.goto(f"{service.url}/#/runs/{run['id']}")
    expect(page.get_by_text("The 3D view needs WebGL 2")).to_be_visible()
    expected = service.api.get(f"/runs/{run['id']}/cases/1/export", params={"format": "csv"})
    assert expected.status_code == 200, expected.text
    assert saved_file(page, "Download", "CSV") == ("marker-waves.csv", expected.content)
