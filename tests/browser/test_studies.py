"""Each study from its form to its result, and the queue."""

import re

import pytest
from playwright.sync_api import expect

from tests.assessment.designs import hanging_weight
from tests.assessment.farms import farm, saved
from tests.browser.axe import assert_accessible
from tests.browser.steps import wait_until_nothing_scrolls_sideways
from tests.support.api import YAML, body_of, start_run
from tests.support.designs import ENDLESS, MARKER
from tests.well_boat.boats import berthed

pytestmark = pytest.mark.usefixtures("no_webgl")
PHONE = {"width": 390, "height": 800}


def open_studies(page, service, design, tab):
    design_id = saved(service.api, design)
    page.goto(f"{service.url}/#/designs/{design_id}/studies")
    page.get_by_role("tab", name=tab).click()
    return design_id


def rows(page, table):
    return page.get_by_role("table", name=table).locator("tbody tr")


def test_assessment_is_set_up_by_its_form_and_its_verdict_leads_to_a_case(page, service):
    design = farm("Unchecked so far", rope=12e3)
    del design["assessment"]
    design_id = open_studies(page, service, design, "Assessment")
    page.get_by_label("Accidents").uncheck()
    assert_accessible(page)
    page.get_by_role("button", name="Start the assessment").click()

    verdict = page.get_by_role("region", name="Verdict")
    expect(verdict.get_by_role("heading")).to_have_text("Fails")
    kept = body_of(service.api.get(f"/designs/{design_id}"))["design"]["assessment"]
    assert kept == {"standard": "ns9415-2009", "limit_states": ["ultimate"]}
    expect(rows(page, "Checks").first).to_contain_text(re.compile(r"leg0, section 2.*12\.0\skN"))
    expect(rows(page, "Rule values").filter(has_text="Material factor: synthetic rope").first).to_contain_text("3")
    expect(rows(page, "Unchecked").filter(has_text="anchor0").first).to_be_visible()
    expect(page.get_by_role("img", name="Plan")).to_be_visible()
    assert_accessible(page)

    page.get_by_role("button", name="Utilisation").click()
    expect(rows(page, "Checks").last).to_contain_text("leg0, section 2")
    page.get_by_label("Only those that fail").check()
    expect(rows(page, "Checks")).to_have_count(1)
    for label, content in ("Report (PDF)", b"%PDF-"), ("Table (CSV)", b'"leg0, section 2",rope'):
        with page.expect_download() as download:
            verdict.get_by_role("button", name=label).click()
        assert content in download.value.path().read_bytes()

    link = rows(page, "Checks").get_by_role("link")
    run_id, number = re.search(r"/runs/(\w+)/cases/(\d+)", link.get_attribute("href")).groups()
    assert body_of(service.api.get(f"/runs/{run_id}"))["cases"][int(number)]["name"] == link.get_attribute("title")


def test_design_that_lacks_something_is_told_what(page, service):
    design = body_of(service.api.post("/designs", content=MARKER, headers=YAML), 201)
    page.goto(f"{service.url}/#/designs/{design['id']}/studies")
    expect(page.get_by_role("button", name="Start the assessment")).to_be_disabled()
    for tab, advice in ("Assessment", "no extreme weather"), ("Well boat", "no well boat"), ("Sizing", "needs an"):
        page.get_by_role("tab", name=tab).click()
        expect(page.get_by_role("note")).to_contain_text(advice)


@pytest.mark.long
def test_sensitivity_by_keyboard_gives_a_tornado(page, service):
    open_studies(page, service, hanging_weight(), "Sensitivity")
    page.get_by_role("combobox", name="What to vary").press_sequentially("weight › mass")  # noqa: RUF001
    expect(page.get_by_role("option", selected=False).filter(has_text="1000 kg")).to_have_count(1)
    for key in ("Enter", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    # 200 kg more or less, on a tonne and 5 kg of rope.
    expect(rows(page, "Effects").filter(has_text="+20 %")).to_contain_text("+19.9 %")
    expect(rows(page, "Effects").filter(has_text="\N{MINUS SIGN}20 %")).to_contain_text("\N{MINUS SIGN}19.9 %")
    assert_accessible(page)


def test_sizing_shows_before_and_after_and_is_applied(page, service):
    """1.6 x 3 x a tonne is 47.1 kN. At 133 MPa on d^2 that takes 18.8 mm, and the next size is 20."""
    design = hanging_weight() | {"line_types": {"rope": {"catalogue": "rope-polyester-16"}}}
    design_id = open_studies(page, service, design, "Sizing")
    page.get_by_role("button", name="Start sizing").click()
    expect(rows(page, "Sizes")).to_contain_text("rope-polyester-16rope-polyester-20")
    expect(page.get_by_role("region", name="Verdict").get_by_role("heading")).to_have_text("Holds with the new sizes")
    page.set_viewport_size(PHONE)
    wait_until_nothing_scrolls_sideways(page)
    assert page.get_by_role("main").evaluate("(main) => main.scrollWidth") == PHONE["width"]
    share = rows(page, "Checks").get_by_text("89 %").bounding_box()
    assert share["x"] + share["width"] < PHONE["width"]
    assert body_of(service.api.get(f"/designs/{design_id}/standing"))["state"] == "not_assessed"
    page.get_by_role("button", name="Apply as a new revision").click()
    expect(page.get_by_role("link", name="revision 2")).to_be_visible()
    assert body_of(service.api.get(f"/designs/{design_id}"))["design"]["line_types"]["rope"]["catalogue"].endswith(
        "-20"
    )


@pytest.mark.long
def test_well_boat_gets_its_limits_and_go_or_no_go_for_an_uploaded_forecast(page, service):
    """Its collar passes 30 % of yield between 0.1 and 0.5 m/s, as tests/well_boat shows."""
    design_id = open_studies(page, service, berthed(), "Well boat")
    page.get_by_label("Tension, of breaking load").fill("50")
    page.get_by_label("Stress, of yield").fill("30")
    for direction in ("north (0°)", "east (90°)", "south (180°)"):
        page.get_by_label(direction, exact=True).uncheck()
    page.get_by_label("Fastest current").fill("0.1")
    assert_accessible(page)
    page.get_by_role("button", name="Find the limits").click()
    expect(rows(page, "Limits")).to_contain_text("west (270°)Up to 0.1 m/s")

    page.get_by_role("link", name="All studies of this design").click()
    page.get_by_label("Go or no-go for a forecast").check()
    forecast = b"Time;Current speed (cm/s);Current direction\n2027-03-01 06:00;10;90\n2027-03-01 09:00;50;90\n"
    page.get_by_label("Forecast file").set_input_files({"name": "f.csv", "mimeType": "text/csv", "buffer": forecast})
    page.get_by_role("button", name="Where it goes").click()
    expect(page.get_by_role("group", name="time 2").get_by_label("Current from")).to_have_value("270")
    page.get_by_role("button", name="Check the forecast").click()
    expect(rows(page, "Forecast")).to_contain_text(["06:00Go", "09:00No go"])
    expect(rows(page, "Forecast").last).to_contain_text("stress in the collar")

    page.goto(f"{service.url}/#/dashboard/{design_id}")
    expect(page.get_by_role("region", name="Verdict")).to_contain_text("calm water: current up to 0.1 m/s")


def test_queue_cancels_and_retries_a_run(page, service):
    run = start_run(service.api, ENDLESS.replace("name: Marker", "name: Queued marker"), cases=["waves"])
    try:
        page.goto(f"{service.url}/#/queue")
        entry = page.get_by_role("listitem").filter(has_text="Simulation of Queued marker")
        entry.get_by_role("button", name="Cancel run").click()
        expect(entry).to_contain_text("cancelled")
        assert_accessible(page)
        page.get_by_label("Status").select_option("Waiting or running")
        expect(entry).to_have_count(0)
        page.get_by_label("Status").select_option("Any status")
        entry.get_by_role("button", name="Retry").click()
        expect(entry.get_by_role("progressbar")).to_be_visible()
        expect(entry).to_contain_text(re.compile(r"\d+\s%, about \d.* left"))
    finally:
        service.api.post(f"/runs/{run['id']}/cancel")
