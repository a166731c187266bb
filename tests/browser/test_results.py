"""Looking into a run: its colours, peaks and charts, another run beside it, and what can be saved."""

import re
import struct
from contextlib import contextmanager
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from seapen.examples import example_files
from tests.browser.axe import assert_accessible
from tests.browser.steps import alert, button, canvas, choose_view, pause, picture, wait_for_frames
from tests.support.api import body_of, create_design, start_run, wait_for_run
from tests.support.designs import ADRIFT, MARKER, STRETCHED, stretched_tension

ASSESSED = """\
site:
  depth: 20
  extremes: [{from: 270, current: {50: 0.5}}]
line_types:
  rope: {diameter: 0.024, mass_per_length: 0.5, axial_stiffness: 800000, breaking_load: 100000}
points:
  block: {kind: fixed, position: [0, 0, -20]}
  marker: {kind: buoy, position: [0, 0, -0.5], shape: cylinder, diameter: 1.0, height: 2.0, mass: 500}
lines:
  riser: {a: block, b: marker, sections: [{type: rope, length: 18.5, segments: 4}]}
assessment: {standard: ns9415-2009, limit_states: [ultimate]}
"""


def finished(service, text, **body):
    run = wait_for_run(service.api, start_run(service.api, text, **body))
    assert run["status"] == "done", run
    return run


@pytest.fixture(scope="module")
def three_hours(service):
    return finished(service, STRETCHED)


def clock(page):
    return float(page.get_by_role("timer").inner_text().split()[0])


def reading(plot, label):
    """In N."""
    return 1000 * float(plot.get_by_text(re.compile(rf"^{label}: [\d.]+ kN")).inner_text().split()[-2])


def press_at(target, share):
    box = target.bounding_box()
    target.page.mouse.click(box["x"] + share * box["width"], box["y"] + box["height"] / 2)


@contextmanager
def held_back(page, pattern):
    held, holding = [], True
    page.route(pattern, lambda route: held.append(route) if holding else route.continue_())
    yield
    holding = False
    for route in held:
        route.continue_()


def saved(page, start):
    with page.expect_download() as download:
        start()
    return download.value.suggested_filename, download.value.path().read_bytes()


def test_ten_cages_draw_in_few_calls_and_their_picture_is_saved(page, service):
    text = next(file for file in example_files() if file.name == "ten-cages.yaml").read_text(encoding="utf-8")
    run = finished(service, text, cases=["still"])
    assert len(body_of(service.api.get(f"/runs/{run['id']}/summary"))["cases"][0]["cages"]) == 10
    page.goto(f"{service.url}/#/runs/{run['id']}")
    wait_for_frames(page, 0)
    assert 5 < int(canvas(page).get_attribute("data-draw-calls")) < 100

    legend, colours = page.get_by_role("group", name="Legend"), page.get_by_role("group", name="Colour by")
    for choice, heading in [("Stress", "Pipe stress (MPa)"), ("Utilisation", "Tension ÷ breaking load")]:
        button(colours, choice).press("Enter")
        expect(legend).to_contain_text(heading)

    button(page, "Save").press("Enter")
    name, png = saved(page, lambda: page.get_by_role("menuitem", name="Picture").press("Enter"))
    assert (name.endswith("still.png"), png[1:4]) == (True, b"PNG")
    assert struct.unpack(">I", png[16:20])[0] == pytest.approx(canvas(page).bounding_box()["width"], abs=2)
    assert len(png) > 20_000  # a blank sheet with its legend packs into a quarter of that


@pytest.mark.usefixtures("no_webgl")
def test_scrubbing_three_hours_loads_only_the_frames_needed(page, service, three_hours):
    [case] = three_hours["cases"]
    assert (case["total_s"], case["frames_ready"]) == (10_800, 5401)
    asked = []

    def note(request):
        if (address := urlsplit(request.url)).path.endswith("/frames"):
            query = parse_qs(address.query)
            asked.append(range(start := int(query["start"][0]), start + int(query["count"][0])))

    page.on("request", note)
    page.goto(f"{service.url}/#/runs/{three_hours['id']}")
    pause(page)  # with no 3D view, the clock has not moved
    visited = [0]
    for share in (0.8, 0.3, 0.55):
        with page.expect_response(lambda answer: "/frames" in answer.url and "start=0&" not in answer.url):
            press_at(page.locator(".mantine-Slider-track"), share)
        page.wait_for_function(
            "(time) => Math.abs(parseFloat(document.querySelector('[role=timer]').innerText) - time) < 200",
            arg=share * 10_800,
        )
        visited.append(int(clock(page) / 2))
        while not any(visited[-1] in chunk for chunk in asked):
            page.wait_for_event("request")
    assert all(any(chunk.start - 65 <= frame < chunk.stop for frame in visited) for chunk in asked)
    assert sum(map(len, asked)) <= 3 * 32 + 3 * 64  # ahead of the opening frame, and round each stop


@pytest.mark.usefixtures("no_webgl")
def test_a_peak_leads_to_its_moment_and_the_chart_follows_the_clock(page, service, three_hours):
    page.goto(f"{service.url}/#/runs/{three_hours['id']}")
    button(page.get_by_role("table", name="Line tension (kN)"), "60.0").click()
    expect(page.get_by_role("status", name="Peak")).to_contain_text("60.0 kN is the highest of every time step")
    assert clock(page) == pytest.approx(2500, abs=4)
    plot = page.get_by_role("region", name="Tension plot")
    expect(plot).to_contain_text("End b: 60.0 kN")
    expect(plot.get_by_test_id("plot-cursor")).to_have_attribute("style", re.compile(r"left: 23\.1"))
    assert_accessible(page)

    button(plot, "Lowest").click()
    expect(plot).to_contain_text("End b: 40.0 kN")
    assert clock(page) == pytest.approx(7500, abs=4)

    chart = plot.locator(".u-over").bounding_box()
    with held_back(page, "**/trace?*"):
        button(plot, "Zoom in").click()  # to a quarter, about the clock
        expect(plot).to_contain_text("End b: …")
        assert plot.locator(".u-over").bounding_box()["x"] == chart["x"]  # it waits for its trace without moving
    press_at(plot.locator(".u-over"), 0.1)
    expect(page.get_by_role("status", name="Peak")).to_be_empty()
    assert clock(page) == pytest.approx(7500 - 0.4 * 2700, abs=20)
    assert reading(plot, "End b") == pytest.approx(stretched_tension(clock(page)), rel=0.003)


@pytest.mark.usefixtures("no_webgl")
def test_two_runs_share_a_clock_and_list_their_differences(page, service, three_hours):
    stiffer = STRETCHED.replace("500000", "750000").replace("10800", "3000").replace("Stretched", "Stiffer")
    finished(service, stiffer)
    page.goto(f"{service.url}/#/runs/{three_hours['id']}")
    page.get_by_role("link", name="Compare").click()
    expect(page.get_by_text("There is no other run yet")).to_be_visible()
    page.get_by_role("checkbox", name="Runs of every design").check()
    page.get_by_role("button", name="Stiffer, revision 1").click()

    peaks = page.get_by_role("table", name="Peak tension (kN)")
    expect(peaks.get_by_role("cell")).to_have_text(["tie", "60.0", "90.0", "+50 %"])
    pause(page)
    button(peaks, "tie").click()
    plot = page.get_by_role("region", name="Time plot")
    press_at(plot.locator(".u-over"), 0.1)
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"^1\d\d\d\.\d / 10800 s"))
    tension = stretched_tension(clock(page))
    assert [reading(plot, side) for side in "AB"] == pytest.approx([tension, 1.5 * tension], rel=0.003)
    assert_accessible(page)


@pytest.mark.usefixtures("no_webgl")
def test_a_case_of_an_assessment_opens_in_the_same_view(page, service):
    design = create_design(service.api, ASSESSED)
    run = wait_for_run(service.api, body_of(service.api.post(f"/designs/{design['id']}/assessments"), 201))
    [row] = body_of(service.api.get(f"/runs/{run['id']}/verdict"))["components"]
    number = next(case["number"] for case in run["cases"] if case["name"] == row["case"])
    page.goto(f"{service.url}/#/runs/{run['id']}/cases/{number}")
    cells = page.get_by_role("table", name="Line tension (kN)").get_by_role("cell")
    expect(cells).to_have_count(3)
    assert 1000 * max(map(float, cells.all_inner_texts()[1:])) == pytest.approx(row["load"], rel=0.006)

    page.get_by_role("group", name="Cases").get_by_role("button", name="still water").click()
    page.wait_for_url("**/cases/0")
    page.goto(f"{service.url}/#/runs/{run['id']}/cases/99")
    expect(page.get_by_text("The run has no such case.")).to_be_visible()


@pytest.mark.usefixtures("no_webgl")
def test_a_failed_run_is_tried_again_from_its_page(page, service):
    run = wait_for_run(service.api, start_run(service.api, ADRIFT))
    page.goto(f"{service.url}/#/runs/{run['id']}")
    with page.expect_request("**/events"), page.expect_response("**/retry") as retry:
        button(page, "Retry").click()
    assert retry.value.ok
    assert wait_for_run(service.api, run)["ended_at"] > run["ended_at"]
    expect(alert(page, "Case current failed")).to_be_visible()
    page.goto(f"{service.url}/#/runs/{run['id']}/cases/1")
    expect(page.get_by_label("Has warnings")).to_be_visible()
    expect(page.get_by_text("nothing holds it")).to_have_count(1)


@pytest.mark.long
def test_utilisation_colours_each_line_by_its_own_strength(page, service):
    """Three ties have one tension. The north one is at its breaking load, and the south one states none."""
    kinds = {"north": ", breaking_load: 50000", "middle": ", breaking_load: 5000000", "south": ""}
    text = "site: {depth: 20}\nline_types:\n"
    for name, strength in kinds.items():
        text += f"  {name}: {{diameter: 0.2, mass_per_length: 32.2, axial_stiffness: 500000{strength}}}\n"
    text += "points:\n"
    for name, y in zip(kinds, (2, 0, -2), strict=True):
        text += f"  {name}-a: {{kind: fixed, position: [-11, {y}, -1]}}\n"
        text += f"  {name}-b: {{kind: fixed, position: [11, {y}, -1]}}\n"
    text += "lines:\n"
    for name in kinds:
        text += f"  {name}: {{a: {name}-a, b: {name}-b, sections: [{{type: {name}, length: 20, segments: 1}}]}}\n"
    page.goto(f"{service.url}/#/runs/{finished(service, text)['id']}")
    choose_view(page, "Plan")

    def rows_in_pink():
        return {
            y for (_, y), (red, green, blue) in picture(page).items() if red > 150 and red > 3 * green and blue > 70
        }

    by_tension = rows_in_pink()
    button(page, "Utilisation").click()
    expect(page.get_by_role("group", name="Legend")).to_contain_text("Unchecked: no capacity is stated")
    by_utilisation = rows_in_pink()
    assert 0 < len(by_utilisation) < 0.5 * len(by_tension)
    assert max(by_utilisation) < sum(by_tension) / len(by_tension)


@pytest.mark.long
def test_a_video_of_the_view_is_saved(page, service):
    page.goto(f"{service.url}/#/runs/{finished(service, MARKER)['id']}")
    wait_for_frames(page, 0)
    pause(page)
    button(page, "Save").press("Enter")
    page.get_by_role("menuitem", name="Video").press("Enter")
    wait_for_frames(page, 10)
    name, film = saved(page, lambda: button(page, "Stop and save").press("Enter"))
    assert (name, film[:4]) == ("Marker-revision-1-waves.webm", bytes.fromhex("1a45dfa3"))
    assert film.count(b"\x9d\x01\x2a") >= 1  # the start code of a VP8 key frame
