import statistics
import time
from typing import NamedTuple


class Result(NamedTuple):
    work: str
    measured: str
    target: str
    holds: bool

    def __str__(self):
        return (
            f"| {self.work} | {self.measured} | {self.target} | {'yes' if self.holds else 'NO'} |"
        )


def ratio(work, seconds, baseline, most, of):
    times = seconds / baseline
    measured = f"{times:.1f} times: {_duration(seconds)} against {_duration(baseline)}"
    return Result(work, measured, f"{most} times {of}", times <= most)


def _duration(seconds):
    return f"{seconds:.1f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def timed(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(works, rounds, burst):
    """Takes the works in turn, so that a change in the machine's speed touches all alike.

    Each runs in bursts: a light work that always followed a heavy one would meet cold caches, and
    a slow baseline flatters a ratio. The first round only warms up.
    """
    times = {name: [] for name in works}
    for _ in range(1 + rounds):
        for name, work in works.items():
            times[name] += (timed(work) for _ in range(burst))
    return {name: statistics.median(taken[burst:]) for name, taken in times.items()}
