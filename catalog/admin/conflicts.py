"""The rows that a release wanted to change and left alone, for an admin to settle."""

from typing import Any

from django.apps import apps
from django.contrib import admin, messages
from django.contrib.auth import get_permission_codename
from django.core.exceptions import FieldDoesNotExist, ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.html import format_html
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from catalog.admin.pages import report
from catalog.loading import catalog_models, take_released
from catalog.models import Conflict
from catalog.upkeep.fields import TypedField, friendly_field
from catalog.upkeep.review import review_since, survey


@admin.register(Conflict)
class ConflictAdmin(admin.ModelAdmin):
    change_list_template = "admin/catalog/conflict_list.html"
    actions = ["keep_mine", "take_the_releases"]
    list_display = ["row", "reason", "values", "found"]
    list_display_links = None
    list_filter = ["reason", "model"]
    search_fields = ["key"]
    fields = readonly_fields = ("row", "reason", "values", "found")

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    @admin.display(description=_("row"), ordering="key")
    def row(self, conflict: Conflict) -> str:
        model = apps.get_model(conflict.model)
        row = model.objects.filter(key=conflict.key).first()
        name = f"{capfirst(model._meta.verbose_name)}: {row or conflict.key}"
        if row is None:
            return name
        url = reverse(f"admin:catalog_{model._meta.model_name}_change", args=[row.pk])
        return format_html('<a href="{}">{}</a>', url, name)

    @admin.display(description=_("differences"))
    def values(self, conflict: Conflict) -> str:
        model = apps.get_model(conflict.model)
        rows = [
            row
            for name, both in conflict.differences.items()
            if any((row := _difference(model, name, both))[1:])
        ]
        withdrawn = conflict.differences.get("key", {}).get("kept")
        context = {"rows": rows, "withdrawn": withdrawn}
        return render_to_string("admin/catalog/differences.html", context)

    @admin.action(description=_("Keep mine"), permissions=["change"])
    def keep_mine(self, request: HttpRequest, chosen: QuerySet) -> None:
        chosen.delete()
        messages.success(request, _("Your rows stay as they are."))

    @admin.action(description=_("Take the release's"), permissions=["change"])
    @transaction.atomic
    def take_the_releases(self, request: HttpRequest, chosen: QuerySet) -> None:
        before = survey()
        order = [model._meta.label_lower for model in catalog_models()]
        for conflict in sorted(chosen, key=lambda conflict: order.index(conflict.model)):
            _take(request, conflict)
        report(request, review_since(before))


def _take(request: HttpRequest, conflict: Conflict) -> None:
    places = {"key": conflict.key}
    permission = get_permission_codename("change", apps.get_model(conflict.model)._meta)
    if not request.user.has_perm(f"catalog.{permission}"):
        messages.error(request, _("You may not change %(key)s.") % places)
        return
    try:
        take_released(conflict)
    except ValidationError:
        refusal = _(
            "The release's %(key)s does not fit the catalog as it is now: it needs a deleted row, "
            "takes a name that is in use, is in other units, or removes something still used."
        )
        messages.error(request, refusal % places)
        return
    messages.success(request, _("%(key)s is now as the release has it.") % places)
    if conflict.model == "catalog.couplingtype" and any(
        name.endswith("_unit") for name in conflict.differences
    ):
        advice = _(
            "Its units changed, so %(key)s is unpublished. Check its sizes, then publish it."
        )
        messages.warning(request, advice % places)


def _difference(model: Any, name: str, both: dict[str, Any]) -> tuple[str, str, str]:
    try:
        column = model._meta.get_field(name)
    except FieldDoesNotExist:
        return name, "", ""
    return (
        capfirst(column.verbose_name),
        _text(column, both["kept"]),
        _text(column, both["released"]),
    )


def _text(column: Any, value: Any) -> str:
    if isinstance(field := friendly_field(column), TypedField):
        return field.prepare_value(value)
    if isinstance(value, bool):
        return str(_("yes") if value else _("no"))
    if isinstance(value, list):
        return ", ".join(value)
    return "" if value is None else str(value)
