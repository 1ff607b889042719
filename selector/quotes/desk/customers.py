from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from selector.quotes.access import sales_only
from selector.quotes.desk.forms import CustomerForm
from selector.quotes.desk.paging import page_of, searched
from selector.quotes.models import Customer
from selector.quotes.pages import UNPROCESSABLE


@require_safe
@sales_only
def customers(request: HttpRequest) -> HttpResponse:
    page = page_of(request, searched(request, Customer.objects.all()))
    return render(request, "desk/customers.html", {"page": page})


@require_http_methods(["GET", "HEAD", "POST"])
@sales_only
def customer(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    known = None if pk is None else get_object_or_404(Customer, pk=pk)
    title = str(known or _("New customer"))
    form = CustomerForm(request.POST if request.method == "POST" else None, instance=known)
    if form.is_valid():
        messages.success(request, _("Saved."))
        return redirect(form.save())
    history = known and page_of(request, known.enquiries.select_related("owner").defer("search"))
    context = {"title": title, "customer": known, "form": form, "page": history}
    return render(
        request, "desk/customer.html", context, status=UNPROCESSABLE if form.errors else 200
    )
