"""Which driven machine a row's free text means, when that can be relied on."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.machine_search import MachineIndex
from catalog.search_words import words
from couplingsite.sheets import fold_heading
from couplingsite.values.display import number
from selector.engine.catalog import Catalog, Machine, Series
from selector.engine.factors import line_factor
from selector.lists.entries import LONGEST_TEXT
from selector.report.labels import machine_name

MOST_SUGGESTIONS = 8
_TAGS_AT_THE_ENDS = re.compile(r"^[a-z] \d+ |(?: (?:\d+|[a-z]|no|nr))+$")


class Match(NamedTuple):
    machine: Machine | None  # None unless all that the text may mean come to the same thing
    meant: tuple[Machine, ...]
    suggestions: tuple[Machine, ...]

    @property
    def may_be_banned(self) -> bool:
        return any(machine.not_approved for machine in self.meant)


class Matcher:
    def __init__(self, catalog: Catalog, index: MachineIndex, lines: Sequence[Series]) -> None:
        self._machines = catalog.machines
        self._index = index
        self._lines = lines
        self.load_classes = [load for load in catalog.machines.values() if load.is_load_class]
        self._class_named = {
            fold_heading(name): load
            for load in self.load_classes
            for name in (load.name, machine_name(load))
        }
        self._matches: dict[str, Match] = {}

    def match(self, text: str) -> Match:
        if text not in self._matches:
            self._matches[text] = self._search(text)
        return self._matches[text]

    def factors(self, machine: Machine) -> tuple[float | None, ...]:
        """One for each line asked for. None refers to the factory."""
        return tuple(line_factor(machine, line).factor for line in self._lines)

    def label(self, machine: Machine) -> str:
        """Its name, with what choosing it leads to."""
        listed = sorted(set(filter(None, self.factors(machine))))
        if machine.not_approved:
            outcome = _("not approved")
        else:
            outcome = "–".join(map(number, listed[:1] + listed[1:][-1:])) or _("refer to factory")
        return f"{machine_name(machine)} ({outcome})"

    def _search(self, text: str) -> Match:
        # A key of one word, such as "mixer", is free text as well.
        keyed = self._machines.get(text) if "-" in text else None
        if named := keyed or self._class_named.get(fold_heading(text)):
            return Match(named, (named,), (named,))
        hits = [hit for hit in self._index.search(text, limit=None) if hit.key in self._machines]
        meant = tuple(self._machines[hit.key] for hit in hits if hit.good)
        agreed = len({(machine.not_approved, self.factors(machine)) for machine in meant}) == 1
        suggestions = tuple(self._machines[hit.key] for hit in hits[:MOST_SUGGESTIONS])
        return Match(max(meant, key=self._cautions) if agreed else None, meant, suggestions)

    def _cautions(self, machine: Machine) -> tuple[int, bool]:
        inherited = any(line_factor(machine, line).inherited for line in self._lines)
        count = machine.may_carry_people + machine.high_peaks + bool(machine.note) + inherited
        return count, machine.may_carry_people


def likeness(text: str) -> str:
    """What rows share when they name the same machine. A count of cylinders is no tag.

    >>> likeness("Main Hyd Pump 1"), likeness("P-102 main hyd. pump #2B")
    ('main hyd pump', 'main hyd pump')
    """
    plain = " ".join(words(text[:LONGEST_TEXT]))[:LONGEST_TEXT]
    return plain if re.search(r"\bc[yi]l", plain) else _TAGS_AT_THE_ENDS.sub("", plain)
