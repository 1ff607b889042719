from decimal import Decimal

from selector.prices.models import PriceList


def make_list(prices, **fields):
    """`prices` maps a designation to its amount."""
    defaults = {"name": "List", "currency": "EUR", "active": True, "public": True}
    price_list = PriceList.objects.create(**defaults | fields)
    for designation, amount in prices.items():
        price_list.prices.create(designation=designation, amount=Decimal(amount))
    return price_list
