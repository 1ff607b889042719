"""The wizard's duty form, asked on a single page."""

from collections.abc import Collection, Mapping
from typing import Any

from django.forms.utils import ErrorDict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from couplingsite.values.display import say
from couplingsite.values.text import Refusal
from selector.engine.catalog import Catalog
from selector.engine.duty import Duty
from selector.engine.fields import FIELDS
from selector.snapshot import current_catalog
from selector.wizard import layout, tables
from selector.wizard.forms import DutyForm

MACHINE = layout.STEP_FIELDS["factor"]
LONGEST_SEARCH = 200


def only(names: Collection[str], data: Mapping[str, Any]) -> dict[str, Any]:
    """A field that the page does not show must not change the answer, nor hold a hidden fault."""
    return {key: data[key] for key in data if key == "mark" or key.removesuffix("_unit") in names}


def is_sent(data: Mapping[str, Any]) -> bool:
    """Enter presses a form's first button, Search. With nothing to search for, it means go on."""
    return data.get("go") == "next" or data.get("q") == ""


def complete_duty(form: DutyForm, sent: bool) -> Duty | None:
    """None while something is wrong or missing. What is missing is a fault once it is `sent`."""
    duty = form.duty if form.is_valid() else None
    if duty and duty.must_ask_about_people:
        form.add_error("carries_people", _("Please answer this before going on."))
        return None
    if not sent:
        form.forgive_empty_fields()
    return duty


def machine_picker(data: Mapping[str, Any], catalog: Catalog) -> dict[str, Any]:
    """For replace/parts/machine.html."""
    words, chosen = data.get("q", "")[:LONGEST_SEARCH], data.get("application", "")
    search = tables.find_machines(words, "", chosen, catalog)
    return {
        "words": words,
        "lines": catalog.series,
        "search": search,
        "machines": tables.machine_rows(search.machines, chosen, catalog),
        **tables.load_class_choice(chosen, catalog),
    }


@require_safe
def search_machines(request: HttpRequest) -> HttpResponse:
    context = machine_picker(request.GET, current_catalog())
    return render(request, "wizard/parts/machines.html", context)


class ShaftsForm(DutyForm):
    """The shafts alone, of a coupling whose load is worked out. They end in `cleaned_data`."""

    NAMES = ("driver_shaft", "driven_shaft", "gap")

    def full_clean(self) -> None:
        self._errors, self.cleaned_data = ErrorDict(), {}
        for name in filter(self.typed, self.NAMES):
            field: Any = FIELDS[name]
            try:
                value = field.read(self.typed(name), self._unit(name), self.mark)
                self.cleaned_data[name] = field.write(value)
            except Refusal as refusal:
                self.add_error(name, say(refusal.text, self.system))
