"""How each field of a duty is asked."""

from functools import cache
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from couplingsite.values.units import UNITS, Kind, System
from selector.engine.duty import Driver
from selector.engine.fields import FIELDS, Choice, Flag, Measure
from selector.report.labels import CHOICE_LABELS, FIELD_LABELS
from selector.wizard.widgets import MeasureInput

UNIT_CHOICES = {
    Kind.POWER: ("kW", "hp", "cv"),
    Kind.TORQUE: ("Nm", "lb-in", "kNm", "lb-ft", "kgf·m"),
    Kind.LENGTH: ("mm", "in"),
    Kind.TEMPERATURE: ("°C", "°F"),
    Kind.FORCE: ("kN", "lbf", "kgf"),
    Kind.SPEED: ("rpm",),
    Kind.ANGLE: ("°",),
}

HELP = {
    "torque": _("Instead of the power."),
    "speed": _("Of the coupling itself."),
    "motor_frame": _("Fills in the driver shaft: 160M, 364T, 808."),
    "driver_shaft": _("Diameter. Inches work too: 2 3/8 in."),
    "driven_shaft": _("Diameter."),
    "gap": _("Leave it empty if the machines can be moved to suit."),
    "max_speed": _("If it ever runs faster."),
    "peak_torque": _("The most that the drive can ever see."),
    "brake_torque": _("The most that your brake gives."),
    "holding_torque": _("Asks for a catalog caliper to hold this."),
    "stopping": _("Rather than only holding it at rest."),
    "service_factor": _("1.0 or more. It is used as it is, with nothing added for an engine."),
    "offset": _("Between the shafts' centre lines, while running."),
    "angle": _("Between the shafts, while running."),
    "incline": _("0 is level and 90 is vertical."),
    "cover": _("For elastomer couplings."),
    "reduced_key": _("A shallower key can save a size with inch shafts."),
    "sleeve_bearings": _("Needs a coupling with limited end float."),
    "rotor_end_float": _("How far the rotor can move along its axis."),
    "axial_travel": _("In all, from one end to the other."),
    "shear_torque": _("At which the pins should break."),
    "slip_torque": _("Leave it empty for 150% of running torque."),
    "flywheel": _("The SAE clutch size in inches, such as 14."),
    "thrust": _("With the weight of any shaft that it carries."),
    "brake_diameter": _("Leave it empty for the smallest that fits."),
    "carries_people": _("Even now and then, such as for maintenance."),
}

_NO_CHOICE = {
    "fit": _("The catalog's standard"),
    "bushing": _("None: straight bores"),
    "cover": _("Standard"),
    "machine_hubs": _("Whichever suits"),
    "arrangement": _("Whatever suits the gap"),
}


def _widget(name: str, system: System) -> forms.Widget:
    field = FIELDS[name]
    if isinstance(field, Measure):
        units = sorted(UNIT_CHOICES[field.kind], key=lambda unit: UNITS[unit].system is not system)
        return MeasureInput(units, FIELD_LABELS[name])  # type: ignore[arg-type]
    return forms.TextInput({"autocomplete": "off"})


def _question(name: str, system: System) -> forms.Field:
    field = FIELDS[name]
    options: dict[str, Any] = {
        "label": FIELD_LABELS[name],
        "help_text": HELP.get(name, ""),
        "required": False,
    }
    if name == "carries_people":
        options["label"] = _("Do people ever ride this machine?")
        answers = [("false", _("No, never")), ("true", _("Yes"))]
        return forms.ChoiceField(choices=answers, widget=forms.RadioSelect, **options)
    if isinstance(field, Flag):
        return forms.BooleanField(**options)
    if isinstance(field, Choice):
        blank = [] if field.options is Driver else [("", _NO_CHOICE.get(name, "—"))]
        return forms.ChoiceField(choices=[*blank, *CHOICE_LABELS[name].items()], **options)  # type: ignore[attr-defined]
    return forms.Field(widget=_widget(name, system), **options)


@cache
def questions(system: System) -> dict[str, forms.Field]:
    """Shared by all forms, which copy a field before they render it."""
    return {name: _question(name, system) for name in FIELDS}
