from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from selector.quotes.access import sales_only
from selector.quotes.desk.paging import page_of
from selector.quotes.mail.outbox import deliver, unsent
from selector.quotes.models import OutgoingMail


@require_safe
@sales_only
def outbox(request: HttpRequest) -> HttpResponse:
    mails = unsent() if request.GET.get("unsent") else OutgoingMail.objects.all()
    page = page_of(request, mails.select_related("enquiry").defer("enquiry__search"))
    return render(request, "desk/outbox.html", {"page": page})


@require_POST
@sales_only
def retry(request: HttpRequest, pk: int) -> HttpResponse:
    mail = get_object_or_404(OutgoingMail, pk=pk)
    deliver(mail)
    mail.refresh_from_db()
    tell_of_delivery(request, was_sent=mail.sent_at is not None)
    return redirect("quotes:outbox")


def tell_of_delivery(request: HttpRequest, *, was_sent: bool) -> None:
    if not was_sent:
        messages.error(request, _("The mail has not gone. It is kept under Mail, to try again."))
    elif settings.EMAIL_HOST:
        messages.success(request, _("The mail has been sent."))
    else:
        messages.warning(request, _("No mail server is set, so the mail was only saved to a file."))
