import datetime
import io
import zipfile
from pathlib import Path

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from couplingsite.sheets import (
    MAX_BYTES,
    cell_text,
    find_table,
    fold_heading,
    read_file,
    read_pasted,
    read_sheets,
)
from couplingsite.sheets.fields import SheetField
from couplingsite.values.display import say
from couplingsite.values.text import Refusal

SAMPLES = Path(__file__).with_name("samples")
HEADINGS = ["Tag", "Máquina", "Power (kW)"]
MOTORS = [["Motor list"], [], HEADINGS, ["P-1", "Bomba d’água", 7.5], [], ["B-2", "Blower", 55]]


def is_heading(text):
    return fold_heading(text) in ("tag", "maquina", "power", "power kw")


def table_of(data, **options):
    return find_table(read_sheets(data), is_heading, **options)


def refusal_of(data, **options):
    with pytest.raises(Refusal) as refusal:
        table_of(data, **options)
    return say(refusal.value.text)


def saved(workbook):
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def workbook_of(**sheets):
    workbook = Workbook()
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return workbook


def assert_is_the_motor_list(table):
    assert table.headings == HEADINGS
    assert [(row.number, [cell_text(cell) for cell in row.cells]) for row in table.rows] == [
        (4, ["P-1", "Bomba d’água", "7.5"]),
        (6, ["B-2", "Blower", "55"]),
    ]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize(("delimiter", "ending"), [(",", "\n"), (";", "\r\n"), ("\t", "\r")])
def test_text_files_read_alike_however_they_were_saved(encoding, delimiter, ending):
    text = ending.join(delimiter.join(map(str, row)) for row in MOTORS)
    assert_is_the_motor_list(table_of(text.encode(encoding)))


@pytest.mark.parametrize("name", ["motors.xls", "motors.ods"])
def test_old_excel_and_open_document_files_are_read(name):
    assert_is_the_motor_list(find_table(read_file(SAMPLES / name), is_heading))


def test_the_sheet_with_most_known_headings_is_taken_unless_another_is_named():
    workbook = workbook_of(Old=MOTORS, Notes=[["Tag"], ["x"]], Motors=MOTORS)
    workbook["Old"].sheet_state = "hidden"
    table = table_of(saved(workbook))
    assert_is_the_motor_list(table)
    assert (table.sheet_name, table.other_sheets) == ("Motors", ["Notes"])
    assert table_of(saved(workbook), sheet_name="notes").rows[0].cells == ["x"]
    assert "no sheet named “Pumps”" in refusal_of(saved(workbook), sheet_name="Pumps")


def test_cells_keep_their_place_and_a_date_is_never_a_number():
    rows = [[], [], [None, "Tag", "Power"], [None, 0, datetime.date(2026, 7, 8), True]]
    table = table_of(saved(workbook_of(Motors=rows)))
    assert table.headings == ["", "Tag", "Power", ""]
    assert table.rows[0][:2] == (4, [None, 0.0, "2026-07-08", "TRUE"])


@pytest.mark.parametrize(
    ("text", "cells", "mark"),
    [
        ("Area 3, rev. 2\nTag;Power\nP-1;7,5", ["P-1", "7,5"], ","),
        ("A, b\nC, d\nTag;Power\nP-1;7,5\nP-2;1,5", ["P-1", "7,5"], ","),
        ('Tag, Power\nP-1, "7,5"', ["P-1", "7,5"], ","),
        ("Tag,Power\na;b;c,1.450", ["a;b;c", "1.450"], None),
        ("Tag;Power\n1;55;\n2;7", ["1", "55"], None),
        ("sep=;\nTag;Power\n;7.5;", [None, "7.5"], "."),
        ("Tag,Power,,\n P-1\u00a0", ["P-1", None], None),
        ('Tag\tPower\n"Big" pump\t5"', ["Big pump", '5"'], None),
        ('Tag\tPower\n"two\r\nlines"\t5', ["two\nlines", "5"], None),
        ("Tag,Power\nTag,Power\n\ud800,5\x005", ["\ufffd", "5\ufffd5"], None),
    ],
    ids=ascii,
)
def test_untidy_text_gives_its_cells_and_decimal_mark(text, cells, mark):
    table = find_table(read_pasted(text), is_heading)
    assert (table.rows[0].cells, table.decimal_mark) == (cells, mark)


def test_a_dash_in_a_row_of_units_is_no_unit():
    table = table_of(b"Tag,Power\n[-],kW\nP-1,4")
    assert (table.headings, len(table.rows)) == (["Tag", "Power (kW)"], 1)


def test_a_row_of_units_joins_the_headings():
    table = table_of(b"Tag,Power\n,[hp]\nP-1,10")
    assert (table.headings, len(table.rows)) == (["Tag", "Power (hp)"], 1)


@pytest.mark.parametrize(
    "data",
    [
        b"Tag,Power\nP-1,55\nP-2,7,5",
        b"Tag,Power,Note\nP-1,55,\nP-2,7,5,",
        b"Tag,Power,\nP-1,55,\nP-2,7,5",
    ],
)
def test_an_unquoted_decimal_comma_is_never_read_as_two_cells(data):
    assert "Row 3 has more cells" in refusal_of(data)
    assert [bool(row.fault) for row in table_of(data, keep_faulty_rows=True).rows] == [False, True]


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b"", "empty"),
        (b",,\n \n", "empty"),
        (b"Name,Age\nAda,36", "The first row reads: Name, Age."),
        (b'Tag,Power\n"P-1,5\nP-2,7\n', "Row 2 has a quotation mark"),
        (b"Tag\n" + b"x" * 200_000, "Row 2"),
        (b"Tag\n\x81\x8d", "encoding"),
        (b"%PDF-1.7\n", "not a spreadsheet"),
        (b"<html><table>", "not a spreadsheet"),
        (bytes(range(256)), "not a spreadsheet"),
        (b"PK\x03\x04 and no more", "damaged"),
        ((SAMPLES / "motors.xls").read_bytes()[:1500], "damaged"),
        (b"Tag\n" + b"x\n" * 10_001, "more than 10\u202f000 rows"),
        (b"Tag" + b",x" * 300, "more than 256 columns"),
    ],
    ids=lambda value: ascii(value[:16]),
)
def test_an_unusable_file_is_refused_with_its_cause(data, reason):
    assert reason in refusal_of(data)


def test_ten_thousand_rows_are_allowed():
    assert table_of(b"Title\nTag\n" + b"x\n" * 10_000).rows[-1].number == 10_002


@pytest.mark.parametrize(("corner", "reason"), [("XFD1048576", "stray cells"), ("ZZ9", "columns")])
def test_a_stray_cell_far_from_the_table_is_refused(corner, reason):
    workbook = workbook_of(Motors=MOTORS)
    workbook["Motors"][corner] = "x"
    assert reason in refusal_of(saved(workbook))


def test_a_workbook_that_unpacks_too_large_is_refused():
    output = io.BytesIO(saved(workbook_of(Motors=MOTORS)))
    with zipfile.ZipFile(output, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for number in range(101):
            archive.writestr(f"xl/media/{number}.bmp", bytes(2**20))
    assert "unpacks to more than 100 MB" in refusal_of(output.getvalue())


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(Refusal) as refusal:
        read_file(tmp_path / "absent.csv")
    assert "absent.csv cannot be opened" in say(refusal.value.text)


def test_the_form_field_gives_sheets_and_refuses_a_large_upload():
    sheets = SheetField().clean(SimpleUploadedFile("list.xlsx", b"Tag\nP-1"))
    assert [row.cells for row in sheets[0].rows] == [["Tag"], ["P-1"]]
    assert SheetField(required=False).clean(None) is None
    with pytest.raises(ValidationError, match="larger than 20 MB"):
        SheetField().clean(SimpleUploadedFile("list.csv", bytes(MAX_BYTES + 1)))


@given(st.binary() | st.text("ab1,;\t\"'\r\n \x00").map(lambda text: f"Tag,Power\n{text}".encode()))
def test_any_bytes_give_an_even_table_or_a_refusal(data):
    try:
        table = table_of(data)
    except Refusal as refusal:
        assert say(refusal.text)
    else:
        assert all(len(row.cells) == len(table.headings) for row in table.rows)
