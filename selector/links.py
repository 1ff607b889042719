"""A duty lives in the query string, written so that it reads the same in every language."""

from urllib.parse import urlencode

from django.http import QueryDict

from couplingsite.values.units import System
from selector.engine.catalog import Catalog
from selector.engine.duty import Duty
from selector.engine.fields import FIELDS
from selector.engine.reader import read_duty, write_duty


def duty_query(duty: Duty, system: System = System.METRIC, **changes: str | None) -> str:
    """A change to None drops that field."""
    units = None if system is System.METRIC else system.value
    fields = {**write_duty(duty), "units": units, **changes}
    return urlencode(
        {name: value for name, value in fields.items() if value is not None}, safe=",/"
    )


def system_from_query(query: QueryDict) -> System:
    return System.INCH if query.get("units") == System.INCH else System.METRIC


def duty_from_query(query: QueryDict, catalog: Catalog) -> Duty:
    """Raises InvalidDuty. Parameters that are no part of a duty are passed over."""
    return read_duty({name: query[name] for name in query if name in FIELDS}, catalog)
