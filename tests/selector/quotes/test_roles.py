import pytest
from django.contrib.auth.models import Group

from selector.quotes.roles import set_up_roles
from tests.selector.quotes.steps import member_of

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
