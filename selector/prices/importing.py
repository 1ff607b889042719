"""Reads a price sheet into a preview. Nothing here writes to the database."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TypeVar

from catalog.designations import fold
from couplingsite.sheets import Cell, Row, Sheet, Table, cell_text, find_table, fold_heading
from couplingsite.values.reading import read_decimal
from couplingsite.values.text import Refusal, Text
from selector.prices.columns import column_name, find_columns, is_heading
from selector.prices.models import MAX_QUANTITY, catalog_designations
from selector.prices.money import check_sign, read_money, round_money
from selector.prices.saving import NewPrice

T = TypeVar("T")

_NO_PRICE = {"", "on request", "price on request", "poa", "n a", "sob consulta"}


@dataclass
class Preview:
    """With any error, nothing may be saved."""

    prices: list[NewPrice] = field(default_factory=list)
    errors: list[Text] = field(default_factory=list)
    skipped: list[Text] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)


def preview_prices(sheets: Sequence[Sheet], currency: str, sheet_name: str = "") -> Preview:
    try:
        table = find_table(sheets, is_heading, sheet_name, keep_faulty_rows=True)
        return _Reader(table, currency).read()
    except Refusal as refusal:
        return Preview(errors=[refusal.text])


class _Reader:
    def __init__(self, table: Table, currency: str) -> None:
        self.table, self.currency = table, currency
        self.known = catalog_designations()
        self.columns = find_columns(table, currency, self.known)
        self.preview = Preview()
        self.seen: dict[tuple[str, int], tuple[int, NewPrice]] = {}
        self.rounded = 0

    def read(self) -> Preview:
        for row in self.table.rows:
            if row.fault:
                self.preview.errors.append(row.fault)
            elif designation := self.priced_designation(row):
                self.read_row(row, designation)
        if not self.preview.prices and not self.preview.errors:
            self.preview.errors.append(Text("No row gives a price for a coupling in the catalog."))
        self.add_notes()
        return self.preview

    def priced_designation(self, row: Row) -> str | None:
        typed = cell_text(row.cells[self.columns.designation])
        designation = self.known.get(fold(typed))
        price = cell_text(row.cells[self.columns.price])
        is_priced = fold_heading(price) not in _NO_PRICE
        if designation and is_priced:
            return designation
        if designation:
            reason = Text("Row {row}: {name} has no price.", row=row.number, name=designation)
            self.preview.skipped.append(reason)
        elif typed:
            reason = Text(
                "Row {row}: “{name}” is not in the catalog.", row=row.number, name=typed[:60]
            )
            self.preview.skipped.append(reason)
        elif is_priced:
            self.complain(row, self.columns.designation, Text("The designation is missing."))
        return None

    def read_row(self, row: Row, designation: str) -> None:
        errors_before = len(self.preview.errors)
        quantity = self.cell(row, self.columns.quantity, self.quantity)
        amount = self.cell(row, self.columns.price, self.money)
        cost = self.cell(row, self.columns.cost, lambda cell: self.money(cell, allow_zero=True))
        self.cell(row, self.columns.currency, self.check_currency)
        if amount is not None and len(self.preview.errors) == errors_before:
            self.add(row, NewPrice(designation, quantity or 1, amount, cost))

    def add(self, row: Row, price: NewPrice) -> None:
        key = (price.designation, price.min_quantity)
        first_row, first = self.seen.setdefault(key, (row.number, price))
        if first_row == row.number:
            self.preview.prices.append(price)
        elif first != price:
            reason = Text(
                "Row {row} gives {name} another price or cost for the same quantity.",
                row=first_row,
                name=price.designation,
            )
            self.complain(row, self.columns.price, reason)

    def cell(self, row: Row, index: int | None, read: Callable[[Cell], T]) -> T | None:
        if index is None or row.cells[index] is None:
            return None
        try:
            return read(row.cells[index])
        except Refusal as refusal:
            self.complain(row, index, refusal.text)
            return None

    def complain(self, row: Row, index: int, reason: Text) -> None:
        self.preview.errors.append(
            Text(
                "Row {row}, column {column}, “{cell}”: {reason}",
                row=row.number,
                column=column_name(self.table, index),
                cell=cell_text(row.cells[index])[:40],
                reason=reason,
            )
        )

    def quantity(self, cell: Cell) -> int:
        typed = cell.removesuffix("+") if isinstance(cell, str) else cell
        number = read_decimal(typed, decimal_mark=self.table.decimal_mark)
        if number % 1 or not 1 <= number <= MAX_QUANTITY:
            raise Refusal(Text("Enter a whole number from 1 to {most}.", most=float(MAX_QUANTITY)))
        return int(number)

    def money(self, cell: Cell, allow_zero: bool = False) -> Decimal:
        raw: object = cell
        if isinstance(cell, float):
            # A formula leaves more digits than the spreadsheet shows.
            exact = read_decimal(cell)
            raw = round_money(exact, self.currency)
            self.rounded += raw != exact
        mark = self.table.decimal_mark
        amount = read_money(raw, self.currency, decimal_mark=mark, allow_zero=allow_zero)
        return round_money(amount, self.currency)

    def check_currency(self, cell: Cell) -> None:
        check_sign(cell_text(cell).upper()[:20], self.currency)

    def add_notes(self) -> None:
        table, notes = self.table, self.preview.notes
        if table.other_sheets:
            notes.append(
                Text(
                    "Only the sheet “{name}” was read, not: {others}.",
                    name=table.sheet_name,
                    others=table.other_sheets,
                )
            )
        unused = [index for index in range(len(table.headings)) if index not in self.columns]
        if unused:
            names = [column_name(table, index) for index in unused]
            notes.append(Text("Columns not used: {columns}.", columns=names))
        if self.rounded:
            notes.append(
                Text("Amounts rounded to the currency’s digits: {count}.", count=self.rounded)
            )
