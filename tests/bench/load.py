"""Fifty visitors who select without a pause, alone and while others download PDFs."""

import statistics
import time
from concurrent.futures import ThreadPoolExecutor

from tests.bench.measuring import Result, ratio, timed
from tests.bench.visitor import Visitor

VISITORS, DOWNLOADERS, SECONDS = 50, 4, 15


def measure(site):
    _crowd(site, DOWNLOADERS, seconds=4)  # has every worker import WeasyPrint
    alone, _pdfs, quiet_errors = _crowd(site, 0, SECONDS)
    beside, pdfs, errors = _crowd(site, DOWNLOADERS, SECONDS)
    yield ratio(
        f"Selection's p95 for {VISITORS} visitors, beside PDFs", beside, alone, 3, "that with none"
    )
    errors += quiet_errors
    yield Result("Errors under that load", f"{errors}, with {pdfs} PDFs made", "none", not errors)


def _crowd(site, downloaders, seconds):
    stop = time.monotonic() + seconds

    def repeat(seed):
        visitor, times, errors = Visitor(site, seed), [], 0
        while time.monotonic() < stop and errors < 10:
            try:
                times.append(timed(visitor.select if seed < VISITORS else visitor.data_sheet))
            except (AssertionError, OSError):
                errors += 1
        return times, errors

    with ThreadPoolExecutor(VISITORS + downloaders) as pool:
        runs = list(pool.map(repeat, range(VISITORS + downloaders)))
    selections = [taken for times, _errors in runs[:VISITORS] for taken in times]
    pdfs = sum(len(times) for times, _errors in runs[VISITORS:])
    return statistics.quantiles(selections, n=20)[-1], pdfs, sum(errors for _times, errors in runs)
