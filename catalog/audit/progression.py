"""How figures run down a size table: ratings and weights rise, speeds fall, nothing leaps."""

from collections.abc import Iterator
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from catalog.audit.findings import Finding, Tables, label, shown
from catalog.models import CouplingType, Size
from couplingsite.values.text import Text


class Trend(NamedTuple):
    rises: bool
    largest_step: float


TRENDS = {
    "rated_torque": Trend(True, 4),
    "brake_rating": Trend(True, 4),
    "max_shear_torque": Trend(True, 4),
    "max_slip_torque": Trend(True, 4),
    "thrust_capacity": Trend(True, 4),
    "max_speed": Trend(False, 2),
    "outside_diameter": Trend(True, 2),
    "weight": Trend(True, 4),
    "inertia": Trend(True, 9),
}


def progression(tables: Tables) -> Iterator[Finding]:
    for type_ in tables.all(CouplingType):
        sizes = tables.children(Size, "type", type_)
        retired = tables.retired_sizes(type_)
        for alternative in (False, True):
            run = [size for size in sizes if size.alternative == alternative]
            for column, trend in TRENDS.items():
                steps = _steps([size for size in run if getattr(size, column) is not None])
                for smaller, larger in pairwise(steps):
                    yield from _compare(
                        smaller, larger, column, _across(trend, smaller, larger, retired)
                    )


def _across(trend: Trend, smaller: list[Size], larger: list[Size], retired: list[Size]) -> Trend:
    """Each retired size between the two allows one more step."""
    first, last = smaller[-1].position, larger[0].position
    between = {size.designation for size in retired if first < size.position < last}
    return trend._replace(largest_step=trend.largest_step ** (1 + len(between)))


def _steps(sizes: list[Size]) -> list[list[Size]]:
    """Groups the forms of one size: variants, slide assemblies and lighter slip ranges."""
    steps: list[list[Size]] = []
    for size in sizes:
        if steps and _forms_of_one(steps[-1][-1], size):
            steps[-1].append(size)
        else:
            steps.append([size])
    return steps


def _forms_of_one(first: Size, second: Size) -> bool:
    return first.designation == second.designation or (
        first.hub_a_id == second.hub_a_id and first.rated_torque == second.rated_torque
    )


def _compare(smaller: list[Size], step: list[Size], column: str, trend: Trend) -> Iterator[Finding]:
    """Pairs the highest form of one size with the highest of the next, and so on down."""
    ranked = (sorted(forms, key=attrgetter(column), reverse=True) for forms in (smaller, step))
    for before, size in zip(*ranked, strict=False):
        ratio = max(getattr(size, column), 1e-12) / max(getattr(before, column), 1e-12)
        growth = ratio if trend.rises else 1 / ratio
        if growth < 1:
            yield _wrong_way(before, size, column, trend)
        elif growth > trend.largest_step:
            yield _leap(before, size, column)


def _places(before: Size, size: Size, column: str) -> dict[str, object]:
    return {
        "figure": label(size, column),
        "value": shown(size, column),
        "other": before,
        "other_value": shown(before, column),
    }


def _wrong_way(before: Size, size: Size, column: str, trend: Trend) -> Finding:
    places = _places(before, size, column)
    text = (
        Text("Its {figure}, {value}, is below the {other_value} of the smaller {other}.", **places)
        if trend.rises
        else Text(
            "Its {figure}, {value}, is above the {other_value} of the smaller {other}.", **places
        )
    )
    return Finding("order", size, column, (getattr(before, column), getattr(size, column)), text)


def _leap(before: Size, size: Size, column: str) -> Finding:
    text = Text(
        "Its {figure}, {value}, is an unusually long way from the {other_value} of {other}.",
        **_places(before, size, column),
    )
    return Finding("leap", size, column, (getattr(before, column), getattr(size, column)), text)
