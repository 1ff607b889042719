import pytest

from catalog.models import BoltPattern, GuideRange, GuideSize

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("model", [BoltPattern, GuideRange, GuideSize])
def test_the_guide_is_kept_in_admin(admin_client, model):
    pages = f"/admin/catalog/{model._meta.model_name}/"
    for page in ("", "?q=2", "add/", f"{model.objects.last().pk}/change/"):
        assert admin_client.get(pages + page).status_code == 200
