import gzip
import json
from collections import Counter
from typing import Any

import orjson
from django.http import HttpRequest, HttpResponse, JsonResponse
from ninja import NinjaAPI
from ninja.errors import ValidationError

from catalog.machine_index import machine_index
from couplingsite.values.display import Writer, say
from couplingsite.values.text import Text
from couplingsite.values.units import System
from selector.api import answers, schemas
from selector.documents.data_sheet import data_sheet_content, data_sheet_name, data_sheet_pdf
from selector.documents.pdf import Paper, pdf_response
from selector.engine.catalog import Catalog
from selector.engine.duty import Duty
from selector.engine.reader import InvalidDuty, read_duty
from selector.engine.selection import select
from selector.offer import public_offer
from selector.replace.api import router as interchange_router
from selector.snapshot import current_catalog

MOST_FIELDS = 200

api = NinjaAPI(
    title="Couplingsite",
    version="1",
    urls_namespace="api",
    description="Selects shaft couplings. Nothing is stored, and no login is needed.",
)
api.add_router("", interchange_router)


@api.exception_handler(InvalidDuty)
def refuse_duty(request: HttpRequest, refusal: Any) -> HttpResponse:
    errors = {name: [say(text) for text in texts] for name, texts in refusal.errors.items()}
    return JsonResponse({"errors": errors}, status=422)


@api.exception_handler(ValidationError)
def refuse_parameters(request: HttpRequest, refusal: Any) -> HttpResponse:
    errors = {str(error["loc"][-1]): [error["msg"]] for error in refusal.errors}
    return JsonResponse({"errors": errors}, status=422)


def _each_once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Left to itself, the parser would take the last of two loads, and say nothing."""
    fields = dict(pairs)
    if len(fields) < len(pairs):
        ((name, _count),) = Counter(name for name, _value in pairs).most_common(1)
        raise InvalidDuty({name: [Text("This field is given more than once. Give it only once.")]})
    return fields


def _duty(request: HttpRequest, catalog: Catalog) -> Duty:
    try:
        raw = json.loads(request.body, object_pairs_hook=_each_once)
    except InvalidDuty:
        raise
    except (ValueError, RecursionError):
        raw = None
    if not isinstance(raw, dict) or len(raw) > MOST_FIELDS:
        text = Text(
            "Send one JSON object, such as {example}.", example=json.dumps(schemas.EXAMPLE_DUTY)
        )
        raise InvalidDuty({"body": [text]})
    return read_duty(raw, catalog)


def _quick_json(request: HttpRequest, answer: answers.Json) -> HttpResponse:
    """Django's encoder and its level of compression would cost as much as the selection."""
    body, headers = orjson.dumps(answer), {"Vary": "Accept-Encoding"}
    if "gzip" in request.META.get("HTTP_ACCEPT_ENCODING", ""):
        body, headers["Content-Encoding"] = gzip.compress(body, compresslevel=1, mtime=0), "gzip"
    return HttpResponse(body, content_type="application/json", headers=headers)


@api.get("/applications", response=list[schemas.Application])
def applications(request: HttpRequest, q: str = "") -> HttpResponse:
    """Driven machines, best match first. With no `q`, every machine and load class."""
    catalog, write = current_catalog(), Writer()
    keys = [hit.key for hit in machine_index().search(q)] if q.strip() else catalog.machines
    found = [catalog.machines[key] for key in keys if key in catalog.machines]
    return JsonResponse([answers.application_json(m, catalog, write) for m in found], safe=False)


@api.get("/types", response=list[schemas.CouplingType])
def types(request: HttpRequest) -> HttpResponse:
    """Every type on offer, with its sizes from the smallest up."""
    write = Writer()
    listed = [answers.type_json(type_, write) for type_ in current_catalog().types.values()]
    return JsonResponse(listed, safe=False)


@api.post(
    "/select",
    response={200: schemas.Selection, 422: schemas.Errors},
    openapi_extra=schemas.duty_body(),
    summary="Select",
)
def select_couplings(request: HttpRequest, units: System = System.METRIC) -> HttpResponse:
    """A candidate for each type, best first. `units` sets only how sentences are written."""
    offer = public_offer()
    selection = select(_duty(request, offer.catalog), offer.catalog)
    answer = answers.selection_json(selection, offer, Writer(units))
    return _quick_json(request, answer)


@api.post(
    "/data-sheet",
    response={422: schemas.Errors},
    openapi_extra=schemas.duty_body(designation="1070T10") | schemas.PDF_ANSWER,
    summary="Data sheet",
)
def data_sheet(
    request: HttpRequest, units: System = System.METRIC, paper: Paper = Paper.A4
) -> HttpResponse:
    """The Coupling Application Data Sheet of the coupling named, whether it passes or not."""
    catalog = current_catalog()
    duty = _duty(request, catalog)
    if not duty.designation:
        raise InvalidDuty({"designation": [Text("Name the coupling, such as 1070T10.")]})
    (candidate,) = select(duty, catalog).candidates
    content = data_sheet_content(duty, candidate, catalog, units)
    return pdf_response(data_sheet_pdf(content, paper), data_sheet_name(content))
