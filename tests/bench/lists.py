"""`select_list` over all lines: its time without the program's start-up, and its peak memory."""

import csv
import subprocess
import sys
from io import StringIO

from django.core.management import call_command

from tests.bench.measuring import Result, ratio, timed
from tests.bench.visitor import Visitor
from tests.servers import MANAGE

HEADINGS = ("Tag", "Power", "Speed", "Machine", "Motor shaft", "Driven shaft")
RSS_BYTES = 1 if sys.platform == "darwin" else 1024
# A child's peak starts from its parent's size, so a small parent stands in between.
PEAK_OF = (
    "import resource, subprocess, sys;"
    "subprocess.run(sys.argv[1:], check=True, capture_output=True);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def measure(site):
    _seconds(site, 100)
    # Short runs on either side of the long one, in case the machine's speed drifts.
    before = [_seconds(site, 1000) for _ in range(2)]
    long = _seconds(site, 10_000)
    short = sum([*before, *(_seconds(site, 1000) for _ in range(2))]) / 4
    result = ratio("Equipment list of 10,000 rows", long, short, 11, "1,000 rows")
    yield result._replace(measured=f"{result.measured}; {10_000 / long:.0f} rows a second")
    few, many = _megabytes(site, 1000), _megabytes(site, 10_000)
    measured = f"{many:.0f} MB against {few:.0f} MB"
    yield Result("Its peak memory", measured, "10 times 1,000 rows", many <= 10 * few)


def _list_of(site, rows):
    path, visitor = site.folder / "list.csv", Visitor(site, rows)
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(HEADINGS)
        for row in range(rows):
            power, speed, machine, *shafts = visitor.duty().values()
            table.writerow((f"M-{row}", power, speed, machine.replace("-", " "), *shafts))
    return path


def _seconds(site, rows):
    source, answers = _list_of(site, rows), site.folder / "out.csv"
    seconds = timed(lambda: call_command("select_list", source, out=answers, stderr=StringIO()))
    with answers.open(encoding="utf-8-sig") as file:
        assert sum(bool(row["Coupling"]) for row in csv.DictReader(file)) == rows
    return seconds


def _megabytes(site, rows):
    command = [sys.executable, "-c", PEAK_OF, *MANAGE, "select_list", _list_of(site, rows)]
    return int(subprocess.check_output(command, env=site.env)) * RSS_BYTES / 1e6
