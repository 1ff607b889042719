"""Puts a selection on a quote's line, and prices it from the lists."""

from collections.abc import Iterable
from typing import Any

from catalog.models import Machine, Size
from selector.prices.models import ExtraKind
from selector.prices.pricing import PriceBook
from selector.quotes.models import QuoteLine


def put_selection(line: QuoteLine, copy: Any, book: PriceBook) -> None:
    """The line gets the extras that the duty calls for, and today's prices."""
    line.selection = copy
    # A list with no price for finish bores is taken to price its couplings bored.
    charges_bores = book.extra(ExtraKind.FINISH_BORE, line.designation) is not None
    line.extras = {
        kind: None for kind in copy["extras"] if charges_bores or kind != ExtraKind.FINISH_BORE
    }
    reprice(line, book)


def reprice(line: QuoteLine, book: PriceBook) -> None:
    """Never touches a manual price."""
    if not line.designation:
        line.list_price, line.cost, line.is_sample = None, None, False
        return
    price = book.price(line.designation, line.quantity)
    cost = book.cost(line.designation, line.quantity)
    line.list_price = price.amount if price else None
    line.cost = cost.amount if cost else None
    line.is_sample = bool(price and price.is_sample)
    line.extras = {kind: _extra_amount(line, kind, book) for kind in line.extras}


def choose_extras(line: QuoteLine, kinds: Iterable[str], book: PriceBook) -> None:
    """An extra that the line already has keeps its price."""
    line.extras = {
        kind: line.extras[kind] if kind in line.extras else _extra_amount(line, kind, book)
        for kind in kinds
    }


def _extra_amount(line: QuoteLine, kind: str, book: PriceBook) -> str | None:
    price = book.extra(kind, line.designation)
    if price and price.is_sample:
        line.is_sample = True
    return str(price.amount) if price else None


def link_to_catalog(lines: list[QuoteLine]) -> None:
    """Points each line at its size and its machine, which then cannot be deleted."""
    sizes = _ids(Size, [line.selection.get("size") for line in lines])
    duties = [line.selection.get("duty", {}) for line in lines]
    machines = _ids(Machine, [duty.get("application") for duty in duties])
    for line, size, machine in zip(lines, sizes, machines, strict=True):
        line.size_id, line.machine_id = size, machine


def _ids(model: type[Size | Machine], keys: list[str | None]) -> list[int | None]:
    found = dict(model.objects.filter(key__in=set(keys)).values_list("key", "pk"))
    return [found.get(key) for key in keys]
