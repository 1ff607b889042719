"""What the views of requests and quotes have in common."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from couplingsite.values.display import say
from couplingsite.values.text import Refusal, Text
from selector.documents.pdf import pdf_response
from selector.engine.duty import Duty
from selector.engine.reader import InvalidDuty
from selector.links import duty_from_query
from selector.quotes.models import IssuedDocument, Quote
from selector.report.labels import FIELD_LABELS
from selector.snapshot import current_catalog

UNPROCESSABLE = 422


@contextmanager
def refusal_as_message(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        messages.error(request, say(refusal.text))


def linked_duty(request: HttpRequest) -> Duty:
    """The duty in the query. Raises Refusal with its first fault."""
    try:
        return duty_from_query(request.GET, current_catalog())
    except InvalidDuty as invalid:
        name, reasons = next(iter(invalid.errors.items()))
        text = Text("{field}: {reason}", field=FIELD_LABELS[name], reason=reasons[0])
        raise Refusal(text) from invalid


def cannot_quote(request: HttpRequest, refusal: Refusal) -> HttpResponse:
    context = {"reason": say(refusal.text)}
    return render(request, "quotes/cannot_quote.html", context, status=UNPROCESSABLE)


def posted_action(request: HttpRequest) -> tuple[str, str]:
    """A button's value is a verb, then perhaps a colon and what it acts on."""
    verb, _colon, target = request.POST.get("action", "").partition(":")
    return verb, target


def stored_pdf(quote: Quote) -> HttpResponse:
    pdf = IssuedDocument.objects.values_list("pdf", flat=True).get(quote=quote)
    return pdf_response(bytes(pdf), quote.full_number)


def stored_content(quote: Quote) -> dict[str, object]:
    return IssuedDocument.objects.values_list("content", flat=True).get(quote=quote)


def whole_number(text: str) -> int | None:
    """
    >>> whole_number("12"), whole_number("-1"), whole_number("9" * 30)
    (12, None, None)
    """
    return int(text) if text.isdecimal() and len(text) < 10 else None
