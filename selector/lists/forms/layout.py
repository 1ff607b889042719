"""Confirms what each column holds, and which couplings are wanted."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from couplingsite.sheets import Row, cell_text, column_letter
from couplingsite.values.display import say
from couplingsite.values.units import UNITS, Kind, System
from selector.engine.catalog import Catalog
from selector.lists.headings import column_for
from selector.lists.layout import MEANINGS, Column, Layout, is_bare_number, is_empty, kind_of

_SAMPLES = 4
_SAMPLE_LENGTH = 40
_KINDS = {
    Kind.POWER: _("Power"),
    Kind.TORQUE: _("Torque"),
    Kind.LENGTH: _("Length"),
    Kind.TEMPERATURE: _("Temperature"),
    Kind.FORCE: _("Force"),
}


class ColumnFields(NamedTuple):
    title: str
    letter: str
    samples: list[str]
    meaning: forms.BoundField
    unit: forms.BoundField


class LayoutForm(forms.Form):
    """After `is_valid`, `layout` is the result."""

    decimal_mark = forms.ChoiceField(
        label=_("Decimal mark"),
        required=False,
        choices=[
            ("", _("Ask where it is in doubt")),
            (".", _("Point, as in 7.5")),
            (",", _("Comma, as in 7,5")),
        ],
    )
    frequency = forms.TypedChoiceField(
        label=_("Supply frequency"),
        help_text=_("Only for rows that give poles and no speed."),
        required=False,
        coerce=int,
        empty_value=None,
        choices=[("", _("Not stated")), (50, "50 Hz"), (60, "60 Hz")],
    )
    system = forms.ChoiceField(
        label=_("Units of the results"),
        required=False,
        choices=[(System.METRIC.value, _("Metric")), (System.INCH.value, _("Inch"))],
    )
    lines = forms.MultipleChoiceField(
        label=_("Lines"), required=False, widget=forms.CheckboxSelectMultiple
    )
    types = forms.MultipleChoiceField(required=False)

    def __init__(self, data: Any, layout: Layout, rows: Sequence[Row], catalog: Catalog) -> None:
        every_line = [line.key for line in catalog.series]
        super().__init__(data, initial=layout.as_json() | {"lines": layout.lines or every_line})
        self.layout, self._catalog, self._every_line = layout, catalog, every_line
        fields: dict[str, Any] = self.fields
        fields["lines"].choices = [(line.key, line.name) for line in catalog.series]
        fields["types"].choices = [(code, code) for code in catalog.types]
        self._filled = {
            place: cells
            for place in range(len(layout.columns))
            if (cells := [row.cells[place] for row in rows if not is_empty(row.cells[place])])
            or layout.headings[place]
        }
        for place in self._filled:
            self._add_column(place)

    def _add_column(self, place: int) -> None:
        meaning, unit = self.layout.columns[place]
        title = {"column": self.layout.title(place)}
        units = [
            (label, [(name, name) for name in UNITS if UNITS[name].kind is kind])
            for kind, label in _KINDS.items()
        ]
        self.fields[f"meaning_{place}"] = _select(
            gettext("What “%(column)s” holds") % title,
            [("", _("Not read")), *MEANINGS.items()],
            meaning,
        )
        self.fields[f"unit_{place}"] = _select(
            gettext("Unit of “%(column)s”") % title, [("", "–"), *units], unit
        )

    def columns(self) -> Iterator[ColumnFields]:
        for place, cells in self._filled.items():
            samples = dict.fromkeys(cell_text(cell)[:_SAMPLE_LENGTH] for cell in cells)
            yield ColumnFields(
                self.layout.headings[place],
                column_letter(place),
                list(samples)[:_SAMPLES],
                self[f"meaning_{place}"],
                self[f"unit_{place}"],
            )

    def types_by_line(self) -> list[tuple[str, list[Any]]]:
        types = self._catalog.types.values()
        return [
            (line.name, [t for t in types if t.series is line]) for line in self._catalog.series
        ]

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        if self.errors:
            return given
        lines = () if given["types"] or given["lines"] == self._every_line else given["lines"]
        self.layout = replace(
            self.layout,
            columns=[self._column(place) for place in range(len(self.layout.columns))],
            decimal_mark=given["decimal_mark"] or None,
            frequency=given["frequency"],
            lines=tuple(lines),
            types=tuple(given["types"]),
            system=given["system"] or System.METRIC.value,
        )
        if not (given["lines"] or given["types"]):
            self.add_error("lines", _("Choose at least one line or type."))
        if lack := self.layout.lack():
            self.add_error(None, say(lack))
        return given

    def _column(self, place: int) -> Column:
        meaning = self.cleaned_data.get(f"meaning_{place}", "")
        kind = kind_of(meaning)
        if not kind:
            return Column(meaning)
        unit = self.cleaned_data[f"unit_{place}"]
        unit = unit or column_for(meaning, self.layout.headings[place]).unit
        if unit and UNITS[unit].kind is not kind:
            self.add_error(f"unit_{place}", _("This unit does not suit what the column holds."))
        elif not unit and _needs_a_unit(self._filled[place]):
            self.add_error(f"unit_{place}", _("Choose the unit of these numbers."))
        return Column(meaning, unit)


def _needs_a_unit(cells: Sequence[Any]) -> bool:
    """Where most cells carry their own, the few bare numbers are asked about one by one."""
    return sum(map(is_bare_number, cells)) > len(cells) / 2


def _select(label: str, choices: list[Any], initial: str | None) -> forms.ChoiceField:
    widget = forms.Select(attrs={"class": "form-select form-select-sm", "aria-label": label})
    return forms.ChoiceField(choices=choices, initial=initial, required=False, widget=widget)
