"""Settles a row's machine and service factor, and says what was taken.

On a motor list "S.F." is usually the motor's own, such as 1.15. Until the user says that it is
the coupling's, it is the `least_factor`: it may raise the catalog's factor, and never lowers it.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from couplingsite.sheets import Cell
from couplingsite.values.reading import read_number
from couplingsite.values.text import Refusal, Text
from selector.engine.catalog import CouplingType, Machine
from selector.engine.duty import Driver, Duty
from selector.engine.factors import service_factor
from selector.lists.entries import LONGEST_TEXT, Entry
from selector.lists.machines import Match, Matcher
from selector.report.labels import machine_name

# NEMA's nameplate factors stop at 1.4.
ABOVE_ANY_NAMEPLATE = 1.5
COMMONEST_NAMEPLATE = 1.15
_SUGGESTIONS_IN_A_NOTE = 5


def are_coupling_factors(cells: Iterable[Cell], decimal_mark: str | None) -> bool:
    """Whether a column of factors cannot be from motors' nameplates, even with a slip or two.

    >>> are_coupling_factors([1.25, "2,5"], ","), are_coupling_factors([1.15, 2.0], ".")
    (True, False)
    """
    factors = []
    for cell in cells:
        with suppress(Refusal):
            factors.append(read_number(cell, decimal_mark=decimal_mark))
    high = sum(factor >= ABOVE_ANY_NAMEPLATE for factor in factors)
    return high > len(factors) / 4 and COMMONEST_NAMEPLATE not in factors


def settle_machine(entry: Entry, matcher: Matcher, chosen: Machine | None) -> None:
    """Leaves the entry with an `application`, a `service_factor` or a problem with `machine`."""
    match = matcher.match(entry.text("machine"))
    # A load class says nothing of what the machine is, so it lifts no ban.
    if chosen and chosen.is_load_class and match.may_be_banned:
        chosen = None
    if machine := chosen or match.machine:
        entry.cells["application"] = machine.key
        text = Text("Machine, as chosen: {name}.", name=machine_name(machine))
        if not chosen:
            text = Text("Machine taken as: {name}.", name=machine_name(machine))
        entry.notes.append(text)
        if match.may_be_banned and not machine.not_approved:
            text = Text("No coupling here is approved if this machine carries people.")
            with entry.assuming("application"):
                entry.notes.append(text)
    elif not match.may_be_banned and _factor_stands_alone(entry, match, matcher):
        with entry.assuming("application"):
            entry.notes += _doubts(match, matcher)
    else:
        entry.problems["machine"] = _question(entry, match)


def _factor_stands_alone(entry: Entry, match: Match, matcher: Matcher) -> bool:
    if "service_factor" in entry.cells:
        return True
    least = entry.read("least_factor")
    listed = [factor for machine in match.meant for factor in matcher.factors(machine)]
    if not least or None in listed or entry.text("driver") == Driver.ENGINE:
        return False
    if least < max(filter(None, listed), default=ABOVE_ANY_NAMEPLATE):
        return False
    entry.cells["service_factor"] = least
    with entry.assuming("service_factor"):
        entry.notes.append(
            Text("The list's factor of {factor} is taken as the coupling's.", factor=least)
        )
    return True


def _doubts(match: Match, matcher: Matcher) -> list[Text]:
    """What a known machine would have brought to the user's notice."""
    doubts = [Text("The machine is not identified, so only the given factor is used.")]
    listed = [factor for machine in match.meant for factor in matcher.factors(machine)]
    if highest := max(filter(None, listed), default=None):
        doubts.append(Text("Machines of this name need up to {factor}.", factor=highest))
    if None in listed:
        doubts.append(Text("Some machines of this name must be referred to the factory."))
    if not match.meant or any(machine.may_carry_people for machine in match.meant):
        doubts.append(
            Text("If people ever ride this machine, only the factory may choose its coupling.")
        )
    return doubts


def _question(entry: Entry, match: Match) -> Text:
    name = entry.text("machine")[:LONGEST_TEXT]
    if not name:
        question = Text("Say which machine is driven, or give the coupling's service factor.")
    elif match.may_be_banned:
        question = Text(
            "“{name}” may be a machine that carries people, which is not approved. Say which"
            " machine it is.",
            name=name,
        )
    elif match.meant:
        question = Text("“{name}” fits machines with different service factors.", name=name)
    else:
        question = Text("“{name}” is an unknown machine. Choose one, or a load class.", name=name)
    if names := [machine_name(machine) for machine in match.suggestions[:_SUGGESTIONS_IN_A_NOTE]]:
        question = Text(
            "{question} Suggestions: {names}.", question=question, names="; ".join(names)
        )
    if "least_factor" in entry.cells and not match.may_be_banned:
        question = Text(
            "{question} The list's factor is not used, as it may be the motor's.", question=question
        )
    return question


def with_least_factor(duty: Duty, entry: Entry, types: Iterable[CouplingType]) -> Duty:
    least = entry.read("least_factor") if duty.service_factor is None else None
    if not least:
        return duty
    listed = [factor for type_ in types if (factor := service_factor(duty, type_).value)]
    if not listed or least <= min(listed):
        text = Text(
            "The list's factor of {factor} may be the motor's, and does not replace the catalog's.",
            factor=least,
        )
        entry.notes.append(text)
        return duty
    # A duty has one factor for all lines, so it must be as high as any of theirs.
    raised = max(least, *listed)
    text = Text(
        "The list's factor of {factor} is above a catalog's, so {raised} is used.",
        factor=least,
        raised=raised,
    )
    entry.notes.append(text)
    return replace(duty, service_factor=raised)
