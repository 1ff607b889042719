"""Product lines and their types: the rules that hold for every size."""

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog import labels
from catalog.models.base import (
    INERTIA_UNITS,
    LENGTH,
    LENGTH_UNITS,
    TORQUE,
    TORQUE_UNITS,
    WEIGHT_UNITS,
    CatalogRow,
    Figure,
    Words,
    choice,
    source_field,
)
from catalog.vocabulary import Arrangement, BushingRule, Mounting, Procedure

SIZING_PROCEDURES = {Procedure.TORQUE, Procedure.DISC_BRAKE, Procedure.SLIP}


class Series(CatalogRow):
    ORDERED = (("min_temperature", "max_temperature"),)

    name = models.CharField(_("name"), max_length=60, unique=True)
    maker = models.CharField(_("maker"), max_length=60)
    design = choice(_("design"), labels.DESIGNS)
    publication = models.CharField(
        _("publication"), max_length=200, help_text=_("Cited beside every figure of this line.")
    )
    description = models.TextField(_("description"), blank=True)
    position = models.PositiveSmallIntegerField(_("position"), default=100)
    needs_grease = models.BooleanField(_("needs grease"), default=True)

    peak_repeated = Figure(_("multiplier for a repeated peak"), null=False, default=1.0)
    peak_reversing = Figure(_("multiplier for a reversing peak"), null=False, default=2.0)
    peak_occasional = Figure(_("multiplier for an occasional peak"), null=False, default=1.0)
    peak_source = models.CharField(
        _("source of the peak and brake rules"),
        max_length=200,
        blank=True,
        help_text=_("Leave it empty if the maker publishes none: results then carry a caution."),
    )

    engine_add_1_to_3 = Figure(
        _("addition for 1 to 3 cylinders"), zero=True, help_text=_("Empty refers to the factory.")
    )
    engine_add_4_to_5 = Figure(
        _("addition for 4 or 5 cylinders"), zero=True, help_text=_("Empty refers to the factory.")
    )
    engine_add_6_up = Figure(
        _("addition for 6 or more cylinders"),
        zero=True,
        help_text=_("Empty refers to the factory."),
    )
    engine_max_factor = Figure(
        _("highest machine factor with an engine"), help_text=_("Above it, the factory decides.")
    )
    engine_source = models.CharField(_("source of the engine rule"), max_length=200, blank=True)

    min_temperature = Figure(_("lowest temperature"), "°C", signed=True)
    max_temperature = Figure(_("highest temperature"), "°C", signed=True)
    hot_temperature = Figure(_("temperature that needs the factory under shock"), "°C", signed=True)
    hot_factor = Figure(_("service factor above which that temperature counts"))
    temperature_source = models.CharField(
        _("source of the temperature limits"), max_length=200, blank=True
    )

    long_hub_starts = Figure(_("starts an hour above which long hubs are advised"))
    long_hub_factor = Figure(_("service factor from which long hubs are advised"))
    bushing_factor_limit = Figure(
        _("service factor that rules out bushings"),
        help_text=_("Where this is set, shock and reversing duty rule them out too."),
    )
    shared_misalignment = models.BooleanField(
        _("offset and angle share one allowance"), default=True
    )

    class Meta:
        ordering = ["position", "name"]
        verbose_name = _("product line")
        verbose_name_plural = _("product lines")

    def __str__(self) -> str:
        return self.name


def usual_procedures() -> list[str]:
    return [Procedure.TORQUE.value, Procedure.GAP.value]


def validate_procedures(value: object) -> None:
    if not isinstance(value, list) or any(name not in tuple(Procedure) for name in value):
        raise ValidationError(_("Choose from the listed checks."))
    if len(SIZING_PROCEDURES.intersection(value)) != 1:
        raise ValidationError(
            _("Choose one way of sizing: by torque, by brake rating or by slip torque.")
        )


def validate_letters(value: object) -> None:
    if not isinstance(value, dict) or not all(isinstance(item, str) for item in value.values()):
        raise ValidationError(_('Write it as {"outside_diameter": "A"}.'))


class CouplingType(CatalogRow):
    series = models.ForeignKey(
        Series, models.PROTECT, related_name="types", verbose_name=_("product line")
    )
    code = models.CharField(_("code"), max_length=20, unique=True)
    name = models.CharField(_("name"), max_length=100)
    description = models.TextField(_("what it is for"), blank=True)
    position = models.PositiveSmallIntegerField(_("position"), default=100)
    arrangement = choice(
        _("arrangement"), labels.ARRANGEMENTS, default=Arrangement.CLOSE_COUPLED.value
    )
    shape = choice(_("shape"), labels.SHAPES, help_text=_("The outline that is drawn."))
    source = source_field()

    published = models.BooleanField(
        _("published"), default=False, help_text=_("Customers see a type only once this is ticked.")
    )
    discontinued = models.BooleanField(
        _("discontinued"), default=False, help_text=_("Still offered, after the current types.")
    )
    retired = models.BooleanField(_("retired"), default=False, help_text=_("No longer offered."))

    length_unit = choice(_("unit of length"), LENGTH_UNITS, default="mm")
    torque_unit = choice(_("unit of torque"), TORQUE_UNITS, default="Nm")
    weight_unit = choice(_("unit of weight"), WEIGHT_UNITS, default="kg")
    inertia_unit = choice(_("unit of inertia"), INERTIA_UNITS, default="kg·m²")

    procedures = models.JSONField(
        _("checks"),
        default=usual_procedures,
        validators=[validate_procedures],
        help_text=_("Bores, speed and the user's own limits are checked for every type."),
    )
    mounting = choice(_("mounting"), labels.MOUNTINGS, default=Mounting.EITHER_WAY.value)
    bushings = choice(_("bushings"), labels.BUSHING_RULES, default=BushingRule.NOT_OFFERED.value)
    couplings_per_set = models.PositiveSmallIntegerField(
        _("couplings in a set"),
        default=1,
        choices=[(1, "1"), (2, "2")],
        help_text=_("2 for a floating shaft whose weight and inertia are printed for one end."),
    )
    balanced_speed_ratio = Figure(
        _("speed ratio that balancing may allow"),
        help_text=_("1.5 refers speeds up to half as much again to the factory."),
    )
    max_rim_speed = Figure(_("highest rim speed of an unbalanced brake wheel"), "m/s")
    frequent_slides = Figure(_("slides an hour that count as frequent"))
    frequent_slide_addition = Figure(_("addition to the service factor for frequent slides"))
    referral = models.TextField(
        _("why the factory must always confirm"),
        blank=True,
        help_text=_("Any text here makes every result “refer”."),
    )
    caution = models.TextField(_("caution shown with every result"), blank=True)
    larger_type = models.ForeignKey(
        "self",
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("type for larger duties"),
    )
    letters = models.JSONField(
        _("dimension letters"),
        default=dict,
        blank=True,
        validators=[validate_letters],
        help_text=_("The catalog's letter for each drawn figure, where its meaning is certain."),
    )

    known = models.TextField(
        _("what is known"), blank=True, help_text=_("For a type whose size table is not printed.")
    )
    known_max_torque = Figure(_("highest known torque rating"), TORQUE)
    known_max_bore = Figure(_("largest known bore"), LENGTH)
    known_max_bore_mm = Figure(_("largest known metric bore"), "mm")
    known_max_speed = Figure(_("highest known speed"), "rpm")

    class Meta:
        ordering = ["series__position", "position", "code"]
        verbose_name = _("coupling type")
        verbose_name_plural = _("coupling types")
        permissions = [("transfer_couplingtype", _("Can import and export size tables"))]

    def __str__(self) -> str:
        return self.code

    @property
    def weight_per_length_unit(self) -> str:
        return f"{self.weight_unit}/{'mm' if self.weight_unit == 'kg' else 'in'}"

    @property
    def inertia_per_length_unit(self) -> str:
        return f"{self.inertia_unit}/{'mm' if self.inertia_unit == 'kg·m²' else 'in'}"

    def impossibilities(self) -> dict[str, Words]:
        errors = super().impossibilities()
        if self.balanced_speed_ratio is not None and self.balanced_speed_ratio < 1:
            errors["balanced_speed_ratio"] = _("Balancing cannot lower the speed: use 1 or more.")
        return errors
