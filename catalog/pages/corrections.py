"""The places where a figure in use differs from what our copy of the catalog reads."""

from itertools import groupby
from operator import attrgetter

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from catalog.models import Correction, CouplingType, Size
from catalog.pages.hubs import hubs_of
from catalog.pages.visit import render_page, visible_sizes, visible_types
from catalog.revision import cached_by_revision


def keys_of(size: Size) -> set[str]:
    """The rows whose corrections concern this size."""
    return {size.key, size.type.key, *(hub.key for hub in hubs_of(size))}


@cached_by_revision
def _all_corrections() -> list[Correction]:
    return list(Correction.objects.select_related("series"))


def corrections_for(keys: set[str]) -> list[Correction]:
    # Matched here, because SQLite cannot look inside a JSON list.
    return [row for row in _all_corrections() if keys.intersection(row.applies_to)]


@require_safe
def corrections(request: HttpRequest) -> HttpResponse:
    types, sizes = visible_types(request), visible_sizes(request)
    hidden = {
        *CouplingType.objects.exclude(pk__in=types).values_list("key", flat=True),
        *Size.objects.exclude(pk__in=sizes).values_list("key", flat=True),
    }
    rows = Correction.objects.filter(series__in=types.values("series")).select_related("series")
    shown = [
        row
        for row in rows.order_by("series__position", "series__name", "topic", "key")
        if not (row.applies_to and hidden.issuperset(row.applies_to))
    ]
    lines = [(line, list(group)) for line, group in groupby(shown, attrgetter("series"))]
    return render_page(request, "corrections", {"lines": lines})
