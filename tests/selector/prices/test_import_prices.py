import io
from decimal import Decimal

import pytest
from django.core.management import CommandError, call_command

from couplingsite.sheets import write_xlsx
from selector.prices.models import ListPrice, PriceList
from selector.prices.pricing import price_book
from selector.prices.samples import load_sample_prices

pytestmark = pytest.mark.django_db


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.setattr("selector.prices.management.commands.import_prices.ensure_ready", bool)

    def run_(data, *flags):
        path = tmp_path / "spring.csv"
        path.write_bytes(data.encode() if isinstance(data, str) else data)
        output = io.StringIO()
        call_command("import_prices", str(path), "--currency", "eur", *flags, stdout=output)
        return output.getvalue()

    return run_


def saved():
    rows = ListPrice.objects.filter(price_list__is_sample=False)
    return [(row.designation, row.min_quantity, float(row.amount)) for row in rows]


@pytest.mark.parametrize(
    "data",
    [
        "designation,price\n1070T10,4.20\nF 2-1/2,1250",
        'Designation,Price\n70T10,"4,20"\nLovejoy F2½,"1.250,00"',
        "Tabela 2030;;\n\nItem;Designação;Preço (€)\n1;1070T10;4,20\n2;F 2-1/2;1.250".encode(
            "cp1252"
        ),
        "COUPLING\tPrice USD\tprice_eur\n1070T10\t5\t€4.20\nF 2-1/2\t1400\t1,250 EUR",
        write_xlsx("Prices", ["Size", "Unit price"], [["1070T10", 4.1999], ["F 2-1/2", 1250]]),
    ],
    ids=["clean", "quoted commas", "Portuguese", "two currencies", "xlsx"],
)
def test_files_as_people_save_them_give_the_same_prices(run, data):
    run(data)
    assert saved() == [("1070T10", 1, 4.2), ("F 2-1/2", 1, 1250)]


def test_an_activated_list_replaces_the_sample_with_its_breaks_and_costs(run):
    load_sample_prices()
    run(
        "Designation,Min qty,Price,Cost\n1070T10,,100,60\n1070T10,10+,90,", "--activate", "--public"
    )
    assert price_book(staff=False).price("1070T10", 10).amount == Decimal(90)
    assert price_book(staff=True).cost("1070T10", 10).amount == Decimal(60)
    assert PriceList.objects.get(active=True).name == "spring"


def test_a_list_is_neither_active_nor_public_unless_asked(run):
    assert "not used until" in run("Designation,Price\n1070T10,100")
    assert list(PriceList.objects.values_list("active", "public")) == [(False, False)]


def test_unknown_and_unpriced_rows_are_listed_and_skipped(run):
    output = run("Designation,Price,Note\n1075T10,5\n1070T10,100\n1080T10,POA\n1070T10,100.00")
    assert "Row 2: “1075T10” is not in the catalog." in output
    assert "Row 4: 1080T10 has no price." in output
    assert "Columns not used: C (Note)." in output
    assert saved() == [("1070T10", 1, 100)]


def test_a_dry_run_shows_the_prices_and_saves_nothing(run):
    assert "1070T10,1,4.20," in run("Designation;Price\n70T10;4,2", "--dry-run", "--activate")
    assert not PriceList.objects.exists()


def test_a_bad_file_changes_nothing_and_every_error_is_named(run):
    sample = load_sample_prices()
    rows = [
        *["Designation,Qty,Price", "1020T10,1,10", "1030T10,1.5,abc", "1040T10,1,0"],
        *["1050T10,1,4,20", "20T10,1,11", ",1,5", "1060T10,1,$5", "1070T10,1,1.234"],
    ]
    with pytest.raises(CommandError) as error:
        run("\n".join(rows), "--activate")
    assert [line[:26] for line in str(error.value).splitlines()[1:]] == [
        "Row 3, column B (Qty), “1.",
        "Row 3, column C (Price), “",
        "Row 4, column C (Price), “",
        "Row 5 has more cells than ",
        "Row 6, column C (Price), “",
        "Row 7, column A (Designati",
        "Row 8, column C (Price), “",
        "Row 9, column C (Price), “",
    ]
    assert PriceList.objects.get(active=True) == sample == PriceList.objects.get()


@pytest.mark.parametrize(
    ("data", "flags", "reason"),
    [
        ("Designation;Price\n1070T10;1.250", [], "either 1250 or 1.25"),
        ("Designation,Price (USD)\n1070T10,5", [], "in USD, but EUR is expected"),
        ("Designation,Price,Currency\n1070T10,5,usd", [], "in USD, but EUR is expected"),
        ("Designation,List price,Net price\n1070T10,5,4", [], "mean the same"),
        ("Designation,Weight\n1070T10,5", [], "needs a Designation column and a Price"),
        ("Designation,Price\nWidget,5", [], "No row gives a price"),
        ("", [], "empty"),
        ("Designation,Price\n1070T10,5", ["--currency", "euro"], "--currency"),
    ],
)
def test_a_doubtful_file_is_refused_with_its_cause(run, data, flags, reason):
    with pytest.raises(CommandError, match=reason):
        run(data, *flags)
    assert not PriceList.objects.exists()
