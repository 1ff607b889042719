"""The quote editor. Every button saves the page first, so that nothing typed is lost."""

from collections.abc import Callable
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from couplingsite.values.display import say
from couplingsite.values.text import Refusal
from selector.quotes import editing
from selector.quotes.access import sales_only
from selector.quotes.desk.editor_page import EditorPage, line_url
from selector.quotes.desk.quote_actions import posted_version, redirect_to_copy
from selector.quotes.models import Quote, QuoteLine
from selector.quotes.pages import (
    UNPROCESSABLE,
    linked_duty,
    posted_action,
    refusal_as_message,
    whole_number,
)

CONFLICT = 409

# Each gives the line to show afterwards, if there is one.
_ON_A_LINE: dict[str, Callable[[Quote, QuoteLine], QuoteLine | None]] = {
    "duplicate": editing.duplicate_line,
    "remove": editing.remove_line,
    "up": editing.move_line_up,
}
_ON_THE_DRAFT: dict[str, Callable[[Quote], QuoteLine | None]] = {
    "add-text": editing.add_text_line,
    "reprice": editing.reprice_all,
}


@require_http_methods(["GET", "HEAD", "POST"])
@sales_only
def editor(request: HttpRequest, pk: int) -> HttpResponse:
    quote = get_object_or_404(Quote, pk=pk)
    if request.method != "POST" and quote.issued_at:
        return redirect(quote.enquiry)
    page = EditorPage(request, pk)
    if request.method != "POST":
        return _show(request, page, page.stored.version)
    verb, target = posted_action(request)
    version = posted_version(request)
    if not page.is_valid(without=target if verb == "remove" else ""):
        messages.error(request, _("Nothing was saved. Correct the marked fields."))
        return _show(request, page, version, UNPROCESSABLE)
    try:
        line = _save(request, page, version, verb, target)
        return _go_on(request, page, verb, target, line)
    except editing.StaleDraft as stale:
        page = EditorPage(request, pk)
        more = {"conflict": say(stale.text), "differences": list(page.differences())}
        return _show(request, page, page.stored.version, CONFLICT, **more)
    except Refusal as refusal:
        messages.error(request, say(refusal.text))
        return _show(request, page, version, UNPROCESSABLE)


def _show(
    request: HttpRequest, page: EditorPage, version: int, status: int = 200, **more: Any
) -> HttpResponse:
    context = page.context() | {"version": version, **more}
    return render(request, "desk/editor.html", context, status=status)


def _save(
    request: HttpRequest, page: EditorPage, version: int, verb: str, target: str
) -> QuoteLine | None:
    if not (page.has_changed() or verb in _ON_A_LINE or verb in _ON_THE_DRAFT):
        return None
    with editing.editing(page.stored, request.user, version) as draft:
        page.save_to(draft)
        if verb in _ON_A_LINE:
            return _ON_A_LINE[verb](draft, draft.lines.get(pk=page.line(target).pk))
        return _ON_THE_DRAFT[verb](draft) if verb in _ON_THE_DRAFT else None


def _go_on(
    request: HttpRequest, page: EditorPage, verb: str, target: str, line: QuoteLine | None
) -> HttpResponse:
    quote = page.stored
    if verb == "issue":
        return redirect("quotes:issue", quote.pk)
    if verb == "add-coupling":
        return redirect(f"{reverse('quotes:quick')}?quote={quote.pk}")
    if verb == "reopen":
        return redirect(_wizard_url(page.line(target), page.form.instance))
    if verb == "copy":
        return redirect_to_copy(request, Quote.objects.get(pk=quote.pk))
    if line:
        return redirect(line_url(line))
    if verb != "page":
        messages.success(request, _("Saved."))
    number = whole_number(target) if verb == "page" else page.page.number
    return redirect(f"{quote.get_absolute_url()}?page={number}")


def _wizard_url(line: QuoteLine, quote: Quote) -> str:
    duty = {k: v for k, v in line.selection.get("duty", {}).items() if k != "designation"}
    query = urlencode({**duty, "units": quote.units, "line": line.pk})
    return f"{reverse('wizard:application')}?{query}"


@require_POST
@sales_only
def line_duty(request: HttpRequest, pk: int) -> HttpResponse:
    line = get_object_or_404(QuoteLine, pk=pk)
    with refusal_as_message(request):
        duty = linked_duty(request)
        with editing.editing(line.quote, request.user) as draft:
            line = get_object_or_404(draft.lines, pk=pk)
            editing.reselect(draft, line, duty)
        if line.manual_price is not None:
            messages.warning(request, _("The line has kept its manual price. Check that it holds."))
    return redirect(line_url(line))
