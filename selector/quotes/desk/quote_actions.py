"""What is done to a quote as a whole."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from selector.documents.pdf import pdf_response
from selector.quotes import drafts, editing, issuing
from selector.quotes.access import sales_only
from selector.quotes.desk.outbox import tell_of_delivery
from selector.quotes.document import quote_content
from selector.quotes.intake import start_quote
from selector.quotes.mail.letters import site_url
from selector.quotes.mail.outbox import deliver_new
from selector.quotes.models import Customer, Quote, Seller
from selector.quotes.pages import refusal_as_message, stored_pdf, whole_number
from selector.quotes.review import review


def posted_version(request: HttpRequest) -> int:
    return whole_number(request.POST.get("version", "")) or 0


@require_POST
@sales_only
def new(request: HttpRequest) -> HttpResponse:
    customer = Customer.objects.filter(pk=whole_number(request.POST.get("customer", "")) or 0)
    return redirect(start_quote(request.user, [], customer=customer.first()))


@require_safe
@sales_only
def pdf(request: HttpRequest, pk: int) -> HttpResponse:
    quote = get_object_or_404(Quote, pk=pk)
    if quote.issued_at:
        return stored_pdf(quote)
    return pdf_response(issuing.preview_pdf(quote), _("Draft quote"))


@require_http_methods(["GET", "HEAD", "POST"])
@sales_only
def issue(request: HttpRequest, pk: int) -> HttpResponse:
    quote = get_object_or_404(Quote, pk=pk)
    if quote.issued_at:
        return redirect(quote.enquiry)
    if request.method == "POST":
        with refusal_as_message(request):
            return _issue(request, quote)
        return redirect("quotes:issue", pk)
    found, seller = review(quote), Seller.current()
    context = {
        "draft": quote,
        "faults": found.faults,
        "changed": found.changed,
        "seller": seller,
        "quote": quote_content(quote, found.current_lines(), seller),
    }
    return render(request, "desk/issue.html", context)


def _issue(request: HttpRequest, quote: Quote) -> HttpResponse:
    site = site_url(request) if request.POST.get("mail") and quote.email else ""
    issued = issuing.issue(quote, request.user, posted_version(request), mail_from_site=site)
    messages.success(request, _("Issued as %(number)s.") % {"number": issued.full_number})
    if site:
        tell_of_delivery(request, was_sent=deliver_new(issued.enquiry))
    return redirect(issued.enquiry)


@require_POST
@sales_only
def revise(request: HttpRequest, pk: int) -> HttpResponse:
    quote = get_object_or_404(Quote, pk=pk)
    with refusal_as_message(request):
        return redirect(drafts.revise(quote, request.user))
    return redirect(quote.enquiry)


@require_POST
@sales_only
def duplicate(request: HttpRequest, pk: int) -> HttpResponse:
    return redirect_to_copy(request, get_object_or_404(Quote, pk=pk))


def redirect_to_copy(request: HttpRequest, quote: Quote) -> HttpResponse:
    messages.success(request, _("This is the copy. It has the original's prices."))
    return redirect(drafts.duplicate(quote, request.user))


@require_POST
@sales_only
def discard(request: HttpRequest, pk: int) -> HttpResponse:
    quote = get_object_or_404(Quote, pk=pk)
    with refusal_as_message(request):
        enquiry = editing.discard(quote, posted_version(request))
        messages.success(request, _("The draft has been discarded."))
        return redirect(enquiry or "quotes:inbox")
    return redirect(quote)
