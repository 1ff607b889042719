"""Sends what is queued. Call it outside any transaction: a mail server can be slow."""

from datetime import timedelta

from django.conf import settings
from django.core.mail import EmailMessage
from django.db.models import Q, QuerySet
from django.utils import timezone

from selector.quotes.mail.files import KEY_HEADER
from selector.quotes.models import Enquiry, IssuedDocument, OutgoingMail, Seller

# A process that claimed a mail this long ago has died.
_CLAIM_LASTS = timedelta(minutes=5)


def unsent() -> QuerySet[OutgoingMail]:
    return OutgoingMail.objects.filter(sent_at=None)


def deliver_new(enquiry: Enquiry) -> bool:
    """Tries each of its mails that has not been tried, and says whether all went."""
    outcomes = [deliver(mail) for mail in unsent().filter(enquiry=enquiry, error="").reverse()]
    return all(outcomes)


def deliver(mail: OutgoingMail) -> bool:
    """False if it failed, in which case the row says why and it can be tried again."""
    now, row = timezone.now(), unsent().filter(pk=mail.pk)
    is_free = Q(claimed_at=None) | Q(claimed_at__lt=now - _CLAIM_LASTS)
    if not row.filter(is_free).update(claimed_at=now):
        return True
    try:
        _message(mail).send()
    except (OSError, ValueError) as error:  # smtplib's and ssl's errors are OSErrors
        reason = "".join(filter(str.isprintable, f"{type(error).__name__}: {error}"))
        row.update(claimed_at=None, error=reason[:500])
        return False
    row.update(sent_at=timezone.now(), error="", went_to_file=not settings.EMAIL_HOST)
    return True


def _message(mail: OutgoingMail) -> EmailMessage:
    seller = Seller.current()
    message = EmailMessage(
        mail.subject,
        mail.body,
        settings.MAIL_FROM or seller.email or settings.DEFAULT_FROM_EMAIL,
        [mail.to],
        reply_to=[seller.email] if seller.email else [],
        headers={KEY_HEADER: mail.key.hex},
    )
    if quote := mail.attached:
        pdf = IssuedDocument.objects.values_list("pdf", flat=True).get(quote=quote)
        message.attach(f"{quote.full_number}.pdf", bytes(pdf), "application/pdf")
    return message
