"""Every database test sees the shipped catalog, loaded once.

No test may use `transactional_db` or `live_server`: they empty the database for the tests that
follow. A test that needs real commits starts a server of its own, with `tests.servers`.
"""

import pytest
from django.utils import translation
from hypothesis import HealthCheck, Phase, settings

from catalog.loading import load_catalog
from selector.engine.catalog import Catalog

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
    # Shrinking one failing duty takes minutes.
    phases=[Phase.explicit, Phase.generate],
)
settings.load_profile("seeded")
# Hypothesis writes out every field of a test's arguments, which for a catalog never ends.
Catalog._repr_pretty_ = lambda catalog, printer, cycle: printer.text("catalog")


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        load_catalog()


@pytest.fixture(autouse=True)
def english():
    with translation.override("en"):
        yield
