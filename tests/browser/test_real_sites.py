from statistics import median

import pytest
from playwright.sync_api import expect

from tests.browser.steps import button, choose_view, example_link, pause, picture, run_on_show, seek, share_changed
from tests.support.api import body_of, start_run, wait_for_run

SLOPE = """\
name: Buoy on a slope
site: {depth: 20, seabed: {slope: [0.1, 0]}}
line_types:
  rope: {material: rope, diameter: 0.024, mass_per_length: 2, axial_stiffness: 800000}
points:
  west: {kind: fixed, position: [-40, 0, -16]}
  east: {kind: fixed, position: [40, 0, -24]}
  marker: {kind: buoy, position: [0, 0, -0.5], shape: cylinder, diameter: 1.0, height: 2.0, mass: 500}
lines:
  shallow: {a: west, b: marker, sections: [{type: rope, length: 50, segments: 10}]}
  deep: {a: east, b: marker, sections: [{type: rope, length: 47, segments: 10}]}
cases:
  - name: gale
    tide: 0.5
    waves: {kind: jonswap, hs: 0.8, tp: 4, spreading: 8, direction: {from: 235}}
    wind: {speed: 18, direction: {from: 200}}
    breaks: {deep: {time: 3}}
    ramp: 2
    settle: 2
    duration: 6
"""

# One taut segment between fixed points, so nothing moves when it breaks.
TIE = """\
site: {depth: 20}
line_types:
  rope: {diameter: 0.1, mass_per_length: 8, axial_stiffness: 800000}
points:
  west: {kind: fixed, position: [-10, 0, -1]}
  east: {kind: fixed, position: [10, 0, -1]}
lines:
  tie: {a: west, b: east, sections: [{type: rope, length: 19, segments: 1}]}
cases:
  - {name: snap, breaks: {tie: {time: 1}}, settle: 0, duration: 2}
"""


@pytest.mark.long
def test_a_line_breaks_in_a_short_crested_sea_over_a_slope(page, service):
    run = wait_for_run(service.api, start_run(service.api, SLOPE))
    assert run["status"] == "done", run
    page.goto(f"{service.url}/#/runs/{run['id']}")
    pause(page)

    view = page.get_by_role("region", name="3D view")
    for text in ["Waves from 235°", "Wind 18 m/s from 200°", "Water level +0.500 m", "Depth contours every 1 m"]:
        expect(view).to_contain_text(text)
    expect(page.get_by_role("table", name="Broken line")).to_contain_text("deepat 3.0 s")
    expect(page.get_by_role("table", name="On the seabed (m)")).to_contain_text("shallow")

    seek(page, "Home", 0)
    calm = picture(page)
    seek(page, "End", 8)
    assert share_changed(calm, picture(page)) > 0.2
    expect(page.locator("body")).not_to_contain_text("NaN")


def test_a_broken_segment_is_not_drawn(page, service):
    run = wait_for_run(service.api, start_run(service.api, TIE))
    page.goto(f"{service.url}/#/runs/{run['id']}")
    pause(page)
    choose_view(page, "Plan")
    seek(page, "Home", 0)
    whole = picture(page)
    seek(page, "End", 2)
    broken = picture(page)

    # Every colour of the tension scale, that of no tension too, has much more red in it than the sea has.
    on_line = [place for place, (red, _, blue) in whole.items() if red > 150 and red > blue]
    assert len(on_line) > 50
    assert median(broken[place][0] for place in on_line) < 80


@pytest.mark.usefixtures("no_webgl")
@pytest.mark.long
def test_the_sloping_site_runs_from_its_example(page, service):
    example_link(page, "Salmon farm on a sloping site").click()
    button(page, "Choose cases").click()
    page.get_by_role("checkbox", name="All cases").uncheck()
    page.get_by_role("checkbox", name="still").check()
    button(page, "Run 1 case").click()
    run = wait_for_run(service.api, run_on_show(page, service))
    assert [(case["name"], case["status"]) for case in run["cases"]] == [("still", "done")]

    lines = body_of(service.api.get(f"/runs/{run['id']}/summary"))["cases"][0]["lines"]
    laid = page.get_by_role("table", name="On the seabed (m)").get_by_role("row").nth(1).inner_text().split()
    assert float(laid[1]) == pytest.approx(lines[laid[0]]["laid_length"]["static"], rel=0.006)  # it shows three digits
