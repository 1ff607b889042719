"""The import in admin: upload, preview, confirm.

What was previewed travels signed in the page, so any server can take the confirmation and nothing
is stored before it.
"""

import uuid
from decimal import Decimal
from typing import Any

from django.contrib import admin, messages
from django.core import signing
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from couplingsite.values.display import say
from selector.prices.forms import ImportForm, PriceListForm
from selector.prices.importing import Preview, preview_prices
from selector.prices.models import PriceList
from selector.prices.pricing import price_book
from selector.prices.saving import NewPrice, save_price_list

_SALT = "prices.import"
_PREVIEW_SECONDS = 24 * 3600
_SHOWN_PRICES = 2000


@require_http_methods(["GET", "HEAD", "POST"])
def import_prices(request: HttpRequest) -> HttpResponse:
    if not request.user.has_perm("prices.import_pricelist"):
        raise PermissionDenied
    if "previewed" in request.POST:
        return _confirm(request)
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    context = {
        **admin.site.each_context(request),
        "title": _("Import a price list"),
        "opts": PriceList._meta,
        "form": form,
    }
    if form.is_valid():
        context |= _preview_context(form)
    page = "preview" if "previewed" in context else "import"
    return render(request, f"admin/prices/{page}.html", context)


def _preview_context(form: ImportForm) -> dict[str, Any]:
    price_list = form.instance
    sheets, sheet_name = form.cleaned_data["file"], form.cleaned_data["sheet"]
    preview = preview_prices(sheets, price_list.currency, sheet_name)
    context: dict[str, Any] = {
        "errors": [say(text) for text in preview.errors],
        "skipped": [say(text) for text in preview.skipped],
        "notes": [say(text) for text in preview.notes],
    }
    if preview.errors:
        return context
    book = price_book(staff=True, currency=price_list.currency)
    return context | {
        "title": _("Check the prices before saving"),
        "price_list": price_list,
        "count": len(preview.prices),
        "rows": [
            (price, None if book.is_sample else book.price(price.designation, price.min_quantity))
            for price in preview.prices[:_SHOWN_PRICES]
        ],
        "previewed": _sign(form, preview),
    }


def _sign(form: ImportForm, preview: Preview) -> str:
    previewed = {
        "key": str(uuid.uuid4()),
        "list": {name: str(form.cleaned_data[name] or "") for name in PriceListForm.base_fields},
        "prices": [
            [name, quantity, str(amount), None if cost is None else str(cost)]
            for name, quantity, amount, cost in preview.prices
        ],
    }
    return signing.dumps(previewed, salt=_SALT, compress=True)


def _confirm(request: HttpRequest) -> HttpResponse:
    try:
        previewed = signing.loads(request.POST["previewed"], salt=_SALT, max_age=_PREVIEW_SECONDS)
    except signing.BadSignature:
        messages.error(request, _("That preview has expired. Upload the file again."))
        return redirect("admin:prices_pricelist_import")
    price_list = PriceListForm(previewed["list"]).save(commit=False)
    price_list.import_key = previewed["key"]
    prices = [
        NewPrice(name, quantity, Decimal(amount), None if cost is None else Decimal(cost))
        for name, quantity, amount, cost in previewed["prices"]
    ]
    try:
        save_price_list(price_list, prices)
    except IntegrityError:
        if not PriceList.objects.filter(import_key=previewed["key"]).exists():
            raise
    else:
        admin.site.get_model_admin(PriceList).log_addition(request, price_list, [{"added": {}}])
    messages.success(
        request,
        _("Prices saved in %(name)s: %(count)d.") % {"name": price_list, "count": len(prices)},
    )
    return redirect("admin:prices_pricelist_changelist")
