from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalog.management.types import type_named
from catalog.upkeep.transfer import export_table


class Command(BaseCommand):
    help = "Writes a type's size table as an xlsx workbook that import_sizes reads."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="the workbook to write, such as t10.xlsx")
        parser.add_argument("--type", required=True, help="the type's code, such as T10")
        parser.add_argument("--all-columns", action="store_true", help="include the empty columns")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        if file.suffix.lower() != ".xlsx":
            raise CommandError("The export is a workbook: give it a name that ends in .xlsx.")
        workbook = export_table(type_named(options["type"]), every_column=options["all_columns"])
        try:
            file.write_bytes(workbook)
        except OSError as error:
            raise CommandError(f"{file} cannot be written: {error.strerror}.") from error
        self.stdout.write(f"Wrote {file}.")
