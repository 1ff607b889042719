"""The form field for an uploaded spreadsheet."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from couplingsite.sheets.cells import Sheet
from couplingsite.sheets.limits import check_size
from couplingsite.sheets.reading import read_sheets
from couplingsite.values.display import say
from couplingsite.values.text import Refusal


class SheetField(forms.FileField):
    """Cleans to the upload's sheets, or to None when it is optional and left empty."""

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return super().widget_attrs(widget) | {"accept": ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods"}

    def clean(self, data: Any, initial: Any = None) -> list[Sheet] | None:
        upload = super().clean(data, initial)
        if not upload:
            return None
        try:
            check_size(upload.size)
            upload.seek(0)
            return read_sheets(upload.read())
        except Refusal as refusal:
            raise ValidationError(say(refusal.text), code="unreadable") from refusal
