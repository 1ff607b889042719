"""From an upload to a confirmed list."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from couplingsite.sheets import MAX_BYTES, MAX_ROWS
from couplingsite.sheets.limits import MEGABYTE
from couplingsite.values.display import number, say
from couplingsite.values.text import Refusal
from selector.lists import storage
from selector.lists.forms.layout import LayoutForm
from selector.lists.forms.upload import UploadForm
from selector.lists.models import DAYS_KEPT, EquipmentList, Workbook
from selector.lists.views.lookup import SECONDS_OF_WORK, of_list
from selector.snapshot import current_catalog

_SESSION_KEY = "lists"
_REMEMBERED = 10
_PREVIEW_ROWS = 200


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def upload(request: HttpRequest) -> HttpResponse:
    storage.delete_expired()
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        try:
            return _begin(request, storage.create_list(form.name, form.sheets))
        except Refusal as refusal:
            form.add_error(None, say(refusal.text))
    own = EquipmentList.objects.filter(token__in=request.session.get(_SESSION_KEY, []))
    context = {
        "form": form,
        "recent": own.order_by("-pk"),
        "days": DAYS_KEPT,
        "megabytes": MAX_BYTES // MEGABYTE,
        "most_rows": number(MAX_ROWS),
    }
    return render(request, "lists/upload.html", context, status=422 if form.errors else 200)


def _begin(request: HttpRequest, listed: EquipmentList) -> HttpResponse:
    remembered = [listed.token, *request.session.get(_SESSION_KEY, [])]
    request.session[_SESSION_KEY] = remembered[:_REMEMBERED]
    return redirect("lists:columns", listed.token)


@require_http_methods(["GET", "HEAD", "POST"])
@of_list
def columns(request: HttpRequest, listed: EquipmentList) -> HttpResponse:
    preview = [row.source for row in listed.rows.all()[:_PREVIEW_ROWS]]
    data = request.POST if request.method == "POST" else None
    form = LayoutForm(data, listed.layout, preview, current_catalog())
    if form.is_valid():
        storage.start(listed, form.layout)
        storage.work(listed, SECONDS_OF_WORK)
        return redirect(listed)
    context = {
        "list": listed,
        "form": form,
        "count": listed.rows.count(),
        "factor_in_doubt": form.layout.places("least_factor"),
        "nothing_known": not any(column.meaning for column in form.layout.columns),
    }
    return render(request, "lists/columns.html", context, status=422 if form.errors else 200)


@require_POST
@of_list
def other_sheet(request: HttpRequest, listed: EquipmentList) -> HttpResponse:
    """Makes a list of its own, so that what was done with this one is kept."""
    sheets = storage.stored_sheets(get_object_or_404(Workbook, equipment_list=listed))
    try:
        return _begin(request, storage.create_list(listed.name, sheets, request.POST.get("sheet")))
    except Refusal as refusal:
        messages.error(request, say(refusal.text))
        return redirect("lists:columns", listed.token)


@require_POST
@of_list
def delete(request: HttpRequest, listed: EquipmentList) -> HttpResponse:
    listed.delete()
    messages.success(request, _("The list is deleted."))
    return redirect("lists:upload")
