"""Figures in templates: `{{ torque|show:units }}`. With no system given, they are metric."""

from typing import Any

from django import template
from django.utils.translation import gettext as _

from couplingsite.values import display
from couplingsite.values.units import Quantity, System

register = template.Library()


def system_named(name: object) -> System:
    return System.INCH if name == System.INCH else System.METRIC


@register.filter
def show(quantity: Quantity | None, units: str = "") -> str:
    """As printed, then converted if that is the other system: 2.375 in (60.3 mm)."""
    return display.show(quantity, system_named(units)) if quantity else _("unknown")


@register.filter
def short(quantity: Quantity | None, units: str = "") -> str:
    """In one system only: 60.3 mm."""
    return display.short(quantity, system_named(units)) if quantity else _("unknown")


@register.filter
def figure(quantity: Quantity | None, units: str = "") -> str:
    """The number alone, under a heading that names the unit: 60.3."""
    return display.figure(quantity, system_named(units)) if quantity else _("unknown")


@register.filter
def number(value: float | str | None, significant: int = 4) -> str:
    # A template gives "" for a name that it cannot find.
    if value is None or value == "":
        return _("unknown")
    return display.number(float(value), significant)


@register.filter
def factor(value: float | None) -> str:
    return _("unknown") if value is None else display.factor(value)


@register.filter
def say(text: object, units: str = "") -> str:
    """A `Text`, or anything that one of its places could hold."""
    return _("unknown") if text is None else display.Writer(system_named(units))(text)


@register.inclusion_tag("parts/units_switch.html", takes_context=True)
def units_switch(context: template.Context, units: str = "") -> dict[str, Any]:
    """Marks the system given, or else the page's `units`, or else the one in the query."""
    request = context["request"]
    current = system_named(units or context.get("units") or request.GET.get("units"))
    return {"request": request, "current": current}
