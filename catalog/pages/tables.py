"""Tables of figures that show only the columns their rows have something for."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from operator import attrgetter, methodcaller
from typing import Any, NamedTuple

from django.utils.text import capfirst

from catalog.models import CatalogRow
from catalog.models.base import Words
from couplingsite.values import display
from couplingsite.values.units import Quantity, System


class Cell(NamedTuple):
    text: str
    url: str = ""
    note: str = ""
    numeric: bool = False


Fact = tuple[str, str]
Value = Quantity | Cell | float | str | None


class Column(NamedTuple):
    label: Words
    read: Callable[[Any], Value]
    numeric: bool = True


class Heading(NamedTuple):
    label: str
    unit: str
    numeric: bool


class Table(NamedTuple):
    title: Words
    headings: tuple[Heading, ...]
    rows: list[tuple[Cell, ...]]


def label_of(model: type[CatalogRow], name: str) -> str:
    return str(getattr(model._meta.get_field(name), "verbose_name", name))


def figure_of(row: CatalogRow, name: str) -> Quantity | float | None:
    return row.quantity(name) if row.unit_of(name) else getattr(row, name)


def figure_columns(model: type[CatalogRow], *names: str) -> list[Column]:
    return [Column(label_of(model, name), methodcaller("quantity", name)) for name in names]


def words_column(model: type[CatalogRow], name: str) -> Column:
    """A field that holds the catalog's own words, such as a source."""
    words = attrgetter(name)
    return Column(label_of(model, name), lambda row: display.translated(words(row)), numeric=False)


def written(value: Value, system: System) -> str:
    """As printed, then converted."""
    return display.Writer(system)(value)


def facts(
    row: CatalogRow,
    names: Iterable[str],
    system: System,
    label: Callable[[str], str] | None = None,
) -> list[Fact]:
    """The label and the written figure of each name that has one."""
    label = label or partial(label_of, type(row))
    values = [(name, figure_of(row, name)) for name in names]
    return [(label(name), written(value, system)) for name, value in values if value is not None]


def make_table(
    title: Words, rows: Sequence[Any], columns: Iterable[Column], system: System
) -> Table | None:
    """The first column names the rows. None if no other column has anything to show."""
    filled = []
    for column in columns:
        values = [column.read(row) for row in rows]
        if any(value not in (None, "") for value in values):
            filled.append(_fill(column, values, system))
    if len(filled) < 2:
        return None
    headings, cells = zip(*filled, strict=True)
    return Table(title, headings, list(zip(*cells, strict=True)))


def printed_table(
    title: Words, rows: Sequence[Any], columns: Iterable[Column], system: System
) -> Table | None:
    """A table whose figures are each given as printed, then converted."""

    def in_words(column: Column) -> Column:
        def read(row: Any) -> Value:
            value = column.read(row)
            return written(value, system) if isinstance(value, Quantity) else value

        return column._replace(read=read)

    return make_table(title, rows, map(in_words, columns), system)


def transposed(table: Table) -> Table:
    """Rows become columns. For a `printed_table`, whose cells carry their own units."""
    names = [Cell(heading.label) for heading in table.headings]
    figures = [[cell._replace(numeric=True) for cell in row] for row in table.rows]
    first, *rows = zip(names, *figures, strict=True)
    return Table(table.title, tuple(Heading(cell.text, "", cell.numeric) for cell in first), rows)


def _fill(column: Column, values: list[Value], system: System) -> tuple[Heading, list[Cell]]:
    units = (value.in_system(system).unit for value in values if isinstance(value, Quantity))
    unit = next(units, "")
    cells = [_cell(value, unit, system)._replace(numeric=column.numeric) for value in values]
    return Heading(capfirst(str(column.label)) or "", unit, column.numeric), cells


def _cell(value: Value, unit: str, system: System) -> Cell:
    if isinstance(value, Cell):
        return value
    if isinstance(value, Quantity):
        return Cell(display.figure(value.to(unit), system))
    return Cell("" if value is None else written(value, system))
