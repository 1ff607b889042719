"""The data sheet's cost against a one-line page, and a worker's memory over many of them."""

import subprocess

from weasyprint import HTML

from tests.bench.measuring import Result, medians, ratio
from tests.bench.visitor import Visitor
from tests.servers import serving

PDFS, SETTLED_AFTER = 500, 100


def measure(site):
    works = {
        "sheet": Visitor(site).data_sheet,
        "line": lambda: HTML(string="<p>Line</p>").write_pdf(),
    }
    times = medians(works, rounds=8, burst=5)
    yield ratio("Data sheet through the API", times["sheet"], times["line"], 25, "a one-line page")
    with serving(site.folder, "--workers", "1") as single:
        visitor = Visitor(single)
        for count in range(1, PDFS + 1):
            visitor.data_sheet()
            if count == SETTLED_AFTER:
                settled = _largest_process(single)
        last = _largest_process(single)
    yield Result(
        f"A worker's memory after {PDFS} PDFs",
        f"{last:.0f} MB; {settled:.0f} MB after {SETTLED_AFTER}",
        "200 MB, and level within 5%",
        last < 200 and last < 1.05 * settled,
    )


def _largest_process(site):
    """Resident megabytes, over the server's process group."""
    listing = subprocess.check_output(["ps", "-A", "-o", "pgid=,rss="], text=True)
    rows = (map(int, line.split()) for line in listing.splitlines())
    return max(resident for group, resident in rows if group == site.process.pid) * 1024 / 1e6
