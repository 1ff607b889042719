"""xlsx, xls and ods, read by `unpack.py` in a process of its own. Hidden sheets are left out."""

import io
import json
import math
import signal
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import Any

from couplingsite.sheets import limits
from couplingsite.sheets.cells import Cell, Row, Sheet, storable, text_cell
from couplingsite.values.text import Refusal, Text

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_PROGRAM = Path(__file__).with_name("unpack.py")
_MAX_SECONDS = 20


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_EXCEL))


def read_workbook(data: bytes) -> list[Sheet]:
    if data.startswith(_ZIP):
        _check_unpacked_size(data)
    answer = _unpack(data)
    if "fault" in answer:
        raise _FAULTS[answer["fault"]]()
    return [Sheet(storable(name), _rows(rows)) for name, rows in answer["sheets"]]


def _check_unpacked_size(data: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise _damaged() from error
    if size > limits.MAX_UNPACKED_BYTES:
        raise limits.too_large_unpacked()


def _unpack(data: bytes) -> dict[str, Any]:
    bounds = (limits.MAX_SHEET_ROWS, limits.MAX_COLUMNS, limits.MAX_UNPACKED_BYTES)
    command = [sys.executable, "-P", str(_PROGRAM), *map(str, bounds)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=_MAX_SECONDS)
    except subprocess.TimeoutExpired as error:
        raise _too_spread_out() from error
    if done.returncode:
        raise _too_spread_out() if done.returncode == -signal.SIGABRT else _damaged()
    return json.loads(done.stdout)


def _rows(rows: list[tuple[int, list[str | float]]]) -> list[Row]:
    read = (Row(number, [_cell(value) for value in values]) for number, values in rows)
    return [row for row in read if row.cells.count(None) < len(row.cells)]


def _cell(value: str | float) -> Cell:
    if isinstance(value, float) and math.isfinite(value):
        return value
    return text_cell(str(value)) if value else None


def _damaged() -> Refusal:
    return Refusal(
        Text(
            "The file is damaged or is not a spreadsheet. Open it and save it again as xlsx or CSV."
        )
    )


def _too_spread_out() -> Refusal:
    return Refusal(
        Text(
            "A sheet is too large to read, or has stray cells far from its table. "
            "Copy your table into a new file."
        )
    )


def _has_password() -> Refusal:
    return Refusal(Text("The workbook has a password. Save a copy without one."))


_FAULTS = {
    "rows": limits.too_many_rows,
    "columns": limits.too_many_columns,
    "size": limits.too_large_unpacked,
    "extent": _too_spread_out,
    "password": _has_password,
    "damaged": _damaged,
}
