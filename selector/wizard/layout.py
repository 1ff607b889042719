"""Which step asks which field."""

from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Arrangement
from selector.engine.fields import SPECIAL_FIELDS


class Fold(NamedTuple):
    title: Any
    fields: tuple[str, ...]
    ticks: tuple[str, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return self.fields + self.ticks


DRIVE = ("driver", "cylinders", "power", "torque", "speed")
SHAFTS = ("driver_shaft", "driven_shaft", "motor_frame", "gap")
FOLDS = (
    Fold(
        _("Peaks, brakes and reversing"),
        ("peak_torque", "peak_kind", "brake_torque", "max_speed", "starts_per_hour"),
        ("reversing", "heavy_shock", "rapid_reversals"),
    ),
    Fold(
        _("Fits, keys and bushings"),
        ("fit", "bushing", "driver_shaft_length", "driven_shaft_length", "rotor_end_float"),
        ("puller_holes", "reduced_key", "sleeve_bearings"),
    ),
    Fold(
        _("Space, alignment and surroundings"),
        ("max_outside_diameter", "temperature", "offset", "angle", "incline", "cover"),
        ("api_610", "api_671"),
    ),
)
SPECIAL = tuple(name for names in SPECIAL_FIELDS.values() for name in names)
# Questions of the first step that an arrangement turns on, and so asks again.
ASKED_AGAIN = {
    Arrangement.SPACER: ("gap",),
    Arrangement.FLOATING_SHAFT: ("gap",),
    Arrangement.BRAKE: ("brake_torque",),
    Arrangement.MILL_MOTOR: ("motor_frame",),
}

STEP_TITLES = {
    "application": _("Application"),
    "factor": _("Service factor"),
    "type": _("Type"),
    "size": _("Size"),
}
STEP_FIELDS = {
    "application": (*DRIVE, *SHAFTS, *(name for fold in FOLDS for name in fold.names)),
    "factor": ("application", "service_factor", "carries_people"),
    "type": SPECIAL,
    "size": (),
}
