"""What the pages of this package share."""

from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from couplingsite.values.text import one_line
from couplingsite.values.units import System
from selector.links import system_from_query
from selector.wizard.visit import LONGEST_CARRIED


def typed(request: HttpRequest, name: str) -> str:
    """A short parameter, on one line."""
    return one_line(request.GET.get(name, "")[:LONGEST_CARRIED])


def link(view: str, system: System, **parameters: str | None) -> str:
    """Keeps the units, and leaves out what is empty."""
    parameters["units"] = None if system is System.METRIC else system.value
    query = urlencode({name: value for name, value in parameters.items() if value}, safe=",/")
    return f"{reverse(view)}?{query}".removesuffix("?")


def render_page(request: HttpRequest, name: str, context: dict[str, Any]) -> HttpResponse:
    system = system_from_query(request.GET)
    tabs = {tab: link(f"replace:{tab}", system) for tab in ("stamp", "check", "train")}
    shared = {"units": system, "tabs": tabs, "page": name}
    return render(request, f"replace/{name}.html", shared | context)
