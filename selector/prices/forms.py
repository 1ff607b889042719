"""Admin's forms for lists, prices and extras, and for the import."""

from typing import Any

from django import forms
from django.contrib.admin.widgets import AdminTextInputWidget
from django.utils.translation import gettext_lazy as _

from couplingsite.sheets.fields import SheetField
from selector.prices.models import PriceList
from selector.prices.money import MoneyField


class CurrencyField(forms.CharField):
    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").upper()


def _day() -> forms.DateInput:
    return forms.DateInput(format="%Y-%m-%d", attrs={"type": "date"})


class PriceListForm(forms.ModelForm):
    class Meta:
        model = PriceList
        fields = ["name", "currency", "valid_from", "valid_until", "active", "public"]
        field_classes = {"currency": CurrencyField}
        widgets = {"name": AdminTextInputWidget, "valid_from": _day(), "valid_until": _day()}


class ImportForm(PriceListForm):
    file = SheetField(label=_("File"), help_text=_("CSV, TSV, xlsx, xls or ods, up to 20 MB."))
    sheet = forms.CharField(
        label=_("Sheet"),
        required=False,
        max_length=100,
        help_text=_("Leave it empty to take the sheet that looks most like a price list."),
    )


class ListPriceForm(forms.ModelForm):
    amount = MoneyField(label=_("Price"))
    cost = MoneyField(
        label=_("Cost"), help_text=_("Shown to staff only."), required=False, allow_zero=True
    )


class ExtraForm(forms.ModelForm):
    amount = MoneyField(
        label=_("Price"), help_text=_("Enter 0 if it is included at no charge."), allow_zero=True
    )
