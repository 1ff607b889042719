"""Which price applies. The lists are read once for each revision, then used without a query."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.utils import timezone

from catalog.designations import fold
from catalog.revision import cached_by_revision
from selector.prices.models import Extra, ListPrice, PriceList
from selector.prices.money import round_money


@dataclass(frozen=True)
class Price:
    amount: Decimal
    currency: str
    is_sample: bool


class _Break(NamedTuple):
    min_quantity: int
    amount: Decimal
    cost: Decimal | None


@dataclass(frozen=True, repr=False)
class _ActiveList:
    currency: str
    first_day: date
    last_day: date
    public: bool
    is_sample: bool
    breaks: Mapping[str, Sequence[_Break]]  # by folded designation, largest quantity first
    extras: Mapping[tuple[str, str], Decimal]  # by kind and folded designation

    def price_of(self, amount: Decimal) -> Price:
        return Price(round_money(amount, self.currency), self.currency, self.is_sample)


@dataclass(frozen=True)
class PriceBook:
    """The lists in force for one reader, currency and day. The newest to price a thing wins."""

    _lists: tuple[_ActiveList, ...]
    _staff: bool
    currency: str | None  # None when none was asked for and no list is in force

    @property
    def has_prices(self) -> bool:
        return bool(self._lists)

    @property
    def is_sample(self) -> bool:
        return any(source.is_sample for source in self._lists)

    def price(self, designation: str, quantity: int = 1) -> Price | None:
        """The price of each coupling when that many are ordered."""
        found = self._reached(designation, quantity)
        return found[0].price_of(found[1][0].amount) if found else None

    def cost(self, designation: str, quantity: int = 1) -> Price | None:
        """Always None in a visitor's book."""
        found = self._reached(designation, quantity)
        if not found or not self._staff:
            return None
        source, breaks = found
        return next((source.price_of(row.cost) for row in breaks if row.cost is not None), None)

    def extra(self, kind: str, designation: str) -> Price | None:
        """`kind` is an `ExtraKind`. An amount of 0 means that it is included at no charge."""
        for source in self._lists:
            for key in (fold(designation), ""):
                if (amount := source.extras.get((kind, key))) is not None:
                    return source.price_of(amount)
        return None

    def _reached(self, designation: str, quantity: int) -> tuple[_ActiveList, list[_Break]] | None:
        key = fold(designation)
        for source in self._lists:
            if breaks := [
                row for row in source.breaks.get(key, ()) if row.min_quantity <= quantity
            ]:
                return source, breaks
        return None


@dataclass(frozen=True)
class PriceBooks:
    """Every active list, whatever its dates: the real ones first, and of those the newest."""

    _lists: tuple[_ActiveList, ...]

    def book(
        self, *, staff: bool, currency: str | None = None, on: date | None = None
    ) -> PriceBook:
        """With no currency, that of the newest list in force."""
        in_force = self._in_force(staff, on)
        currency = currency or (in_force[0].currency if in_force else None)
        lists = tuple(source for source in in_force if source.currency == currency)
        return PriceBook(lists, staff, currency)

    def _in_force(self, staff: bool, on: date | None) -> list[_ActiveList]:
        day = on or timezone.localdate()
        lists = [
            source
            for source in self._lists
            if (staff or source.public) and source.first_day <= day <= source.last_day
        ]
        # A made-up price must never fill a gap in a real list.
        return [source for source in lists if not source.is_sample] or lists


def price_books() -> PriceBooks:
    """Uncached, for a caller that keeps it with something else built for the same revision."""
    lists = sorted(PriceList.objects.filter(active=True), key=_precedence, reverse=True)
    return PriceBooks(tuple(_load(price_list) for price_list in lists))


_current_books = cached_by_revision(price_books)


def price_book(*, staff: bool, currency: str | None = None, on: date | None = None) -> PriceBook:
    """Costs one query, for the revision, unless something has changed."""
    return _current_books().book(staff=staff, currency=currency, on=on)


def _precedence(price_list: PriceList) -> tuple[bool, date, int]:
    start = price_list.valid_from or timezone.localdate(price_list.created)
    return not price_list.is_sample, start, price_list.pk


def _load(price_list: PriceList) -> _ActiveList:
    breaks = defaultdict(list)
    prices = ListPrice.objects.filter(price_list=price_list).order_by("-min_quantity")
    for designation, *row in prices.values_list("designation", "min_quantity", "amount", "cost"):
        breaks[fold(designation)].append(_Break._make(row))
    extras = Extra.objects.filter(price_list=price_list).order_by()
    return _ActiveList(
        currency=price_list.currency,
        first_day=price_list.valid_from or date.min,
        last_day=price_list.valid_until or date.max,
        public=price_list.public,
        is_sample=price_list.is_sample,
        breaks={key: tuple(rows) for key, rows in breaks.items()},
        extras={(extra.kind, fold(extra.designation)): extra.amount for extra in extras},
    )
