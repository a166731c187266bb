"""The editor: forms, text, views, live statics and saving."""

import re
from math import hypot
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.axe import assert_accessible
from tests.browser.steps import (
    alter_webgl,
    button,
    canvas,
    choose_view,
    design_text,
    field,
    open_new_design,
    open_part,
    part_form,
    replace_text,
    save,
    show_text,
    wait_until_nothing_scrolls_sideways,
)
from tests.support.accounts import new_user
from tests.support.api import YAML, body_of, create_design
from tests.support.designs import MARKER

STARTER = (Path(__file__).parents[2] / "examples" / "starter-farm.yaml").read_text(encoding="utf-8")
SLOPING = STARTER.replace("  depth: 35\n", "  depth: 35\n  seabed: {slope: [0.1, 0]}\n")

no_webgl = pytest.mark.usefixtures("no_webgl")


def saved(service, design):
    return body_of(service.api.get(f"/designs/{design['id']}"))


def problems(page):
    return page.get_by_role("list", name="Problems")


def in_plan(page, name):
    return page.get_by_role("region", name="Plan view").locator(f'[data-part="{name}"]')


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=2)
    page.mouse.up()


def tab_to(page, target):
    for _ in range(30):
        page.keyboard.press("Tab")
        if target.evaluate("(element) => element === document.activeElement"):
            return
    pytest.fail(f"Tab does not reach {target}")


def place_of(service, text, name):
    scene = body_of(service.api.post("/preview", content=text, headers=YAML))["scene"]
    return scene["positions"][next(point["node"] for point in scene["points"] if point["name"] == name)]


@no_webgl
def test_forms_and_text_stay_in_step_and_show_each_problem_at_its_place(page, service):
    design = open_new_design(page, service, MARKER)
    open_part(page, "rope")
    stiffness = field(page, "Axial stiffness (kN)")
    expect(stiffness).to_have_value("800")
    stiffness.fill("1,5")
    stiffness.press("Enter")
    expect(stiffness).to_have_accessible_description(re.compile("expected a number.* in kN"))
    expect(button(page, "Save")).to_be_disabled()
    assert_accessible(page)

    open_part(page, "Site")
    problems(page).get_by_role("button", name="line_types.rope.axial_stiffness").click()
    expect(stiffness).to_be_focused()
    stiffness.fill("900")
    expect(problems(page)).to_be_hidden()
    expect(show_text(page)).to_contain_text("axial_stiffness: 900000")

    replace_text(page, MARKER.replace("{depth: 20}", "{depth: 20, gravty: 9.8}"))
    expect(problems(page)).to_contain_text(re.compile("Line 3 site.gravty.*gravity"))
    expect(page.locator(".cm-lintRange-error").first).to_contain_text("site")
    page.keyboard.press("ControlOrMeta+z")
    expect(design_text(page)).to_contain_text("axial_stiffness: 900000")
    page.keyboard.press("ControlOrMeta+Shift+z")
    open_part(page, "Site")
    button(page, "Remove gravty").click()

    open_part(page, "rope")
    expect(stiffness).to_have_value("800")
    field(page, "Name of the line type").fill("riser-rope")
    page.keyboard.press("Enter")
    save(page, 2, "Name the rope")
    revision = saved(service, design)
    assert revision["note"] == "Name the rope"
    assert revision["text"] == MARKER.replace("  rope:", "  riser-rope:").replace("type: rope", "type: riser-rope")


@no_webgl
def test_unsaved_work_outlives_leaving_reloading_and_another_tab(page, service):
    open_new_design(page, service, MARKER.replace("name: Marker", "name: Half done"))
    field(page, "Name").fill("Nearly done")
    other = page.context.new_page()
    alter_webgl(other, "null")
    other.goto(page.url)
    expect(field(other, "Name")).to_have_value("Nearly done")
    field(other, "Name").fill("Another idea")
    page.get_by_role("link", name="Seapen: all designs").click()
    page.reload()

    expect(page.get_by_role("row", name="Half done")).to_contain_text("Unsaved changes")
    page.get_by_role("link", name="Half done").click()
    expect(field(page, "Name")).to_have_value("Nearly done")

    button(page, "Discard changes").click()
    button(page, "Discard my changes").click()
    expect(field(page, "Name")).to_have_value("Half done")
    expect(field(other, "Name")).to_have_value("Another idea")

    button(other, "Undo").click()
    button(other, "Undo").click()
    expect(field(other, "Name")).to_have_value("Half done")
    page.reload()
    expect(page.get_by_text("Revision 1", exact=True)).to_be_visible()


@no_webgl
def test_a_design_is_changed_and_saved_by_keyboard_alone(page, service):
    design = open_new_design(page, service, MARKER)
    tab_to(page, page.get_by_role("tab", name="Form"))
    page.keyboard.press("ArrowLeft")
    tree = page.get_by_role("navigation", name="Parts")
    tab_to(page, tree.get_by_role("button", name="Design"))
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(field(page, "Water depth (m)")).to_be_focused()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("20.5")
    page.keyboard.press("ControlOrMeta+s")
    expect(page.get_by_label("Note")).to_be_focused()
    page.keyboard.type("Sounded again\n")
    expect(page.get_by_text("Revision 2", exact=True)).to_be_visible()
    expect(field(page, "Water depth (m)")).to_be_focused()
    revision = saved(service, design)
    assert (revision["design"]["site"]["depth"], revision["note"]) == (20.5, "Sounded again")


@no_webgl
def test_two_people_who_edit_at_once_lose_nothing(page, service):
    design = open_new_design(page, service, MARKER)
    theirs = MARKER.replace("name: Marker", "name: Renamed").replace("duration: 16", "duration: 32")
    body_of(service.api.put(f"/designs/{design['id']}", content=theirs, headers=YAML))

    open_part(page, "waves")
    field(page, "Duration (s)").fill("24")
    field(page, "Height (m)").fill("0.75")
    button(page, "Save").click()
    page.get_by_label("Note").press("Enter")
    expect(page.get_by_role("list", name="Their changes")).to_contain_text("Renamed")
    button(page, "Merge and save").click()
    expect(page.get_by_role("dialog")).to_contain_text("Choose whose value to keep")
    assert saved(service, design)["text"] == theirs
    assert_accessible(page)

    page.get_by_role("radio", name="Take theirs: 32").check()
    button(page, "Merge and save").click()
    expect(page.get_by_text("Revision 3", exact=True)).to_be_visible()
    assert saved(service, design)["text"] == theirs.replace("height: 0.5", "height: 0.75")
    expect(button(page, "Undo")).to_be_disabled()  # it would take their work out again


@no_webgl
def test_a_run_does_not_start_on_a_revision_that_was_never_shown(page, service):
    design = open_new_design(page, service, MARKER)
    body_of(service.api.put(f"/designs/{design['id']}", content=MARKER.replace("Marker", "Moved"), headers=YAML))
    button(page, "Run 2 cases").click()
    expect(page.get_by_text("Revision 2 has been saved meanwhile")).to_be_visible()
    expect(field(page, "Name")).to_have_value("Moved")
    assert body_of(service.api.get(f"/designs/{design['id']}/runs"))["items"] == []


@no_webgl
def test_an_anchor_dragged_in_plan_follows_the_seabed_and_live_statics_follow_the_slider(page, service):
    design = open_new_design(page, service, SLOPING)
    open_part(page, "cage30")
    expect(in_plan(page, "frame.A1").first).to_have_attribute("data-selected", "true")

    # The frame's side is 60 m long, which gives the scale.
    (west, _), (east, _) = (middle(in_plan(page, f"frame.plate.1-{column}")) for column in (1, 2))
    x, y = middle(in_plan(page, "frame.anchor.E1"))
    drag(page, (x, y), (x + (east - west) / 3, y))
    expect(part_form(page).get_by_role("heading")).to_have_text("Leg E1 of frame")
    save(page, 2)
    text = saved(service, design)["text"]
    before, after = (place_of(service, each, "frame.anchor.E1") for each in (SLOPING, text))
    pixel = 60 / (east - west)
    assert after[:2] == pytest.approx([before[0] + 20, before[1]], abs=2 * pixel)
    assert after[2] == pytest.approx(-35 - 0.1 * after[0])

    def solved(speed):
        query = {"speed": speed, "towards": 90, "scene": False}
        return body_of(service.api.get(f"/designs/{design['id']}/statics", params=query))

    # Left at its length, the rope would be stretched by a quarter.
    assert solved(0)["summary"]["lines"]["frame.leg.E1"]["tension_b"]["static"] == pytest.approx(8000, rel=0.25)

    total = page.get_by_role("button", name="Total horizontal load")
    page.get_by_role("switch", name="Live statics").press("Space")
    expect(total).to_contain_text(f"{solved(0.5)['loads'][0]['value'] / 1000:.1f} kN")
    start = middle(in_plan(page, "frame.A1").first)
    page.get_by_role("slider", name="Current speed").press("ArrowRight")
    expect(total).to_contain_text(f"{solved(0.55)['loads'][0]['value'] / 1000:.1f} kN")
    assert middle(in_plan(page, "frame.A1").first)[0] > start[0]
    assert_accessible(page)

    field(page, "Length (m)").last.fill("1")
    expect(problems(page)).to_contain_text("cannot reach")
    expect(total).to_be_hidden()


@pytest.mark.long
def test_the_3d_view_picks_a_part_and_drags_an_anchor(page, service):
    design = open_new_design(page, service, MARKER.replace("position: [0, 0, -0.5]", "position: [8, 0, -0.5]"))
    choose_view(page, "Plan")
    x, y = middle(canvas(page))
    for offset in range(0, 300, 6):  # westwards along the riser, to its foot
        page.mouse.move(x - offset, y)
        if page.get_by_role("tooltip").all_inner_texts() == ["block"]:
            break
    drag(page, (x - offset - 4, y), (x - offset - 4, y - 60))
    expect(field(page, "Name of the point")).to_have_value("block")
    save(page, 2)
    east, north, up = saved(service, design)["design"]["points"]["block"]["position"]
    assert (north > 5 * abs(east), up) == (True, -20)
    riser = saved(service, design)["design"]["lines"]["riser"]["sections"][0]["length"]
    assert riser - 18.5 == pytest.approx(hypot(8 - east, north, 19.5) - hypot(8, 19.5), abs=0.01)


@no_webgl
@pytest.mark.long
def test_each_kind_of_part_is_added_with_values_that_the_engine_takes(page, service):
    design = open_new_design(page, service, MARKER)
    page.set_viewport_size({"width": 1300, "height": 600})
    kinds = {"Grid": "grids", "Steel system": "steel_systems", "Longline": "longlines", "Globe": "globes"}
    kinds |= {"Body": "bodies", "Net panel": "nets", "Beam": "beams", "Spring": "springs", "Fitting": "fittings"}
    for kind in kinds:
        button(page, "Add a part").press("Enter")
        page.get_by_role("menuitem", name=kind, exact=True).press("Enter")
        expect(field(page, f"Name of the {kind.lower()}")).to_be_focused()
    save(page, 2)
    assert set(kinds.values()) < set(saved(service, design)["design"])


@no_webgl
def test_a_viewer_on_a_phone_reads_everything_and_changes_nothing(page_of, service):
    design = create_design(service.api, STARTER)
    page = page_of(new_user(service, "viewer"))
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(f"{service.url}/#/designs/{design['id']}")
    expect(field(page, "Frame depth (m)")).not_to_be_editable()
    expect(part_form(page).locator("input:read-write, select:enabled")).to_have_count(0)
    expect(page.get_by_role("button", name=re.compile("^(Save|Run|Assess$|Add|Remove|Undo)"))).to_have_count(0)
    wait_until_nothing_scrolls_sideways(page)
    assert_accessible(page)

    in_plan(page, "frame.anchor.W1").click()
    expect(part_form(page).get_by_role("heading")).to_have_text("Leg W1 of frame")
    expect(in_plan(page, "frame.anchor.W1")).not_to_have_attribute("data-movable", "true")
    show_text(page).press("x")
    expect(page.get_by_text("Revision 1", exact=True)).to_be_visible()
