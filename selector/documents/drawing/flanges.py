"""Bolted flanges, and the halves that have them. All face right from the joint at x = 0."""

from typing import NamedTuple

from catalog.vocabulary import Arrangement, HubKind
from selector.documents.drawing.hubs import hub_body, key_reach, shouldered
from selector.documents.drawing.proportions import HubShape, Proportions
from selector.documents.drawing.shapes import (
    LEFT,
    Material,
    Part,
    Point,
    band,
    between,
    placed,
    ring,
)

_PLATE_SHARE_OF_GAP = {
    Arrangement.BRAKE: 0.72,
    Arrangement.INSULATED: 0.4,
    Arrangement.SHEAR_PIN: 0.9,
}


class Flange(NamedTuple):
    """Cut through a bolt hole, where there is room for one outside the `neck`."""

    neck: float
    radius: float
    thickness: float

    @property
    def bolt(self) -> float:
        """Half its diameter."""
        room = self.radius - self.neck
        return min(room * 0.17, self.thickness * 0.3) if room > self.radius * 0.08 else 0.0

    @property
    def hole(self) -> tuple[float, float]:
        circle = between(self.neck, self.radius, 0.52)
        return (circle - self.bolt, circle + self.bolt) if self.bolt else (self.radius, self.radius)

    def edge(self, start: float) -> list[Point]:
        return [(start, self.hole[0]), (start + self.thickness, self.hole[0])]

    def rim(self, material: Material, start: float) -> list[Part]:
        return band(material, start, start + self.thickness, self.hole[1], self.radius)

    def bolts(self, start: float, end: float, has_nut: bool = True) -> list[Part]:
        if not self.bolt:
            return []
        (low, high), head, lip = self.hole, self.bolt * 1.3, self.bolt * 0.6
        nut = band(Material.FASTENER, start - head, start, low - lip, high + lip)
        return [
            *(nut if has_nut else []),
            *band(Material.FASTENER, start, end, low, high),
            *band(Material.FASTENER, end, end + head, low - lip, high + lip),
        ]


def joint_flange(sizes: Proportions, *hubs: HubShape) -> Flange:
    neck = max(hub.radius if hub.kind == HubKind.RIGID else sizes.sleeve for hub in hubs)
    # The catalog's flange is that of the shear pins, and the sleeves bolt on further in.
    shears = sizes.arrangement is Arrangement.SHEAR_PIN
    radius = between(neck, sizes.flange, 0.55) if shears else sizes.flange
    return Flange(neck, max(radius, neck), sizes.flange_thickness)


def rigid_half(hub: HubShape, flange: Flange, start: float = 0.0) -> list[Part]:
    start = min(start, hub.face)
    recess = between(hub.bore + key_reach(hub), hub.radius, 0.6 if hub.bore else 0.85)
    back = [(start + flange.thickness, hub.radius), (hub.end, hub.radius)]
    profile = [(hub.face, recess), (start, recess), *flange.edge(start), *back]
    return hub_body(hub, *profile) + flange.rim(Material.HUB, start)


def flex_half(sizes: Proportions, hub: HubShape, flange: Flange, start: float = 0.0) -> list[Part]:
    outer, end = sizes.sleeve, start + max(sizes.sleeve_length, flange.thickness * 1.5)
    root, tip = (between(hub.radius, outer, share) for share in (0.2, 0.55))
    first, last = max(start, hub.face), min(end, hub.end)
    teeth = between(first, last, 0.42), between(first, last, 0.72)
    lip, chamfer = between(first, last, 0.86), min((outer - tip) * 0.6, (end - start) * 0.08)
    sleeve = ring(
        Material.SLEEVE,
        (start, tip),
        *flange.edge(start),
        (start + flange.thickness, outer),
        (end - chamfer, outer),
        (end, outer - chamfer),
        (end, hub.radius),
        (lip, hub.radius),
        (lip, tip),
    )
    return [
        *hub_body(hub, *shouldered(hub, *teeth, root)),
        *band(Material.ELEMENT, *teeth, root, tip),
        *sleeve,
        *flange.rim(Material.SLEEVE, start),
        *band(Material.SLEEVE, min(lip, end - 2 * chamfer), end - chamfer, outer, sizes.end_plate),
    ]


def flanged_half(sizes: Proportions, hub: HubShape, flange: Flange, start: float) -> list[Part]:
    if hub.kind == HubKind.RIGID:
        return rigid_half(hub, flange, start)
    return flex_half(sizes, hub, flange, start)


def plate_thickness(sizes: Proportions, gap: float) -> float:
    """Of the wheel, insulator or shear flanges bolted between the halves."""
    return gap * _PLATE_SHARE_OF_GAP.get(sizes.arrangement, 0.0)


def flanged_joint(sizes: Proportions, left: HubShape, right: HubShape) -> list[Part]:
    flange = joint_flange(sizes, left, right)
    start = plate_thickness(sizes, left.face + right.face) / 2
    inner = max(left.radius, right.radius) * 0.85
    return [
        *placed(flanged_half(sizes, left, flange, start), direction=LEFT),
        *flanged_half(sizes, right, flange, start),
        *(_plate(sizes, flange, start, inner) if start else []),
        *flange.bolts(-start - flange.thickness, start + flange.thickness),
    ]


def _plate(sizes: Proportions, flange: Flange, half: float, inner: float) -> list[Part]:
    low, high = flange.hole
    if sizes.arrangement is Arrangement.INSULATED:
        inside = band(Material.ELEMENT, -half, half, inner, low)
        return inside + band(Material.ELEMENT, -half, half, high, flange.radius)
    if sizes.arrangement is Arrangement.BRAKE:
        return band(Material.PLATE, -half, half, inner, low) + _wheel(sizes, half, high)
    pin = [between(flange.radius, sizes.flange, share) for share in (0.25, 0.6)]
    spans = ((inner, low), (high, pin[0]), (pin[1], sizes.flange))
    plate = [part for span in spans for part in band(Material.PLATE, 0, half, *span)]
    return [*plate, *placed(plate, direction=LEFT), *band(Material.ELEMENT, -half, half, *pin)]


def _wheel(sizes: Proportions, half: float, inner: float) -> list[Part]:
    if sizes.wheel_face <= 2 * half:
        return band(Material.PLATE, -half, half, inner, sizes.disc)
    under = max(sizes.disc * 0.92, between(sizes.flange, sizes.disc, 0.3))
    face = sizes.wheel_face / 2
    right = [(half, inner), (half, under), (face, under), (face, sizes.disc)]
    return ring(Material.PLATE, *right, *((-x, y) for x, y in reversed(right)))


def spacer_tube(flange: Flange, half_length: float, radius: float) -> list[Part]:
    """Centred on x = 0, with a flange at each end."""
    flange = flange._replace(thickness=min(flange.thickness, half_length))
    back, wall = half_length - flange.thickness, radius * 0.82
    right = [(back, radius), *flange.edge(back), (half_length, wall)]
    rim = flange.rim(Material.PLATE, back)
    tube = ring(Material.PLATE, *right, *((-x, y) for x, y in reversed(right)))
    return [*tube, *rim, *placed(rim, direction=LEFT)]


def flanged_stub(stub: HubShape, profile: list[Point], flange: Flange, back: float) -> list[Part]:
    """A spacer hub or flywheel adapter, whose flange runs from `back` to its outer end."""
    low, high = flange.hole
    body = [*((min(x, back), y) for x, y in profile), (back, low), (stub.end, low)]
    rim = band(Material.PLATE, back, stub.end, high, flange.radius)
    return hub_body(stub, *body, material=Material.PLATE) + rim
