"""Finds the table among a file's sheets, titles and blank rows."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from couplingsite.sheets import limits
from couplingsite.sheets.cells import Cell, Row, Sheet, cell_text
from couplingsite.values.reading import infer_decimal_mark
from couplingsite.values.spellings import is_unit
from couplingsite.values.text import Refusal, Text

_DOT_AFTER_INITIAL = re.compile(r"(?<=\b[a-z])\.(?=[a-z]\b)")
_SHOWN_CELLS = 8
_SHOWN_LENGTH = 40


@dataclass(frozen=True)
class Table:
    sheet_name: str
    other_sheets: list[str]
    headings: list[str]  # from column A on; empty where a column has none
    rows: list[Row]
    decimal_mark: str | None


def fold_heading(text: str) -> str:
    """Lower-case words without accents or punctuation, one space apart.

    >>> fold_heading("Rating( KW)"), fold_heading(" Preço_unitário"), fold_heading("S.F.")
    ('rating kw', 'preco unitario', 'sf')
    """
    letters = unicodedata.normalize("NFKD", text).casefold()
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+", _DOT_AFTER_INITIAL.sub("", bare)))


def find_table(
    sheets: Sequence[Sheet],
    is_heading: Callable[[str], bool],
    sheet_name: str | None = None,
    *,
    keep_faulty_rows: bool = False,
) -> Table:
    """The table under the row with most recognised headings; `is_heading` gets them unfolded.

    A row with more cells than the headings, as an unquoted `4,20` makes in a CSV file, is refused.
    With `keep_faulty_rows` it is returned with its `fault`, and its cells must not be trusted.
    """
    sheet, start = _find_header(_named(sheets, sheet_name), is_heading)
    header = sheet.rows[start].cells
    body = [row for row in sheet.rows[start + 1 :] if row.cells != header]
    headings = [" ".join(cell_text(cell).split()) for cell in header]
    if body and _holds_only_units(body[0]):
        headings = _with_units(headings, body.pop(0))
    if len(body) > limits.MAX_ROWS:
        raise limits.too_many_rows()
    rows = _fitted(body, headings, sheet.delimiter)
    if not keep_faulty_rows and (fault := next((row.fault for row in rows if row.fault), None)):
        raise Refusal(fault)
    return Table(
        sheet_name=sheet.name,
        other_sheets=[other.name for other in sheets if other is not sheet],
        headings=headings[: len(rows[0].cells) if rows else _used_width(headings)],
        rows=rows,
        decimal_mark=infer_decimal_mark(
            cell for row in rows for cell in row.cells if isinstance(cell, str)
        ),
    )


def _named(sheets: Sequence[Sheet], name: str | None) -> Sequence[Sheet]:
    if not name:
        return sheets
    named = [sheet for sheet in sheets if sheet.name.strip().casefold() == name.strip().casefold()]
    if not named:
        raise Refusal(Text("The file has no sheet named “{name}” with anything in it.", name=name))
    return named


def _find_header(sheets: Sequence[Sheet], is_heading: Callable[[str], bool]) -> tuple[Sheet, int]:
    def merit(place: tuple[Sheet, int]) -> tuple[int, bool, bool]:
        sheet, index = place
        texts = {cell for cell in sheet.rows[index].cells if isinstance(cell, str)}
        is_title = len(texts) == 1
        return sum(map(is_heading, texts)), not is_title, index + 1 < len(sheet.rows)

    places = [
        (sheet, index)
        for sheet in sheets
        for index in range(min(len(sheet.rows), limits.HEADER_SEARCH_ROWS))
    ]
    best = max(places, key=merit)
    if not merit(best)[0]:
        first = [cell_text(cell)[:_SHOWN_LENGTH] for cell in sheets[0].rows[0].cells if cell]
        raise Refusal(
            Text(
                "No row of known column headings was found. The first row reads: {cells}.",
                cells=first[:_SHOWN_CELLS],
            )
        )
    return best


def _holds_only_units(row: Row) -> bool:
    return all(map(is_unit, filter(None, map(_unit_text, row.cells))))


def _unit_text(cell: Cell) -> str:
    """Empty for the dash that stands under a column with no unit."""
    return cell_text(cell).strip("()[]-–—")


def _with_units(headings: list[str], units: Row) -> list[str]:
    stated = map(_unit_text, _padded(units.cells, len(headings)))
    return [
        f"{heading} ({unit})" if unit and f"({unit})" not in heading else heading
        for heading, unit in zip(headings, stated, strict=True)
    ]


def _used_width(cells: Sequence[Cell]) -> int:
    return max((place for place, cell in enumerate(cells, 1) if cell not in (None, "")), default=0)


def _padded(cells: list[Cell], width: int) -> list[Cell]:
    return cells[:width] + [None] * (width - len(cells))


def _fitted(body: list[Row], headings: list[str], delimiter: str) -> list[Row]:
    width = min(len(headings), max([_used_width(headings), *(_used_width(r.cells) for r in body)]))
    # Some programs end every row but the header with a delimiter.
    usual = max(len(headings), min((len(row.cells) for row in body), default=0))

    def overflows(row: Row) -> bool:
        if any(row.cells[width:]):
            return True
        return delimiter == "," and any(
            len(row.cells) > usual or (headings[index - 1] and not headings[index])
            for index in _possible_decimals(row.cells[:width])
        )

    return [
        Row(row.number, _padded(row.cells, width), _overflow(row) if overflows(row) else None)
        for row in body
    ]


def _possible_decimals(cells: list[Cell]) -> Iterator[int]:
    """Where a cell could be the second half of a number that was split at its comma."""
    for index, (before, cell) in enumerate(pairwise(map(cell_text, cells)), 1):
        if before[-1:].isdigit() and cell[:1].isdigit():
            yield index


def _overflow(row: Row) -> Text:
    return Text(
        "Row {row} has more cells than there are headings. Add the missing heading or, if a value "
        "has a comma in it, such as 4,20, put that value in quotation marks.",
        row=row.number,
    )
