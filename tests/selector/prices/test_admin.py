from datetime import date
from decimal import Decimal

import pytest
from django.contrib.auth.models import Permission, User
from django.core.files.uploadedfile import SimpleUploadedFile

from selector.prices.models import PriceList
from selector.prices.pricing import price_book
from tests.selector.prices.lists import make_list

pytestmark = pytest.mark.django_db

IMPORT = "/admin/prices/pricelist/import/"


def log_in(client, *permissions):
    user = User.objects.create(username="keeper", is_staff=True)
    user.user_permissions.set(Permission.objects.filter(codename__in=permissions))
    client.force_login(user)


def upload(client, text, **fields):
    file = SimpleUploadedFile("prices.csv", text.encode())
    return client.post(IMPORT, {"name": "Spring", "currency": "eur", "file": file, **fields})


def test_prices_are_previewed_and_saved_once_however_often_confirmed(client):
    log_in(client, "import_pricelist")
    text = "Designation;Price;Cost\n70T10;4,20;0\n<b>Widget;5"
    page = upload(client, text, active="on", valid_until="2099-01-31")
    assert "€4.20" in page.text
    assert "“&lt;b&gt;Widget” is not in the catalog" in page.text
    assert not PriceList.objects.exists()
    for _ in range(2):
        done = client.post(IMPORT, {"previewed": page.context["previewed"]}, follow=True)
        assert "Prices saved in Spring (EUR): 1." in done.text
    saved = PriceList.objects.get()
    assert (saved.active, saved.public, saved.valid_until) == (True, False, date(2099, 1, 31))
    assert list(saved.prices.values_list("amount", "cost")) == [(Decimal("4.20"), 0)]


def test_a_bad_file_shows_its_errors_and_cannot_be_confirmed(admin_client):
    page = upload(admin_client, "Designation,Price\n1070T10,cheap")
    assert "Row 2, column B (Price), “cheap”" in page.text
    assert 'value="Spring"' in page.text
    assert 'name="previewed"' not in page.text


def test_an_altered_preview_saves_nothing(admin_client):
    previewed = upload(admin_client, "Designation,Price\n1070T10,5").context["previewed"]
    page = admin_client.post(IMPORT, {"previewed": "x" + previewed}, follow=True)
    assert "Upload the file again" in page.text
    assert not PriceList.objects.exists()


def test_importing_needs_its_own_permission(client):
    assert client.get(IMPORT).status_code == 302
    log_in(client, "add_pricelist", "change_pricelist")
    assert client.get(IMPORT).status_code == 403
    assert upload(client, "Designation,Price\n1070T10,5").status_code == 403
    assert IMPORT not in client.get("/admin/prices/pricelist/").text


@pytest.mark.parametrize(
    ("designation", "amount", "message"),
    [
        ("70 t10", "5", "already exists"),
        ("1075T10", "5", "no coupling with this designation"),
        ("1080T10", "1.255", "too many decimals"),
        ("1080T10", "0", "above zero"),
        ("1080T10", "", "required"),
    ],
)
def test_a_bad_price_gets_a_message(admin_client, designation, amount, message):
    fields = {"price_list": make_list({"1070T10": "100"}).pk, "min_quantity": 1}
    page = admin_client.post(
        "/admin/prices/listprice/add/", {**fields, "designation": designation, "amount": amount}
    )
    assert message in page.text


def test_an_extra_typed_with_a_decimal_comma_is_used_at_once(admin_client):
    fields = {"price_list": make_list({}).pk, "kind": "balancing", "amount": "4,20"}
    assert admin_client.post("/admin/prices/extra/add/", fields).status_code == 302
    assert price_book(staff=False).extra("balancing", "1070T10").amount == Decimal("4.20")
    assert "already exists" in admin_client.post("/admin/prices/extra/add/", fields).text
    assert "€4.20" in admin_client.get("/admin/prices/extra/").text


def test_a_lists_currency_cannot_be_changed(admin_client):
    url = f"/admin/prices/pricelist/{make_list({'1070T10': '100'}).pk}/change/"
    assert admin_client.get(url).status_code == 200
    admin_client.post(url, {"name": "Renamed", "currency": "JPY"})
    assert str(PriceList.objects.get()) == "Renamed (EUR)"


def test_prices_are_found_by_any_spelling(admin_client):
    make_list({"1070T10": "100", "1080T10": "150"})
    page = admin_client.get("/admin/prices/listprice/", {"q": "falk 70-t10"}).text
    assert "€100.00" in page
    assert "€150.00" not in page
