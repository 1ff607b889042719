import re
from urllib.parse import urlencode

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import OperationalError, connection
from django.test import Client
from django.urls import reverse

from tests.selector.quotes.steps import BLOWER, collect, draft_of, fields_of

pytestmark = pytest.mark.django_db

MEGABYTE = 1024 * 1024


class Unreadable:
    def read(self, *size):
        raise AssertionError("The body was read.")

    readline = read


def declare(path, length, **more):
    extra = {"CONTENT_LENGTH": length, "wsgi.input": Unreadable(), **more}
    return Client(enforce_csrf_checks=True).generic("POST", path, **extra)


@pytest.mark.parametrize(
    ("path", "megabytes", "limit"),
    [("/request/", 3, "2.5 MB"), ("/api/v1/select", 3, "2.5 MB"), ("/lists/", 22, "20 MB")],
)
def test_a_large_body_is_refused_unread(path, megabytes, limit):
    response = declare(path, str(megabytes * MEGABYTE))
    assert response.status_code == 413
    assert f"the limit of {limit}" in response.text
    assert ("json" in response["Content-Type"]) == path.startswith("/api/")


def test_a_body_of_no_stated_length_is_refused():
    response = declare("/api/v1/select", "", HTTP_TRANSFER_ENCODING="chunked")
    assert "Content-Length" in response.json()["errors"]["body"][0]


def test_a_file_of_20_mb_reaches_its_form(client):
    file = SimpleUploadedFile("picture.png", b"\x89PNG\r\n\x1a\n".ljust(20 * MEGABYTE, b"\1"))
    assert client.post("/lists/", {"file": file}).status_code == 422


def test_too_much_pasted_text_names_its_limit(client):
    response = client.post("/lists/", {"pasted": "x" * 3 * MEGABYTE})
    assert response.status_code == 413
    assert "2.5 MB" in response.text


def test_too_many_fields_name_their_limit(client):
    response = client.post("/lists/", {f"field{n}": "" for n in range(1001)})
    assert response.status_code == 400
    assert "more fields than the limit of 1000" in response.text


def test_an_unknown_host_names_the_setting(client):
    assert "COUPLINGSITE_HOSTS" in client.get("/", headers={"Host": "other.example"}).text


def test_an_unknown_api_route_is_answered_in_json(client):
    response = client.get("/api/v1/nothing")
    assert (response.status_code, list(response.json())) == (404, ["errors"])


@pytest.mark.parametrize("path", ["/", "/desk/", "/admin/", "/api/v1/types", "/healthz"])
def test_a_failing_database_gives_503(admin_client, path):
    def fail(*_query):
        raise OperationalError("host db.internal is gone")

    with connection.execute_wrapper(fail):
        response = admin_client.get(path)

    assert response.status_code == 503
    assert "database" in response.text
    assert "db.internal" not in response.text


@pytest.mark.parametrize(
    "path",
    [
        *("/", "/select/factor/", "/select/type/", "/select/size/", "/catalog/search/"),
        *("/replace/", "/replace/check/", "/replace/machines/", "/replace/train/", "/request/"),
        *("/desk/", "/desk/customers/", "/desk/quick/", "/desk/mail/"),
        *("/admin/catalog/size/", "/admin/auth/user/", "/admin/auth/user/%00/change/"),
        *("/api/v1/applications", "/api/v1/interchange", "/drawings/%00.svg"),
    ],
)
def test_nul_in_a_query_is_never_a_fault(admin_client, path):
    for names in (["q"], ["key", "username"], ["status", "owner", "page", "replaces", *BLOWER]):
        assert admin_client.get(path, dict.fromkeys(names, "a\0b")).status_code < 500


def test_nul_in_any_field_of_a_form_is_never_a_fault(admin_client, admin_user):
    collect(admin_client)
    pages = [
        *("/request/", "/lists/", "/password/", reverse("quotes:new-customer")),
        f"/documents/quote/?{urlencode(BLOWER)}",
        draft_of(admin_user).get_absolute_url(),
    ]
    for path in pages:
        page = admin_client.get(path)
        names = {*fields_of(page), *re.findall(r'<textarea name="([^"]+)"', page.text)}
        assert admin_client.post(path, dict.fromkeys(names, "a\0b")).status_code < 500


@pytest.mark.skipif("connection.vendor != 'postgresql'", reason="SQLite takes NUL in text")
def test_nul_that_reaches_postgresql_is_named(admin_client):
    response = admin_client.get("/admin/auth/user/?username=a%00b")
    assert response.status_code == 400
    assert "NUL character" in response.text
