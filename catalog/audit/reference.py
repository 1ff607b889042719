"""What must hold of every row, and of the tables that all types share."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from catalog.audit.findings import Finding, Tables, label
from catalog.loading import catalog_models
from catalog.models import BoreTolerance, Machine, ServiceFactor, StandardKey
from catalog.models.shafts import ShaftRange
from couplingsite.values.text import Text
from couplingsite.values.units import Quantity


def nothing_impossible(tables: Tables) -> Iterator[Finding]:
    """Admin refuses these, such as a minimum bore above the maximum; a fixture could hold one."""
    for model in catalog_models():
        for row in tables.all(model):
            for column, reason in row.impossibilities().items():
                text = Text("{figure}: {reason}", figure=label(row, column), reason=reason)
                yield Finding("impossible", row, column, (), text)


def ranges_join(tables: Tables) -> Iterator[Finding]:
    runs: dict[tuple[str, str], list[ShaftRange]] = defaultdict(list)
    for key in tables.all(StandardKey):
        runs[key.length_unit, "key"].append(key)
    for tolerance in tables.all(BoreTolerance):
        runs[tolerance.length_unit, tolerance.fit].append(tolerance)
    for run in runs.values():
        for before, row in pairwise(run):
            if before.through != row.over:
                text = Text(
                    "This range starts at {start}, but the one before it ends at {end}.",
                    start=Quantity.of(row.over, row.length_unit),
                    end=Quantity.of(before.through, row.length_unit),
                )
                yield Finding("range", row, "over", (before.through, row.over), text)


def machines_have_factors(tables: Tables) -> Iterator[Finding]:
    for machine in tables.all(Machine):
        if not machine.not_approved and not tables.children(ServiceFactor, "machine", machine):
            text = Text("No line gives it a service factor, a referral or a ban.")
            yield Finding("factor", machine, "not_approved", (), text)
