from datetime import date
from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError

from catalog.models import Size
from selector.prices.models import ExtraKind
from selector.prices.pricing import Price, price_book, price_books
from selector.prices.samples import load_sample_prices
from tests.selector.prices.lists import make_list

pytestmark = pytest.mark.django_db


def amount(designation="1070T10", quantity=1, staff=False, **options):
    price = price_book(staff=staff, **options).price(designation, quantity)
    return price and str(price.amount)


def test_a_price_is_found_however_its_designation_is_spelt():
    make_list({"falk 70-t10": "412.5", "F 2½": "90"})
    assert price_book(staff=False).price("1070T10") == Price(Decimal("412.50"), "EUR", False)
    assert (amount("70T10"), amount("Lovejoy F 2-1/2")) == ("412.50", "90.00")
    assert amount("1080T10") is None


def test_the_largest_break_reached_gives_the_price():
    prices = make_list({"1070T10": "100"}).prices
    prices.create(designation="1070T10", min_quantity=10, amount=90)
    prices.create(designation="1080T10", min_quantity=5, amount=150)
    assert [amount(quantity=count) for count in (9, 10, 11)] == ["100.00", "90.00", "90.00"]
    assert amount("1080T10", 4) is None


def test_visitors_see_neither_private_lists_nor_costs():
    make_list({}).prices.create(designation="1070T10", amount=100, cost=60)
    make_list({"1080T10": "150"}, public=False)
    assert (amount("1080T10"), amount("1080T10", staff=True)) == (None, "150.00")
    assert price_book(staff=False).cost("1070T10") is None
    assert price_book(staff=True).cost("1070T10").amount == 60


def test_a_list_applies_only_while_active_and_within_its_dates():
    make_list({"1070T10": "1"}, active=False)
    make_list({"1070T10": "100"}, valid_from=date(2030, 1, 2), valid_until=date(2030, 1, 3))
    days = [amount(on=date(2030, 1, day)) for day in (1, 2, 3, 4)]
    assert days == [None, "100.00", "100.00", None]


def test_the_newest_list_wins_and_currencies_never_mix():
    make_list({"1070T10": "100", "1080T10": "150"})
    make_list({"1070T10": "110"})
    assert (amount(), amount("1080T10")) == ("110.00", "150.00")
    make_list({"1070T10": "19000"}, currency="JPY")
    assert (amount(), amount("1080T10"), amount(currency="EUR")) == ("19000", None, "110.00")


def test_an_extra_for_one_coupling_overrides_that_for_the_whole_list():
    extras = make_list({}).extras
    extras.create(kind=ExtraKind.FINISH_BORE, amount=20)
    extras.create(kind=ExtraKind.FINISH_BORE, designation="70T10", amount=0)
    book = price_book(staff=False)
    assert book.extra(ExtraKind.FINISH_BORE, "1070T10").amount == 0
    assert book.extra("finish-bore", "1080T10").amount == 20
    assert book.extra(ExtraKind.BALANCING, "1070T10") is None


def test_a_warm_book_costs_one_query_and_follows_every_edit(django_assert_num_queries):
    row = make_list({"1070T10": "100"}).prices.get()
    assert amount() == "100.00"
    books = price_books()
    with django_assert_num_queries(1):
        assert amount() == "100.00"
        assert books.book(staff=True).price("1070T10").amount == 100
    row.amount = Decimal(120)
    row.save()
    assert amount() == "120.00"
    row.delete()
    assert amount() is None


@pytest.mark.parametrize(
    "fields",
    [
        {"amount": "0"},
        {"amount": "-1"},
        {"amount": "1.234"},
        {"amount": "1e12"},
        {"amount": "NaN"},
        {"cost": "-1"},
        {"min_quantity": 0},
        {"designation": "1075T10"},
        {"designation": "70 T10"},
    ],
    ids=str,
)
def test_an_impossible_or_repeated_price_is_never_saved(fields):
    prices = make_list({"1070T10": "100"}).prices
    with pytest.raises(ValidationError):
        prices.create(**{"designation": "1080T10", "amount": "5"} | fields)


@pytest.mark.parametrize(
    "fields",
    [{"currency": "EUX"}, {"valid_from": date(2030, 1, 2), "valid_until": date(2030, 1, 1)}],
)
def test_an_impossible_list_is_never_saved(fields):
    with pytest.raises(ValidationError):
        make_list({}, **fields)


def test_the_sample_list_prices_every_size_and_says_what_it_is():
    assert load_sample_prices() == load_sample_prices()
    book = price_book(staff=False)
    assert all(
        book.price(name).is_sample for name in Size.objects.values_list("designation", flat=True)
    )
    assert book.price("1030T10").amount == Decimal("222.22")
    assert all(book.extra(kind, "1030T10").is_sample for kind in ExtraKind)


def test_activating_a_real_list_retires_the_sample_one():
    sample = load_sample_prices()
    real = make_list({"1070T10": "100"}, active=False, public=False)
    assert price_book(staff=True).is_sample
    real.active = True
    real.save()
    sample.refresh_from_db()
    assert not sample.active
    assert not price_book(staff=False).has_prices


def test_a_revived_sample_list_fills_no_gap_in_a_real_one():
    make_list({"1070T10": "100"})
    sample = load_sample_prices()
    sample.active = True
    sample.save()
    assert (amount(), amount("1080T10")) == ("100.00", None)
