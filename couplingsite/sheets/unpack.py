"""A program: a workbook on standard input, its sheets as JSON on standard output.

calamine reserves memory for every cell between a sheet's corners, and aborts the process when it
cannot. One stray cell far down a sheet, or a damaged file, would take a server with it; so it
runs here, with a ceiling on memory. It imports nothing of the project, to start quickly.
"""

import contextlib
import io
import json
import resource
import sys
from typing import Any

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

MEMORY_BYTES = 512 * 1024 * 1024


class PastLimit(Exception):
    """Its argument names the limit."""


def _cell(value: object) -> str | float:
    if isinstance(value, bool):
        return str(value).upper()
    return float(value) if isinstance(value, int | float) else str(value)


def _rows(sheet: CalamineSheet, max_rows: int, max_columns: int) -> list[Any]:
    if sheet.start is None or sheet.end is None:
        return []
    if sheet.end[1] >= max_columns:
        raise PastLimit("columns")
    margin = [""] * sheet.start[1]
    rows = []
    for number, values in enumerate(sheet.iter_rows(), 1):
        if values.count("") < len(values):
            rows.append([number, margin + [_cell(value) for value in values]])
        if len(rows) > max_rows:
            raise PastLimit("rows")
    return rows


def _sheets(data: bytes, max_rows: int, max_columns: int) -> list[Any]:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [
        [sheet.name, _rows(workbook.get_sheet_by_name(sheet.name), max_rows, max_columns)]
        for sheet in workbook.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
    ]


def main() -> None:
    max_rows, max_columns, max_bytes = map(int, sys.argv[1:])
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with contextlib.suppress(ValueError, OSError):  # macOS has no such ceiling
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    try:
        answer = json.dumps({"sheets": _sheets(sys.stdin.buffer.read(), max_rows, max_columns)})
        if len(answer) > max_bytes:
            raise PastLimit("size")
    except PastLimit as limit:
        answer = json.dumps({"fault": str(limit)})
    except MemoryError:
        answer = json.dumps({"fault": "size"})
    except PasswordError:
        answer = json.dumps({"fault": "password"})
    except CalamineError as error:
        answer = json.dumps({"fault": "extent" if "Cell limit" in str(error) else "damaged"})
    sys.stdout.write(answer)


if __name__ == "__main__":
    main()
