"""Stacks dimension lines so that none crosses another: the shortest lies nearest the part."""

from collections.abc import Sequence

from selector.documents.drawing.shapes import Dimension

_TOUCHING = 0.01


def tiers(dimensions: Sequence[Dimension]) -> list[int]:
    """For each dimension, how many lines stand between it and the coupling.

    Lengths that only meet end to end share a line, except that the distance between shaft ends
    has one to itself, as its label is often wider than it is.
    """
    found: dict[Dimension, int] = {}
    for dimension in sorted(dimensions, key=lambda d: (d.is_gap, d.figure.base)):
        inside = [tier for other, tier in found.items() if _collide(dimension, other)]
        found[dimension] = max(inside, default=-1) + 1
    return [found[dimension] for dimension in dimensions]


def _collide(one: Dimension, other: Dimension) -> bool:
    if (one.is_diameter, one.side) != (other.is_diameter, other.side):
        return False
    overlap = min(one.end[0], other.end[0]) - max(one.start[0], other.start[0])
    return one.is_diameter or one.is_gap or overlap > _TOUCHING
