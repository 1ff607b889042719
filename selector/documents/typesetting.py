"""All use of WeasyPrint. Importing this is slow and needs Pango, so go through `pdf`."""

import gc
import mimetypes
from functools import cache
from pathlib import Path
from urllib.parse import unquote

from django.conf import settings
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from couplingsite.environment import ASSETS_DIR

STATIC_DIR = (ASSETS_DIR / "static").resolve()
# Links such as /static/pictures/mark.svg need a base to be resolved against. It is never called.
_BASE_URL = "https://bundled.invalid"
_YOUNG_COLLECTIONS_TO_A_FULL = 25


class BundledOnly(URLFetcher):
    """Gives a document the site's own static files and the images written into it, and no more."""

    def fetch(self, url: str, headers: dict[str, str] | None = None) -> URLFetcherResponse:
        if url.startswith("data:image/"):
            return super().fetch(url, headers)
        path = _bundled_file(url)
        content_type = mimetypes.guess_type(path)[0] or "application/octet-stream"
        return URLFetcherResponse(url, path.read_bytes(), {"Content-Type": content_type})


def _bundled_file(url: str) -> Path:
    prefix = _BASE_URL + settings.STATIC_URL
    if url.startswith(prefix):
        path = (STATIC_DIR / unquote(url.removeprefix(prefix))).resolve()
        if path.is_relative_to(STATIC_DIR):
            return path
    raise ValueError("A document may only use bundled files.")


@cache
def _shared() -> tuple[BundledOnly, FontConfiguration, CSS]:
    fetcher, fonts = BundledOnly(allowed_protocols={"data"}), FontConfiguration()
    rules = (STATIC_DIR / "css" / "document.css").read_text(encoding="utf-8")
    return fetcher, fonts, CSS(string=rules, font_config=fonts, url_fetcher=fetcher)


def typeset(html: str) -> bytes:
    """A layout is a mass of short-lived cycles. Collecting once, afterwards, keeps them from
    growing old, which would have the collector search the whole heap every few documents."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return _write_pdf(html)
    finally:
        # The request itself outlives a young collection, and only a full one frees its cycles.
        gc.collect(2 if gc.get_count()[1] >= _YOUNG_COLLECTIONS_TO_A_FULL else 0)
        if was_collecting:
            gc.enable()


def _write_pdf(html: str) -> bytes:
    fetcher, fonts, stylesheet = _shared()
    document = HTML(string=html, base_url=_BASE_URL, url_fetcher=fetcher)
    return document.write_pdf(stylesheets=[stylesheet], font_config=fonts)
