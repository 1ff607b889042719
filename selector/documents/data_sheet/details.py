"""What a sheet records beyond the duty. None of it bears on the selection."""

from dataclasses import dataclass
from datetime import date

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy


class Fuel(TextChoices):
    DIESEL = "diesel", _("Diesel")
    GASOLINE = "gasoline", _("Gasoline")
    GAS = "gas", _("Gas")


class TurbineDrive(TextChoices):
    STEAM = "steam", _("Steam")
    AIR = "air", _("Air")
    GAS = "gas", _("Gas")


class Shock(TextChoices):
    """Heavy shock can change the selection, so it belongs to the duty."""

    SMOOTH = "smooth", pgettext_lazy("load", "Smooth")
    LIGHT = "light", _("Light shock")


class Vibration(TextChoices):
    LITTLE = "little", pgettext_lazy("vibration", "Little")
    MEDIUM = "medium", pgettext_lazy("vibration", "Medium")
    HEAVY = "heavy", pgettext_lazy("vibration", "Heavy")


class DutyCycle(TextChoices):
    CONTINUOUS = "continuous", _("Continuous")
    INTERMITTENT = "intermittent", _("Intermittent")


@dataclass(frozen=True, slots=True, kw_only=True)
class SheetDetails:
    company: str = ""
    address: str = ""
    submitted_by: str = ""
    email: str = ""
    phone: str = ""
    fax: str = ""
    respond_by: date | None = None
    tag: str = ""
    quantity: int | None = None

    fuel: str = ""
    turbine_drive: str = ""
    description: str = ""
    shock: str = ""
    vibration: str = ""
    duty_cycle: str = ""
    environment: str = ""

    driver_key: str = ""
    driven_key: str = ""
    axial_movement: str = ""
    balance_class: str = ""
    weight: str = ""
    inertia: str = ""
    stiffness: str = ""
    specifications: str = ""

    competitor_make: str = ""
    competitor: str = ""  # its size and type
    competitor_bores: str = ""
    competitor_price: str = ""
    comments: str = ""


LABELS = {
    "company": _("Company"),
    "address": _("Address"),
    "submitted_by": _("Submitted by"),
    "email": _("Email"),
    "phone": _("Phone"),
    "fax": _("Fax"),
    "respond_by": _("Response required by"),
    "tag": _("Equipment tag"),
    "quantity": _("Quantity"),
    "fuel": _("Engine fuel"),
    "turbine_drive": _("Turbine driven by"),
    "description": _("Description"),
    "shock": _("Load"),
    "vibration": _("Vibration"),
    "duty_cycle": _("Duty cycle"),
    "environment": _("Environment"),
    "driver_key": _("Driver key"),
    "driven_key": _("Driven key"),
    "axial_movement": _("Axial misalignment"),
    "balance_class": _("Balance class"),
    "weight": _("Weight required"),
    "inertia": _("WR² required"),
    "stiffness": _("Stiffness required"),
    "specifications": _("Other specifications"),
    "competitor_make": pgettext_lazy("who made a coupling", "Make"),
    "competitor": _("Size and type"),
    "competitor_bores": _("Bores"),
    "competitor_price": _("Price"),
    "comments": _("Additional comments"),
}
