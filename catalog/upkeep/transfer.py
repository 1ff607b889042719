"""A type's size table, out to a workbook and back in from any spreadsheet."""

import re
from dataclasses import dataclass, field
from typing import Any

from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from catalog.models import CouplingType
from catalog.upkeep.columns import Column, all_columns, columns_in_use, sizes_of
from catalog.upkeep.review import Review, fingerprint, review_since, survey
from catalog.upkeep.table import MOST_ROWS, Change, Entry, SizeTable
from couplingsite.sheets import Sheet, Table, column_letter, find_table, fold_heading, write_xlsx
from couplingsite.values.reading import read_unit
from couplingsite.values.text import Refusal, Text
from couplingsite.values.units import UNITS

_UNIT_AT_END = re.compile(r"(.*)[(\[]([^(\[]*)[)\]]")


def export_table(type_: CouplingType, *, every_column: bool = False) -> bytes:
    sizes = sizes_of(type_)
    columns = all_columns(type_) if every_column else columns_in_use(type_, sizes)
    rows = [
        [c.text(c.value(size)) if c.kind == "flag" else c.value(size) for c in columns]
        for size in sizes
    ]
    return write_xlsx(type_.code, [column.heading for column in columns], rows)


@dataclass
class Upload:
    """A file's rows under the names of their columns. Plain enough to travel in a form."""

    rows: list[tuple[int, dict[str, Any]]]
    decimal_mark: str | None
    errors: list[str]


@dataclass
class Outcome:
    errors: list[str]
    changes: list[Change]
    review: Review = field(default_factory=lambda: Review([], []))
    applied: bool = False

    @property
    def token(self) -> str:
        """Stands for this preview, so that nothing but what was previewed is applied."""
        return fingerprint((self.changes, self.review.token))


def read_upload(type_: CouplingType, sheets: list[Sheet]) -> Upload:
    """Raises Refusal if no table can be found."""
    known = _known_headings(type_)
    table = find_table(sheets, lambda heading: _column(known, heading)[0] is not None)
    if not table.rows and type_.sizes.exists():
        raise Refusal(Text("The file has headings, but no rows under them."))
    if len(table.rows) > MOST_ROWS:
        raise Refusal(Text("A size table can have at most {count} rows.", count=MOST_ROWS))
    places, errors = _match_headings(table, known)
    if not {"key", "designation"} & places.keys():
        errors.append(_("The table needs a column of designations or of keys."))
    rows = [(row.number, {name: row.cells[i] for name, i in places.items()}) for row in table.rows]
    return Upload(rows, table.decimal_mark, errors)


def _known_headings(type_: CouplingType) -> dict[str, Column]:
    """In English and in the reader's language; a column's name in the fixtures will do too."""
    with translation.override("en"):
        english = all_columns(type_)
    return {
        fold_heading(f"{name} {unit}"): column
        for column in (*english, *all_columns(type_))
        for name in (column.name, column.label)
        for unit in ("", column.unit)
    }


def _column(known: dict[str, Column], heading: str) -> tuple[Column | None, str]:
    """The column that a heading names, and its unit if that is not spelt as ours."""
    if column := known.get(fold_heading(heading)):
        return column, ""
    parts = _UNIT_AT_END.fullmatch(heading)
    return (known.get(fold_heading(parts[1])), parts[2]) if parts else (None, "")


def _match_headings(table: Table, known: dict[str, Column]) -> tuple[dict[str, int], list[str]]:
    places: dict[str, int] = {}
    errors = []
    for index, heading in enumerate(table.headings):
        if not heading and all(row.cells[index] is None for row in table.rows):
            continue
        column, unit = _column(known, heading)
        if column is None:
            error = _("Column %(letter)s, “%(heading)s”, is not a column of a size table.")
        elif column.name in places:
            error = _("Column %(letter)s, “%(heading)s”, repeats an earlier column.")
        elif unit and not (column.unit and read_unit(unit, UNITS[column.unit].kind) == column.unit):
            error = _("Column %(letter)s, “%(heading)s”, is not in this type's unit: %(ours)s.")
        else:
            places[column.name] = index
            continue
        ours = column and column.heading
        errors.append(error % {"letter": column_letter(index), "heading": heading, "ours": ours})
    return places, errors


@transaction.atomic
def import_table(
    type_: CouplingType, upload: Upload, *, previewed: str | None = None, user: Any = None
) -> Outcome:
    """Writes every row and rolls back, unless `previewed` is the token of this same outcome."""
    before = survey()
    table = SizeTable(type_, upload.decimal_mark, gettext_noop("Import"), user)
    entries = [Entry(number, cells) for number, cells in upload.rows]
    changes = table.write(entries)
    outcome = Outcome([*upload.errors, *_cell_errors(table, entries)], changes)
    if not outcome.errors:
        outcome.review = review_since(before)
        outcome.applied = previewed == outcome.token
    transaction.set_rollback(not outcome.applied)
    return outcome


def _cell_errors(table: SizeTable, entries: list[Entry]) -> list[str]:
    return [
        _("Row %(row)s, %(column)s: %(error)s")
        % {"row": entry.place, "column": table.columns[name].heading, "error": " ".join(errors)}
        for entry in entries
        for name, errors in entry.errors.items()
    ]
