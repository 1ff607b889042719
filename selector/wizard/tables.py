"""Rows for the tables of machines and of candidates, ready for a template."""

import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.machine_index import machine_index
from couplingsite.values.display import Writer, factor, short
from couplingsite.values.text import Text
from couplingsite.values.units import Quantity
from selector.engine.candidate import Candidate
from selector.engine.catalog import Catalog, Machine, Series
from selector.engine.factors import line_factor
from selector.engine.results import CAUTION, Status
from selector.engine.selection import rank
from selector.offer import Offer
from selector.prices.money import format_money
from selector.report.checks import explanation
from selector.report.labels import STATUSES, machine_name

_YES, _NO = Text("Yes"), Text("No")
MOST_MATCHES = 8
_GEARBOX = re.compile(r"gear[\s-]*(?:box|motor|unit)|reducer|redutor", re.IGNORECASE)
COMMONEST = (
    "centrifugal-pump-constant-speed",
    "centrifugal-fan",
    "belt-conveyor-uniformly-loaded",
    "screw-compressor",
    "generator-even-load",
)


class MachineRow(NamedTuple):
    machine: Machine
    name: str
    note: str
    factors: list[tuple[str, str, bool]]  # a line's name, its factor, whether that is inherited
    chosen: bool


def machine_rows(machines: Iterable[Machine], chosen: str, catalog: Catalog) -> list[MachineRow]:
    write = Writer()
    return [
        MachineRow(
            machine,
            machine_name(machine),
            write(Text(machine.examples or machine.group)),
            [_factor_cell(machine, series) for series in catalog.series],
            machine.key == chosen,
        )
        for machine in machines
    ]


def _factor_cell(machine: Machine, series: Series) -> tuple[str, str, bool]:
    value, _listed, inherited = line_factor(machine, series)
    return series.name, factor(value) if value else _("Refer"), inherited


class MachineSearch(NamedTuple):
    machines: list[Machine]
    is_fruitless: bool
    names_a_gearbox: bool


def find_machines(words: str, group: str, chosen: str, catalog: Catalog) -> MachineSearch:
    """A group's machines, or else the best matches. The chosen one is never left out."""
    if group:
        found = [machine for machine in catalog.machines.values() if machine.group == group]
        found.sort(key=machine_name)
    else:
        hits = machine_index().search(words, MOST_MATCHES) if words.strip() else []
        found = [catalog.machines[hit.key] for hit in hits if hit.key in catalog.machines]
    kept = catalog.machines.get(chosen)
    return MachineSearch(
        [kept, *found] if kept and kept not in found and not kept.is_load_class else found,
        is_fruitless=bool(words.strip()) and not found,
        names_a_gearbox=not group and bool(_GEARBOX.search(words)),
    )


def load_class_choice(chosen: str, catalog: Catalog) -> dict[str, Any]:
    classes = [machine for machine in catalog.machines.values() if machine.is_load_class]
    return {
        "classes": machine_rows(classes, chosen, catalog),
        "class_chosen": any(load.key == chosen for load in classes),
    }


def common_machines(catalog: Catalog) -> list[Machine]:
    return [catalog.machines[key] for key in COMMONEST if key in catalog.machines]


def machine_groups(catalog: Catalog) -> dict[str, list[tuple[str, str]]]:
    groups = {(m.is_industry, m.group) for m in catalog.machines.values() if m.group}
    named = sorted((Writer()(Text(group)), group, is_industry) for is_industry, group in groups)
    return {
        "kinds": [(group, name) for name, group, is_industry in named if not is_industry],
        "industries": [(group, name) for name, group, is_industry in named if is_industry],
    }


class CandidateRow(NamedTuple):
    candidate: Candidate
    url: str
    name: str
    description: str
    status: str
    status_label: str
    explanation: str
    referral: str
    factor: str
    margin: str
    diameter: str
    weight: str
    inertia: str
    price: str
    is_sample: bool
    grease: str
    flags: str


def candidate_row(candidate: Candidate, offer: Offer, write: Writer, url: str = "") -> CandidateRow:
    type_, assembly, price = candidate.type, candidate.assembly, offer.price(candidate)
    margin = candidate.torque_margin
    is_referred_size = candidate.can_be_offered and candidate.status is Status.REFER

    def figure(quantity: Quantity | None, partial: bool = False) -> str:
        return short(quantity, write.system) + " +" * partial if quantity else _("unknown")

    return CandidateRow(
        candidate,
        url,
        candidate.designation or type_.code,
        f"{type_.series.name} · {write(Text(type_.name))}",
        candidate.status.value,
        write.label(STATUSES[candidate.status]),
        explanation(candidate, write),
        write(candidate.warnings[0].text) if is_referred_size else "",
        factor(candidate.service_factor) if candidate.service_factor else "",
        "" if margin is None else f"{margin:+.0%}",
        figure(assembly.trial.outside_diameter) if assembly else "",
        figure(assembly.weight, assembly.lacks_middle_piece) if assembly else "",
        figure(assembly.inertia, assembly.lacks_middle_piece) if assembly else "",
        format_money(price.amount, price.currency) if price else _("price on request"),
        bool(price and price.is_sample),
        write(_YES if type_.series.needs_grease else _NO),
        _flags(candidate),
    )


def _flags(candidate: Candidate) -> str:
    if candidate.type.discontinued:
        return _("Discontinued")
    count = sum(check.result is CAUTION for check in candidate.checks) * candidate.can_be_offered
    return (
        ngettext("%(count)d caution", "%(count)d cautions", count) % {"count": count}
        if count
        else ""
    )


SORT_KEYS: dict[str, Callable[[Any, Offer], Any]] = {
    "weight": lambda found, offer: found.assembly.weight,
    "diameter": lambda found, offer: found.assembly.trial.outside_diameter,
    "inertia": lambda found, offer: found.assembly.inertia,
    "price": lambda found, offer: offer.price(found),
}


def sorted_by(column: str, candidates: Iterable[Candidate], offer: Offer) -> list[Candidate]:
    """Status still comes first, and what is unknown comes last."""

    def key(candidate: Candidate) -> tuple[float, ...]:
        value = SORT_KEYS[column](candidate, offer) if candidate.assembly else None
        amount = value.base if isinstance(value, Quantity) else value and value.amount
        return (*rank(candidate)[:3], float("inf") if amount is None else float(amount))

    return sorted(candidates, key=key)
