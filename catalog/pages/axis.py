"""A logarithmic axis, in the whole units of an SVG."""

import math
from collections.abc import Sequence
from typing import NamedTuple

# An axis of more decades than this is marked at the powers of ten alone.
FINE_DECADES = 3


class Tick(NamedTuple):
    value: float
    at: int


class Axis(NamedTuple):
    """
    >>> axis = Axis.around([12, 95], 0, 100)
    >>> [tuple(tick) for tick in axis.ticks()]
    [(10.0, 0), (20.0, 30), (50.0, 70), (100.0, 100)]
    """

    marks: list[float]
    start: int
    end: int

    @classmethod
    def around(cls, values: Sequence[float], start: int, end: int) -> "Axis":
        least, most = min(values), max(values)
        steps = (1, 2, 5) if math.log10(most / least) <= FINE_DECADES else (1,)
        powers = range(math.floor(math.log10(least)) - 1, math.ceil(math.log10(most)) + 2)
        marks = [step * 10.0**power for power in powers for step in steps]
        first = max(mark for mark in marks if mark < least)
        last = min(mark for mark in marks if mark > most)
        return cls([mark for mark in marks if first <= mark <= last], start, end)

    def place(self, value: float) -> int:
        share = math.log(value / self.marks[0]) / math.log(self.marks[-1] / self.marks[0])
        return round(self.start + share * (self.end - self.start))

    def ticks(self) -> list[Tick]:
        return [Tick(mark, self.place(mark)) for mark in self.marks]
