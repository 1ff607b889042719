"""The pages behind a customer's link. The token in the address is all that guards them."""

from functools import wraps
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from selector.documents.data_sheet import data_sheet_name, data_sheet_pdf
from selector.documents.pdf import pdf_response
from selector.quotes.access import View
from selector.quotes.customer.forms import AnswerForm
from selector.quotes.mail.letters import site_url
from selector.quotes.mail.outbox import deliver_new
from selector.quotes.models import Enquiry, Seller
from selector.quotes.outcomes import customer_answers
from selector.quotes.pages import UNPROCESSABLE, refusal_as_message, stored_content, stored_pdf

PAGE_SIZE = 50


def by_token(view: View) -> View:
    @wraps(view)
    def found(request: HttpRequest, token: str, **kwargs: Any) -> HttpResponse:
        enquiry = get_object_or_404(Enquiry.objects.at_desk(), token=token)
        response = view(request, enquiry, **kwargs)
        # Not no-referrer: browsers then send "Origin: null", which fails the CSRF check.
        response["Referrer-Policy"] = "strict-origin"
        response["X-Robots-Tag"] = "noindex, nofollow, noarchive"
        return response

    return never_cache(found)


@require_safe
@by_token
def link(request: HttpRequest, enquiry: Enquiry) -> HttpResponse:
    return _show(request, enquiry, AnswerForm(initial={"number": enquiry.quote_number}))


@require_POST
@by_token
def answer(request: HttpRequest, enquiry: Enquiry) -> HttpResponse:
    form = AnswerForm(request.POST)
    if not form.is_valid():
        messages.error(request, _("Your answer was not recorded. Check it and try again."))
        return _show(request, enquiry, form, UNPROCESSABLE)
    said = form.cleaned_data
    with refusal_as_message(request):
        accepts = said["answer"] == "accept"
        site = site_url(request)
        customer_answers(enquiry, said["number"], accepts=accepts, note=said["note"], site=site)
        messages.success(request, _("Thank you. Your answer has been recorded."))
        deliver_new(enquiry)
    return redirect(enquiry.customer_path)


@require_safe
@by_token
def quote_pdf(request: HttpRequest, enquiry: Enquiry, revision: int) -> HttpResponse:
    return stored_pdf(get_object_or_404(enquiry.issued_quotes, revision=revision))


@require_safe
@by_token
def data_sheet(request: HttpRequest, enquiry: Enquiry, pk: int) -> HttpResponse:
    item = get_object_or_404(enquiry.items, pk=pk)
    if not item.sheet:
        raise Http404
    pdf = data_sheet_pdf(item.sheet, Seller.current().paper)
    return pdf_response(pdf, data_sheet_name(item.sheet))


def _show(
    request: HttpRequest, enquiry: Enquiry, form: AnswerForm, status: int = 200
) -> HttpResponse:
    issued = list(enquiry.issued_quotes)
    context = {
        "enquiry": enquiry,
        "seller": Seller.current(),
        "quote": stored_content(issued[0]) if issued else None,
        "earlier": issued[1:],
        "page": Paginator(enquiry.items.all(), PAGE_SIZE).get_page(request.GET.get("page")),
        "form": form,
    }
    return render(request, "quotes/link.html", context, status=status)
