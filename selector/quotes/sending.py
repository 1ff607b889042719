"""Turns what a visitor has collected into a request."""

from django.db import transaction
from django.utils import timezone

from couplingsite.values.text import Refusal, Text
from selector.quotes.mail.letters import queue_receipt, queue_request_notice
from selector.quotes.models import Customer, Enquiry, RequestItem, Stage
from selector.quotes.selections import Chooser
from selector.quotes.sheets import sheet_content

CHANGED_ELSEWHERE = Text("The request changed in another window. Check it and send it again.")


def send_request(enquiry: Enquiry, site: str) -> None:
    """Sent twice, even at the same moment, it is one request."""
    items, chooser = list(enquiry.items.all()), Chooser(enquiry.language, enquiry.system)
    if not items:
        raise Refusal(Text("Add a coupling before you send the request."))
    for place, item in enumerate(items, 1):
        try:
            chosen = chooser.choose(chooser.read(item.selection))
        except Refusal as refusal:
            text = Text("Remove line {place}. {reason}", place=place, reason=refusal.text)
            raise Refusal(text) from refusal
        chosen = chooser.in_place_of(item.selection, chosen)
        item.selection, item.sheet = chosen.copy, sheet_content(item, chosen, enquiry, chooser)
    with transaction.atomic():
        enquiry = Enquiry.objects.locked(enquiry.pk)
        if enquiry.stage != Stage.COLLECTING:
            return
        if enquiry.items.count() != len(items):
            raise Refusal(CHANGED_ELSEWHERE)
        RequestItem.objects.bulk_update(items, ["selection", "sheet"], 50)
        enquiry.received, enquiry.customer = timezone.now(), Customer.matching(enquiry)
        enquiry.catch_up()
        queue_receipt(enquiry, site)
        queue_request_notice(enquiry, site)
