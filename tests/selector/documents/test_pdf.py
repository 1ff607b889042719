import base64
import builtins
import io
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import urlencode

import pytest
from PIL import Image
from pypdf import PdfReader

from selector.documents import pdf
from tests.selector.documents.reading import BLOWER, pdf_text

STYLE = b"p::after { content: ' fetched' }"


def picture():
    stream = io.BytesIO()
    Image.new("RGB", (4, 4), "red").save(stream, "PNG")
    return stream.getvalue()


def naming(image, stylesheet):
    """A page that names both in each of the ways that WeasyPrint would follow."""
    svg = f'<svg xmlns="http://www.w3.org/2000/svg"><image href="{image}"/></svg>'
    return f"""
        <link rel="stylesheet" href="{stylesheet}"><link rel="attachment" href="{stylesheet}">
        <style>
          @import url("{stylesheet}");
          @font-face {{ font-family: own; src: url("{image}") }}
          p {{ background: url("{image}") }}
        </style>
        <p>Plain</p><img src="{image}"><object data="{image}"></object>{svg}
        <img src="data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}">
        <a rel="attachment" href="{stylesheet}">link</a>
    """


def assert_nothing_came_in(content):
    document = PdfReader(io.BytesIO(content))
    assert "fetched" not in pdf_text(content)
    assert not document.attachments
    assert b"/EmbeddedFile" not in content
    assert not document.pages[0].images


@pytest.mark.parametrize("prefix", ["file://", "", "/static/" + "%2e%2e/" * 12, "/static/"])
def test_no_local_file_is_read(tmp_path, prefix):
    (tmp_path / "own.png").write_bytes(picture())
    (tmp_path / "own.css").write_bytes(STYLE)

    html = naming(f"{prefix}{tmp_path}/own.png", f"{prefix}{tmp_path}/own.css")

    assert_nothing_came_in(pdf.html_to_pdf(html))


def test_no_url_is_called():
    calls = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            calls.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        own = f"http://127.0.0.1:{server.server_port}"
        try:
            assert_nothing_came_in(pdf.html_to_pdf(naming(f"{own}/own.png", f"{own}/own.css")))
        finally:
            server.shutdown()

    assert calls == []


def test_an_image_written_into_the_page_and_a_bundled_stylesheet_are_used():
    image = f'<img src="data:image/png;base64,{base64.b64encode(picture()).decode()}">'
    styled = '<link rel="stylesheet" href="/static/css/quote.css"><p class="line-flag">flag</p>'

    content = pdf.html_to_pdf(image + styled)

    assert len(PdfReader(io.BytesIO(content)).pages[0].images) == 1
    assert "FLAG" in pdf_text(content)


@pytest.mark.django_db
def test_without_pango_the_page_says_how_to_install_it(client, monkeypatch):
    real_import = builtins.__import__

    def without_pango(name, *arguments, **options):
        if name == "selector.documents.typesetting":
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real_import(name, *arguments, **options)

    monkeypatch.setattr(builtins, "__import__", without_pango)

    response = client.post(f"/documents/data-sheet/?{urlencode(BLOWER)}")

    assert response.status_code == 503
    assert "apt install libpango" in response.text


def test_a_missing_pango_is_found_without_making_a_pdf(monkeypatch):
    assert pdf.pdf_support_problem() is None

    monkeypatch.setattr(pdf, "_loads", lambda library: False)

    assert "brew install pango" in pdf.pdf_support_problem()
