"""What must hold within one size."""

import math
from collections.abc import Iterator

from catalog.audit.findings import Finding, Tables, label, shown
from catalog.audit.hubs import largest_bore
from catalog.models import FloatingShaft, Size
from catalog.namesakes import folded
from catalog.vocabulary import Mounting, Procedure
from couplingsite.values.text import Text
from couplingsite.values.units import Quantity

# Rounding in print, and the small steps and chamfers that the tables leave out.
LENGTH_TOLERANCE = 0.03
# MPa of torsional stress in a shaft that fills the largest bore. Alloy shafts yield near 400.
HIGHEST_STRESS = 200


def lengths_add_up(tables: Tables) -> Iterator[Finding]:
    for size in tables.all(Size):
        two_hubs = size.type.mounting not in (Mounting.DRIVER_ONLY, Mounting.DRIVEN_ONLY)
        parts = (size.hub_a_length, size.hub_b_length or size.hub_a_length, size.gap)
        if not two_hubs or Procedure.GAP not in size.type.procedures:
            continue
        if size.overall_length is None or None in parts:
            continue
        total = round(sum(parts), 6)
        if not math.isclose(total, size.overall_length, rel_tol=LENGTH_TOLERANCE):
            text = Text(
                "Its hubs and gap add up to {total}, but its overall length is {length}.",
                total=Quantity.of(total, size.type.length_unit),
                length=shown(size, "overall_length"),
            )
            yield Finding("lengths", size, "overall_length", (total, size.overall_length), text)


def bores_fit(tables: Tables) -> Iterator[Finding]:
    for size in tables.all(Size):
        for hub, own in ((size.hub_a, "hub_a_diameter"), (size.hub_b, "hub_b_diameter")):
            column = own if getattr(size, own) else "outside_diameter"
            bore, diameter = hub and largest_bore(hub), size.quantity(column)
            if bore and diameter and bore.base >= diameter.base:
                text = Text(
                    "A bore of {bore} leaves no wall, as the {figure} is {diameter}.",
                    bore=bore,
                    figure=label(size, column),
                    diameter=diameter,
                )
                yield Finding("wall", size, column, (bore.value, diameter.value), text)


def torque_suits_bore(tables: Tables) -> Iterator[Finding]:
    """Catches a whole table in the wrong unit, which no comparison of neighbours can."""
    for size in tables.all(Size):
        torque = size.quantity("rated_torque")
        bores = [bore for hub in (size.hub_a, size.hub_b) if hub and (bore := largest_bore(hub))]
        if not torque or not bores:
            continue
        bore = max(bores, key=lambda bore: bore.base)
        if 16_000 * torque.base > HIGHEST_STRESS * math.pi * bore.base**3:
            text = Text(
                "Its torque rating, {torque}, is more than a shaft of {bore} is likely to carry.",
                torque=torque,
                bore=bore,
            )
            yield Finding("stress", size, "rated_torque", (torque.value, bore.value), text)


def stock_spacers_in_range(tables: Tables) -> Iterator[Finding]:
    for size in tables.all(Size):
        least, most = size.min_gap or 0, size.max_gap or math.inf
        for length in size.stock_lengths:
            if not least <= length <= most:
                text = Text(
                    "The stock spacer of {length} is outside its range of distances.",
                    length=Quantity.of(length, size.type.length_unit),
                )
                yield Finding("stock", size, "stock_lengths", (length, least, most), text)


def spans_shorten_with_speed(tables: Tables) -> Iterator[Finding]:
    for shaft in tables.all(FloatingShaft):
        spans = [span for _speed, span in sorted(shaft.max_spans)]
        if spans != sorted(spans, reverse=True):
            text = Text("Its longest span grows with speed, where it should shrink.")
            yield Finding("spans", shaft, "max_spans", tuple(spans), text)


def designations_differ(tables: Tables) -> Iterator[Finding]:
    seen: dict[str, Size] = {}
    for size in tables.all(Size):
        first = seen.setdefault(folded(size.designation), size)
        if (first.designation, first.type_id) != (size.designation, size.type_id):
            text = Text("A search cannot tell it from {other}.", other=first)
            yield Finding("namesake", size, "designation", (), text)
