import pytest
from django.test import Client


@pytest.fixture
def post():
    """Sends JSON as another program would: with no cookie and no CSRF token."""
    client = Client(enforce_csrf_checks=True)
    return lambda route, body, **extra: client.post(
        f"/api/v1/{route}", body, content_type="application/json", **extra
    )
