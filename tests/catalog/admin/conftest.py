import pytest
from django.contrib.auth.models import Permission
from django.test import Client

from catalog.models import CouplingType, Series


@pytest.fixture
def staff(db, django_user_model):
    """Logs in a staff member who has only the named permissions."""

    def log_in(*permissions):
        user = django_user_model.objects.create_user("clerk", is_staff=True)
        user.user_permissions.set(Permission.objects.filter(codename__in=permissions))
        client = Client()
        client.force_login(user)
        return client

    return log_in


@pytest.fixture
def t10(db):
    return CouplingType.objects.get(key="t10")


@pytest.fixture
def draft(db):
    """A made-up type with no sizes, not yet published."""
    line = Series.objects.create(name="Acmeflex", maker="Acme", design="grid", publication="A-1")
    return CouplingType.objects.create(
        series=line, code="AX", name="Acme grid", shape="grid", source="Table 1"
    )
