"""Won and lost. Expiry is no outcome: it is read from the date each time."""

from typing import Any

from django.db import transaction
from django.utils import timezone

from couplingsite.values.text import Refusal, Text
from selector.quotes.access import staff_name
from selector.quotes.drafts import DECIDED
from selector.quotes.mail.letters import queue_answer_notice
from selector.quotes.models import Enquiry, Stage

SUPERSEDED = Text("A newer revision has replaced that one. Only the newest can be accepted.")


@transaction.atomic
def customer_answers(enquiry: Enquiry, number: str, *, accepts: bool, note: str, site: str) -> None:
    """`number` is that of the revision which the customer was looking at."""
    enquiry = Enquiry.objects.locked(enquiry.pk)
    outcome = Stage.WON if accepts else Stage.LOST
    _require_newest(enquiry, number)
    if enquiry.stage == outcome:
        return
    if enquiry.is_decided:
        raise Refusal(Text("This quote has already been answered. Write to us to change that."))
    if accepts and enquiry.is_past_validity:
        raise Refusal(Text("This quote has expired. Write to us, and we will look at it again."))
    _decide(enquiry, outcome, "", note)
    queue_answer_notice(enquiry, site)


@transaction.atomic
def staff_decide(enquiry: Enquiry, user: Any, number: str, *, won: bool, note: str = "") -> None:
    enquiry = Enquiry.objects.locked(enquiry.pk)
    if enquiry.is_decided:
        raise Refusal(DECIDED)
    if won:
        _require_newest(enquiry, number)
    _decide(enquiry, Stage.WON if won else Stage.LOST, staff_name(user), note)


@transaction.atomic
def reopen(enquiry: Enquiry) -> None:
    enquiry = Enquiry.objects.locked(enquiry.pk)
    enquiry.stage, enquiry.decided_at = Stage.NEW, None
    enquiry.decided_by = enquiry.decision_note = ""
    enquiry.catch_up()


def _require_newest(enquiry: Enquiry, number: str) -> None:
    if not enquiry.quote_number:
        raise Refusal(Text("No quote has been issued yet."))
    if number != enquiry.quote_number:
        raise Refusal(SUPERSEDED)


def _decide(enquiry: Enquiry, outcome: Stage, by: str, note: str) -> None:
    enquiry.stage, enquiry.decided_at = outcome, timezone.now()
    enquiry.decided_by, enquiry.decision_note = by, note
    enquiry.save()
