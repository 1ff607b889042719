import gzip
import re
from pathlib import Path

import pytest
from django.contrib.staticfiles import finders
from django.test import Client
from django.views.defaults import permission_denied, server_error

from catalog.vocabulary import Arrangement, Shape


@pytest.mark.django_db
def test_a_missing_page_offers_a_way_on(client):
    response = client.get("/no-such-page/")
    assert response.status_code == 404
    assert "There is no such page" in response.text
    assert "Confirm every selection" in response.text


def test_the_server_error_page_needs_no_database(rf):
    assert "Something went wrong on our side" in server_error(rf.get("/")).text


def test_a_refusal_says_what_to_do(rf):
    assert "ask an administrator" in permission_denied(rf.get("/"), Exception()).text


def test_a_query_too_long_to_read_gets_the_bad_request_page(client):
    response = client.get("/catalog/?" + "a=1&" * 1001)
    assert response.status_code == 400
    assert "That request could not be read" in response.text


@pytest.mark.django_db
def test_a_stale_form_is_explained():
    response = Client(enforce_csrf_checks=True).post("/admin/login/")
    assert response.status_code == 403
    assert "The form could not be accepted" in response.text


def test_only_staff_are_shown_the_desk(client, admin_client):
    assert 'href="/desk/"' not in client.get("/no-such-page/").text
    assert 'href="/desk/"' in admin_client.get("/no-such-page/").text


def test_the_favicon_is_served(client):
    response = client.get("/favicon.ico", follow=True)
    assert response["Content-Type"].startswith("image/svg+xml")


@pytest.mark.parametrize("name", [*Arrangement, *(f"shape-{shape}" for shape in Shape)])
def test_every_arrangement_and_shape_has_a_picture(name):
    assert finders.find(f"pictures/{name}.svg")


@pytest.mark.django_db
def test_the_first_page_and_all_it_loads_stay_under_100_kb(client):
    page = client.get("/")
    names = set(re.findall(r'(?:src|href)="/static/([^"]+)"', page.text))
    files = [page.content, *(Path(finders.find(name)).read_bytes() for name in names)]
    assert "css/site.css" in names
    assert sum(len(gzip.compress(content, 6)) for content in files) < 100_000
