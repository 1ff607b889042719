"""How couplings chosen anywhere on the site reach a request or a draft quote."""

from collections.abc import Iterable
from datetime import timedelta
from itertools import islice
from typing import Any, NamedTuple

from django.conf import settings
from django.db import transaction
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import get_language

from couplingsite.values.text import Refusal, Text
from couplingsite.values.units import System
from selector.engine.duty import Duty
from selector.links import system_from_query
from selector.prices.models import MAX_QUANTITY
from selector.quotes.drafts import TOO_MANY_LINES, append_items, new_draft
from selector.quotes.models import Customer, Enquiry, Quote, RequestItem, Stage
from selector.quotes.models.fields import LANGUAGES, LONGEST_REPLACES, LONGEST_TAG, MAX_LINES
from selector.quotes.selections import Chooser

_SESSION_KEY = "enquiry"


class Wanted(NamedTuple):
    """A duty with no designation gets the best candidate, or goes to a person if there is none."""

    duty: Duty
    tag: str = ""
    quantity: int = 1
    replaces: str = ""


def page_language() -> str:
    language = get_language()
    return language if language in LANGUAGES else settings.LANGUAGE_CODE


def asked_system(request: HttpRequest) -> System:
    return system_from_query(request.GET if "units" in request.GET else request.POST)


def session_enquiry(request: HttpRequest) -> Enquiry | None:
    """What this visitor is collecting, or else the request that they last sent."""
    token = request.session.get(_SESSION_KEY)
    return Enquiry.objects.filter(token=token).first() if token else None


def add_to_request(
    request: HttpRequest, wanted: Iterable[Wanted], system: System | None = None
) -> None:
    """Adds all of them or, raising Refusal, none. `system` defaults to the request's `units`."""
    system = system or asked_system(request)
    items = items_for(wanted, Chooser(page_language(), system))
    with transaction.atomic():
        enquiry = _collection(request)
        if enquiry.items.count() + len(items) > MAX_LINES:
            raise Refusal(TOO_MANY_LINES)
        enquiry.received, enquiry.units = timezone.now(), system.value
        enquiry.save()
        for item in items:
            item.enquiry = enquiry
        RequestItem.objects.bulk_create(items)
    request.session[_SESSION_KEY] = enquiry.token


def start_quote(
    user: Any,
    wanted: Iterable[Wanted],
    system: System = System.METRIC,
    customer: Customer | None = None,
) -> Quote:
    """A priced draft that `user` owns. Raises Refusal, having stored nothing."""
    items = items_for(wanted, Chooser(page_language(), system))
    with transaction.atomic():
        enquiry = Enquiry.objects.create(
            **(customer.contact if customer else {}),
            customer=customer,
            stage=Stage.DRAFT,
            owner=user,
            language=page_language(),
            units=system.value,
        )
        quote = new_draft(enquiry, user)
        append_items(quote, items)
        enquiry.catch_up()
    return quote


def items_for(wanted: Iterable[Wanted], chooser: Chooser) -> list[RequestItem]:
    listed = list(islice(wanted, MAX_LINES + 1))
    if len(listed) > MAX_LINES:
        raise Refusal(TOO_MANY_LINES)
    items = []
    for place, one in enumerate(listed, 1):
        try:
            items.append(_item(one, chooser))
        except Refusal as refusal:
            if len(listed) == 1:
                raise
            text = Text("Line {place}: {reason}", place=place, reason=refusal.text)
            raise Refusal(text) from refusal
    return items


def _item(wanted: Wanted, chooser: Chooser) -> RequestItem:
    tag, replaces = _one_line(wanted.tag), _one_line(wanted.replaces)
    if not 1 <= wanted.quantity <= MAX_QUANTITY:
        raise Refusal(Text("The quantity must be from 1 to {most}.", most=MAX_QUANTITY))
    if len(tag) > LONGEST_TAG:
        raise Refusal(Text("A tag can have {most} characters at most.", most=LONGEST_TAG))
    if len(replaces) > LONGEST_REPLACES:
        text = Text("Name what it replaces in {most} characters at most.", most=LONGEST_REPLACES)
        raise Refusal(text)
    selection = chooser.choose(wanted.duty).copy
    return RequestItem(tag=tag, quantity=wanted.quantity, replaces=replaces, selection=selection)


def _one_line(text: str) -> str:
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def _collection(request: HttpRequest) -> Enquiry:
    collecting = Enquiry.objects.filter(stage=Stage.COLLECTING)
    token = request.session.get(_SESSION_KEY, "")
    if own := collecting.select_for_update().filter(token=token).first():
        return own
    # Nobody can reach a collection whose session has run out.
    abandoned = timezone.now() - timedelta(seconds=settings.SESSION_COOKIE_AGE)
    collecting.filter(received__lt=abandoned).delete()
    return Enquiry.objects.create(is_request=True)
