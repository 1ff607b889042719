import re
from html import unescape

import pytest


def words(markup):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", markup)).split())


class Page:
    """A page as its reader sees it, with every kind of space made a plain one."""

    def __init__(self, response):
        assert response.status_code == 200
        self.html = response.text
        self.text = words(self.html)
        self.links = [unescape(link) for link in re.findall(r'href="([^"]+)"', self.html)]
        self.rows = [
            [words(cell) for cell in re.findall(r"<t[hd][ >].*?</t[hd]>", row, re.DOTALL)]
            for row in re.findall(r"<tr[ >].*?</tr>", self.html, re.DOTALL)
        ]

    def row(self, name):
        """The cells of the first row that begins with this name."""
        return next(row[1:] for row in self.rows if row[0].startswith(name))


@pytest.fixture
def visit(client, db):
    return lambda path, **query: Page(client.get(f"/catalog/{path}", query))
