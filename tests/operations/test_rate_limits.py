from urllib.parse import urlencode

import pytest
from django.test import Client
from django.urls import get_resolver
from django.utils import timezone

from couplingsite.safety.models import Usage
from couplingsite.safety.routes import RULES
from selector.quotes.models import Enquiry
from tests.selector.quotes.steps import BLOWER, collect, fields_of, request_form, send_request

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def limits_on(settings):
    settings.RATE_LIMITS = True


def having_used(count):
    assert Usage.objects.update(count=count)


def upload(client, **more):
    return client.post("/lists/", {"pasted": "Tag\tPower"}, **more).status_code


@pytest.mark.parametrize("name", RULES)
def test_every_limited_route_exists(name):
    resolver, (*namespaces, route) = get_resolver(), name.split(":")
    for namespace in namespaces:
        resolver = resolver.namespace_dict[namespace][1]
    assert route in resolver.reverse_dict


def test_the_hundredth_upload_passes_and_the_next_waits_for_the_hour_to_end(client):
    upload(client)
    having_used(99)
    assert upload(client) != 429
    assert upload(Client()) == 429
    assert upload(client, REMOTE_ADDR="192.0.2.1") != 429
    assert client.get("/lists/").status_code == 200
    Usage.objects.update(ends=timezone.now())
    assert upload(client) != 429


def test_one_ipv6_network_is_one_visitor(client):
    upload(client, REMOTE_ADDR="2001:db8:0:1::1")
    having_used(100)
    assert upload(client, REMOTE_ADDR="2001:db8:0:1::2") == 429
    assert upload(client, REMOTE_ADDR="2001:db8:0:2::1") != 429


def test_staff_have_ten_times_as_much_of_their_own(client, admin_client):
    upload(client), upload(admin_client)
    having_used(999)
    assert upload(client) == 429
    assert upload(admin_client) != 429
    assert upload(admin_client) == 429


def test_the_limits_can_be_turned_off(client, settings):
    upload(client)
    having_used(100)
    settings.RATE_LIMITS = False
    assert upload(client) != 429


def test_all_pdfs_share_a_limit_and_the_api_refuses_in_json(client):
    client.post("/api/v1/data-sheet", {}, "application/json")
    having_used(300)
    response = client.post("/api/v1/data-sheet", BLOWER, "application/json")
    assert response.status_code == 429
    assert 3000 < int(response["Retry-After"]) <= 3600
    assert "Try again in" in response.json()["errors"]["request"][0]
    for page in ("data-sheet", "quote"):
        assert client.post(f"/documents/{page}/?{urlencode(BLOWER)}").status_code == 429


def test_a_refused_request_keeps_what_was_typed_and_can_be_sent_later(client):
    notes = 'Line one\n<b>"two"</b>'
    collect(client)
    send_request(Client())
    having_used(60)

    refusal = client.post("/request/", request_form(client, notes=notes))
    assert refusal.status_code == 429
    assert client.post("/request/", request_form(client, action="save")).status_code == 302
    Usage.objects.update(ends=timezone.now())
    sent = client.post("/request/", fields_of(refusal))

    assert Enquiry.objects.get(token=sent.url.split("/")[2]).notes == notes


def test_one_mailbox_is_protected_from_many_senders(mailoutbox):
    send_request(Client(), email="buyer@example.com")
    having_used(40)
    mailoutbox.clear()
    other = Client(REMOTE_ADDR="192.0.2.1")
    collect(other)

    refusal = other.post("/request/", request_form(other, email="Buyer+2@example.com"))

    assert "as many mails as the site allows" in refusal.text
    assert "24 hours" in refusal.text
    assert mailoutbox == []
    assert other.post("/request/", request_form(other, email="b@example.com")).status_code == 302


def test_reset_mail_is_limited_for_each_mailbox(client, admin_user, mailoutbox):
    for sender in range(12):
        client.post("/password/", {"email": admin_user.email}, REMOTE_ADDR=f"192.0.2.{sender}")
    assert len(mailoutbox) == 10


def test_a_refusal_never_repeats_a_password(client):
    client.post("/desk/login/")
    having_used(200)
    refusal = client.post("/desk/login/", {"username": "a", "password": "a secret phrase"})
    assert refusal.status_code == 429
    assert "a secret phrase" not in refusal.text


def test_other_routes_ask_the_database_nothing_more(client, django_assert_num_queries):
    with django_assert_num_queries(1):
        client.get("/healthz")
