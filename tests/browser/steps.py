"""What a user does and sees on the page."""

import re
from base64 import b64encode

from playwright.sync_api import expect

from tests.support.api import body_of, create_design

_READ_PIXELS = """async (png) => {
    const bytes = Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const paper = new OffscreenCanvas(image.width, image.height).getContext("2d");
    paper.drawImage(image, 0, 0);
    const { data } = paper.getImageData(0, 0, image.width, image.height);
    return [image.width, Array.from(data, (byte) => byte.toString(16).padStart(2, "0")).join("")];
}"""


def alter_webgl(page, context):
    """A canvas that asks for WebGL gets this JavaScript expression in place of `usual(options)`."""
    page.add_init_script(f"""{{
        const getContext = HTMLCanvasElement.prototype.getContext;
        HTMLCanvasElement.prototype.getContext = function (kind, options) {{
            const usual = (options) => getContext.call(this, kind, options);
            return kind.startsWith("webgl") ? {context} : usual(options);
        }};
    }}""")


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def alert(page, words):
    """Picked by its words, since other alerts come and go in their own time."""
    return page.get_by_role("alert").filter(has_text=re.compile(re.escape(words)))  # a string would match in any case


def design_text(page):
    return page.get_by_role("textbox", name="Design text")


def example_link(page, name):
    """By a search, since the designs of earlier tests may have pushed it off the list's first page."""
    page.get_by_label("Search designs").fill(name)
    return page.get_by_role("link", name=name, exact=True)


def wait_until_nothing_scrolls_sideways(page):
    """A drawing takes a new width some frames after its window does."""
    page.wait_for_function(
        "() => [...document.querySelectorAll('html, main')].every((e) => e.scrollWidth <= e.clientWidth)"
    )


def open_new_design(page, service, text):
    design = create_design(service.api, text)
    page.goto(f"{service.url}/#/designs/{design['id']}")
    expect(part_form(page)).to_be_visible()
    return design


def part_form(page):
    return page.get_by_role("form", name="Part")


def field(page, name):
    """A text box of the part's form."""
    return part_form(page).get_by_role("textbox", name=name, exact=True)


def open_part(page, name):
    """From the tree, which in a narrow window has a tab of its own."""
    if (tab := page.get_by_role("tab", name="Parts")).count():
        tab.click()
    page.get_by_role("navigation", name="Parts").get_by_role("button", name=name).first.click()


def show_text(page):
    page.get_by_role("tab", name="Text").click()
    return design_text(page)


def save(page, revision, note=""):
    button(page, "Save").click()
    page.get_by_label("Note").fill(note)
    page.keyboard.press("Enter")
    expect(page.get_by_text(f"Revision {revision}", exact=True)).to_be_visible()
    expect(page.get_by_role("dialog")).to_be_hidden()


def replace_text(page, text):
    design_text(page).press("ControlOrMeta+a")
    page.keyboard.insert_text(text)


def run_on_show(page, service):
    page.wait_for_url("**/#/runs/*")
    return body_of(service.api.get(f"/runs/{page.url.rpartition('/')[2]}"))


def pause(page):
    """By the keyboard, since a click first waits through ten or so frames to see that the button is still."""
    button(page, "Pause").press("Enter")


def seek(page, key, time):
    """By a key on the slider, until the view has drawn that time."""
    page.get_by_role("slider", name="Time").press(key)
    expect(canvas(page)).to_have_attribute("data-time", f"{time:.2f}")


def canvas(page):
    return page.get_by_role("region", name="3D view").locator("canvas")


def wait_for_frames(page, count):
    """Until the view has drawn the farm at so many more moments."""
    drawn = page.locator("canvas[data-time]:not([data-time=''])").get_attribute("data-frames-drawn")
    more = "(least) => document.querySelector('canvas[data-frames-drawn]').dataset.framesDrawn >= least"
    page.wait_for_function(more, arg=int(drawn) + count)


def choose_view(page, name):
    button(page, name).click()
    expect(canvas(page)).to_have_attribute("data-view", name)


def picture(page):
    """The 3D view between its controls and its legend, as {(x, y) on the page: (red, green, blue)}."""
    box = canvas(page).bounding_box()
    box |= {"y": box["y"] + 60, "height": box["height"] - 160}
    width, pixels = page.evaluate(_READ_PIXELS, b64encode(page.screenshot(clip=box)).decode())
    rgba, size = bytes.fromhex(pixels), box["width"] / width
    return {
        (box["x"] + (k % width + 0.5) * size, box["y"] + (k // width + 0.5) * size): tuple(rgba[4 * k : 4 * k + 3])
        for k in range(len(rgba) // 4)
    }


def share_changed(before, after):
    return sum(before[place] != after[place] for place in before) / len(before)
