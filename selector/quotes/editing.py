"""Changes to a draft. Each goes through `editing`, which is what keeps two people apart."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.db.models import F

from couplingsite.values.text import Refusal, Text
from selector.engine.duty import Duty
from selector.quotes.access import staff_name
from selector.quotes.drafts import TOO_MANY_LINES, book_of, describe_afresh, unsaved_copy
from selector.quotes.lines import link_to_catalog, put_selection, reprice
from selector.quotes.models import Customer, Enquiry, Quote, QuoteLine
from selector.quotes.models.fields import MAX_LINES
from selector.quotes.selections import Chooser


class StaleDraft(Refusal):
    """Someone else saved the draft after this person last saw it."""


def lock_draft(quote: Quote, version: int | None) -> Quote:
    """The draft as it is now, in a transaction. With no version, any version will do."""
    enquiry = Enquiry.objects.select_for_update().filter(pk=quote.enquiry_id).first()
    current = enquiry.quotes.filter(pk=quote.pk).first() if enquiry else None
    if current is None:
        raise Refusal(Text("This draft has been discarded."))
    if current.issued_at:
        raise Refusal(Text("This quote has been issued, so it cannot change. Revise it instead."))
    if version is not None and current.version != version:
        text = Text("{name} saved this draft after you opened it.", name=current.edited_by)
        raise StaleDraft(text)
    return current


@contextmanager
def editing(quote: Quote, user: Any, version: int | None = None) -> Iterator[Quote]:
    with transaction.atomic():
        draft = lock_draft(quote, version)
        yield draft
        draft.version += 1
        draft.edited_by = staff_name(user)
        draft.save()
        draft.enquiry.catch_up()


def insert_line(draft: Quote, line: QuoteLine, position: int) -> QuoteLine:
    if draft.lines.count() >= MAX_LINES:
        raise Refusal(TOO_MANY_LINES)
    draft.lines.filter(position__gte=position).update(position=F("position") + 1)
    line.quote, line.position = draft, position
    line.save()
    return line


def add_text_line(draft: Quote) -> QuoteLine:
    return insert_line(draft, QuoteLine(), draft.lines.count() + 1)


def duplicate_line(draft: Quote, line: QuoteLine) -> QuoteLine:
    return insert_line(draft, unsaved_copy(line), line.position + 1)


def remove_line(draft: Quote, line: QuoteLine) -> None:
    line.delete()
    draft.lines.filter(position__gt=line.position).update(position=F("position") - 1)


def move_line_up(draft: Quote, line: QuoteLine) -> QuoteLine:
    if draft.lines.filter(position=line.position - 1).update(position=line.position):
        line.position -= 1
        line.save()
    return line


def reselect(draft: Quote, line: QuoteLine, duty: Duty) -> None:
    """The line keeps its tag, quantity, discount and manual price."""
    chooser = Chooser(draft.language, draft.system)
    chosen = chooser.in_place_of(line.selection, chooser.offer(duty))
    put_selection(line, chosen.copy, book_of(draft))
    link_to_catalog([line])
    line.save()


def reprice_all(draft: Quote) -> None:
    lines, book = list(draft.lines.all()), book_of(draft)
    for line in lines:
        reprice(line, book)
    QuoteLine.objects.bulk_update(lines, ["list_price", "cost", "extras", "is_sample"], 100)


def reword_all(draft: Quote) -> None:
    lines = list(draft.lines.all())
    describe_afresh(lines, Chooser(draft.language, draft.system))
    QuoteLine.objects.bulk_update(lines, ["selection"], 100)


def file_under_customer(draft: Quote) -> None:
    """A first draft begun at the desk belongs to whoever it is addressed to."""
    enquiry = draft.enquiry
    known = enquiry.customer
    if enquiry.is_request or (draft.revision and known) or not draft.addressee:
        return
    # The address of a customer who had none is a new detail, not a new customer.
    is_new_address = not Customer.objects.filter(email=draft.email.lower()).exists()
    if known and not known.email and known.addressee == draft.addressee and is_new_address:
        known.email = draft.email
        known.save()
    customer = Customer.matching(draft)
    if customer != known:
        draft.discount = draft.discount or customer.usual_discount
        for name, value in customer.contact.items():
            setattr(draft, name, getattr(draft, name) or value)
    enquiry.customer = customer
    for name, value in draft.contact.items():
        setattr(enquiry, name, value)


@transaction.atomic
def discard(quote: Quote, version: int | None) -> Enquiry | None:
    """Gives its enquiry, unless the draft was all there was to that."""
    draft = lock_draft(quote, version)
    enquiry = draft.enquiry
    draft.delete()
    if enquiry.is_request or enquiry.quotes.exists():
        enquiry.catch_up()
        return enquiry
    enquiry.delete()
    return None
