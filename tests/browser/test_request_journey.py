"""From a customer's request to its acceptance, and quick entry by keyboard."""

from email import message_from_bytes, policy
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.browser.looks import PHONE, scrolls_sideways, serious_findings
from tests.selector.quotes.steps import BLOWER, TOO_HEAVY, pdf_text

PASSWORD = "only-for-this-test"


@pytest.fixture(scope="module")
def engineer(site):
    site.run(
        "from django.contrib.auth.models import Group, User\n"
        f"user = User.objects.create_user('engineer', password='{PASSWORD}')\n"
        "user.groups.add(Group.objects.get(name='Sales'))"
    )
    return "engineer"


@pytest.fixture
def desk(site, open_page, engineer):
    page = open_page()
    page.goto(f"{site.url}/desk/")
    page.get_by_label("Username").fill(engineer)
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    expect(page.get_by_role("heading", name="Inbox")).to_be_visible()
    return page


def press(page, name):
    page.get_by_role("button", name=name).click()


def assert_presentable(page, heading):
    expect(page.get_by_role("heading", level=1)).to_contain_text(heading)
    page.wait_for_load_state()
    assert serious_findings(page) == []
    size = page.viewport_size
    page.set_viewport_size(PHONE)
    assert not scrolls_sideways(page)
    page.set_viewport_size(size)


def mailed_link(site, to):
    files = (site.folder / "mail").iterdir()
    mails = [message_from_bytes(file.read_bytes(), policy=policy.default) for file in files]
    [quote] = [mail for mail in mails if mail["To"] == to and mail.is_multipart()]
    return next(word for word in quote.get_body().get_content().split() if site.url in word)


def test_from_request_to_acceptance(site, open_page, desk):
    customer = open_page(viewport=PHONE)
    for duty, button in ((BLOWER, "Add to your request"), (TOO_HEAVY, "Ask a sales engineer")):
        customer.goto(f"{site.url}/select/size/?{urlencode(duty)}")
        press(customer, button)
        expect(customer.get_by_text("Added to your request")).to_be_visible()
    customer.get_by_label("Tag").first.fill("B-101")
    customer.get_by_label("Quantity").first.fill("30")
    customer.get_by_label("Company").fill("Journey Cement")
    customer.get_by_label("Your name").fill("Plant Buyer")
    customer.get_by_label("Email").fill("journey@example.com")
    assert_presentable(customer, "Your request")
    customer.get_by_role("button", name="Send the request").dblclick()
    expect(customer.get_by_text("A sales engineer will answer it")).to_be_visible()

    desk.get_by_label("Search").fill("journey")
    press(desk, "Show")
    desk.wait_for_url("**q=journey**")
    expect(desk.get_by_role("button", name="Make the draft")).to_have_count(1)
    assert_presentable(desk, "Inbox")
    press(desk, "Make the draft")
    line = desk.get_by_role("group", name="Line 1")
    line.get_by_label("Manual price").fill("19.75")
    line.get_by_label("Discount").fill("50")
    assert_presentable(desk, "Draft quote")
    press(desk, "Check and issue")
    assert_presentable(desk, "Check and issue")
    press(desk, "Issue and mail")
    assert_presentable(desk, "Q-")

    customer = open_page()
    customer.goto(mailed_link(site, "journey@example.com"))
    assert_presentable(customer, "Quote Q-")
    heading = customer.get_by_role("columnheader", name="Amount").bounding_box()
    amount = customer.get_by_role("cell", name="€296.25").first.bounding_box()
    assert amount["x"] == heading["x"]
    with customer.expect_download() as download:
        customer.get_by_role("link", name="Download the PDF").click()
    text = pdf_text(download.value.path().read_bytes())
    assert all(words in text for words in ("B-101", "1070T10", "€296.25", "is incomplete"))
    customer.get_by_label("Your order number").fill("Order 4711")
    press(customer, "Accept the quote")
    expect(customer.get_by_role("heading", name="Accepted")).to_be_visible()

    desk.reload()
    expect(desk.get_by_text("The customer answered")).to_be_visible()
    expect(desk.get_by_text("Order 4711")).to_be_visible()


def test_quick_entry_needs_only_the_keyboard(site, desk):
    desk.goto(f"{site.url}/desk/quick/")
    for typed in ("55", "1500", "60", "45", "lobe blower"):
        desk.keyboard.type(typed)
        desk.keyboard.press("Tab")
    expect(desk.get_by_role("radio", name="Lobe blower").first).to_be_checked()
    add = desk.get_by_role("button", name="Add 1070T10")
    expect(add).to_be_visible()
    assert_presentable(desk, "Quick entry")

    desk.keyboard.press(f"Alt+{add.get_attribute('data-alt-key')}")
    expect(desk.get_by_text("Added: 1070T10")).to_be_visible()
    desk.wait_for_load_state()
    desk.keyboard.press("Alt+Digit0")
    expect(desk.get_by_role("group", name="Line 1")).to_contain_text("1070T10")


def test_a_request_is_sent_without_javascript(site, open_page):
    page = open_page(java_script_enabled=False)
    page.goto(f"{site.url}/documents/quote/?{urlencode(BLOWER)}")
    press(page, "Add to your request")
    page.get_by_label("Your name").fill("Plant Buyer")
    page.get_by_label("Email").fill("plain@example.com")
    press(page, "Send the request")
    expect(page.get_by_text("Your request has been sent")).to_be_visible()
