from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalog.readiness import ensure_ready
from couplingsite.sheets import Table, column_letter, fold_heading, read_file
from couplingsite.values.display import say
from couplingsite.values.reading import read_unit
from couplingsite.values.text import Refusal
from couplingsite.values.units import Kind, System
from selector.lists.export import results_csv, results_xlsx
from selector.lists.headings import column_for, equipment_table, guess_layout
from selector.lists.layout import MEANINGS, Column, Layout, kind_of
from selector.lists.selecting import select_table
from selector.snapshot import current_catalog

_UNIT_OPTIONS = (Kind.POWER, Kind.TORQUE, Kind.LENGTH)


class Command(BaseCommand):
    help = "Selects a coupling for each row of an equipment list, and prints the list as CSV."

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("file", type=Path, help="CSV, TSV, xlsx, xls or ods")
        wanted = parser.add_mutually_exclusive_group()
        wanted.add_argument("--types", default="", help="type codes, such as T10,G20")
        wanted.add_argument("--lines", default="", help="lines, such as steelflex,lifelign")
        add("--out", type=Path, help="write this file instead: a workbook if it ends in .xlsx")
        add("--sheet", help="the sheet to read; by default, the one with most known headings")
        add(
            "--column",
            action="append",
            default=[],
            metavar="HEADING=MEANING[:UNIT]",
            help="what a column holds, by heading or letter: S.F.=service_factor, D=power:hp,"
            " F=ignore; may be repeated",
        )
        for kind in _UNIT_OPTIONS:
            add(f"--{kind}-unit", help=f"the unit of {kind} columns whose heading names none")
        add("--decimal-mark", choices=[".", ","], help="where the file's numbers do not show it")
        add("--frequency", type=int, choices=[50, 60], help="Hz, for rows with poles and no speed")
        add("--units", choices=list(map(str, System)), default="metric", help="of the results")

    def handle(self, *args: Any, file: Path, out: Path | None, **options: Any) -> None:
        _check_out(out, file)
        try:
            table = equipment_table(read_file(file), options["sheet"])
        except Refusal as refusal:
            raise CommandError(say(refusal.text)) from refusal
        ensure_ready()
        layout = _layout(table, options)
        if lack := layout.lack():
            raise CommandError(
                f"{say(lack)} The headings are: {', '.join(filter(None, layout.headings))}."
                " Name the column with --column, as in --column C=power:kW."
            )
        answers = list(select_table(table, layout))
        answered = zip((row.cells for row in table.rows), answers, strict=True)
        if out is None:
            if hasattr(self.stdout, "reconfigure"):
                self.stdout.reconfigure(encoding="utf-8")  # whatever the caller's locale
            self.stdout.write(results_csv(layout, answered), ending="")
        elif out.suffix.lower() == ".xlsx":
            _save(out, results_xlsx(layout, answered))
        else:
            _save(out, results_csv(layout, answered).encode("utf-8-sig"))
        if options["verbosity"]:
            counts = Counter(answer.status for answer in answers)
            summary = ", ".join(f"{count} {status}" for status, count in counts.most_common())
            self.stderr.write("\n".join([*_how_read(table, layout), f"Rows: {summary}."]), str)


def _check_out(out: Path | None, file: Path) -> None:
    if out and out.suffix.lower() in (".xls", ".xlsm", ".ods", ".tsv"):
        raise CommandError("The result is CSV or xlsx: give --out a name that ends in one of them.")
    if out and out.exists() and file.exists() and out.samefile(file):
        raise CommandError("--out names the list itself. Choose another file.")


def _save(out: Path, data: bytes) -> None:
    try:
        out.write_bytes(data)
    except OSError as error:
        raise CommandError(f"{out} cannot be written: {error.strerror}.") from error


def _layout(table: Table, options: dict[str, Any]) -> Layout:
    guessed = guess_layout(table)
    columns = list(guessed.columns)
    for stated in options["column"]:
        place, column = _stated_column(stated, table.headings)
        columns[place] = column
    for kind in _UNIT_OPTIONS:
        if spelling := options[f"{kind}_unit"]:
            unit = _unit(spelling, kind)
            columns = [
                Column(meaning, own or (unit if kind_of(meaning) is kind else None))
                for meaning, own in columns
            ]
    return replace(
        guessed,
        columns=columns,
        decimal_mark=options["decimal_mark"] or guessed.decimal_mark,
        frequency=options["frequency"],
        types=tuple(map(_type_code, _listed(options["types"]))),
        lines=tuple(map(_line_key, _listed(options["lines"]))),
        system=options["units"],
    )


def _stated_column(stated: str, headings: list[str]) -> tuple[int, Column]:
    name, _, rest = stated.rpartition("=")
    meaning, _, spelling = rest.partition(":")
    places = {column_letter(place).lower(): place for place in range(len(headings))}
    places |= {fold_heading(heading): place for place, heading in enumerate(headings) if heading}
    if not name or (place := places.get(fold_heading(name))) is None:
        raise CommandError(f"--column {stated} names none of the headings: {', '.join(headings)}.")
    if meaning == "ignore":
        return place, Column()
    if meaning not in MEANINGS:
        raise CommandError(f"A column cannot hold {meaning}. Use ignore, {', '.join(MEANINGS)}.")
    if not spelling:
        return place, column_for(meaning, headings[place])
    if kind := kind_of(meaning):
        return place, Column(meaning, _unit(spelling, kind))
    raise CommandError(f"Give {meaning} without a unit.")


def _unit(spelling: str, kind: Kind) -> str:
    if unit := read_unit(spelling, kind):
        return unit
    raise CommandError(f"{spelling} is not a unit of {kind}.")


def _listed(names: str) -> list[str]:
    return [name.strip() for name in names.split(",") if name.strip()]


def _type_code(code: str) -> str:
    catalog = current_catalog()
    if type_ := catalog.find_type(code):
        return type_.code
    raise CommandError(f"No type on offer is called {code}. Use {', '.join(catalog.types)}.")


def _line_key(name: str) -> str:
    lines = current_catalog().series
    for line in lines:
        if name.lower() in (line.key, line.name.lower()):
            return line.key
    raise CommandError(f"There is no line {name}. Use {', '.join(line.key for line in lines)}.")


def _how_read(table: Table, layout: Layout) -> list[str]:
    said = []
    if table.other_sheets:
        others = ", ".join(table.other_sheets)
        said.append(f"Read the sheet {table.sheet_name}, and not {others}; see --sheet.")
    for place, (meaning, unit) in enumerate(layout.columns):
        reading = f"{meaning} in {unit}" if unit else meaning or "not read"
        if meaning == "least_factor":
            reading = (
                "may be the motor's factor, so it never lowers the catalog's; if it is the"
                f" coupling's, add --column {column_letter(place)}=service_factor"
            )
        elif kind_of(meaning) and not unit:
            reading += (
                ", with no unit; for bare numbers, add"
                f" --column {column_letter(place)}={meaning}:UNIT"
            )
        said.append(f"{layout.title(place)}: {reading}")
    return said
