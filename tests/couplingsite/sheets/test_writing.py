import csv
import io
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from couplingsite.sheets import find_table, read_sheets, write_csv, write_xlsx
from couplingsite.values.reading import read_number

FORMULAS = ["=1+1", "==1+1", "+SUM(A1)", "-2+3", "@A1"]
TEXTS = [*FORMULAS, "'=1", "'tis", "#N/A", "007", "-20", 'a;b,"c"\td', "a\nb", "_x0041_", "Ø ½ 水"]
NUMBERS = [55, -20, 1.125, 1e-7, Decimal("412.50"), Decimal("1.250")]
WRITERS = {
    "csv": lambda headings, rows: write_csv(headings, rows).encode(),
    "xlsx": lambda headings, rows: write_xlsx("Sizes", headings, rows),
}


def read_back(data):
    return find_table(read_sheets(data), lambda heading: heading == "=Value")


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_what_is_written_reads_back_the_same(write):
    table = read_back(write(["=Value", "Blank"], [[value, None] for value in TEXTS + NUMBERS]))
    values = [row.cells[0] for row in table.rows]
    assert table.headings == ["=Value", "Blank"]
    assert values[: len(TEXTS)] == TEXTS
    numbers = [read_number(value, decimal_mark=None) for value in values[len(TEXTS) :]]
    assert numbers == [float(number) for number in NUMBERS]


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_characters_that_no_file_can_hold_are_replaced(write):
    assert read_back(write(["=Value"], [["a\x00b\ud800"]])).rows[0].cells == ["a\ufffdb\ufffd"]


def test_xlsx_holds_text_as_text_and_numbers_as_numbers():
    data = write_xlsx("T10/G82: sizes", ["Value"], [[value] for value in FORMULAS + NUMBERS])
    sheet = load_workbook(io.BytesIO(data))["T10 G82 sizes"]
    assert [cell.data_type for cell in sheet["A"][1:]] == ["s"] * 5 + ["n"] * 6


def test_csv_guards_formulas_and_leaves_numbers_bare():
    rows = list(csv.reader(io.StringIO(write_csv(FORMULAS, [[-20, Decimal("412.50"), 7.5]]))))
    assert rows == [[f"'{formula}" for formula in FORMULAS], ["-20", "412.50", "7.5"]]
