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
from django.db.models import ProtectedError
from simple_history.utils import bulk_create_with_history

from catalog.models import CatalogRow, Conflict, Revision, ShippedRow

Fields = dict[str, Any]
CHANGE_REASON = "Release"


class MissingParent(Exception):
    """A row refers to one that is not in the database."""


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
        merges = [_Merge(model, rows[model._meta.label_lower], tally) for model in catalog_models()]
        for merge in merges:
            merge.add_and_correct()
        for merge in reversed(merges):
            merge.remove_withdrawn()
        Revision.objects.filter(pk=1).update(token=uuid.uuid4().hex, fixtures_digest=digest)
    return tally


def take_released(conflict: Conflict) -> None:
    """Settles a conflict in the release's favour. Raises ValidationError if that cannot be."""
    model = apps.get_model(conflict.model)
    shipped = ShippedRow.objects.filter(model=conflict.model, key=conflict.key).first()
    row = model.objects.filter(key=conflict.key).first()
    try:
        with transaction.atomic():
            if shipped:
                _Merge(model, {}, Counter()).write(row or model(), shipped.fields)
            elif row:
                row.delete()
            conflict.delete()
    except (MissingParent, IntegrityError) as error:
        raise ValidationError(Conflict.Reason.REFUSED.label) from error


class _Merge:
    def __init__(self, model: type[CatalogRow], rows: dict[str, Fields], tally: Counter[str]):
        self.model, self.tally = model, tally
        self.label = model._meta.label_lower
        self.fields = {field.name: field for field in model._meta.fields if field.name != "id"}
        self.released = {key: self._complete(fields) for key, fields in rows.items()}
        self.shipped = {
            row.key: self._complete({n: v for n, v in row.fields.items() if n in self.fields})
            for row in ShippedRow.objects.filter(model=self.label)
        }
        self.ids: dict[str, dict[str, int]] = {}
        self.keys: dict[str, dict[int, str]] = {}
        self._read_parents()

    def _read_parents(self) -> None:
        for name, field in self.fields.items():
            if field.related_model:
                parent: Any = field.related_model
                self.ids[name] = dict(parent.objects.order_by().values_list("key", "pk"))
                self.keys[name] = {pk: key for key, pk in self.ids[name].items()}

    def _complete(self, fields: Fields) -> Fields:
        """Fixtures leave out what is empty or usual, so that they stay readable."""
        if unknown := fields.keys() - self.fields.keys():
            raise ValueError(f"{self.label} {fields['key']} has no field {sorted(unknown)}")
        return {n: fields[n] if n in fields else f.get_default() for n, f in self.fields.items()}

    def _read(self, row: CatalogRow) -> Fields:
        values = {name: field.value_from_object(row) for name, field in self.fields.items()}
        for name, keys in self.keys.items():
            values[name] = [keys[values[name]]] if values[name] else None
        return values

    def _fill(self, row: CatalogRow, fields: Fields) -> CatalogRow:
        for name, value in fields.items():
            if name in self.ids and value and value[0] not in self.ids[name]:
                raise MissingParent(f"{self.label} {fields['key']}: no {name} {value[0]}")
            stored = self.ids[name][value[0]] if name in self.ids and value else value
            setattr(row, self.fields[name].attname, stored)
        return row

    def write(self, row: CatalogRow, fields: Fields) -> None:
        self._fill(row, self._complete(fields))
        row._change_reason = CHANGE_REASON  # type: ignore[attr-defined]
        with transaction.atomic():
            row.save()
        self._remember(row)

    def _remember(self, row: CatalogRow) -> None:
        for name in self._links_to_itself():
            self.ids[name][row.key], self.keys[name][row.pk] = row.pk, row.key

    def _links_to_itself(self) -> list[str]:
        return [name for name in self.ids if self.fields[name].related_model is self.model]

    def _links_in(self, fields: Fields) -> int:
        return sum(bool(fields[name]) for name in self._links_to_itself())

    def add_and_correct(self) -> None:
        self._read_parents()
        stored = {row.key: row for row in self.model.objects.order_by()}
        changed = {
            k: fields for k, fields in self.released.items() if fields != self.shipped.get(k)
        }
        pending = dict(changed)
        if not stored and not self.shipped:
            self._add_in_bulk(pending)
        for key in sorted(pending, key=lambda key: self._links_in(pending[key])):
            self._merge_row(key, stored.get(key))
        ShippedRow.objects.bulk_create(
            [ShippedRow(model=self.label, key=key, fields=value) for key, value in changed.items()],
            update_conflicts=True,
            update_fields=["fields"],
            unique_fields=["model", "key"],
            batch_size=200,
        )

    def _add_in_bulk(self, pending: dict[str, Fields]) -> None:
        """The first load: thousands of rows, too slow to save one by one."""
        ready = [
            self._fill(self.model(), fields)
            for fields in pending.values()
            if all(not fields[name] or fields[name][0] in ids for name, ids in self.ids.items())
        ]
        bulk_create_with_history(ready, self.model, 200, default_change_reason=CHANGE_REASON)
        for row in ready:
            del pending[row.key]
        self.tally["added"] += len(ready)
        self._read_parents()

    def _merge_row(self, key: str, row: CatalogRow | None) -> None:
        released, shipped = self.released[key], self.shipped.get(key)
        current = self._read(row) if row else None
        if current == released:
            self._settle(key)
        elif current != shipped:
            reason = Conflict.Reason.EDITED if row else Conflict.Reason.DELETED
            self._list_conflict(key, reason, current, released)
        else:
            try:
                self.write(row or self.model(), released)
            except (MissingParent, IntegrityError):
                self._list_conflict(key, Conflict.Reason.REFUSED, current, released)
            else:
                self._settle(key)
                self.tally["corrected" if row else "added"] += 1

    def remove_withdrawn(self) -> None:
        withdrawn = self.shipped.keys() - self.released.keys()
        for row in self.model.objects.filter(key__in=withdrawn):
            current = self._read(row)
            if current != self.shipped[row.key]:
                self._list_conflict(row.key, Conflict.Reason.EDITED, current, None)
            elif "retired" in self.fields:
                self.write(row, current | {"retired": True})
                self.tally["removed"] += 1
            else:
                self._delete(row, current)
        ShippedRow.objects.filter(model=self.label, key__in=withdrawn).delete()

    def _delete(self, row: CatalogRow, current: Fields) -> None:
        try:
            row.delete()
        except ProtectedError:
            self._list_conflict(row.key, Conflict.Reason.REFUSED, current, None)
        else:
            self.tally["removed"] += 1

    def _settle(self, key: str) -> None:
        Conflict.objects.filter(model=self.label, key=key).delete()

    def _list_conflict(
        self, key: str, reason: str, kept: Fields | None, released: Fields | None
    ) -> None:
        kept, released = kept or {}, released or {}
        differences = {
            name: {"kept": kept.get(name), "released": released.get(name)}
            for name in self.fields
            if kept.get(name) != released.get(name)
        }
        Conflict.objects.update_or_create(
            model=self.label, key=key, defaults={"reason": reason, "differences": differences}
        )
        self.tally["in conflict"] += 1
