"""/replace/train/: both couplings of a motor, a gear reducer and a machine."""

from dataclasses import replace
from typing import Any, NamedTuple

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_http_methods

from couplingsite.values.display import Writer, say
from couplingsite.values.text import Refusal, Text
from selector.engine.candidate import Selection
from selector.engine.duty import Duty
from selector.engine.results import Status
from selector.engine.selection import select
from selector.links import duty_query, system_from_query
from selector.offer import Offer, offer_for
from selector.quotes.intake import Wanted, add_to_request
from selector.replace.duty_forms import (
    ShaftsForm,
    complete_duty,
    is_sent,
    machine_picker,
    only,
)
from selector.replace.forms import ReducerForm
from selector.replace.pages import render_page
from selector.replace.train import SHARED, Reducer, slow_duty
from selector.report.checks import cautions
from selector.report.facts import duty_facts
from selector.wizard import layout
from selector.wizard.forms import DutyForm
from selector.wizard.tables import candidate_row

ASKED = (*SHARED, *Reducer(1).multipliers, *layout.SHAFTS)
TITLES = {"fast": Text("Motor to reducer"), "slow": Text("Reducer to machine")}


class Train(NamedTuple):
    reducer: Reducer
    selections: dict[str, Selection]  # by the names in TITLES


@require_http_methods(["GET", "HEAD", "POST"])
def drive_train(request: HttpRequest) -> HttpResponse:
    """The train is always in the query. A POST adds only the two choices."""
    offer, write, data = offer_for(request), Writer(system_from_query(request.GET)), request.GET
    form = DutyForm(only(ASKED, data), catalog=offer.catalog, system=write.system)
    shafts = ShaftsForm(data, catalog=offer.catalog, system=write.system, prefix="slow")
    sent = is_sent(data)
    reducer = ReducerForm(data if sent or data.get("ratio") or data.get("efficiency") else None)
    train = _train(complete_duty(form, sent), reducer, shafts)
    if train and request.method == "POST":
        try:
            add_to_request(request, _wanted(train, request.POST, write), write.system)
            return redirect("quotes:collection")
        except Refusal as refusal:
            messages.error(request, write(refusal.text))
    context = {"form": form, "shafts": shafts, "reducer_form": reducer}
    context |= machine_picker(data, offer.catalog) | (
        _results(train, offer, write) if train else {}
    )
    return render_page(request, "train", context)


def _train(fast: Duty | None, form: ReducerForm, shafts: ShaftsForm) -> Train | None:
    if not (fast and form.is_valid() and shafts.is_valid()):
        return None
    reducer, catalog = Reducer(**form.cleaned_data), shafts.catalog
    try:
        slow = slow_duty(fast, reducer, shafts.cleaned_data, catalog)
    except Refusal as refusal:
        form.add_error("ratio", say(refusal.text))
        return None
    return Train(reducer, {"fast": select(fast, catalog), "slow": select(slow, catalog)})


def _wanted(train: Train, chosen: Any, write: Writer) -> list[Wanted]:
    """A side with nothing chosen gets the best coupling, or goes to a person if there is none."""
    wanted = []
    for side, selection in train.selections.items():
        designation = chosen.get(side) or None
        offered = [found.designation for found in selection.candidates if found.can_be_offered]
        if designation and designation not in offered:
            raise Refusal(
                Text("A chosen coupling is no longer offered for this duty. Choose again.")
            )
        wanted.append(Wanted(replace(selection.duty, designation=designation), write(TITLES[side])))
    return wanted


def _results(train: Train, offer: Offer, write: Writer) -> dict[str, Any]:
    found = train.selections["fast"].candidates
    return {
        "ratio": write(train.reducer.ratio),
        "efficiency": train.reducer.efficiency and write(train.reducer.efficiency),
        "banned": any(candidate.status is Status.NOT_APPROVED for candidate in found),
        "sides": [_side(side, one, offer, write) for side, one in train.selections.items()],
    }


def _side(side: str, selection: Selection, offer: Offer, write: Writer) -> dict[str, Any]:
    duty, candidates = selection.duty, selection.candidates
    offered = [candidate for candidate in candidates if candidate.can_be_offered]
    said = [cautions(candidate, write) for candidate in offered]
    common = [caution for caution in said[0] if all(caution in c for c in said)] if said else []

    def url(step: str, designation: str | None = None) -> str:
        query = duty_query(duty, write.system, designation=designation)
        return f"{reverse(f'wizard:{step}')}?{query}"

    return {
        "name": side,
        "title": write(TITLES[side]),
        "speed": write(duty.speed),
        "torque": write(duty.nominal_torque),
        "facts": duty_facts(duty, write),
        "cautions": common,
        "rows": [
            (
                candidate_row(candidate, offer, write, url("size", candidate.designation)),
                [caution for caution in own if caution not in common],
            )
            for candidate, own in zip(offered, said, strict=True)
        ],
        "nearest": candidate_row(candidates[0], offer, write) if candidates else None,
        "url": url("type"),
    }
