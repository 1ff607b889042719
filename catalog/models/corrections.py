from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog import labels
from catalog.models.base import CatalogRow, choice, source_field
from catalog.models.lines import Series


def validate_keys(value: object) -> None:
    if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
        raise ValidationError(_('Write a list of keys, such as ["1070t10"].'))


class Correction(CatalogRow):
    """A place where the figure in use differs from what our copy of the catalog reads."""

    series = models.ForeignKey(
        Series, models.CASCADE, related_name="corrections", verbose_name=_("product line")
    )
    subject = models.CharField(_("subject"), max_length=200)
    topic = choice(_("topic"), labels.TOPICS)
    printed = models.CharField(_("the catalog reads"), max_length=200)
    used = models.CharField(_("we use"), max_length=200)
    reason = models.TextField(_("why"))
    source = source_field()
    applies_to = models.JSONField(
        _("applies to"),
        default=list,
        blank=True,
        validators=[validate_keys],
        help_text=_("Keys of the sizes, hubs, types or machines that show this correction."),
    )

    class Meta:
        ordering = ["series__position", "topic", "key"]
        verbose_name = _("correction")
        verbose_name_plural = _("corrections")

    def __str__(self) -> str:
        return self.subject
