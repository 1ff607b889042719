"""Downloads. The duty comes in the address; what is typed into a sheet is never stored."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_http_methods, require_safe

from couplingsite.values.display import Writer
from couplingsite.values.text import Text
from couplingsite.values.units import System
from selector.documents.data_sheet import data_sheet_content, data_sheet_name, data_sheet_pdf
from selector.documents.data_sheet.competitor import competitor_fields
from selector.documents.data_sheet.content import verdict
from selector.documents.drawing import section_dxf, section_svg
from selector.documents.drawing.section import unbored
from selector.documents.forms import LONGEST_LINE, SheetForm
from selector.documents.pdf import Paper, attachment, pdf_response
from selector.engine.assembly import Assembly, assemble
from selector.engine.demand import demand
from selector.engine.fields import FIELDS
from selector.engine.reader import InvalidDuty
from selector.engine.selection import select
from selector.links import duty_from_query, duty_query, system_from_query
from selector.report.labels import FIELD_LABELS
from selector.snapshot import current_catalog

UNPROCESSABLE = 422
View = Callable[..., HttpResponse]


def reads_duty(view: View) -> View:
    """A link whose duty cannot be read gets a page that says why."""

    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            return view(request, **arguments)
        except InvalidDuty as invalid:
            write = Writer(system_from_query(request.GET))
            faults = [
                (FIELD_LABELS[name], write(text))
                for name, texts in invalid.errors.items()
                for text in texts
            ]
            context = {"faults": faults}
            return render(request, "documents/bad_link.html", context, status=UNPROCESSABLE)

    return guarded


def _assembly(request: HttpRequest, key: str) -> Assembly:
    catalog = current_catalog()
    found = catalog.find_size(key)
    if found is None:
        raise Http404
    type_, size = found
    if FIELDS.keys().isdisjoint(request.GET):
        return unbored(type_, size)
    duty = duty_from_query(request.GET, catalog)
    return assemble(duty, type_, (size,), demand(duty, type_))


@require_safe
@reads_duty
def drawing_svg(request: HttpRequest, key: str) -> HttpResponse:
    assembly = _assembly(request, key)
    svg = section_svg(assembly, system_from_query(request.GET))
    response = HttpResponse(svg, content_type="image/svg+xml; charset=utf-8")
    if request.GET.get("download"):
        response["Content-Disposition"] = attachment(f"{assembly.size.designation}.svg")
    return response


@require_safe
@reads_duty
def drawing_dxf(request: HttpRequest, key: str) -> HttpResponse:
    assembly = _assembly(request, key)
    dxf = section_dxf(assembly, system_from_query(request.GET))
    headers = {"Content-Disposition": attachment(f"{assembly.size.designation}.dxf")}
    return HttpResponse(dxf, content_type="image/vnd.dxf", headers=headers)


@require_http_methods(["GET", "HEAD", "POST"])
@cache_control(private=True)
@reads_duty
def data_sheet(request: HttpRequest) -> HttpResponse:
    catalog, system = current_catalog(), system_from_query(request.GET)
    duty, write = duty_from_query(request.GET, catalog), Writer(system)
    candidate = next(iter(select(duty, catalog).candidates), None)
    if candidate is None:
        raise InvalidDuty({"arrangement": [Text("The catalog has no coupling of this kind.")]})
    replaces = _replaces(request)
    paper = Paper.LETTER if system is System.INCH else Paper.A4
    initial = {
        "paper": paper,
        **(competitor_fields(replaces, duty, catalog, write) if replaces else {}),
    }
    form = SheetForm(request.POST if request.method == "POST" else None, initial=initial, duty=duty)
    if form.is_valid():
        content = data_sheet_content(duty, candidate, catalog, system, form.details())
        pdf = data_sheet_pdf(content, form.cleaned_data["paper"] or paper)
        return pdf_response(pdf, data_sheet_name(content))
    context = {
        "form": form,
        "sheet": verdict(candidate, write),
        "query": duty_query(duty, system, replaces=replaces or None),
    }
    status = UNPROCESSABLE if form.is_bound else 200
    return render(request, "documents/data_sheet_form.html", context, status=status)


def _replaces(request: HttpRequest) -> str:
    stamp = " ".join(request.GET.get("replaces", "").split())[:LONGEST_LINE]
    return stamp if stamp.isprintable() else ""
