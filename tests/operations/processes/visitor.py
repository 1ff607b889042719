"""Just enough of a browser to fill in forms on a real server."""

from dataclasses import dataclass
from urllib.error import HTTPError
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from tests.operations.sample_site import PASSWORD
from tests.selector.quotes.steps import fields_of


@dataclass
class Page:
    status: int
    url: str
    headers: dict
    content: bytes

    @property
    def text(self):
        return self.content.decode()


class Visitor:
    """Its cookies go to every port, as they would to every server behind one name."""

    def __init__(self):
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())

    def open(self, url, body=None, headers=None):
        try:
            response = self.opener.open(Request(url, body, headers or {}), timeout=120)
        except HTTPError as error:
            response = error
        with response:
            return Page(response.status, response.url, response.headers, response.read())

    def submit(self, page, typed=None, *, to=None, headers=None):
        body = encode_multipart(BOUNDARY, fields_of(page) | (typed or {}))
        headers = {"Content-Type": MULTIPART_CONTENT, **(headers or {})}
        return self.open(to or page.url, body, headers)

    def sign_in(self, site, username="admin", password=PASSWORD):
        form = self.open(f"{site.url}/desk/login/")
        inbox = self.submit(form, {"username": username, "password": password})
        assert (inbox.status, inbox.url) == (200, f"{site.url}/desk/")
        return self
