"""Prints a sheet in the language that it was written in."""

from django.utils import translation

from selector.documents.data_sheet.content import Content
from selector.documents.pdf import Paper, html_to_pdf, render_html


def data_sheet_html(content: Content, paper: str = Paper.A4) -> str:
    with translation.override(content["language"]):
        return render_html("documents/data_sheet.html", {"sheet": content, "paper": paper})


def data_sheet_pdf(content: Content, paper: str = Paper.A4) -> bytes:
    """Raises PdfUnavailable."""
    return html_to_pdf(data_sheet_html(content, paper))


def data_sheet_name(content: Content) -> str:
    """For the downloaded file, without its extension."""
    with translation.override(content["language"]):
        words = (translation.gettext("data sheet"), content["tag"], content["designation"])
    return " ".join(filter(None, words))
