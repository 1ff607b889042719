import pytest

from selector.lists.models import EquipmentList
from tests.selector.lists.helpers import confirm


@pytest.fixture
def select_list(client):
    """Pastes a list, accepts the guessed columns, and gives the stored list."""

    def select(text, **choices):
        url = client.post("/lists/", {"pasted": text}).url
        assert confirm(client, url, **choices).status_code == 302
        return EquipmentList.objects.get(token=url.split("/")[2])

    return select
