"""How much a spreadsheet may hold, and what is said when it holds more."""

from couplingsite.values.text import Refusal, Text

MEGABYTE = 1024 * 1024
MAX_BYTES = 20 * MEGABYTE
MAX_UNPACKED_BYTES = 100 * MEGABYTE
MAX_ROWS = 10_000
MAX_COLUMNS = 256
HEADER_SEARCH_ROWS = 50
MAX_SHEET_ROWS = MAX_ROWS + HEADER_SEARCH_ROWS


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise Refusal(
            Text(
                "The file is larger than {limit} MB. Remove other sheets, or split it.",
                limit=MAX_BYTES // MEGABYTE,
            )
        )


def too_many_rows() -> Refusal:
    return Refusal(
        Text(
            "A sheet has more than {limit} rows. Split it, or copy your table into a new file.",
            limit=float(MAX_ROWS),
        )
    )


def too_many_columns() -> Refusal:
    return Refusal(
        Text(
            "A sheet has more than {limit} columns. Copy your table into a new file.",
            limit=MAX_COLUMNS,
        )
    )


def too_large_unpacked() -> Refusal:
    return Refusal(
        Text(
            "The workbook unpacks to more than {limit} MB. Copy your table into a new file.",
            limit=MAX_UNPACKED_BYTES // MEGABYTE,
        )
    )
