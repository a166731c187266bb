"""Signing in, and the pages for accounts."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.axe import assert_accessible
from tests.browser.steps import button, example_link, field
from tests.support.accounts import client_of, new_project, new_user
from tests.support.api import body_of, create_design, problem_of
from tests.support.designs import MARKER

pytestmark = pytest.mark.usefixtures("no_webgl")


def choose_from_account_menu(page, item):
    page.get_by_role("button", name="Account:").click()
    page.get_by_role("menuitem", name=item).click()


def type_password(page, username, password):
    page.get_by_label("Username").fill(username)
    page.keyboard.press("Tab")
    page.keyboard.type(password)
    page.keyboard.press("Enter")


def test_the_link_signs_in_and_its_token_is_kept_nowhere(page, service):
    assert page.url == f"{service.url}/#/"
    assert service.token not in str(page.context.storage_state())
    assert page.evaluate("document.cookie") == ""
    page.reload()
    expect(example_link(page, "Salmon cage, 50 m")).to_be_visible()


def test_a_stale_link_says_so_and_only_the_right_token_signs_in(visitor, service):
    visitor.goto(f"{service.url}/#token=stale")
    expect(visitor.get_by_text("link is no longer valid")).to_be_visible()
    button(visitor, "Setting this service up? Use its link or token").click()
    token = visitor.get_by_label("Token", exact=True)
    token.fill("wrong")
    button(visitor, "Sign in").click()
    expect(visitor.get_by_text("does not know this token")).to_be_visible()
    assert_accessible(visitor)

    token.fill(service.token)
    button(visitor, "Sign in").click()
    choose_from_account_menu(visitor, "Sign out")
    expect(visitor.get_by_label("Username")).to_be_visible()
    visitor.reload()
    expect(visitor.get_by_label("Username")).to_be_visible()


def test_an_admin_invites_a_viewer_who_lands_on_the_farms_and_makes_a_token(page, service):
    page.goto(f"{service.url}/#/admin/projects")
    button(page, "New project").click()
    page.get_by_label("Name").and_(page.get_by_role("textbox")).fill("Outer sound")
    page.keyboard.press("Enter")
    expect(page.get_by_role("region", name="Outer sound")).to_contain_text("Only admins see it")

    page.get_by_role("link", name="Users").click()
    button(page, "Invite a user").click()
    page.get_by_label("Full name").fill("Site manager")
    page.get_by_label("Username").fill("Manager@example.org")
    page.get_by_label("Outer sound").check()
    assert_accessible(page)
    button(page, "Make the account").click()
    password = re.search(r"Password: (\S+)", page.get_by_role("dialog").locator("pre").inner_text())[1]
    button(page, "Done").click()
    expect(page.get_by_role("row", name="Site manager")).to_contain_text("Outer sound")
    page.get_by_role("link", name="Audit trail").click()
    expect(page.get_by_text("Site manager (manager@example.org): viewer in Outer sound")).to_be_visible()
    choose_from_account_menu(page, "Sign out")

    type_password(page, "manager@example.org", password)
    expect(page).to_have_url(f"{service.url}/#/dashboard")
    expect(page.get_by_role("navigation", name="Main").get_by_role("link")).to_have_text(["Farms", "Designs", "Queue"])

    choose_from_account_menu(page, "Password and API tokens")
    button(page, "New token").click()
    page.get_by_role("textbox", name="Name").fill("Weekly report")
    page.keyboard.press("Enter")
    script = client_of(service, {"Authorization": f"Bearer {page.get_by_role('dialog').locator('pre').inner_text()}"})
    assert body_of(script.get("/me"))["name"] == "Site manager"
    button(page, "Done").click()
    button(page, "Revoke Weekly report").click()
    button(page, "Revoke").click()
    expect(page.get_by_role("table", name="API tokens")).to_be_hidden()
    problem_of(script.get("/me"), 401)


def test_unsaved_work_waits_for_its_author_and_is_not_shown_to_the_next_user(page_of, service):
    project = new_project(service)
    author, colleague = (new_user(service, "designer", [project], name) for name in ("Author", "Colleague"))
    design = create_design(author.api, MARKER)
    page = page_of(author)
    # As a release that knew no authors left it.
    unowned = [f"seapen.draft.{design['id']}", {"text": MARKER.replace("Marker", "Half done"), "revision": 1}]
    page.evaluate("([key, draft]) => localStorage.setItem(key, JSON.stringify(draft))", unowned)
    page.get_by_role("link", name="Marker").click()
    expect(field(page, "Name")).to_have_value("Half done")
    field(page, "Name").fill("Nearly done")

    service.query("DELETE FROM sessions WHERE user_id = :id", id=author.id)
    page.reload()
    type_password(page, colleague.username, colleague.password)
    expect(field(page, "Name")).to_have_value("Marker")
    field(page, "Name").fill("Another idea")
    choose_from_account_menu(page, "Sign out")

    type_password(page, author.username, author.password)
    expect(page.get_by_role("row", name="Marker")).to_contain_text("Unsaved changes")
    page.get_by_role("link", name="Marker").click()
    expect(field(page, "Name")).to_have_value("Nearly done")


def test_a_session_that_ends_asks_for_the_password_and_returns_to_the_same_page(page_of, service):
    user = new_user(service, "designer")
    page = page_of(user)
    page.goto(f"{service.url}/#/account")
    page.get_by_label("Current password").fill(user.password)
    page.get_by_label("New password").fill("short")
    page.keyboard.press("Enter")
    expect(page.get_by_text("needs from 12 to 256 characters")).to_be_visible()
    assert_accessible(page)

    service.api.put(f"/admin/users/{user.id}/password", json={"password": "a new one from the admin"})
    button(page, "Change password").click()
    type_password(page, user.username, "a new one from the admin")
    expect(page.get_by_role("heading", name="API tokens")).to_be_visible()
