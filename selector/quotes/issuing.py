"""Issuing: reserve the number, print with no lock held, then commit if the draft is unchanged."""

from typing import Any

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from couplingsite.values.text import Refusal
from selector.quotes.access import staff_name
from selector.quotes.document import Content, quote_content, quote_pdf
from selector.quotes.drafts import DECIDED
from selector.quotes.editing import lock_draft
from selector.quotes.mail.letters import queue_quote
from selector.quotes.models import IssuedDocument, NumberSeries, Quote, QuoteLine, Seller
from selector.quotes.review import MOST_SHEETS, Review, review
from selector.quotes.sheets import sheet_content


def issue(quote: Quote, user: Any, version: int, *, mail_from_site: str = "") -> Quote:
    """Raises Refusal, and leaves a draft, unless all of it succeeds.

    With `mail_from_site`, the site's address, the customer's mail is queued in the same commit.
    """
    with transaction.atomic():
        draft = _open_draft(quote, version)
    found, seller = review(draft), Seller.current()
    if found.faults:
        raise Refusal(found.faults[0])
    changed = found.changed
    draft.number = _reserve_number(draft, seller)
    draft.issued_at, draft.issued_by = timezone.now(), staff_name(user)
    content = quote_content(draft, found.current_lines(), seller)
    content["sheets"] = _sheets(draft, found)
    pdf = quote_pdf(content, seller, sheets=content["sheets"])
    with transaction.atomic():
        enquiry = _open_draft(quote, version).enquiry
        QuoteLine.objects.bulk_update(changed, ["selection"], 100)
        IssuedDocument.objects.create(quote=draft, content=content, pdf=pdf)
        draft.enquiry = enquiry
        draft.save()
        enquiry.owner = enquiry.owner or user
        enquiry.catch_up()
        if mail_from_site:
            queue_quote(draft, draft.email, mail_from_site)
    return draft


def preview_pdf(draft: Quote) -> bytes:
    found, seller = review(draft), Seller.current()
    content = quote_content(draft, found.current_lines(), seller)
    return quote_pdf(content, seller, sheets=_sheets(draft, found), standing="draft")


def _open_draft(quote: Quote, version: int) -> Quote:
    draft = lock_draft(quote, version)
    if draft.enquiry.is_decided:
        raise Refusal(DECIDED)
    return draft


@transaction.atomic
def _reserve_number(draft: Quote, seller: Seller) -> str:
    """The enquiry keeps it, so a second try, or a revision, uses up no other."""
    enquiry = lock_draft(draft, draft.version).enquiry
    if not enquiry.reserved_number:
        year = timezone.localdate().year
        NumberSeries.objects.get_or_create(year=year)
        # The update locks the row until this commits, on either database.
        NumberSeries.objects.filter(year=year).update(last=F("last") + 1)
        serial = NumberSeries.objects.get(year=year).last
        enquiry.reserved_number = f"{seller.number_prefix}-{year}-{serial:04d}"
        enquiry.save(update_fields=["reserved_number"])
    return enquiry.reserved_number


def _sheets(draft: Quote, found: Review) -> list[Content]:
    if not draft.with_data_sheets:
        return []
    selected = [(one.line, one.chosen) for one in found.lines if one.chosen][:MOST_SHEETS]
    return [sheet_content(line, chosen, draft, found.chooser) for line, chosen in selected]
