from urllib.parse import urlencode

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.selector.documents.reading import BLOWER, pages, pdf_text

pytestmark = pytest.mark.django_db


def address(**changes):
    return f"/documents/data-sheet/?{urlencode(BLOWER | changes)}"


def test_the_page_offers_the_download_before_any_optional_field(client):
    page = client.get(address()).text

    assert "Data sheet for the 1070T10" in page
    assert page.index("Download the data sheet") < page.index('name="company"')


def test_the_page_gives_the_reason_for_a_referral(client):
    page = client.get(address(api_610="true")).text

    assert "before it is ordered. The catalogs claim neither API 610 nor API 671" in page


def test_an_empty_form_downloads_a_sheet_and_stores_nothing(client):
    with CaptureQueriesContext(connection) as queries:
        response = client.post(address())

    assert response["Content-Type"] == "application/pdf"
    assert response["Content-Disposition"] == 'attachment; filename="data-sheet-1070T10.pdf"'
    assert "no-store" in response["Cache-Control"]
    assert not [
        query for query in queries if "quotes_" in query["sql"] or "session" in query["sql"]
    ]


def test_everything_typed_is_printed(client):
    words = [
        *("company", "address", "submitted_by", "phone", "fax", "tag", "description"),
        *("environment", "driver_key", "driven_key", "axial_movement", "balance_class", "weight"),
        *("inertia", "stiffness", "specifications", "competitor_make", "competitor"),
        *("competitor_bores", "competitor_price", "comments"),
    ]
    typed = {name: f"entry{place:02}" for place, name in enumerate(words)}
    chosen = {"fuel": "gasoline", "shock": "light", "vibration": "medium"}
    more = {"duty_cycle": "intermittent", "respond_by": "2031-03-09", "quantity": 4321}
    form = typed | chosen | more | {"email": "buyer@example.com"}

    text = pdf_text(client.post(address(driver="engine", cylinders=6), form).content)

    assert [word for word in typed.values() if word not in text] == []
    assert all(f"■ {box}" in text for box in ("Gasoline", "Light shock", "Medium", "Intermittent"))
    assert all(said in text for said in ("March 9, 2031", "4321", "buyer@example.com"))


@pytest.mark.parametrize(("paper", "points"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_every_page_has_the_chosen_paper(client, paper, points):
    printed = pages(client.post(address(), {"paper": paper}).content)

    assert {(round(p.mediabox.width), round(p.mediabox.height)) for p in printed} == {points}


def test_markup_and_template_code_stay_text(client):
    hostile = '<img src="x"></td><b>{{ 7|add:7 }}</b> &amp;'
    form = {"company": hostile, "comments": hostile, "tag": '"\r\nX-Own: 1 </style>'}

    response = client.post(address(), form)

    # Where a line breaks depends on the machine's fonts.
    assert pdf_text(response.content).replace(" ", "").count(hostile.replace(" ", "")) == 2
    assert response["Content-Disposition"].endswith('"data-sheet-X-Own-1-style-1070T10.pdf"')


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("company", "x" * 121),
        ("company", "a\0b"),
        ("comments", "line\n" * 16),
        ("quantity", "0"),
        ("quantity", "9" * 5000),
        ("respond_by", "2031-02-30"),
        ("paper", "a0"),
    ],
    ids=lambda value: ascii(value[:12]),
)
def test_a_bad_field_is_marked_and_the_others_are_kept(client, name, value):
    response = client.post(address(), {"phone": "555 0100", name: value})

    assert response.status_code == 422
    assert list(response.context["form"].errors) == [name]
    assert 'value="555 0100"' in response.text


def test_a_link_with_a_faulty_duty_says_what_is_wrong(client):
    response = client.get(address(speed=""))

    assert response.status_code == 422
    assert "Give the speed in rpm" in response.text


@pytest.mark.parametrize(
    ("stamp", "make", "name"),
    [
        ("Kop-Flex 2H, exposed bolts", "Kop-Flex", "2H, exposed bolts"),
        ("1025G20, exposed bolts", "Falk", "1025G20, exposed bolts"),
        ("something worn", "", "something worn"),
    ],
)
def test_the_coupling_being_replaced_fills_the_competitive_data(client, stamp, make, name):
    form = client.get(address(replaces=stamp)).context["form"]

    assert (form["competitor_make"].value(), form["competitor"].value()) == (make, name)
    assert form["competitor_bores"].value().split() == ["60", "mm", "&", "45", "mm"]


def test_other_methods_are_refused(client):
    assert client.put(address()).status_code == 405
