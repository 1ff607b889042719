from django.contrib import admin

from catalog.admin.base import RowAdmin, figure_column
from catalog.models import BoreTolerance, MotorFrame, StandardKey


@admin.register(MotorFrame)
class MotorFrameAdmin(RowAdmin):
    list_display = [
        "frame",
        "standard",
        "poles",
        figure_column(MotorFrame, "shaft_diameter"),
        figure_column(MotorFrame, "shaft_length"),
    ]
    list_filter = ["standard", "poles", "makers_differ"]
    search_fields = ["frame", "other_names"]


@admin.register(StandardKey)
class StandardKeyAdmin(RowAdmin):
    list_display = ["__str__", *(figure_column(StandardKey, name) for name in ("width", "height"))]
    list_filter = ["length_unit"]
    search_fields = ["key", "source"]


@admin.register(BoreTolerance)
class BoreToleranceAdmin(RowAdmin):
    list_display = [
        "__str__",
        "fit",
        "bore_class",
        *(figure_column(BoreTolerance, name) for name in ("lower", "upper")),
    ]
    list_filter = ["length_unit", "fit"]
    search_fields = ["key", "bore_class", "source"]
