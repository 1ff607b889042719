"""The catalog and the prices that a request may see, for the cost of one query."""

from typing import NamedTuple

from django.http import HttpRequest

from catalog.revision import cached_by_revision
from selector.engine.candidate import Candidate
from selector.engine.catalog import Catalog
from selector.prices.pricing import Price, PriceBook, PriceBooks, price_books
from selector.quotes.access import is_sales
from selector.snapshot import current_catalog


class Offer(NamedTuple):
    catalog: Catalog
    prices: PriceBook

    def price(self, candidate: Candidate) -> Price | None:
        """Only a coupling that can be offered has a price."""
        designation = candidate.can_be_offered and candidate.designation
        return self.prices.price(designation) if designation else None


@cached_by_revision
def _catalog_and_books() -> tuple[Catalog, PriceBooks]:
    return current_catalog(), price_books()


def public_offer() -> Offer:
    catalog, books = _catalog_and_books()
    return Offer(catalog, books.book(staff=False))


def offer_for(request: HttpRequest) -> Offer:
    catalog, books = _catalog_and_books()
    return Offer(catalog, books.book(staff=is_sales(request.user)))
