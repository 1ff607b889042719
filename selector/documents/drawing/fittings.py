"""What special types carry on a hub or sleeve. All face right."""

from itertools import pairwise

from catalog.vocabulary import Arrangement, HubKind, Shape
from selector.documents.drawing.proportions import HubShape, Proportions
from selector.documents.drawing.shapes import Material, Part, band, between, ring

# The stack's layers, as shares of its length: plate, lining, driven plate, lining, plate, springs.
_CLUTCH_LAYERS = (0.0, 0.17, 0.26, 0.44, 0.53, 0.7, 1.0)


def friction_clutch(sizes: Proportions, hub: HubShape, start: float) -> list[Part]:
    """Fills the hub from `start` to its outer end."""
    faces = [between(start, hub.end, share) for share in _CLUTCH_LAYERS]
    back, first, driven, second, pressure, springs = pairwise(faces)

    def out(share: float) -> float:
        return between(hub.radius, sizes.flange, share)

    return [
        *band(Material.PLATE, *back, hub.radius, sizes.flange),
        *band(Material.ELEMENT, *first, out(0.45), out(0.94)),
        *band(Material.SLEEVE, *driven, hub.radius, out(0.94)),
        *band(Material.ELEMENT, *second, out(0.45), out(0.94)),
        *band(Material.PLATE, *pressure, hub.radius, sizes.flange),
        *band(Material.FASTENER, *springs, out(0.6), out(0.78)),
    ]


def hub_fittings(sizes: Proportions, hub: HubShape, is_driven: bool) -> list[Part]:
    """Whatever sits on the stretch of hub that the cover leaves bare."""
    bare = min(sizes.sleeve_length / 2, between(hub.face, hub.end, 0.9))
    if hub.kind == HubKind.FRICTION:
        return friction_clutch(sizes, hub, bare)
    if hub.kind == HubKind.SHEAR:
        return _shear_collars(sizes, hub, bare)
    if sizes.arrangement is Arrangement.BRAKE and is_driven:
        thickness = sizes.disc_thickness or sizes.disc * 0.05
        start = max(bare, between(bare, hub.end - thickness, 0.6))
        return band(Material.PLATE, start, start + thickness, hub.radius, sizes.disc)
    return []


def _shear_collars(sizes: Proportions, hub: HubShape, bare: float) -> list[Part]:
    start, joint, end = (between(bare, hub.end, share) for share in (0.1, 0.5, 0.9))
    low, high, rim = (between(hub.radius, sizes.sleeve, share) for share in (0.3, 0.55, 0.85))
    collars = (
        band(material, *along, *out)
        for material, along in ((Material.SLEEVE, (start, joint)), (Material.PLATE, (joint, end)))
        for out in ((hub.radius, low), (high, rim))
    )
    return [part for collar in collars for part in collar] + band(
        Material.ELEMENT, start, end, low, high
    )


def shifting_collar(sizes: Proportions) -> list[Part]:
    """The groove in which a fork slides a disconnect coupling's sleeve."""
    reach = sizes.sleeve_length / (1 if sizes.shape is Shape.FLANGED else 2)
    start, groove, wall, end = (reach * share for share in (0.58, 0.66, 0.82, 0.9))
    if sizes.outside <= sizes.sleeve:
        return []
    floor = between(sizes.sleeve, sizes.outside, 0.35)
    return ring(
        Material.PLATE,
        (start, sizes.sleeve),
        (start, sizes.outside),
        (groove, sizes.outside),
        (groove, floor),
        (wall, floor),
        (wall, sizes.outside),
        (end, sizes.outside),
        (end, sizes.sleeve),
    )


def cover_screws(sizes: Proportions) -> list[Part]:
    """Where the outside diameter is a little more than the cover's, its fasteners make it so."""
    if not sizes.sleeve < sizes.outside < sizes.sleeve * 1.15 or sizes.flange >= sizes.outside:
        return []
    half = sizes.sleeve_length * 0.14
    return band(Material.FASTENER, -half, half, sizes.sleeve, sizes.outside)
