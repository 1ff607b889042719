"""What a section is made of. Millimetres: x runs from driver to driven, and y out from the axis."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from couplingsite.values.text import Text
from couplingsite.values.units import Quantity, System

Point = tuple[float, float]
LEFT, RIGHT = -1, 1
ABOVE, BELOW = 1, -1
UNIT_NOTES = {System.METRIC: Text("Dimensions in mm."), System.INCH: Text("Dimensions in inches.")}


class Material(StrEnum):
    HUB = "hub"
    SLEEVE = "sleeve"
    PLATE = "plate"  # spacers, adapters, wheels and discs
    ELEMENT = "element"  # whatever flexes, slips, shears or insulates
    FASTENER = "fastener"
    SHAFT = "shaft"
    KEY = "key"


class Part(NamedTuple):
    """A closed outline. Parts touch but never overlap, so that CAD can hatch each by itself."""

    material: Material
    outline: tuple[Point, ...]
    lean: int = RIGHT  # of its hatching, which differs between parts that face each other

    @property
    def ends(self) -> tuple[float, float]:
        along = [x for x, _y in self.outline]
        return min(along), max(along)


class Dimension(NamedTuple):
    """Always a figure that the catalog or the user gave."""

    figure: Quantity
    letter: str
    start: Point
    end: Point
    side: int  # LEFT or RIGHT of the coupling for a diameter, ABOVE or BELOW it for a length
    is_diameter: bool = False
    is_users: bool = False
    is_gap: bool = False

    @property
    def prefix(self) -> str:
        return (f"{self.letter} " if self.letter else "") + ("Ø" if self.is_diameter else "")


class Section(NamedTuple):
    designation: str
    parts: tuple[Part, ...]
    dimensions: tuple[Dimension, ...]
    notes: tuple[Text, ...]
    plain_run: tuple[float, float] | None  # a stretch of shaft or tube that a picture may cut short

    @property
    def title(self) -> Text:
        return Text("Section through the {designation}", designation=self.designation)


class Extent(NamedTuple):
    left: float
    right: float
    radius: float


def extent(parts: Iterable[Part]) -> Extent:
    along, out = zip(*(point for part in parts for point in part.outline), strict=True)
    return Extent(min(along), max(along), max(out))


def mirrored(points: Iterable[Point]) -> tuple[Point, ...]:
    return tuple((x, -y) for x, y in points)


def ring(material: Material, *upper: Point) -> list[Part]:
    """A turned part is cut twice: above the axis and below it."""
    lean = LEFT if material is Material.SLEEVE else RIGHT
    return [Part(material, upper, lean), Part(material, mirrored(upper), lean)]


def band(material: Material, start: float, end: float, inner: float, outer: float) -> list[Part]:
    if start >= end or inner >= outer:
        return []
    return ring(material, (start, inner), (start, outer), (end, outer), (end, inner))


def placed(parts: Iterable[Part], origin: float = 0.0, direction: int = RIGHT) -> list[Part]:
    """Halves are drawn facing right from x = 0, then moved and turned to where they belong."""
    return [
        Part(material, tuple((origin + direction * x, y) for x, y in outline), lean * direction)
        for material, outline, lean in parts
    ]


def between(low: float, high: float, share: float) -> float:
    return low + (high - low) * share
