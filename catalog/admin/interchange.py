from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from catalog.admin.base import RowAdmin, figure_column
from catalog.models import BoltPattern, GuideRange, GuideSize
from catalog.upkeep.fields import KeysField


@admin.register(BoltPattern)
class BoltPatternAdmin(RowAdmin):
    list_display = [
        "name",
        "style",
        *(figure_column(BoltPattern, name) for name in ("flange_diameter", "bolt_circle")),
        "bolt_count",
    ]
    list_filter = ["style", "series"]
    search_fields = ["name", "key"]

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **options: Any) -> Any:
        if db_field.name != "sizes":
            return super().formfield_for_dbfield(db_field, request, **options)
        label = db_field.verbose_name.capitalize()
        return KeysField(label=label, help_text=db_field.help_text, required=False)


@admin.register(GuideRange)
class GuideRangeAdmin(RowAdmin):
    fixed_once_saved = ("length_unit", "torque_unit")
    list_display = ["maker", "name", "source"]
    search_fields = ["maker", "other_names", "name"]


@admin.register(GuideSize)
class GuideSizeAdmin(RowAdmin):
    fixed_once_saved = ("range",)
    list_display = [
        "designation",
        "range",
        *(figure_column(GuideSize, n) for n in ("rated_torque", "max_bore", "outside_diameter")),
    ]
    list_filter = ["range"]
    list_select_related = ["range"]
    search_fields = ["designation", "other_stamps", "exposed_stamp", "shrouded_stamp"]
