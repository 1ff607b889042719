"""Which driven machine a row's free text means, when that can be relied on."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.machine_search import Hit, MachineIndex
from catalog.search_words import words
from couplingsite.sheets import fold_heading
from couplingsite.values.display import number
from selector.engine.catalog import Catalog, Machine, Series
from selector.engine.factors import line_factor
from selector.lists.entries import LONGEST_TEXT
from selector.report.labels import machine_name

MOST_SUGGESTIONS = 8
_REMEMBERED = 500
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
        self.match = lru_cache(_REMEMBERED)(self._search)
        self._ranking = lru_cache(_REMEMBERED)(self._hits)

    def factors(self, machine: Machine) -> tuple[float | None, ...]:
        """One for each line asked for. None refers to the factory."""
        return tuple(line_factor(machine, line).factor for line in self._lines)

    def label(self, machine: Machine) -> str:
        """Its name, with what choosing it leads to."""
        listed = sorted(set(filter(None, self.factors(machine))))
        if machine.not_approved:
            outcome = _("not approved")
        else:
            ends = map(number, listed[:1] + listed[1:][-1:])
            outcome = "–\N{WORD JOINER}".join(ends) or _("refer to factory")
        return f"{machine_name(machine)}\N{NO-BREAK SPACE}({outcome})"

    def _search(self, text: str) -> Match:
        # A key of one word, such as "mixer", is free text as well.
        keyed = self._machines.get(text) if "-" in text else None
        if named := keyed or self._class_named.get(fold_heading(text)):
            return Match(named, (named,), (named,))
        good = {hit.key for hit in self._hits(text) if hit.good}
        # Ranked without its tag, or "Pump 3" would suggest a pump with three cylinders first.
        ranked = [hit.key for hit in self._ranking(likeness(text))]
        keys = [key for key in ranked if key in good] + sorted(good.difference(ranked))
        meant = tuple(self._machines[key] for key in keys)
        agreed = len({(machine.not_approved, self.factors(machine)) for machine in meant}) == 1
        suggestions = tuple(self._machines[key] for key in (keys or ranked)[:MOST_SUGGESTIONS])
        return Match(max(meant, key=self._cautions) if agreed else None, meant, suggestions)

    def _hits(self, text: str) -> list[Hit]:
        return [hit for hit in self._index.search(text, limit=None) if hit.key in self._machines]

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
