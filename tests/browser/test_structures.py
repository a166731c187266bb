"""Steel, shellfish and hulls in the 3D view, and their modes, loops and spectra."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.steps import button, canvas, choose_view, open_new_design, picture, run_on_show, wait_for_frames
from tests.support.api import body_of, start_run, wait_for_run

PARTS = """\
site: {depth: 14}
line_types:
  rope: {diameter: 0.02, mass_per_length: 0.3, axial_stiffness: 400000}
net_types:
  mesh: {twine_diameter: 0.002, bar_length: 0.02, youngs_modulus: 8e7, density: 1168, screen: morison}
beam_types:
  deck: {kind: box, width: 1.5, height: 0.5, wall: 0.005, youngs_modulus: 2.1e11, density: 7850}
crop_types:
  scallops: {kind: lantern, net: mesh, diameter: 0.8, length: 3, tiers: 6, stock_mass: 20, sinker: 2}
  mussels: {kind: dropper, rope: rope, diameter: 0.2, length: 3, stock_mass: 20}
points:
  quay: {kind: clamped, position: [-6, 0, 2]}
  tip: {kind: free, position: [6, 0, 2], mass: 500}
  hook: {kind: fixed, position: [6, 0, 6]}
beams: {ramp: {a: quay, b: tip, type: deck, hinge_a: {axis: [0, 1, 0]}}}
springs: {stay: {a: tip, b: hook, stiffness: 200000}}
longlines:
  north: &longline
    ends: [[-5, 4], [5, 4]]
    depth: 2
    backbone: rope
    crop: {type: scallops, count: 5}
    buoy: {shape: sphere, diameter: 1, mass: 20, line: rope}
    legs: {sections: [{type: rope, length: 25, segments: 4}], pretension: 1000}
  south: {<<: *longline, ends: [[-5, -4], [5, -4]], crop: {type: mussels, count: 5}}
cases:
  - {name: still, modes: {count: 2}}
"""

BARGE = """\
site: {depth: 20}
bodies:
  barge:
    hull: [{shape: box, size: [20, 8, 3]}]
    mass: 164000
    centre_of_gravity: [0, 0, 0]
    radii_of_gyration: [3, 5, 5]
    hydrodynamics: morison
"""

# The end of a rope is shaken at twice its natural frequency, and it answers at half that of the shaking.
SHAKEN = """\
site: {depth: 20}
line_types:
  rope: {diameter: 0.01, mass_per_length: 1, axial_stiffness: 100000}
points:
  post: {kind: fixed, position: [0, 0, 5]}
  shaker: {kind: fixed, position: [10.1, 0, 5]}
  bob: {kind: free, position: [5.05, 0, 5], mass: 1}
lines:
  near: {a: post, b: bob, sections: [{type: rope, length: 5, segments: 1}]}
  far: {a: bob, b: shaker, sections: [{type: rope, length: 5, segments: 1}]}
cases:
  - {name: shaken, motions: {shaker: {amplitude: [0.03, 0, 0], period: 0.37}}, settle: 60, duration: 12}
"""


def open_run(page, service, text):
    run = wait_for_run(service.api, start_run(service.api, text))
    assert run["status"] == "done", run
    page.goto(f"{service.url}/#/runs/{run['id']}")
    return body_of(service.api.get(f"/runs/{run['id']}/summary"))["cases"][0]


def figures(page, table, row):
    cells = page.get_by_role("table", name=table).get_by_role("row", name=row).get_by_role("cell")
    expect(cells.first).to_be_visible()
    return cells.all_inner_texts()[1:]


def count(pixels, is_wanted):
    return sum(is_wanted(*colour) for colour in pixels.values())


@pytest.mark.long
def test_a_ramp_and_its_crops_are_drawn_tabled_and_set_swinging(page, service):
    case = open_run(page, service, PARTS)
    for table, row, column, value in [
        ("Beam stress (MPa)", "ramp", 0, case["beams"]["ramp"]["stress"]["max"] / 1e6),
        ("Beam moment, largest (kN m)", "ramp", 0, case["beams"]["ramp"]["moment"]["max"] / 1e3),
        ("Spring tension (kN)", "stay", 0, case["springs"]["stay"]["force"]["max"] / 1e3),
        ("Crop", "south", 1, case["crops"]["south"]["peak_load"]),
        ("Buoy draft (m)", "north.buoy.A", 0, case["points"]["north.buoy.A"]["draft"]["max"]),
        ("Mode", "Mode 2", 0, case["modes"][1]["period"]),
    ]:
        assert float(figures(page, table, row)[column]) == pytest.approx(value, rel=0.006), table

    def hot(red, green, blue):
        return red > 150 and red > 1.8 * green

    expect(page.get_by_role("group", name="Legend")).to_contain_text("Beam stress (MPa)")
    wait_for_frames(page, 0)
    # Sky, sea, foam, points, lines and shadows; box, hinge and spring; the lanterns' floors and sleeves, and droppers.
    expect(canvas(page)).to_have_attribute("data-draw-calls", "12")
    stressed = picture(page)
    assert count(stressed, lambda red, green, blue: green > 150 and green > 1.4 * max(red, blue)) > 5  # the spring

    button(page, "Mode 1").click()
    expect(page.get_by_role("region", name="Mode")).to_contain_text(case["modes"][0]["part"])
    wait_for_frames(page, 3)
    assert count(picture(page), hot) < 0.1 * count(stressed, hot)  # a mode has no loads to colour
    button(page, "Back to the case").press("Enter")
    expect(canvas(page)).to_have_attribute("data-time", "0.00")


def test_a_hull_is_drawn_from_its_design(page, service):
    open_new_design(page, service, BARGE)
    choose_view(page, "Plan")
    pixels = picture(page)
    assert count(pixels, lambda red, green, blue: red > 90 and blue < 1.1 * green) > 0.1 * len(pixels)


@pytest.mark.usefixtures("no_webgl")
def test_a_hull_has_its_flotation_stability_and_response_tabled(page, service):
    waves = "{kind: regular, height: 1, period: 20, direction: {angle: 0}}"
    open_run(
        page, service, BARGE + f"cases: [{{name: a, stability: {{barge: []}}, frequency_domain: true, waves: {waves}}}]"
    )
    for table, row, column, value in [
        ("barge, floating freely", "Draft", 0, 1.0),
        ("barge, floating freely", "GM across", 0, 8**2 / 12 - 1.0),
        ("barge, frequency domain", "heave", 1, 0.5 / 2**0.5),
    ]:
        assert float(figures(page, table, row)[column].split()[0]) == pytest.approx(value, rel=0.02), row
    assert figures(page, "barge, stability", "Largest righting arm")[0].endswith("m")


@pytest.mark.usefixtures("no_webgl")
@pytest.mark.long
def test_a_chosen_integrator_gives_a_loop_and_a_subharmonic(page, service):
    open_new_design(page, service, SHAKEN.replace("{name: shaken,", "{name: shaken, integrator: implicit,"))
    button(page, "Choose cases").click()
    page.get_by_label("Integrator").select_option("explicit")
    button(page, "Run 1 case, explicit").click()
    run = run_on_show(page, service)
    expect(page.get_by_role("complementary")).to_contain_text("explicit integrator")
    assert figures(page, "Excursion", "shaker")[0] == "0.030"

    button(page, "far").click()
    button(page, "Fairlead").click()
    plot = page.get_by_role("region", name="Fairlead plot")
    expect(plot.get_by_role("img", name="against")).to_have_count(3)
    energy = body_of(service.api.get(f"/runs/{run['id']}/cases/0/fairlead", params={"line": "far"}))["energy"]
    shown = re.search(r"Absorbs (\S+) J a cycle", plot.inner_text())[1]
    assert float(shown.replace("\N{MINUS SIGN}", "-")) == pytest.approx(energy, rel=0.006, abs=0.001)

    button(page, "Response spectra").click()
    plot = page.get_by_role("region", name="Spectrum plot")
    expect(plot).to_contain_text("No subharmonic")
    plot.get_by_label("Part").select_option("points: bob")
    plot.get_by_label("Quantity").select_option("z")
    expect(plot).to_contain_text("Subharmonic at 1/2 of the wave frequency")
    expect(plot.get_by_role("img", name="against")).to_contain_text("waves, 2.70 Hz")
