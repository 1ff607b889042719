"""One view for each step. It serves the page, and to htmx the part of it that changes."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import HttpResponseClientRedirect, replace_url

from selector.engine.selection import select
from selector.wizard import layout, tables
from selector.wizard.examples import EXAMPLES
from selector.wizard.size_step import size_context
from selector.wizard.summary import summary
from selector.wizard.type_step import arrangements_context, results_context
from selector.wizard.visit import Visit

_ORDER = list(layout.STEP_TITLES)


def step(name: str) -> Callable[[Callable[[Visit], HttpResponse]], Callable[..., HttpResponse]]:
    """Reads the query, and sends a duty that has a fault to the step that asks for that field."""

    def decorate(view: Callable[[Visit], HttpResponse]) -> Callable[..., HttpResponse]:
        @require_safe
        @vary_on_headers("HX-Request")
        @wraps(view)
        def serve(request: HttpRequest) -> HttpResponse:
            visit = Visit(request, name)
            at_fault = visit.step_at_fault
            if at_fault and _ORDER.index(at_fault) < _ORDER.index(name):
                return _go(visit, visit.url(at_fault, go="check"))
            return view(visit)

        return serve

    return decorate


def _is_live(visit: Visit) -> bool:
    return bool(getattr(visit.request, "htmx", False))


def _go(visit: Visit, url: str) -> HttpResponse:
    return HttpResponseClientRedirect(url) if _is_live(visit) else redirect(url)


def _page(visit: Visit, shown: tuple[str, ...], context: dict[str, Any]) -> HttpResponse:
    context |= {
        "form": visit.form,
        "units": visit.system,
        "steps": visit.steps(),
        "line": visit.quote_line,
        "hidden": visit.hidden(shown),
        "stale_choices": visit.stale_choices,
        "designation": visit.duty and visit.duty.designation,
    }
    return render(visit.request, f"wizard/{visit.step}.html", context)


def _fragment(visit: Visit, name: str, context: dict[str, Any], **kept: str | None) -> HttpResponse:
    """Keeps the address in step with the form, so that a reload loses nothing."""
    response = render(visit.request, f"wizard/parts/{name}.html", context)
    return replace_url(response, visit.url(visit.step, **kept))


def _is_sent(visit: Visit) -> bool:
    return visit.request.GET.get("go") == "next"


def _has_own_faults(visit: Visit) -> bool:
    own = {*layout.STEP_FIELDS[visit.step], *visit.stale_choices}
    return bool(own & visit.form.errors.keys())


@step("application")
def application(visit: Visit) -> HttpResponse:
    if _is_live(visit):
        return _fragment(visit, "summary", summary(visit))
    if _is_sent(visit) and not _has_own_faults(visit):
        return redirect(visit.url("factor"))
    if "go" not in visit.request.GET:
        visit.form.forgive_empty_fields()
    examples = [
        (example, f"{reverse('wizard:type')}?{urlencode(example.duty)}")
        for example in EXAMPLES
        if example.duty["application"] in visit.catalog.machines
    ]
    context = {"folds": layout.FOLDS, "examples": examples, **summary(visit)}
    return _page(visit, layout.STEP_FIELDS["application"], context)


@step("factor")
def factor(visit: Visit) -> HttpResponse:
    request, catalog, form = visit.request, visit.catalog, visit.form
    words = request.GET.get("q", "")[:200]
    if _is_live(visit) and request.headers.get("HX-Target") == "machines":
        return _fragment(visit, "machines", _picker(visit, words), q=words)
    if _is_live(visit):
        return _fragment(visit, "summary", summary(visit), q=words)
    if "go" in request.GET:
        _ask_what_is_missing(visit)
    if _is_sent(visit) and not _has_own_faults(visit):
        return redirect(visit.url("size" if form.typed("designation") else "type"))
    context = {
        **summary(visit),
        **_picker(visit, words),
        **tables.machine_groups(catalog),
        **tables.load_class_choice(form.typed("application"), catalog),
        "back": visit.url("application"),
    }
    return _page(visit, layout.STEP_FIELDS["factor"], context)


def _picker(visit: Visit, words: str) -> dict[str, Any]:
    catalog, chosen = visit.catalog, visit.form.typed("application")
    group = visit.request.GET.get("group", "")
    search = tables.find_machines(words, group, chosen, catalog)
    is_common = not (search.machines or words.strip())
    machines = tables.common_machines(catalog) if is_common else search.machines
    return {
        "machines": tables.machine_rows(machines, chosen, catalog),
        "lines": catalog.series,
        "words": words,
        "group": group,
        "is_common": is_common,
        "search": search,
        "train_url": search.names_a_gearbox and f"{reverse('replace:train')}?{visit.query()}",
    }


def _ask_what_is_missing(visit: Visit) -> None:
    duty = visit.duty
    if duty and duty.machine is None and duty.service_factor is None:
        message = _("Choose the driven machine or a load class, or type a service factor.")
        visit.form.add_error("application", message)
    elif duty and duty.must_ask_about_people:
        visit.form.add_error("carries_people", _("Please answer this before going on."))


@step("type")
def choose_type(visit: Visit) -> HttpResponse:
    if visit.duty and visit.duty.designation:
        return _go(visit, visit.url("type", designation=None))
    column = visit.request.GET.get("sort", "")
    column = column if column in tables.SORT_KEYS else ""
    context = results_context(visit, column)
    if _is_live(visit):
        return _fragment(visit, "results", context, sort=column)
    return _page(visit, visit.special_questions, context | arrangements_context(visit))


@step("size")
def size(visit: Visit) -> HttpResponse:
    duty, request = visit.duty, visit.request
    assert duty  # `step` has sent any faulty duty to an earlier step
    type_ = None if duty.designation else visit.catalog.find_type(request.GET.get("show", ""))
    found = select(replace(duty, types=(type_.code,)) if type_ else duty, visit.catalog).candidates
    if not found:
        return redirect(visit.url("type"))
    return _page(visit, (), size_context(visit, duty, found[0]))
