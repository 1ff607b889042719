from typing import Any

from django import forms
from django.contrib.auth.models import Permission, User
from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from selector.prices.models import ExtraKind
from selector.prices.money import MoneyField
from selector.quotes.document import extra_label
from selector.quotes.forms import TextField, form_field
from selector.quotes.models import CONTACT_FIELDS, Customer, Quote, QuoteLine


def sales_people() -> QuerySet[User]:
    desk = Permission.objects.filter(content_type__app_label="quotes", codename="use_desk")
    allowed = Q(is_superuser=True) | Q(groups__permissions__in=desk) | Q(user_permissions__in=desk)
    return User.objects.filter(allowed, is_active=True).distinct().order_by("username")


class CustomerForm(forms.ModelForm):
    class Meta:
        model = Customer
        fields = [*CONTACT_FIELDS, "usual_discount", "notes"]
        formfield_callback = form_field


class QuoteForm(forms.ModelForm):
    class Meta:
        model = Quote
        fields = [
            *CONTACT_FIELDS,
            *("reference", "discount", "tax_percent", "valid_until", "lead_time"),
            *("language", "units", "paper", "currency", "notes", "terms", "with_data_sheets"),
        ]
        formfield_callback = form_field
        help_texts = {
            "email": _("A known address fills in the rest, and the usual discount."),
            "discount": _("For every line that has none of its own."),
        }

    def clean_currency(self) -> str:
        return str(self.cleaned_data["currency"]).upper()


class LineForm(forms.ModelForm):
    manual_price = MoneyField(label=_("Manual price"), required=False, allow_zero=True)
    chosen_extras = forms.MultipleChoiceField(
        label=_("Extras"), required=False, widget=forms.CheckboxSelectMultiple
    )

    class Meta:
        model = QuoteLine
        fields = [
            "tag",
            "quantity",
            "manual_price",
            "discount",
            "lead_time",
            "text",
            "is_alternative",
        ]
        formfield_callback = form_field

    def __init__(self, data: Any, line: QuoteLine, currency: str) -> None:
        initial = {"chosen_extras": list(line.extras)}
        super().__init__(data, instance=line, prefix=f"line-{line.pk}", initial=initial)
        fields: dict[str, Any] = self.fields
        fields["manual_price"].currency = currency
        fields["text"].widget.attrs["rows"] = 2
        if line.selection:
            fields["text"].label = _("Note to the customer")
        if line.designation:
            fields["chosen_extras"].choices = [(k, extra_label(k)) for k in ExtraKind.values]
        else:
            del fields["chosen_extras"]


class OwnerForm(forms.Form):
    owner = forms.ModelChoiceField(
        sales_people(), label=_("Owner"), required=False, empty_label=_("Nobody")
    )


class DecisionForm(forms.Form):
    number = forms.CharField(widget=forms.HiddenInput, required=False)
    outcome = forms.ChoiceField(choices=[("won", "won"), ("lost", "lost")])
    note = TextField(label=_("Order number, or the reason"), max_length=500, required=False)


class MailForm(forms.Form):
    to = form_field(Customer._meta.get_field("email"), label=_("To"), required=True)
    message = TextField(
        label=_("A few words of your own"),
        max_length=2000,
        required=False,
        widget=forms.Textarea({"rows": 2}),
    )


class QuickLineForm(forms.ModelForm):
    class Meta:
        model = QuoteLine
        fields = ["tag", "quantity"]
        formfield_callback = form_field
