from django.contrib import admin

from catalog.admin.base import RowAdmin, figure_column
from catalog.models import BoltPattern, GuideRange, GuideSize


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


@admin.register(GuideRange)
class GuideRangeAdmin(RowAdmin):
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
