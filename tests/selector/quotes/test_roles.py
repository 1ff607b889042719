import pytest
from django.contrib.auth.models import Group, User
from django.test import Client

from selector.quotes.models import Seller
from selector.quotes.roles import set_up_roles
from tests.selector.quotes.steps import fields_of, member_of

pytestmark = pytest.mark.django_db


def test_sales_reads_prices_and_only_catalog_admin_changes_them(engineer):
    keeper = member_of("Catalog admin", "keeper")
    assert engineer.has_perms(["quotes.use_desk", "prices.view_pricelist"])
    assert keeper.has_perms(["catalog.change_size", "prices.change_pricelist"])
    assert not engineer.has_perm("prices.change_pricelist")
    assert not keeper.has_perm("quotes.use_desk")


def test_a_restart_keeps_what_an_admin_changed():
    sales = Group.objects.get(name="Sales")
    sales.permissions.remove(sales.permissions.get(codename="view_pricelist"))
    Group.objects.get(name="Catalog admin").delete()
    set_up_roles()

    assert not sales.permissions.filter(codename="view_pricelist").exists()
    assert not Group.objects.filter(name="Catalog admin").exists()


def add_user(admin_client, name, group):
    password = "only-for-this-test"
    typed = {"username": name, "password1": password, "password2": password}
    admin_client.post("/admin/auth/user/add/", typed | {"groups": Group.objects.get(name=group).pk})
    browser = Client()
    browser.force_login(User.objects.get(username=name))
    return browser


def test_a_new_colleague_can_work_at_once(admin_client):
    keeper = add_user(admin_client, "keeper", "Catalog admin")
    seller = add_user(admin_client, "seller", "Sales")
    home = keeper.get("/admin/").text
    assert "Import a price list" in home
    assert "Set the letterhead" not in home
    assert seller.get("/desk/").status_code == 200
    assert seller.get("/admin/").status_code == 302


def test_the_seller_opens_as_its_form(admin_client):
    for name in ("Example Drives", "Renamed Drives"):
        url = "/admin/quotes/seller/"
        admin_client.post(url, fields_of(admin_client.get(url)) | {"name": name})
        assert Seller.objects.get().name == name
