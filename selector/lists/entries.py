"""Gathers what one row says: its cells by their meaning, with the user's corrections on top."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from couplingsite.sheets import Cell, Row, cell_text, fold_heading
from couplingsite.values.text import Refusal, Text
from couplingsite.values.units import Quantity
from selector.engine.duty import Driver
from selector.lists.layout import MEANINGS, READERS, Layout, is_empty
from selector.quotes.doubts import Doubt, doubt

LONGEST_TEXT = 300
# Nameplates round their two ratings apart: 4 kW is sold as 5 hp.
_AGREEMENT = {"power": 0.08, "speed": 0.08}
_CLOSE_AGREEMENT = 0.005
_TRAILING_WORDS = {
    "quantity": re.compile(r" ?(?:x|nos?|off|pcs?|pçs?|ea|sets?|un|und|unid|units?)\.?$", re.I),
    "poles": re.compile(r"[ -]?(?:p|poles?|p[oó]los)$", re.I),
    "frequency": re.compile(r" ?hz$", re.I),
}
_DRIVER_WORDS = {
    Driver.ENGINE: re.compile(r"engine|diesel|petrol|gasolin|combust", re.I),
    Driver.TURBINE: re.compile(r"turbin", re.I),
    Driver.MOTOR: re.compile(r"motor|el[eé]c?tric|v[fs]d", re.I),
}
_TOTAL = re.compile(r"(?:grand |sub ?)?(?:totals?|totais|sum|soma)\b")


@dataclass
class Entry:
    """Everything is keyed by meaning."""

    decimal_mark: str | None
    cells: dict[str, Cell] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    titles: dict[str, str] = field(default_factory=dict)
    problems: dict[str, Text] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    @contextmanager
    def assuming(self, *about: str) -> Iterator[None]:
        """The notes made meanwhile are doubts about these fields of the duty."""
        first = len(self.notes)
        yield
        self.doubts += [doubt(note, *about) for note in self.notes[first:]]

    def text(self, meaning: str) -> str:
        return " ".join(cell_text(self.cells.get(meaning)).split())

    def read(self, meaning: str) -> Any:
        """None if it is absent or cannot be read; the latter is noted as a problem."""
        if meaning not in self.cells:
            return None
        try:
            return self._read(meaning)
        except Refusal as refusal:
            self.refuse(meaning, refusal.text)
            return None

    def written(self, meaning: str) -> str:
        """With its unit, in the form that reads the same anywhere; or else as it stands."""
        try:
            reader: Any = READERS[meaning]
            return reader.write(self._read(meaning))
        except (KeyError, Refusal):
            return self.text(meaning)

    def _read(self, meaning: str) -> Any:
        return READERS[meaning].read(
            self.cells[meaning], self.units.get(meaning), self.decimal_mark
        )

    def refuse(self, meaning: str, reason: Text) -> None:
        if meaning in self.cells:
            reason = Text(
                "{column} reads “{value}”. {reason}",
                column=self.titles.get(meaning) or MEANINGS.get(meaning, meaning),
                value=self.text(meaning)[:LONGEST_TEXT],
                reason=reason,
            )
        self.problems.setdefault(meaning, reason)


def gather(row: Row, layout: Layout, fixes: Mapping[str, str]) -> Entry:
    """An empty fix clears the cell."""
    entry = Entry(layout.decimal_mark)
    filled: dict[str, list[int]] = {}
    for place, column in enumerate(layout.columns):
        if column.meaning and column.meaning not in fixes and not is_empty(row.cells[place]):
            filled.setdefault(column.meaning, []).append(place)
    for meaning, places in filled.items():
        if len(places) == 1:
            _take(entry, row, layout, places[0])
        elif meaning in READERS:
            _reconcile(entry, row, layout, places)
        else:
            entry.cells[meaning] = " ".join(cell_text(row.cells[place]) for place in places)
    entry.cells |= {meaning: value for meaning, value in fixes.items() if value}
    return entry


def _take(entry: Entry, row: Row, layout: Layout, place: int) -> None:
    meaning, unit = layout.columns[place]
    entry.cells[meaning] = tidied(meaning, row.cells[place])
    entry.titles[meaning] = layout.title(place)
    entry.units.pop(meaning, None)
    if unit:
        entry.units[meaning] = unit


def tidied(meaning: str, cell: Cell) -> Cell:
    """
    >>> tidied("poles", "4P"), tidied("quantity", "2 Nos."), tidied("driver", "Motor diesel")
    ('4', '2', 'engine')
    """
    if not isinstance(cell, str):
        return cell
    if meaning == "driver":
        return next(
            (kind.value for kind, words in _DRIVER_WORDS.items() if words.search(cell)), cell
        )
    return (_TRAILING_WORDS[meaning].sub("", cell) or cell) if meaning in _TRAILING_WORDS else cell


def _reconcile(entry: Entry, row: Row, layout: Layout, places: list[int]) -> None:
    """Columns of one meaning, such as kW and hp, must agree; the more demanding one is read."""
    meaning = layout.columns[places[0]].meaning
    values, written = {}, []
    # A formula that converts an empty cell leaves a zero.
    for place in [place for place in places if cell_text(row.cells[place]) != "0"] or places:
        _take(entry, row, layout, place)
        value = entry.read(meaning)
        if value is None:
            return
        values[place] = value.base if isinstance(value, Quantity) else value
        written.append(entry.written(meaning))
    choose = min if meaning == "speed" else max
    chosen = choose(values, key=values.__getitem__)
    _take(entry, row, layout, chosen)
    if not all(_agree(meaning, value, values[chosen]) for value in values.values()):
        entry.cells[meaning] = " / ".join(written)
        entry.problems[meaning] = Text(
            "The columns {columns} disagree: {values}. Say which is right.",
            columns=[layout.title(place) for place in values],
            values=written,
        )


def _agree(meaning: str, one: Any, other: Any) -> bool:
    if isinstance(one, int | float):
        return math.isclose(one, other, rel_tol=_AGREEMENT.get(meaning, _CLOSE_AGREEMENT))
    return one == other


def why_not_equipment(row: Row, layout: Layout, entry: Entry) -> Text | None:
    """Only a row that could not be a drive is passed over: "Total air fan" has a speed."""
    if not entry.cells:
        return Text("This row has nothing in the columns that are read.")
    texts = [fold_heading(cell_text(cell)[:LONGEST_TEXT]) for cell in row.cells]
    # Some totals add up every column, the speeds too.
    only_says_total = _TOTAL.fullmatch(" ".join(t for t in texts if re.search(r"[^\d ]", t)))
    has_speed = any(re.search("[0-9]", entry.text(name)[:2]) for name in ("speed", "poles"))
    if has_speed and not only_says_total:
        return None
    if any(_TOTAL.match(text) or text.endswith(" total") for text in texts):
        return Text("This row is a total.")
    headings = map(fold_heading, layout.headings)
    repeats = [h.startswith(text) for text, h in zip(texts, headings, strict=True) if text]
    return Text("This row repeats the headings.") if len(repeats) > 1 and all(repeats) else None
