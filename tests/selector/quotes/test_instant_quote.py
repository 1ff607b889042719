from io import BytesIO
from urllib.parse import urlencode

import pytest
from pypdf import PdfReader

from selector.prices.models import PriceList
from selector.quotes.models import Customer, Enquiry
from tests.selector.prices.lists import make_list
from tests.selector.quotes.steps import BLOWER, ESCALATOR, REFERRED, TOO_HEAVY, pdf_pages, pdf_text

pytestmark = pytest.mark.django_db

SAMPLES = "made-up samples and not an offer"


def address(duty=BLOWER):
    return f"/documents/quote/?{urlencode(duty)}"


def test_the_quote_has_all_that_how_to_order_asks_for(client, prices, seller):
    typed = {"customer": "Example Cement\n2 Quarry Road", "quantity": 3}
    text = pdf_text(client.post(address(BLOWER | {"gap": "3 mm"}), typed).content)

    parties = ["Example Drives", "1 Mill Lane", "Example Cement", "2 Quarry Road"]
    order = ["1070T10", "motor", "Lobe blower", "55 kW", "1500 rpm", "60 mm", "45 mm", "3 mm"]
    # The standard keys for 60 and 45 mm shafts.
    bores = ["fit", "18 × 11", "14 × 9"]
    for words in (*parties, *order, *bores, "€400.00", "€1,200.00", "Payment in 30 days."):
        assert words in text
    assert SAMPLES not in text
    assert not Enquiry.objects.exists()
    assert not Customer.objects.exists()


def test_a_quantity_reaches_its_break(client, prices):
    assert "€3,500.00" in pdf_text(client.post(address(), {"quantity": 10}).content)


def test_no_price_is_on_request_and_never_zero(client):
    text = pdf_text(client.post(address(), {"quantity": 2}).content)
    assert "price on request" in text.lower()
    assert "0.00" not in text


def test_a_private_list_and_its_costs_reach_only_sales(client, desk, prices):
    assert "217.31" not in client.get(address()).text
    prices.public = False
    prices.save()
    assert "400.00" not in client.get(address()).text
    assert "400.00" not in pdf_text(client.post(address(), {"quantity": 1}).content)
    assert "400.00" in desk.get(address()).text


def test_sample_prices_are_called_samples_on_every_page(client, seller):
    make_list({"1070T10": "111.11"}, is_sample=True)
    seller.terms = "A long term.\n" * 90
    seller.save()
    pages = pdf_pages(client.post(address(), {"quantity": 1}).content)

    assert PriceList.objects.get().is_sample
    assert SAMPLES in client.get(address()).text
    assert len(pages) > 1
    assert all(SAMPLES in page for page in pages)


def test_a_referred_coupling_carries_its_cautions(client, prices):
    text = pdf_text(client.post(address(REFERRED), {"quantity": 1}).content)
    assert "Subject to the factory's confirmation" in text
    assert "revers" in text


def test_letter_paper_is_612_points_wide(client):
    pdf = client.post(address(), {"quantity": 1, "paper": "letter"}).content
    assert PdfReader(BytesIO(pdf)).pages[0].mediabox.width == 612


@pytest.mark.parametrize(
    ("duty", "reason"),
    [
        (ESCALATOR, "carry people"),
        (TOO_HEAVY, "Add it to a request"),
        (BLOWER | {"designation": "1020T10"}, "does not suit"),
        (BLOWER | {"speed": "fast"}, "Speed"),
        ({}, "Power"),
    ],
)
def test_what_cannot_be_quoted_says_why(client, duty, reason):
    response = client.post(address(duty), {"quantity": 1})
    assert response.status_code == 422
    assert reason in response.text


@pytest.mark.parametrize("quantity", ["0", "-1", "1.5", "9" * 30, "", "two"])
def test_a_bad_quantity_keeps_what_was_typed(client, quantity):
    response = client.post(address(), {"quantity": quantity, "customer": "Example Cement"})
    assert response.status_code == 422
    assert "Example Cement" in response.text


def test_markup_in_a_name_is_printed_as_typed(client):
    typed = {"quantity": 1, "customer": "<b>Smith</b> & Sons"}
    assert "<b>Smith</b> & Sons" in pdf_text(client.post(address(), typed).content)
