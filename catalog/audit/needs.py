"""The data that each of a type's checks reads. A type is not published without it."""

from collections.abc import Iterator

from catalog.audit.findings import Finding, Tables, label
from catalog.audit.hubs import largest_bore
from catalog.models import CouplingType, Size
from catalog.vocabulary import Procedure
from couplingsite.values.text import Text

ALWAYS_NEEDED = ("max_speed", "outside_diameter")
NEEDED: dict[str, tuple[str, ...]] = {
    Procedure.TORQUE: ("rated_torque",),
    Procedure.GAP: ("gap",),
    Procedure.SPACER: ("min_gap", "max_gap"),
    Procedure.FLOATING_SHAFT: ("min_gap",),
    Procedure.SLIDE: ("axial_travel", "min_gap", "max_gap"),
    Procedure.THRUST: ("thrust_capacity",),
    Procedure.BRAKE_WHEEL: ("brake_rating",),
    Procedure.DISC_BRAKE: ("brake_rating",),
    Procedure.SHEAR: ("min_shear_torque", "max_shear_torque"),
    Procedure.SLIP: ("min_slip_torque", "max_slip_torque"),
    Procedure.FLYWHEEL: (),
}


def needed_columns(type_: CouplingType) -> list[str]:
    by_procedure = [column for name in type_.procedures for column in NEEDED.get(name, ())]
    return list(dict.fromkeys([*by_procedure, *ALWAYS_NEEDED]))


def types_are_complete(tables: Tables) -> Iterator[Finding]:
    for type_ in tables.all(CouplingType):
        yield from lacks(type_, tables.children(Size, "type", type_))


def lacks(type_: CouplingType, sizes: list[Size]) -> Iterator[Finding]:
    if not sizes and not type_.known:
        text = Text("It has no sizes, and no note of what is known in place of a size table.")
        yield Finding("missing", type_, "known", (), text)
    columns = needed_columns(type_)
    for size in sizes:
        for column in columns:
            if getattr(size, column) is None:
                text = Text("Its {figure} is missing.", figure=label(size, column))
                yield Finding("missing", size, column, (), text)
        for column in ("hub_a", "hub_b"):
            hub = getattr(size, column)
            if hub and not (largest_bore(hub) or hub.metric_bore_unknown or hub.inch_bore_unknown):
                text = Text("Its {hub} has no maximum bore.", hub=label(size, column))
                yield Finding("missing", size, column, (), text)
