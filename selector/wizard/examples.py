"""The catalogs' own worked examples, offered on the first page."""

from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _


class Example(NamedTuple):
    title: Any
    text: Any
    duty: dict[str, str]


EXAMPLES = (
    Example(
        _("Lobe blower"),
        _("55 kW at 1500 rpm, from the Steelflex guide"),
        {
            "power": "55 kW",
            "speed": "1500",
            "application": "lobe-blower",
            "driver_shaft": "60 mm",
            "driven_shaft": "45 mm",
            "gap": "3 mm",
        },
    ),
    Example(
        _("Maneuvering winch"),
        _("350 kW at 1000 rpm, from the Lifelign guide"),
        {
            "power": "350 kW",
            "speed": "1000",
            "application": "maneuvering-winch",
            "driver_shaft": "85 mm",
            "driven_shaft": "75 mm",
            "gap": "6 mm",
        },
    ),
    Example(
        _("Reversing mill table"),
        _("37 kW with high peaks, from the Lifelign guide"),
        {
            "power": "37 kW",
            "speed": "77",
            "application": "runout-table-reversing",
            "peak_torque": "17000 Nm",
            "peak_kind": "reversing",
            "driver_shaft": "100 mm",
            "driven_shaft": "135 mm",
            "gap": "12 mm",
        },
    ),
    Example(
        _("Water pump, in inches"),
        _("400 hp at 3600 rpm, from the Lovejoy guide"),
        {
            "power": "400 hp",
            "speed": "3600",
            "application": "centrifugal-pump-constant-speed",
            "driver_shaft": "2.375 in",
            "driven_shaft": "2.875 in",
            "units": "inch",
        },
    ),
    Example(
        _("Screw feeder that may jam"),
        _("15 kW with a slipping coupling, from the Steelflex guide"),
        {
            "power": "15 kW",
            "speed": "1500",
            "application": "screw-feeder",
            "driver_shaft": "42 mm",
            "driven_shaft": "35 mm",
            "arrangement": "controlled-torque",
        },
    ),
)
