"""Which column of a price sheet holds what."""

from collections.abc import Container
from typing import NamedTuple

from catalog.designations import fold
from couplingsite.sheets import Table, cell_text, column_letter, fold_heading
from couplingsite.values.text import Refusal, Text
from selector.prices.money import check_sign, split_currency

_HEADINGS = {
    "designation": "designation, coupling, coupling size, size, model, product, item, code, part, "
    "part number, part no, sku, designacao, acoplamento, tamanho, modelo, produto, codigo",
    "price": "price, unit price, list price, net price, sales price, selling price, price each, "
    "amount, preco, preco unitario, preco de lista, preco de venda, valor, valor unitario",
    "quantity": "quantity, qty, min quantity, minimum quantity, min qty, from quantity, from qty, "
    "quantity from, qty from, quantity break, qty break, quantidade, quantidade minima, qtd, "
    "qtd min, qtde, a partir da quantidade",
    "cost": "cost, unit cost, cost price, custo, custo unitario, preco de custo",
    "currency": "currency, moeda",
}
_ROLES = {
    heading.replace(" ", ""): role
    for role, headings in _HEADINGS.items()
    for heading in headings.split(",")
}


class Columns(NamedTuple):
    designation: int
    price: int
    quantity: int | None
    cost: int | None
    currency: int | None


def is_heading(text: str) -> bool:
    return _describe(text)[0] is not None


def column_name(table: Table, index: int) -> str:
    heading = table.headings[index][:40]
    return f"{column_letter(index)} ({heading})" if heading else column_letter(index)


def find_columns(table: Table, currency: str, known: Container[str]) -> Columns:
    """`known` holds the catalog's folded designations."""
    roles = [_describe(heading)[0] for heading in table.headings]

    def places(role: str) -> list[int]:
        return [index for index, found in enumerate(roles) if found == role]

    def hits(index: int) -> int:
        return sum(fold(cell_text(row.cells[index])) in known for row in table.rows)

    price = _only(table, _in_currency(table, places("price"), currency))
    if price is None or not places("designation"):
        raise Refusal(
            Text(
                "A price list needs a Designation column and a Price column. "
                "The headings found are: {headings}.",
                headings=[heading[:40] for heading in table.headings if heading],
            )
        )
    return Columns(
        # Beside the designation there is often an item number or a stock code.
        designation=max(places("designation"), key=hits),
        price=price,
        quantity=_only(table, places("quantity")),
        cost=_only(table, _in_currency(table, places("cost"), currency)),
        currency=_only(table, places("currency")),
    )


def _describe(heading: str) -> tuple[str | None, str]:
    """A heading's role, and the currency it names."""
    text, sign = split_currency(heading.upper().replace("_", " "))
    words = fold_heading(text).split()
    if sign and words[-1:] in (["in"], ["em"]):
        words.pop()
    return _ROLES.get("".join(words)), sign


def _in_currency(table: Table, places: list[int], currency: str) -> list[int]:
    kept, refusals = [], []
    for index in places:
        try:
            check_sign(_describe(table.headings[index])[1], currency)
            kept.append(index)
        except Refusal as refusal:
            name = column_name(table, index)
            refusals.append(Text("Column {column}: {reason}", column=name, reason=refusal.text))
    if refusals and not kept:
        raise Refusal(refusals[0])
    return kept


def _only(table: Table, places: list[int]) -> int | None:
    if len(places) > 1:
        raise Refusal(
            Text(
                "These columns mean the same: {columns}. Remove or rename all but one.",
                columns=[column_name(table, index) for index in places],
            )
        )
    return places[0] if places else None
