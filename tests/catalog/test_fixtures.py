import json

import pytest
from django.core.exceptions import ValidationError

from catalog.loading import catalog_models, fixture_files
from catalog.models import Conflict, Correction, CouplingType, Hub, Machine, Size

pytestmark = pytest.mark.django_db


def test_every_fixture_row_is_loaded():
    in_files = sum(len(json.loads(path.read_bytes())) for path in fixture_files())

    assert list(Conflict.objects.values_list("key", flat=True)) == []
    assert sum(model.objects.count() for model in catalog_models()) == in_files


@pytest.mark.parametrize("model", catalog_models(), ids=lambda model: model.__name__)
def test_every_shipped_row_would_be_accepted_in_admin(model):
    links = [field.name for field in model._meta.fields if field.is_relation]
    refused = {}
    for row in model.objects.all():
        try:
            row.full_clean(exclude=links, validate_unique=False, validate_constraints=False)
        except ValidationError as error:
            refused[row.key] = error.message_dict

    assert refused == {}


def test_corrections_point_at_rows_that_exist():
    keys = {
        key
        for model in (Size, Hub, CouplingType, Machine)
        for key in model.objects.values_list("key", flat=True)
    }
    named = {key for correction in Correction.objects.all() for key in correction.applies_to}

    assert named - keys == set()
