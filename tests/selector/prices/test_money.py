from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.template import Context, Template
from django.utils import translation

from selector.prices.money import MoneyField, format_money, line_total
from selector.prices.pricing import Price


@pytest.mark.parametrize(
    ("quantity", "price", "discount", "currency", "total"),
    [
        (30, "19.75", "50", "EUR", "296.25"),
        (1, "0.25", "50", "EUR", "0.13"),
        (3, "335", "10", "JPY", "905"),
        (1, "1.001", "50", "KWD", "0.501"),
        (2, "10", "100", "USD", "0.00"),
    ],
)
def test_a_line_is_rounded_once_half_up(quantity, price, discount, currency, total):
    assert str(line_total(quantity, Decimal(price), Decimal(discount), currency)) == total


def test_money_is_written_in_the_active_language():
    assert format_money(Decimal("1234.565"), "EUR") == "€1,234.57"
    with translation.override("pt-br"):
        assert format_money(Decimal("1234.5"), "BRL") == "R$\u00a01.234,50"


def test_the_filter_never_shows_a_missing_price_as_zero():
    page = Template("{% load money %}{{ price|money }}, {{ zero|money:'USD' }}, {{ none|money }}")
    values = {"price": Price(Decimal(5), "EUR", False), "zero": Decimal(0), "none": None}
    assert page.render(Context(values)) == "€5.00, $0.00, price on request"


@pytest.mark.parametrize(
    ("language", "typed", "amount"),
    [
        ("en", "4,20", "4.20"),
        ("en", "€1,250", "1250"),
        ("pt-br", "1.250 eur", "1250"),
        ("pt-br", "4.20", "4.20"),
    ],
)
def test_the_field_reads_typed_money(language, typed, amount):
    with translation.override(language):
        assert MoneyField(currency="EUR").clean(typed) == Decimal(amount)


@pytest.mark.parametrize("typed", ["0", "-5", "1.255", "$5", "5 USD", "1e12", "NaN", " ", "5\x00"])
def test_the_field_refuses_what_is_not_a_price(typed):
    with pytest.raises(ValidationError):
        MoneyField(currency="EUR").clean(typed)


@pytest.mark.parametrize("language", ["en", "pt-br"])
@pytest.mark.parametrize("stored", ["1250.0000", "412.5000", "1.1250"])
def test_a_stored_amount_survives_being_shown_and_sent_back(language, stored):
    field = MoneyField()
    with translation.override(language):
        assert field.clean(field.prepare_value(Decimal(stored))) == Decimal(stored)
