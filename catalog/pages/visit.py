"""What a visitor may see, and in which units."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from catalog.models import CouplingType, Size
from catalog.templatetags.figures import system_named
from couplingsite.values.units import System

LONGEST_QUERY = 100


def units_of(request: HttpRequest) -> System:
    return system_named(request.GET.get("units"))


def typed_query(request: HttpRequest) -> str:
    return " ".join(request.GET.get("q", "").replace("\0", " ").split())[:LONGEST_QUERY]


def offered_types() -> QuerySet[CouplingType]:
    return CouplingType.objects.filter(published=True, retired=False).select_related("series")


def offered_sizes() -> QuerySet[Size]:
    return Size.objects.filter(retired=False, type__published=True, type__retired=False)


def visible_types(request: HttpRequest) -> QuerySet[CouplingType]:
    """Staff also see what is unpublished or retired, to preview it."""
    everything = CouplingType.objects.select_related("series")
    return everything if request.user.is_staff else offered_types()


def visible_sizes(request: HttpRequest) -> QuerySet[Size]:
    return Size.objects.all() if request.user.is_staff else offered_sizes()


def is_offered(kind: CouplingType) -> bool:
    return kind.published and not kind.retired


def units_query(system: System) -> str:
    """Ends a link, so that the next page keeps the units."""
    return "" if system is System.METRIC else f"?units={system}"


def size_url(size: Size, system: System) -> str:
    return reverse("catalog:size", args=[size.key]) + units_query(system)


def render_page(request: HttpRequest, name: str, context: dict[str, Any]) -> HttpResponse:
    system = units_of(request)
    shared = {"units": system, "keep": units_query(system)}
    return render(request, f"catalog/{name}.html", shared | context)
