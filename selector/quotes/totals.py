"""A quote's arithmetic. Each line is rounded once, and so is the tax."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from selector.prices.money import line_total, round_money
from selector.quotes.models import Quote, QuoteLine


class Totals(NamedTuple):
    """The amounts are None when no line has a price."""

    subtotal: Decimal | None
    tax: Decimal | None
    total: Decimal | None
    unpriced: int  # how many of the counted lines lack a price, in whole or in part


def discount_of(line: QuoteLine, quote: Quote) -> Decimal:
    return Decimal(quote.discount if line.discount is None else line.discount)


def total_of(line: QuoteLine, quote: Quote) -> Decimal | None:
    price = line.unit_price
    if price is None:
        return None
    return line_total(line.quantity, price, discount_of(line, quote), quote.currency)


def totals(quote: Quote, lines: Iterable[QuoteLine]) -> Totals:
    counted = [line for line in lines if not line.is_alternative]
    unpriced = sum(not line.is_fully_priced for line in counted)
    amounts = [amount for line in counted if (amount := total_of(line, quote)) is not None]
    if not amounts:
        return Totals(None, None, None, unpriced)
    subtotal = sum(amounts, Decimal(0))
    tax = round_money(subtotal * quote.tax_percent / 100, quote.currency)
    return Totals(subtotal, tax, subtotal + tax, unpriced)
