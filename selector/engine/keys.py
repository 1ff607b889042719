"""The standard key and the bore tolerance for a shaft."""

from collections.abc import Iterable
from typing import NamedTuple, TypeVar

from catalog.vocabulary import Fit
from couplingsite.values.units import Quantity, System, usual_unit
from selector.engine.catalog import BoreTolerance, Catalog, StandardKey
from selector.engine.results import exceeds

Row = TypeVar("Row", StandardKey, BoreTolerance)


class Bore(NamedTuple):
    least: Quantity
    most: Quantity
    tolerance: BoreTolerance


def standard_key(shaft: Quantity, catalog: Catalog) -> StandardKey | None:
    return _row_for(shaft, catalog.keys)


def finished_bore(shaft: Quantity, fit: Fit, catalog: Catalog) -> Bore | None:
    """None where no table covers this shaft and fit."""
    bored_as = Fit.INTERFERENCE if fit is Fit.INTERFERENCE_SETSCREW else fit
    row = _row_for(shaft, (row for row in catalog.tolerances if row.fit == bored_as))
    if row is None:
        return None
    unit = usual_unit(shaft.kind, shaft.system or System.METRIC)
    least, most = (round(shaft.to(unit).value + limit.value, 5) for limit in (row.lower, row.upper))
    return Bore(Quantity.of(least, unit), Quantity.of(most, unit), row)


def _row_for(shaft: Quantity, rows: Iterable[Row]) -> Row | None:
    for row in rows:
        in_range = exceeds(shaft, row.over) and not exceeds(shaft, row.through)
        if in_range and row.through.system is shaft.system:
            return row
    return None
