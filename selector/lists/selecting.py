"""From a list's rows to their answers. Nothing here is stored."""

import logging
from collections.abc import Iterator, Mapping
from dataclasses import replace

from catalog.machine_index import machine_index
from catalog.vocabulary import ORDINARY_ARRANGEMENTS
from couplingsite.sheets import Row, Table
from couplingsite.values.display import Writer
from couplingsite.values.text import Text
from couplingsite.values.units import Quantity, System
from selector.engine.candidate import Selection
from selector.engine.catalog import Catalog
from selector.engine.duty import Duty
from selector.engine.fields import FIELDS
from selector.engine.reader import InvalidDuty, read_duty, write_duty
from selector.engine.results import Status
from selector.engine.selection import select
from selector.lists.answers import NEEDS_INPUT, SKIPPED, Answer
from selector.lists.entries import LONGEST_TEXT, Entry, gather, why_not_equipment
from selector.lists.factors import settle_machine, with_least_factor
from selector.lists.layout import MEANINGS, Layout
from selector.lists.machines import Matcher
from selector.lists.motors import ask_about_engine, driver_notes, settle_frame, speed_from_poles
from selector.report.checks import cautions, explanation
from selector.report.facts import duty_facts
from selector.snapshot import current_catalog

# Beside corrected values, a row's fixes may hold these two marks.
LEFT_OUT = "left_out"
CELLS_CONFIRMED = "cells_confirmed"

logger = logging.getLogger(__name__)


def select_table(table: Table, layout: Layout) -> Iterator[Answer]:
    """One answer for each row, in order."""
    return map(RowSelector(layout).answer, table.rows)


class RowSelector:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.catalog = _in_lines(current_catalog(), () if layout.types else layout.lines)
        self._types = [
            type_
            for code, type_ in self.catalog.types.items()
            if (
                code in layout.types if layout.types else type_.arrangement in ORDINARY_ARRANGEMENTS
            )
        ]
        lines = list(dict.fromkeys(type_.series for type_ in self._types))
        self.matcher = Matcher(self.catalog, machine_index(), lines)
        self._write = Writer(System(layout.system))

    def answer(self, row: Row, fixes: Mapping[str, str] | None = None) -> Answer:
        try:
            return self._answer(row, fixes or {})
        except Exception:
            # Otherwise a stored list would stop at this row on every reload.
            logger.exception("Row %d of a list could not be selected", row.number)
            text = Text("A fault in this program stopped the selection for this row.")
            return Answer(NEEDS_INPUT, [self._write(text)])

    def _answer(self, row: Row, fixes: Mapping[str, str]) -> Answer:
        entry = gather(row, self.layout, fixes)
        answer = Answer(
            NEEDS_INPUT,
            [],
            tag=entry.text("tag")[:LONGEST_TEXT],
            machine_text=entry.text("machine")[:LONGEST_TEXT],
            replaces=entry.text("replaces")[:LONGEST_TEXT],
        )
        if fixes.get(LEFT_OUT):
            return replace(answer, status=SKIPPED, notes=[self._write(Text("You left this out."))])
        if row.fault and not fixes.get(CELLS_CONFIRMED):
            return replace(answer, notes=[self._write(row.fault)])
        if reason := why_not_equipment(row, self.layout, entry):
            return replace(answer, status=SKIPPED, notes=[self._write(reason)])
        if corrected := [
            f"{MEANINGS[name]}: {fixes[name] or '–'}" for name in MEANINGS if name in fixes
        ]:
            entry.notes.append(Text("Corrected here. {values}.", values="; ".join(corrected)))
        answer = replace(answer, quantity=entry.read("quantity") or 1)
        duty = self._duty(entry)
        answer = replace(answer, machine_key=entry.text("application"))
        if duty is None:
            return self._question(answer, entry)
        return self._result(answer, entry, select(duty, self.catalog))

    def _duty(self, entry: Entry) -> Duty | None:
        with entry.assuming("speed"):
            speed_from_poles(entry, self.layout.frequency)
        with entry.assuming("driver_shaft", "motor_frame"):
            settle_frame(entry, self.catalog)
        ask_about_engine(entry)
        chosen = self.catalog.machines.get(str(entry.cells.pop("application", "")))
        settle_machine(entry, self.matcher, chosen)
        raw = {name: cell for name, cell in entry.cells.items() if name in FIELDS}
        try:
            duty = read_duty(
                {**raw, "types": self.layout.types or None},
                self.catalog,
                units=entry.units,
                decimal_mark=entry.decimal_mark,
                needs_factor=False,
            )
        except InvalidDuty as invalid:
            for name, reasons in invalid.errors.items():
                entry.refuse(name, reasons[0])
            return None
        with entry.assuming("service_factor"):
            duty = with_least_factor(duty, entry, self._types) if duty.machine else duty
        return None if entry.problems else duty

    def _question(self, answer: Answer, entry: Entry) -> Answer:
        machine = self.catalog.machines.get(answer.machine_key)
        notes = [*entry.problems.values(), *entry.notes]
        readable = entry.cells.keys() - entry.problems.keys()
        given = {name: entry.written(name) for name in FIELDS if name in readable}
        is_banned = bool(machine and machine.not_approved)
        if is_banned:
            notes = [*entry.notes, Text("No coupling here is approved to carry people.")]
        return replace(
            answer,
            status=Status.NOT_APPROVED.value if is_banned else NEEDS_INPUT,
            notes=[self._write(note) for note in notes],
            asks_machine="machine" in entry.problems,
            duty=given,
            read_as=[
                f"{MEANINGS[name]}: {self._write(value)}"
                for name in given
                if name in MEANINGS and isinstance(value := entry.read(name), Quantity)
            ],
        )

    def _result(self, answer: Answer, entry: Entry, selection: Selection) -> Answer:
        duty, write = selection.duty, self._write
        with entry.assuming(*(("driver_shaft", "motor_frame") if duty.frame else ("driver",))):
            entry.notes += driver_notes(entry, duty)
        notes = [write(note) for note in entry.notes]
        facts = [fact for fact in duty_facts(duty, write) if fact.name != "application"]
        if self.layout.lines:
            # A duty cannot name lines, and the machine was settled for these ones only.
            duty = replace(duty, types=tuple(found.type.code for found in selection.candidates))
        answer = replace(
            answer,
            duty=write_duty(duty),
            doubts=entry.doubts,
            read_as=[f"{fact.label}: {fact.value}" for fact in facts],
        )
        if not selection.candidates:
            text = Text("The lines chosen have no ordinary type on offer. Choose types by name.")
            return replace(answer, status=Status.NONE.value, notes=[write(text)])
        best, *others = selection.candidates
        offered = best.can_be_offered
        return replace(
            answer,
            status=best.status.value,
            notes=[*cautions(best, write), *notes]
            if offered
            else [explanation(best, write), *notes],
            designation=(offered and best.designation) or "",
            provisional=best.provisional,
            factor=best.service_factor and round(best.service_factor, 3),
            selection_torque=self._figure(best.selection_torque),
            rated_torque=self._figure(best.rated_torque),
            also_suit=[c.designation for c in others if c.designation and c.status is Status.OK],
        )

    def _figure(self, torque: Quantity | None) -> float | None:
        return round(torque.in_system(self._write.system).value, 1) if torque else None


def _in_lines(catalog: Catalog, lines: tuple[str, ...]) -> Catalog:
    if not lines:
        return catalog
    types = {code: type_ for code, type_ in catalog.types.items() if type_.series.key in lines}
    return replace(catalog, types=types)
