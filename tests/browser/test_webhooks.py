"""The pages for other systems: webhooks, their hosts, and the API's reference."""

import pytest
from playwright.sync_api import expect

from seapen_client import verify_webhook
from tests.browser.axe import assert_accessible
from tests.support.accounts import new_project
from tests.support.receiver import running_receiver


def test_admin_allows_a_host_and_tries_a_webhook_by_keyboard(page, service):
    project = new_project(service)
    with running_receiver() as receiver:
        page.goto(f"{service.url}/#/admin/webhooks")
        page.reload()  # the project is newer than the page's list of them
        host = page.get_by_role("textbox", name="Host")
        host.fill(f"{receiver.origin}/hooks")
        host.press("Enter")
        expect(page.get_by_text("A whole host is allowed")).to_be_visible()
        host.fill(receiver.origin)
        host.press("Enter")
        forbid = page.get_by_role("button", name=f"Remove {receiver.origin}")
        expect(forbid).to_be_visible()
        assert_accessible(page)

        page.get_by_role("link", name="project\u2019s webhooks").press("Enter")
        page.get_by_role("combobox", name="Project").select_option(project)
        expect(page.get_by_text("This project has none yet")).to_be_visible()
        page.get_by_role("button", name="New webhook").press("Enter")
        expect(page.get_by_role("textbox", name="Address")).to_be_focused()
        page.keyboard.insert_text(f"{receiver.origin}/hooks")
        page.keyboard.press("Enter")
        secret = page.get_by_text("whsec_").inner_text()
        page.get_by_role("button", name="Done").press("Enter")
        expect(page.get_by_role("dialog")).to_be_hidden()

        receiver.answers = [500]
        page.get_by_role("button", name="Send a ping").press("Enter")
        deliveries = page.get_by_role("table", name="Deliveries")
        expect(deliveries).to_contain_text("The receiver answered 500.")
        assert_accessible(page)
        page.get_by_role("button", name="Try now").press("Enter")
        expect(deliveries).to_contain_text("The receiver answered 204. Tried 2 times.")
        assert verify_webhook(secret, receiver.calls[1].headers, receiver.calls[1].body)["type"] == "ping"

        page.get_by_role("button", name="Remove").press("Enter")
        page.get_by_role("dialog").get_by_role("button", name="Remove").press("Enter")
        expect(page.get_by_text("This project has none yet")).to_be_visible()
        page.go_back()
        forbid.press("Enter")
        expect(forbid).to_be_hidden()


@pytest.mark.long
def test_reference_needs_no_other_host_and_tries_a_route_as_the_signed_in_user(page, service):
    page.goto(f"{service.url}/api/v1/docs#/account/get_me")
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text('"role": "admin"')
