"""Stores a new list whole, or not at all."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction

from selector.prices.models import ListPrice, PriceList
from selector.prices.money import check_amount


class NewPrice(NamedTuple):
    designation: str  # as the catalog writes it
    min_quantity: int
    amount: Decimal
    cost: Decimal | None = None


@transaction.atomic
def save_price_list(price_list: PriceList, prices: Iterable[NewPrice]) -> None:
    # Saving the list changes the revision, which others see only once its prices are in too.
    price_list.save()
    rows = [ListPrice(price_list=price_list, **price._asdict()) for price in prices]
    for row in rows:
        check_amount(row.amount, price_list.currency)
        check_amount(row.cost or Decimal(0), price_list.currency, allow_zero=True)
    ListPrice.objects.bulk_create(rows, batch_size=500)
