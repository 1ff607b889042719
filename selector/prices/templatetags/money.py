from decimal import Decimal

from django import template
from django.utils.translation import gettext

from selector.prices.money import format_money
from selector.prices.pricing import Price

register = template.Library()


@register.filter
def money(value: Price | Decimal | str | None, currency: str = "") -> str:
    """`{{ price|money }}` for a `Price`, or `{{ amount|money:currency }}`."""
    if value is None or value == "":
        return gettext("price on request")
    if isinstance(value, Price):
        return format_money(value.amount, value.currency)
    return format_money(Decimal(value), currency)
