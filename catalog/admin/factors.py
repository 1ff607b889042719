"""A line's service factors for every machine, on one page."""

from dataclasses import dataclass, field
from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext

from catalog.admin.pages import many_fields, page, report, require
from catalog.models import Machine, Series, ServiceFactor
from catalog.upkeep.fields import write_figure
from catalog.upkeep.forms import form_for
from catalog.upkeep.review import Unconfirmed, review_since, survey

PERMISSIONS = ("add_servicefactor", "change_servicefactor", "delete_servicefactor")
FactorForm = form_for(ServiceFactor, fields=["factor", "refer", "source"])


class SourceForm(forms.Form):
    source = forms.CharField(
        label=gettext_lazy("Source of new factors"),
        max_length=200,
        help_text=ServiceFactor._meta.get_field("source").help_text,
    )


@dataclass
class Row:
    machine: Machine
    own: ServiceFactor
    others: list[tuple[Series, str]]
    shown: str
    typed: str
    errors: list[str] = field(default_factory=list)


@many_fields
def factor_grid(request: HttpRequest, pk: int) -> HttpResponse:
    require(request, *PERMISSIONS)
    series = get_object_or_404(Series, pk=pk)
    machines = Machine.objects.filter(not_approved=False).prefetch_related("factors__series")
    rows = [_row(request, series, machine) for machine in machines]
    source = series.factors.values_list("source", flat=True).first()
    form = SourceForm(request.POST or None, initial={"source": source})
    review = None
    try:
        if form.is_valid() and _save(request, rows, form.cleaned_data["source"]):
            return redirect(request.path)
    except Unconfirmed as unconfirmed:
        review = unconfirmed.review
    title = _("Service factors of %(line)s") % {"line": series}
    refused = [row for row in rows if row.errors]
    return page(
        request,
        "factors",
        series,
        title=title,
        form=form,
        rows=rows,
        refused=refused,
        review=review,
    )


def _text(factor: ServiceFactor) -> str:
    if factor.refer:
        return _("refer")
    return "" if factor.factor is None else write_figure(factor.factor)


def _row(request: HttpRequest, series: Series, machine: Machine) -> Row:
    factors = {factor.series: factor for factor in machine.factors.all()}
    own = factors.pop(series, None) or ServiceFactor(machine=machine, series=series)
    shown = request.POST.get(f"shown-{machine.pk}", _text(own))
    typed = request.POST.get(f"factor-{machine.pk}", shown).strip()
    return Row(machine, own, [(line, _text(f)) for line, f in factors.items()], shown, typed)


@transaction.atomic
def _save(request: HttpRequest, rows: list[Row], source: str) -> bool:
    before = survey()
    edited = [row for row in rows if row.typed != row.shown]
    for row in edited:
        if row.typed:
            _write(row, source)
        elif row.own.pk:
            row.own.delete()
    if any(row.errors for row in edited):
        transaction.set_rollback(True)
        return False
    review = review_since(before)
    review.insist(request.POST.get("confirmed"))
    message = ngettext("%(count)d factor was saved.", "%(count)d factors were saved.", len(edited))
    messages.success(request, message % {"count": len(edited)})
    report(request, review)
    return True


def _write(row: Row, source: str) -> None:
    refer = row.typed.casefold() in ("refer", _("refer"))
    data: dict[str, Any] = {"refer": True} if refer else {"factor": row.typed}
    form = FactorForm(data | {"source": row.own.source or source}, instance=row.own)
    if form.is_valid():
        form.save()
    else:
        row.errors = [str(found[0]) for found in form.errors.values()]
