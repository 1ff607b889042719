"""`select_list` over all lines, without the program's start-up."""

import csv
from io import StringIO

from django.core.management import call_command

from tests.bench.measuring import ratio, timed
from tests.bench.visitor import Visitor

HEADINGS = ("Tag", "Power", "Speed", "Machine", "Motor shaft", "Driven shaft")


def measure(site):
    _select(site, 100)
    # Short runs on either side of the long one, in case the machine's speed drifts.
    before = [_select(site, 1000) for _ in range(2)]
    long = _select(site, 10_000)
    short = sum([*before, *(_select(site, 1000) for _ in range(2))]) / 4
    result = ratio("Equipment list of 10,000 rows", long, short, 11, "1,000 rows")
    yield result._replace(measured=f"{result.measured}; {10_000 / long:.0f} rows a second")


def _select(site, rows):
    source, answers, visitor = (
        site.folder / "list.csv",
        site.folder / "out.csv",
        Visitor(site, rows),
    )
    with source.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(HEADINGS)
        for row in range(rows):
            power, speed, machine, *shafts = visitor.duty().values()
            table.writerow((f"M-{row}", power, speed, machine.replace("-", " "), *shafts))
    seconds = timed(lambda: call_command("select_list", source, out=answers, stderr=StringIO()))
    with answers.open(encoding="utf-8-sig") as file:
        assert sum(bool(row["Coupling"]) for row in csv.DictReader(file)) == rows
    return seconds
