"""Each mail's words. None holds a visitor's own text, so no form can send that to a stranger."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _

from selector.quotes.models import Enquiry, OutgoingMail, Quote, Seller, Stage


def site_url(request: HttpRequest) -> str:
    return settings.SITE_URL or request.build_absolute_uri("/").rstrip("/")


def queue_receipt(enquiry: Enquiry, site: str) -> None:
    with translation.override(enquiry.language):
        body = _body("receipt", link=_customer_link(enquiry, site, enquiry.language))
        _queue(enquiry, enquiry.email, _("We have your request for a quote"), body)


def queue_quote(quote: Quote, to: str, site: str, message: str = "") -> None:
    """`message` is the sales engineer's own."""
    with translation.override(quote.language):
        link = _customer_link(quote.enquiry, site, quote.language)
        body = _body("quote", quote=quote, link=link, message=message)
        subject = _("Your quote %(number)s") % {"number": quote.full_number}
        _queue(quote.enquiry, to, subject, body, attached=quote)


def queue_request_notice(enquiry: Enquiry, site: str) -> None:
    with translation.override(settings.LANGUAGE_CODE):
        _notify_sales(enquiry, _("New request for a quote: %(enquiry)s"), site)


def queue_answer_notice(enquiry: Enquiry, site: str) -> None:
    with translation.override(settings.LANGUAGE_CODE):
        is_won = enquiry.stage == Stage.WON
        news = _("%(enquiry)s was accepted") if is_won else _("%(enquiry)s was declined")
        _notify_sales(enquiry, news, site)


def _notify_sales(enquiry: Enquiry, news: str, site: str) -> None:
    subject = news % {"enquiry": enquiry}
    body = _body("notice", news=subject, link=site + enquiry.get_absolute_url())
    _queue(enquiry, Seller.current().email, subject, body)


def _customer_link(enquiry: Enquiry, site: str, language: str) -> str:
    query = "" if language == settings.LANGUAGE_CODE else f"?lang={language}"
    return site + enquiry.customer_path + query


def _body(name: str, **context: Any) -> str:
    text = render_to_string(f"quotes/mail/{name}.txt", {"seller": Seller.current(), **context})
    return text.strip() + "\n"


def _queue(enquiry: Enquiry, to: str, subject: str, body: str, **more: Any) -> None:
    if to:
        OutgoingMail.objects.create(enquiry=enquiry, to=to, subject=subject, body=body, **more)
