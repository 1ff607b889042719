import re
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.core.management import call_command
from django.utils import timezone

from tests.selector.quotes.steps import member_of

pytestmark = pytest.mark.django_db

PAGES = ["/admin/login/", "/desk/login/"]
PASSWORD, NEW_PASSWORD = "the first phrase", "quite another phrase"


@pytest.fixture(autouse=True)
def engineer():
    return member_of("Sales", "eng", password=PASSWORD, email="eng@example.com", is_staff=True)


def sign_in(client, page="/desk/login/", username="eng", password=PASSWORD, **more):
    return client.post(page, {"username": username, "password": password}, **more)


def lock(client, page="/desk/login/"):
    return [sign_in(client, page, password="wrong").status_code for _ in range(5)]


@pytest.mark.parametrize("page", PAGES)
def test_the_fifth_wrong_password_locks_both_pages(client, page):
    assert lock(client, page) == [200, 200, 200, 200, 429]
    for response in (sign_in(client, other) for other in PAGES):
        assert (response.status_code, response["Retry-After"]) == (429, "900")
        assert "Try again in 15 minutes" in response.text
    assert "_auth_user_id" not in client.session


def test_a_lock_spares_other_addresses_and_other_users(client):
    member_of("Sales", "colleague", password=PASSWORD)
    lock(client)
    assert sign_in(client, REMOTE_ADDR="192.0.2.1").status_code == 302
    assert sign_in(client, username="colleague").status_code == 302


def test_a_made_up_address_or_browser_does_not_escape_the_lock(client):
    lock(client)
    headers = {"X-Forwarded-For": "192.0.2.1", "User-Agent": "Another"}
    assert sign_in(client, headers=headers).status_code == 429


def test_a_lock_runs_out(client):
    lock(client)
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert sign_in(client).status_code == 302


def test_the_command_unlocks(client):
    lock(client)
    call_command("axes_reset_username", "eng")
    assert sign_in(client).status_code == 302


def test_an_admin_unlocks_and_is_shown_no_password(client, admin_client):
    sign_in(client, password="nearly the phrase")
    lock(client)
    page = f"/admin/axes/accessattempt/{AccessAttempt.objects.get().pk}"
    assert "nearly the phrase" not in admin_client.get(f"{page}/change/").text
    admin_client.post(f"{page}/delete/", {"post": "yes"})
    assert sign_in(client).status_code == 302


@pytest.mark.parametrize("username", ["a\0b", "x" * 1000, ""])
def test_an_impossible_name_is_only_refused(client, username):
    assert sign_in(client, username=username).status_code == 200


def test_code_can_sign_in_with_no_request(client):
    assert not client.login(username="eng", password="wrong")
    assert client.login(username="eng", password=PASSWORD)


@pytest.mark.parametrize("page", PAGES)
def test_each_page_offers_a_reset(client, page):
    assert 'href="/password/"' in client.get(page).text


def test_a_mailed_link_sets_a_password_once_and_lifts_the_lock(client, mailoutbox, settings):
    settings.SITE_URL = "https://shop.example.com"
    lock(client)
    client.post("/password/", {"email": "ENG@example.com"})
    [mail] = mailoutbox
    link = re.search(r"https://shop\.example\.com(/\S+)", mail.body)[1]

    typed = {"new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD}
    done = client.post(client.get(link).url, typed, follow=True)

    assert "Your password has been changed" in done.text
    assert "This link no longer works" in client.get(link, follow=True).text
    assert sign_in(client).status_code == 200
    assert sign_in(client, password=NEW_PASSWORD).status_code == 302


def test_a_stranger_gets_no_mail_and_the_same_answer(client, mailoutbox):
    response = client.post("/password/", {"email": "nobody@example.com"}, follow=True)
    assert "If an account has that address" in response.text
    assert mailoutbox == []


@pytest.mark.parametrize("user", ["MQ", "AA", "%00", "OTk5OTk5OTk5OTk5OTk5OTk5OTk5OTk5"])
def test_a_damaged_link_offers_a_new_one(client, user):
    assert "Ask for a new link" in client.get(f"/password/{user}/abc-def/").text
