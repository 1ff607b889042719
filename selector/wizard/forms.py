"""The one form for a duty. It gathers what was typed and leaves the reading to the engine."""

import copy
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from crispy_forms.templatetags.crispy_forms_filters import as_crispy_field
from django import forms
from django.core.exceptions import ValidationError
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from couplingsite.values.display import decimal_mark, say
from couplingsite.values.reading import write_number, write_quantity
from couplingsite.values.text import Refusal
from couplingsite.values.units import Quantity, System
from selector.engine.catalog import Catalog
from selector.engine.duty import Driver, Duty
from selector.engine.fields import FIELDS, Flag, Measure, Number
from selector.engine.reader import InvalidDuty, read_duty
from selector.wizard.questions import questions
from selector.wizard.widgets import MeasureInput

_blank_fields: dict[tuple[object, ...], SafeString] = {}


class DutyForm(forms.Form):
    """Takes what a browser sends, or the query of a link. After `is_valid`, `duty` is the result.

    A page sends `mark`, its language's decimal mark, with what was typed on it. Figures that come
    from a link or from a page in another language are rewritten for this one, and so keep their
    meaning. Render `mark_input` in the form, and its fields with the `duty_fields` filter.
    """

    duty: Duty
    use_required_attribute = False

    def __init__(
        self,
        data: Mapping[str, Any] | None = None,
        *,
        catalog: Catalog,
        system: System = System.METRIC,
        needs_factor: bool = True,
        prefix: str | None = None,
    ) -> None:
        super().__init__(prefix=prefix)
        self.catalog, self.system, self.needs_factor = catalog, system, needs_factor
        self.mark, self.language = decimal_mark(), get_language()
        self.fields.update(questions(system))
        if data is not None:
            self.is_bound, self.data = True, {name: data[name] for name in data}
            self._rewrite_for_this_page()

    def typed(self, name: str) -> str:
        return str(self.data.get(self.add_prefix(name)) or "").strip()

    def _unit(self, name: str) -> str | None:
        widget = self.fields[name].widget
        if not isinstance(widget, MeasureInput):
            return None
        return widget.value_from_datadict(self.data, None, self.add_prefix(name)).unit

    def _rewrite_for_this_page(self) -> None:
        theirs = self.data.get(self.add_prefix("mark"))
        if theirs == self.mark:
            return
        for name, field in FIELDS.items():
            if isinstance(field, Measure | Number | Flag) and self.typed(name):
                with suppress(Refusal):
                    mark = "," if theirs == "," else "."
                    self._put(name, field.read(self.typed(name), self._unit(name), mark))

    def _put(self, name: str, value: Quantity | float | bool) -> None:
        data: Any = self.data
        key, widget = self.add_prefix(name), self.fields[name].widget
        if isinstance(value, bool):
            data[key] = Flag().write(value)
        elif isinstance(value, Quantity) and isinstance(widget, MeasureInput):
            digits = write_quantity(value).removesuffix(value.unit).strip().replace(".", self.mark)
            listed = value.unit in widget.units
            data[key] = digits if listed else f"{digits} {value.unit}"
            data[f"{key}_unit"] = value.unit if listed else widget.units[0]
        else:
            data[key] = write_number(value).replace(".", self.mark)  # type: ignore[arg-type]

    def full_clean(self) -> None:
        self._errors = forms.utils.ErrorDict()
        if not self.is_bound:
            return
        self.cleaned_data = {}
        raw = {name: text for name in FIELDS if (text := self.typed(name))}
        if raw.get("driver", Driver.ENGINE) != Driver.ENGINE:
            raw.pop("cylinders", None)  # the page hides that box, whatever is still in it
        try:
            self.duty = read_duty(
                raw,
                self.catalog,
                units={name: unit for name in raw if (unit := self._unit(name))},
                decimal_mark=self.mark,
                needs_factor=self.needs_factor,
            )
        except InvalidDuty as invalid:
            for name, texts in invalid.errors.items():
                self.add_error(name, ValidationError([say(text, self.system) for text in texts]))

    def forgive_empty_fields(self) -> None:
        """For a form that the user has yet to send: what is missing is not yet a fault."""
        for name in [name for name in self.errors if not self.typed(name)]:
            del self.errors[name]

    @property
    def mark_input(self) -> SafeString:
        return format_html(
            '<input type="hidden" name="{}" value="{}">', self.add_prefix("mark"), self.mark
        )

    def field_html(self, name: str) -> SafeString:
        """Crispy takes a millisecond for each field, so empty ones and number boxes are kept."""
        typed, unit = self.typed(name), self._unit(name)
        if name in self.errors or (typed and not unit):
            return self._render(name)
        key = (name, self.prefix, self.system, unit, self.language)
        if key not in _blank_fields:
            _blank_fields[key] = (
                MeasureInput.filled(self._render(name), "") if unit else self._render(name)
            )
        return MeasureInput.filled(_blank_fields[key], typed) if typed else _blank_fields[key]

    def _render(self, name: str) -> SafeString:
        field = copy.deepcopy(self.fields[name])
        return as_crispy_field(field.get_bound_field(self, name))
