"""Torque against bore, to compare the lines at a glance."""

from itertools import groupby
from operator import attrgetter
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog.models import CouplingType, Size
from catalog.pages.axis import Axis
from catalog.pages.hubs import bore_limit, hubs_of
from catalog.pages.lines import type_cards
from catalog.pages.size_figures import size_cell
from catalog.pages.tables import Column, Table, make_table
from catalog.pages.visit import offered_sizes, offered_types, render_page, units_of
from catalog.vocabulary import Arrangement
from couplingsite.values.units import Quantity, System

# The plotting area inside the template's view box.
LEFT, RIGHT, TOP, BOTTOM = 104, 1076, 16, 580
# Each curve has a shape of its own as well as a colour.
MARKERS = (
    "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z",
    "m-4-4h8v8h-8z",
    "m0-5.5 5.5 9.5h-11z",
    "m0-6 6 6-6 6-6-6z",
    "m0 5.5 5.5-9.5h-11z",
    "m-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
    "m-5.5 0 9.5-5.5v11z",
    "m5.5 0-9.5-5.5v11z",
)


class Point(NamedTuple):
    size: Size
    bore: Quantity
    torque: Quantity


@require_safe
def plot(request: HttpRequest) -> HttpResponse:
    system = units_of(request)
    cards = [card for card in type_cards(offered_types()) if card["most"]]
    codes = request.GET.getlist("types")
    asked = [card["type"] for card in cards if card["type"].code in codes] or _usual_types(cards)
    chosen = asked[: len(MARKERS)]
    sizes = offered_sizes().filter(type__in=chosen, alternative=False)
    sizes = sizes.select_related("type__series", "hub_a", "hub_b")
    points = [point for size in sizes if (point := _point(size, system))]
    context = {
        "types": [card["type"] for card in cards],
        "codes": [kind.code for kind in chosen],
        "too_many": len(asked) > len(chosen),
        "chart": _chart(points),
        "points": _table(points, system),
    }
    return render_page(request, "plot", context)


def _usual_types(cards: list[dict[str, Any]]) -> list[CouplingType]:
    """For each line, shape and unit, the current close-coupled type with the most sizes."""
    widest: dict[tuple[int, str, str], CouplingType] = {}
    for card in sorted(cards, key=lambda card: -card["count"]):
        kind = card["type"]
        if kind.arrangement == Arrangement.CLOSE_COUPLED and not kind.discontinued:
            widest.setdefault((kind.series_id, kind.shape, kind.length_unit), kind)
    return list(widest.values())


def _point(size: Size, system: System) -> Point | None:
    limits = [bore_limit(hub, "max_bore", system) for hub in hubs_of(size)]
    bores = [limit for limit in limits if isinstance(limit, Quantity)]
    torque = size.quantity("rated_torque")
    if torque is None or len(bores) < len(limits):
        return None
    bore = min(bores, key=attrgetter("base"))
    return Point(size, bore.in_system(system), torque.in_system(system))


def _table(points: list[Point], system: System) -> Table | None:
    columns = [
        Column(_("Size"), lambda point: size_cell(point.size, system), numeric=False),
        Column(_("Line"), attrgetter("size.type.series.name"), numeric=False),
        Column(_("Maximum bore"), attrgetter("bore")),
        Column(_("Torque rating"), attrgetter("torque")),
    ]
    return make_table(_("Points of the plot"), points, columns, system)


def _chart(points: list[Point]) -> dict[str, Any] | None:
    if not points:
        return None
    across = Axis.around([point.bore.value for point in points], LEFT, RIGHT)
    up = Axis.around([point.torque.value for point in points], BOTTOM, TOP)
    by_type = groupby(points, attrgetter("size.type"))
    curves = [
        {
            "type": kind,
            "marker": marker,
            "points": [
                (point, f"{across.place(point.bore.value)},{up.place(point.torque.value)}")
                for point in group
            ],
        }
        for (kind, group), marker in zip(by_type, MARKERS, strict=False)
    ]
    units = {"bore_unit": points[0].bore.unit, "torque_unit": points[0].torque.unit}
    return {"across": across, "up": up, "curves": curves, **units}
