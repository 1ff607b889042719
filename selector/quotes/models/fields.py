"""Kinds of column that several models share."""

from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from couplingsite.values.units import System
from selector.prices.models import MAX_QUANTITY
from selector.prices.money import DECIMAL_PLACES, MAX_DIGITS

MAX_LINES = 1000
LONGEST_TAG = 100
LONGEST_REPLACES = 200

PAPERS = {"a4": _("A4"), "letter": _("Letter")}
LANGUAGES = {"en": "English", "pt-br": "Português"}
SYSTEMS = {System.METRIC.value: _("Metric"), System.INCH.value: _("Inch")}


def percent(label: Any, **options: Any) -> Any:
    limits = [MinValueValidator(0), MaxValueValidator(100)]
    return models.DecimalField(label, max_digits=6, decimal_places=3, validators=limits, **options)


def money(label: Any) -> Any:
    return models.DecimalField(
        label, max_digits=MAX_DIGITS, decimal_places=DECIMAL_PLACES, null=True, blank=True
    )


def paper() -> Any:
    return models.CharField(_("paper"), max_length=8, choices=PAPERS, default="a4")


class Presented(models.Model):
    """The language and units in which the customer reads."""

    language = models.CharField(_("language"), max_length=8, choices=LANGUAGES, default="en")
    units = models.CharField(_("units"), max_length=8, choices=SYSTEMS, default="metric")

    class Meta:
        abstract = True

    @property
    def system(self) -> System:
        return System(self.units)


class Item(models.Model):
    """So many of one thing, on a request or a quote."""

    tag = models.CharField(_("tag"), max_length=LONGEST_TAG, blank=True)
    quantity = models.PositiveIntegerField(
        _("quantity"), default=1, validators=[MinValueValidator(1), MaxValueValidator(MAX_QUANTITY)]
    )
    replaces = models.CharField(_("replaces"), max_length=LONGEST_REPLACES, blank=True)
    # A `selections.SelectionCopy`; empty on a line of free text.
    selection = models.JSONField(default=dict, blank=True)

    class Meta:
        abstract = True

    @property
    def designation(self) -> str:
        return str(self.selection.get("designation", ""))
