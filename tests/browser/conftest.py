import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.steps import alter_webgl

# Only stops a broken test from hanging: without a graphics card, one frame can take seconds.
PATIENCE_MS = 120_000


@pytest.fixture(scope="module")
def browser():
    """Closed after each module, since its event loop would disturb other tests in this thread."""
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--enable-unsafe-swiftshader"]
        )
        yield chromium
        chromium.close()


@pytest.fixture
def visitor(browser, service):
    """A page that has not signed in. The test fails if it throws, cannot build a shader or asks another host."""
    # Software rendering costs by the pixel and the frame: a small window at half resolution, and no camera flights.
    context = browser.new_context(
        viewport={"width": 1000, "height": 600}, device_scale_factor=0.5, reduced_motion="reduce"
    )
    context.set_default_timeout(PATIENCE_MS)
    faults = []

    def refuse(route):
        faults.append(f"asked for {route.request.url}")
        route.abort()

    def note_error(message):
        # Chromium also logs each 4xx answer, which tests of bad input bring about on purpose.
        if message.type == "error" and not message.text.startswith("Failed to load resource"):
            faults.append(message.text)

    # A pattern is matched in the driver, whereas a function would hold up every request until Python had seen it.
    context.route(re.compile(f"^(?!{re.escape(service.url)}/)"), refuse)
    context.on("console", note_error)
    context.on("weberror", lambda thrown: faults.append(str(thrown.error)))
    page = context.new_page()
    alter_webgl(page, "usual({...options, antialias: false})")  # a third or more of the cost of a frame
    yield page
    context.close()
    assert faults == []


@pytest.fixture
def no_webgl(visitor):
    """For tests that never look at the 3D view, whose shaders are slow to build."""
    alter_webgl(visitor, "null")


@pytest.fixture
def page(visitor, service):
    """Signed in by the link, and showing the list of designs."""
    visitor.goto(f"{service.url}/#token={service.token}")
    expect(visitor.get_by_role("button", name="New design")).to_be_visible()
    return visitor


@pytest.fixture
def page_of(visitor, service):
    """Signs the visitor in as a user from `tests.support.accounts`, and gives the page that they land on."""

    def sign_in(user):
        visitor.goto(f"{service.url}/#token={user.token}")
        expect(visitor.get_by_role("button", name=f"Account: {user.name}", exact=True)).to_be_visible()
        return visitor

    return sign_in
