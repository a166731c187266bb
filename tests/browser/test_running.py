import re

import pytest
from playwright.sync_api import expect

from seapen.examples import example_files
from tests.browser.steps import (
    alert,
    button,
    canvas,
    choose_view,
    example_link,
    pause,
    picture,
    run_on_show,
    seek,
    share_changed,
    wait_for_frames,
)
from tests.support.api import body_of, start_run, wait_for_run
from tests.support.designs import ADRIFT, MARKER


def case_button(page, name):
    return page.get_by_role("group", name="Cases").get_by_role("button", name=name)


def test_the_salmon_cage_runs_animates_and_plots_a_clicked_line(page, service):
    example_link(page, "Salmon cage, 50 m").click()
    button(page, "Choose cases").click()
    page.get_by_role("checkbox", name="storm").uncheck()
    button(page, "Run 3 cases").click()
    pause(page)  # drawing would take the processor from the worker
    run = wait_for_run(service.api, run_on_show(page, service))
    assert {case["name"]: case["status"] for case in run["cases"]} == dict.fromkeys(
        ["still", "current", "design-wave"], "done"
    )

    expect(case_button(page, "design-wave")).to_have_attribute("aria-pressed", "true")
    wait_for_frames(page, 0)
    before = picture(page)
    button(page, "Play").click()
    wait_for_frames(page, 3)
    pause(page)
    assert share_changed(before, picture(page)) > 0.2
    expect(page.get_by_role("group", name="Legend")).to_contain_text("kN")
    expect(page.get_by_text("Current 0.5 m/s towards 090°")).to_be_visible()
    expect(page.get_by_text("Waves from 270°")).to_be_visible()

    lines = page.get_by_role("table", name="Line tension (kN)")
    expect(lines).to_be_visible()
    seek(page, "Home", 0)
    calm = picture(page)
    seek(page, "End", 90)
    expect(page.get_by_role("timer")).to_have_text("90.0 / 90 s")
    assert share_changed(calm, picture(page)) > 0.2

    # The reddest thing in the picture is a hard-loaded line, so the colours are tested along with the click.
    choose_view(page, "Mooring")
    redness = {place: red - green for place, (red, green, _) in picture(page).items()}
    least = 0.6 * max(redness.values())
    downwards = [place for place, value in redness.items() if value > least]
    page.mouse.click(*downwards[3 * len(downwards) // 4])  # clear of the plate and the anchor at the line's ends
    plot = page.get_by_role("region", name="Tension plot")
    name = plot.get_by_role("heading").inner_text().removeprefix("Tension in ")
    results = body_of(service.api.get(f"/runs/{run['id']}/summary"))["cases"][2]["lines"]
    means = {name: line["tension_b"]["mean"] for name, line in results.items()}
    assert means[name] > 0.5 * max(means.values())
    expect(button(lines, name)).to_have_attribute("aria-pressed", "true")
    expect(plot.locator("canvas")).to_be_visible()

    series = {"group": "lines", "name": name, "quantity": "tension_b"}
    last = body_of(service.api.get(f"/runs/{run['id']}/cases/2/series", params=series))["values"][-1]
    reading = plot.get_by_text(re.compile(r"End b: [\d.]+ kN")).inner_text()
    assert 1000 * float(reading.split()[2]) == pytest.approx(last, rel=0.006)  # it shows three digits

    plot.locator(".u-over").click()
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"^4[45]\.\d / 90 s"))
    expect(plot.get_by_test_id("plot-cursor")).to_have_attribute("style", re.compile(r"left: (49|50)"))


def test_a_run_animates_while_it_is_computed_and_can_be_cancelled(page, service):
    cage = next(file for file in example_files() if file.name == "salmon-cage.yaml").read_text(encoding="utf-8")
    assert "duration: 600" in cage
    endless = cage.replace("duration: 600", "duration: 20000").replace("Salmon", "Long")
    run = start_run(service.api, endless, cases=["storm"])

    try:
        page.goto(f"{service.url}/#/runs/{run['id']}")
        wait_for_frames(page, 4)
        assert run_on_show(page, service)["status"] == "running"
        assert float(canvas(page).get_attribute("data-time")) > 0
        button(page, "Cancel run").click()
        expect(page.get_by_role("banner")).to_contain_text("cancelled")
    finally:
        service.api.post(f"/runs/{run['id']}/cancel")  # or it would hold up every later test


def test_a_failed_case_says_why_beside_the_results_of_the_others(page, service):
    run = wait_for_run(service.api, start_run(service.api, ADRIFT))
    page.goto(f"{service.url}/#/runs/{run['id']}")
    expect(alert(page, "Case current failed")).to_contain_text(f"Case current failed{run['cases'][1]['error']}")
    expect(case_button(page, "before")).to_have_attribute("aria-pressed", "true")
    expect(canvas(page)).to_have_attribute("data-time", "0.00")
    expect(page.get_by_role("slider")).to_have_count(0)


@pytest.mark.usefixtures("no_webgl")
def test_names_that_hold_html_stay_text(page, service):
    name = "<img src=x onerror=alert(1)>"
    text = MARKER.replace("Marker", f"'{name}'").replace("name: waves", f"name: '{name}'")
    run = wait_for_run(service.api, start_run(service.api, text.replace("riser:", f"'{name}':")))
    page.reload()

    page.get_by_role("row", name=name).get_by_role("link", name="View").click()
    expect(case_button(page, name)).to_be_visible()
    button(page.get_by_role("table"), name).click()
    expect(page.get_by_role("heading", name=f"Tension in {name}")).to_be_visible()
    expect(page.locator("img[src=x]")).to_have_count(0)

    page.get_by_role("link", name=name).click()
    expect(page.get_by_role("heading", name=name, exact=True)).to_be_visible()
    button(page, "Earlier runs (1)").click()
    expect(page.get_by_role("menuitem", name="revision 1")).to_have_attribute("href", f"#/runs/{run['id']}")
    expect(page.locator("img[src=x]")).to_have_count(0)
