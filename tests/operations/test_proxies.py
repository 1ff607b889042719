from ipaddress import ip_network

import pytest
from django.http import HttpResponse

from couplingsite.safety.proxies import forwarded_headers

FORWARDED = {
    "X-Forwarded-For": "198.51.100.7",
    "X-Forwarded-Proto": "https",
    "X-Forwarded-Host": "shop.example.com",
}


@pytest.fixture
def seen(rf, settings):
    settings.TRUSTED_PROXIES = [ip_network("10.0.0.0/8")]
    settings.ALLOWED_HOSTS = ["testserver", "shop.example.com"]

    def seen_(peer, headers):
        request = rf.get("/", headers=headers, REMOTE_ADDR=peer)
        forwarded_headers(lambda _request: HttpResponse())(request)
        return request.META["REMOTE_ADDR"], request.build_absolute_uri()

    return seen_


@pytest.mark.parametrize("peer", ["10.0.0.1", "::ffff:10.0.0.1"])
def test_a_listed_proxy_is_believed(seen, peer):
    assert seen(peer, FORWARDED) == ("198.51.100.7", "https://shop.example.com/")


def test_anyone_else_is_not(seen):
    assert seen("192.0.2.1", FORWARDED) == ("192.0.2.1", "http://testserver/")


@pytest.mark.parametrize(
    ("chain", "client"),
    [
        ("203.0.113.9, 198.51.100.7, 10.0.0.2", "198.51.100.7"),
        ("10.0.0.3, 198.51.100.7", "198.51.100.7"),
        ("198.51.100.7:50123", "198.51.100.7"),
        ("203.0.113.9, unknown", "10.0.0.1"),
        ("", "10.0.0.1"),
    ],
)
def test_the_client_is_the_nearest_hop_that_is_no_proxy(seen, chain, client):
    assert seen("10.0.0.1", {"X-Forwarded-For": chain})[0] == client


@pytest.mark.django_db
def test_by_default_no_header_is_believed(client):
    request = client.get("/healthz", headers=FORWARDED).wsgi_request
    assert request.META["REMOTE_ADDR"] == "127.0.0.1"
    assert request.build_absolute_uri("/") == "http://testserver/"
