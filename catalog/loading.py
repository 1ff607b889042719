"""Loads the fixtures as a three-way merge, which `loaddata` cannot do.

Each row is compared with what the last loaded release shipped. New rows are added, untouched rows
are corrected, and rows that an admin changed or deleted are left alone and listed as conflicts.
"""

import hashlib
import json
import uuid
from collections import Counter, defaultdict
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from django.apps import apps
from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from catalog.merging import DoesNotFit, Fields, Merge
from catalog.models import CatalogRow, Conflict, Revision


def catalog_models() -> list[type[CatalogRow]]:
    """Each model after those it refers to."""
    found = [model for model in apps.get_models() if issubclass(model, CatalogRow)]
    parents = {
        model: [f.related_model for f in model._meta.fields if f.related_model not in (None, model)]
        for model in found
    }
    return list(TopologicalSorter[Any](parents).static_order())


def fixture_files(folder: Path | None = None) -> list[Path]:
    return sorted((folder or settings.CATALOG_FIXTURES_DIR).rglob("*.json"))


def load_catalog(folder: Path | None = None) -> Counter[str]:
    """Returns how many rows were added, corrected, removed and left in conflict."""
    contents = [path.read_bytes() for path in fixture_files(folder)]
    digest = hashlib.sha256(b"".join(contents)).hexdigest()
    with transaction.atomic():
        # The lock makes a second server wait, and then find nothing left to do.
        revision, _ = Revision.objects.select_for_update().get_or_create(pk=1)
        if revision.fixtures_digest == digest:
            return Counter()
        rows: dict[str, dict[str, Fields]] = defaultdict(dict)
        for content in contents:
            for row in json.loads(content):
                if row["fields"]["key"] in rows[row["model"]]:
                    raise ValueError(f"{row['model']} {row['fields']['key']} is in two fixtures")
                rows[row["model"]][row["fields"]["key"]] = row["fields"]
        tally: Counter[str] = Counter()
        merges = [Merge(model, rows[model._meta.label_lower], tally) for model in catalog_models()]
        for merge in merges:
            merge.add_and_correct()
        for merge in reversed(merges):
            merge.remove_withdrawn()
        Revision.objects.filter(pk=1).update(token=uuid.uuid4().hex, fixtures_digest=digest)
    return tally


def take_released(conflict: Conflict) -> None:
    """Settles a conflict in the release's favour. Raises ValidationError if that cannot be."""
    try:
        with transaction.atomic():
            Merge(apps.get_model(conflict.model), {}, Counter()).take_shipped(conflict.key)
            conflict.delete()
    except (DoesNotFit, IntegrityError) as error:
        raise ValidationError(Conflict.Reason.REFUSED.label) from error
