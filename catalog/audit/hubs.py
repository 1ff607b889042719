"""What must hold of hubs and of what goes in them."""

import math
from collections.abc import Iterator

from catalog.audit.findings import Finding, Tables, label, shown
from catalog.models import Bushing, Hub
from couplingsite.values.text import Text
from couplingsite.values.units import Quantity

# Metric keys are shallower than square inch ones, so the two limits do differ.
SYSTEMS_TOLERANCE = 0.2
# One catalog may round a limit that the other prints in full.
TWIN_TOLERANCE = 0.01
LOWERED_LIMITS = ("setscrew_mm", "puller_mm", "setscrew_in", "puller_in")
STANDARD_LIMITS = ("max_bore_mm", "max_bore_in")


def largest_bore(hub: Hub) -> Quantity | None:
    limits = map(hub.quantity, (*STANDARD_LIMITS, "reduced_key_mm", "reduced_key_in"))
    return max(filter(None, limits), key=lambda limit: limit.base, default=None)


def systems_agree(tables: Tables) -> Iterator[Finding]:
    for hub in tables.all(Hub):
        metric, inch = map(hub.quantity, STANDARD_LIMITS)
        if metric and inch and not math.isclose(metric.base, inch.base, rel_tol=SYSTEMS_TOLERANCE):
            text = Text(
                "Its metric and inch maximum bores, {metric} and {inch}, are far apart.",
                metric=metric,
                inch=inch,
            )
            yield Finding("systems", hub, "max_bore_mm", (metric.value, inch.value), text)


def fittings_lower_the_limit(tables: Tables) -> Iterator[Finding]:
    for hub in tables.all(Hub):
        largest = largest_bore(hub)
        for column in LOWERED_LIMITS:
            limit = hub.quantity(column)
            if limit and largest and limit.base > largest.base * (1 + TWIN_TOLERANCE):
                text = Text(
                    "Its {figure}, {value}, is above its largest plain bore, {largest}.",
                    figure=label(hub, column),
                    value=limit,
                    largest=largest,
                )
                yield Finding("fitting", hub, column, (limit.value, largest.value), text)


def one_set_of_limits(tables: Tables) -> Iterator[Finding]:
    """A part has the same limits wherever it is listed: twice in a line, or in two catalogs."""
    seen: dict[tuple[int, str, str], Hub] = {}
    for hub in tables.all(Hub):
        first = seen.setdefault((hub.series_id, hub.kind, hub.name.casefold()), hub)
        for other in dict.fromkeys((first, hub.twin)):
            if other and other is not hub:
                yield from _differences(hub, other)


def _differences(hub: Hub, other: Hub) -> Iterator[Finding]:
    for figure in Hub.figures():
        own, theirs = getattr(hub, figure.name), getattr(other, figure.name)
        if own and theirs and not math.isclose(own, theirs, rel_tol=TWIN_TOLERANCE):
            text = Text(
                "Its {figure} is {value}, but the same part as {other} has {other_value}.",
                figure=label(hub, figure.name),
                value=shown(hub, figure.name),
                other=other.key,
                other_value=shown(other, figure.name),
            )
            yield Finding("twin", hub, figure.name, (own, theirs), text)


def bushings_fit(tables: Tables) -> Iterator[Finding]:
    for bushing in tables.all(Bushing):
        bore, largest = bushing.quantity("max_bore"), largest_bore(bushing.hub)
        if bore and largest and bore.base > largest.base:
            text = Text(
                "It takes a shaft of {bore}, more than the {largest} of the {hub} it sits in.",
                bore=bore,
                largest=largest,
                hub=bushing.hub,
            )
            yield Finding("bushing", bushing, "max_bore", (bore.value, largest.value), text)
