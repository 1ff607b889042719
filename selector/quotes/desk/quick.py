"""Quick entry: the whole duty on one page, with the candidates following what is typed."""

from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from couplingsite.values.display import Writer
from couplingsite.values.text import Refusal, Text
from selector.engine.duty import Duty
from selector.engine.selection import select
from selector.offer import Offer, offer_for
from selector.quotes.access import sales_only
from selector.quotes.desk.forms import QuickLineForm
from selector.quotes.drafts import append_items, book_of
from selector.quotes.editing import editing
from selector.quotes.intake import Wanted, asked_system, items_for, page_language, start_quote
from selector.quotes.models import Quote
from selector.quotes.pages import UNPROCESSABLE, refusal_as_message, whole_number
from selector.quotes.selections import Chooser
from selector.report.facts import duty_facts
from selector.report.labels import FIELD_LABELS
from selector.wizard import layout, tables
from selector.wizard.forms import DutyForm

_MOST_MACHINES = 5
_LONGEST_SEARCH = 200


class Entry:
    """What was typed on the page, and the draft that it is for, if there is one yet."""

    def __init__(self, request: HttpRequest) -> None:
        self.request = request
        self.draft = None
        if pk := whole_number(request.GET.get("quote", "")):
            self.draft = get_object_or_404(Quote, pk=pk)
        self.offer = offer_for(request)
        if self.draft:
            self.offer = Offer(self.offer.catalog, book_of(self.draft))
        self.system = self.draft.system if self.draft else asked_system(request)
        data = request.POST.dict() if request.method == "POST" else None
        self.words = request.POST.get("q", "")[:_LONGEST_SEARCH].strip()
        self.machines = self._machines(data) if data else []
        self.form = DutyForm(data, catalog=self.offer.catalog, system=self.system)
        self.line_form = QuickLineForm(data)

    def _machines(self, data: dict[str, Any]) -> list[tables.MachineRow]:
        """New words choose their best match; the choice then stays until the words change."""
        catalog = self.offer.catalog
        found = tables.find_machines(self.words, "", "", catalog).machines[:_MOST_MACHINES]
        keys = [machine.key for machine in found]
        if data.get("matched") != self.words or data.get("application") not in keys:
            data["application"] = keys[0] if keys else ""
        return tables.machine_rows(found, data["application"], catalog)

    @property
    def guesses_unseen(self) -> bool:
        """The words fit machines with different factors, and the page has not yet shown which."""
        if self.request.POST.get("matched") == self.words or not self.machines:
            return False
        best = self.machines[0]
        is_named = best.name.casefold() == self.words.casefold()
        return not is_named and any(row.factors != best.factors for row in self.machines)

    @property
    def duty(self) -> Duty | None:
        return self.form.duty if self.form.is_valid() else None

    def context(self) -> dict[str, Any]:
        form, duty, write = self.form, self.duty, Writer(self.system)
        candidates = select(duty, self.offer.catalog).candidates if duty else ()
        rows = [tables.candidate_row(found, self.offer, write) for found in candidates]
        return {
            "draft": self.draft,
            "units": self.system,
            "form": form,
            "line_form": self.line_form,
            "folds": layout.FOLDS,
            "special": ("arrangement", "types", *layout.SPECIAL),
            "words": self.words,
            "machines": self.machines,
            "asks_people": any(m.chosen and m.machine.may_carry_people for m in self.machines),
            "faults": [(FIELD_LABELS[name], errors[0]) for name, errors in form.errors.items()],
            "facts": duty_facts(duty, write) if duty else [],
            "torque": write(duty.nominal_torque) if duty else "",
            "rows": rows,
            "is_sample": any(row.is_sample for row in rows),
            "provisional": any(found.provisional for found in candidates),
        }


@require_http_methods(["GET", "HEAD", "POST"])
@sales_only
def quick(request: HttpRequest) -> HttpResponse:
    entry = Entry(request)
    if "take" not in request.POST:
        is_live = request.headers.get("HX-Request") and request.method == "POST"
        name = "desk/parts/quick_live.html" if is_live else "desk/quick.html"
        return render(request, name, entry.context())
    if entry.line_form.is_valid() and entry.duty:
        with refusal_as_message(request):
            draft = _take(entry, entry.duty, request.POST["take"])
            return redirect(f"{reverse('quotes:quick')}?quote={draft.pk}")
    return render(request, "desk/quick.html", entry.context(), status=UNPROCESSABLE)


def _take(entry: Entry, duty: Duty, name: str) -> Quote:
    """`name` is a designation, or the code of a type that has none, or empty for the best."""
    if entry.guesses_unseen:
        raise Refusal(Text("Several machines match. Check the one chosen, then add the coupling."))
    if duty.must_ask_about_people:
        raise Refusal(Text("Say whether people ever ride this machine."))
    draft, user = entry.draft, entry.request.user
    chooser = Chooser(draft.language if draft else page_language(), entry.system)
    if named := chooser.catalog.find_designation(name):
        duty = replace(duty, designation=named[1][0].designation)
    elif name in chooser.catalog.types:
        duty = replace(duty, types=(name,))
    elif name:
        raise Refusal(Text("That coupling is no longer on offer."))
    copy = chooser.offer(duty).copy
    wanted = [Wanted(duty, **entry.line_form.cleaned_data)]
    if draft:
        with editing(draft, user) as locked:
            append_items(locked, items_for(wanted, chooser))
    else:
        draft = start_quote(user, wanted, entry.system)
    added = {"coupling": copy["designation"] or copy["description"][0], "duty": copy["summary"]}
    messages.success(entry.request, _("Added: %(coupling)s, for %(duty)s.") % added)
    return draft
