import pytest

from selector.engine.reader import read_duty
from selector.engine.selection import select
from selector.snapshot import build_catalog


@pytest.fixture(scope="session")
def catalog(django_db_setup, django_db_blocker):
    """The shipped catalog, as the engine sees it."""
    with django_db_blocker.unblock():
        return build_catalog()


@pytest.fixture
def choose(catalog):
    """The candidate of one type, for a light duty with whatever the test changes."""

    def choose_(code, **fields):
        load = {} if "power" in fields else {"torque": "10 Nm"}
        factor = {} if "application" in fields else {"service_factor": 1}
        duty = read_duty({**load, "speed": 100, **factor, "types": [code], **fields}, catalog)
        return select(duty, catalog).candidates[0]

    return choose_
