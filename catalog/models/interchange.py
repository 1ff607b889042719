"""What an installed coupling may be: other makers' and old sizes, and the flanges that mate."""

from django.core.validators import MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models.base import (
    LENGTH,
    LENGTH_UNITS,
    TORQUE,
    TORQUE_UNITS,
    CatalogRow,
    Figure,
    Words,
    choice,
    source_field,
)
from catalog.models.corrections import Correction, validate_keys
from catalog.models.lines import Series


class BoltStyle(models.TextChoices):
    EXPOSED = "exposed", _("Exposed bolts")
    SHROUDED = "shrouded", _("Shrouded bolts")


class BoltPattern(CatalogRow):
    """Halves mate when they share one of these rows. Equal figures alone promise nothing."""

    ORDERED = (("bolt_circle", "flange_diameter"),)

    series = models.ForeignKey(
        Series, models.PROTECT, related_name="+", verbose_name=_("printed in the catalog of")
    )
    name = models.CharField(_("size"), max_length=60, help_text=_("Such as “1025G / 2-1/2”."))
    style = choice(_("bolt style"), dict(BoltStyle.choices))
    length_unit = choice(_("unit of length"), LENGTH_UNITS, default="mm")
    flange_diameter = Figure(_("flange diameter"), LENGTH, null=False)
    bolt_circle = Figure(_("bolt circle"), LENGTH, null=False)
    bolt_count = models.PositiveSmallIntegerField(
        _("number of bolts"), validators=[MinValueValidator(1)]
    )
    bolt_diameter = Figure(_("bolt diameter"), "in", null=False)
    sizes = models.JSONField(
        _("sizes made with it"),
        default=list,
        blank=True,
        validators=[validate_keys],
        help_text=_("Keys of the catalog's sizes. Their halves are offered as mating."),
    )
    note = models.TextField(_("caution"), blank=True)
    source = source_field()

    class Meta:
        ordering = ["style", "key"]
        verbose_name = _("bolt pattern")
        verbose_name_plural = _("bolt patterns")

    def __str__(self) -> str:
        return f"{self.name} ({self.get_style_display()})"


class GuideRange(CatalogRow):
    """A range that is not on offer, and is known only from a catalog's interchange guide."""

    series = models.ForeignKey(
        Series, models.PROTECT, related_name="+", verbose_name=_("printed in the catalog of")
    )
    maker = models.CharField(_("maker"), max_length=60)
    other_names = models.CharField(
        _("other names of the maker"),
        max_length=200,
        blank=True,
        help_text=_("Separate them with commas."),
    )
    name = models.CharField(_("name"), max_length=100)
    position = models.PositiveSmallIntegerField(_("position"), default=100)
    length_unit = choice(_("unit of length"), LENGTH_UNITS, default="in")
    torque_unit = choice(_("unit of torque"), TORQUE_UNITS, default="lb-in")
    note = models.TextField(_("caution shown with every result"), blank=True)
    source = source_field()

    class Meta:
        ordering = ["position", "key"]
        verbose_name = _("range in the interchange guide")
        verbose_name_plural = _("ranges in the interchange guide")

    def __str__(self) -> str:
        return f"{self.maker}: {self.name}"


class GuideSize(CatalogRow):
    ORDERED = (("max_bore", "outside_diameter"), ("hub_length", "overall_length"))

    range = models.ForeignKey(
        GuideRange, models.PROTECT, related_name="sizes", verbose_name=_("range")
    )
    designation = models.CharField(_("designation"), max_length=40)
    other_stamps = models.CharField(
        _("other stamps"),
        max_length=200,
        blank=True,
        help_text=_("Those that do not tell the bolt style. Separate them with commas."),
    )
    exposed_stamp = models.CharField(_("stamp with exposed bolts"), max_length=40, blank=True)
    shrouded_stamp = models.CharField(_("stamp with shrouded bolts"), max_length=40, blank=True)
    exposed_pattern = models.ForeignKey(
        BoltPattern,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        limit_choices_to={"style": BoltStyle.EXPOSED.value},
        verbose_name=_("pattern with exposed bolts"),
    )
    shrouded_pattern = models.ForeignKey(
        BoltPattern,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        limit_choices_to={"style": BoltStyle.SHROUDED.value},
        verbose_name=_("pattern with shrouded bolts"),
    )
    rated_torque = Figure(_("torque rating"), TORQUE)
    max_bore = Figure(_("maximum bore"), LENGTH)
    max_speed = Figure(_("allowed speed"), "rpm")
    outside_diameter = Figure(_("outside diameter"), LENGTH)
    overall_length = Figure(
        _("overall length"), LENGTH, help_text=_("If empty, it is two hubs and the gap.")
    )
    hub_length = Figure(_("hub length"), LENGTH)
    gap = Figure(_("standard gap"), LENGTH, zero=True)
    correction = models.ForeignKey(
        Correction,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("correction"),
    )

    class Meta:
        ordering = ["range", "max_bore", "key"]
        constraints = [
            models.UniqueConstraint(fields=["range", "designation"], name="one_guide_size_a_name")
        ]
        verbose_name = _("size in the interchange guide")
        verbose_name_plural = _("sizes in the interchange guide")

    def __str__(self) -> str:
        return f"{self.range.maker} {self.designation}" if self.range_id else self.designation

    @property
    def unit_source(self) -> GuideRange:
        return self.range

    def impossibilities(self) -> dict[str, Words]:
        errors = super().impossibilities()
        for style in BoltStyle.values:
            if getattr(self, f"{style}_stamp") and not getattr(self, f"{style}_pattern_id"):
                errors[f"{style}_pattern"] = _("Choose the pattern that its stamp stands for.")
        return errors
