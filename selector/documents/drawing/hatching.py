"""Hatching as plain line segments, which every SVG reader draws alike and quickly."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from selector.documents.drawing.shapes import Point


def hatch(outline: Sequence[Point], lean: int, pitch: float) -> Iterator[tuple[Point, float]]:
    """The start and the run in x of each 45° line inside an outline.

    >>> list(hatch([(0, 0), (4, 0), (4, 4), (0, 4)], 1, 4))
    [((0.0, 2.0), 2.0), ((2.0, 4.0), 2.0)]
    """
    sheared = [(x, y + lean * x) for x, y in outline]
    crossings: dict[int, list[float]] = {}
    for (x0, v0), (x1, v1) in pairwise([*sheared, sheared[0]]):
        first, last = math.ceil(v0 / pitch - 0.5), math.ceil(v1 / pitch - 0.5)
        for line in range(first, last) if first < last else range(last, first):
            share = ((line + 0.5) * pitch - v0) / (v1 - v0)
            crossings.setdefault(line, []).append(x0 + (x1 - x0) * share)
    for line, along in sorted(crossings.items()):
        along.sort()
        for start, end in zip(along[::2], along[1::2], strict=True):
            yield (start, (line + 0.5) * pitch - lean * start), end - start
