"""The three-way merge of one table with a release."""

from collections import Counter
from typing import Any

from django.db import DEFAULT_DB_ALIAS, IntegrityError, transaction
from django.db.models import ProtectedError
from django.db.models.deletion import Collector
from django.utils.translation import gettext_noop
from simple_history.utils import bulk_create_with_history

from catalog.models import CatalogRow, Conflict, CouplingType, FloatingShaft, ShippedRow, Size
from catalog.namesakes import namesake

Fields = dict[str, Any]
CHANGE_REASON = gettext_noop("Release")


class DoesNotFit(Exception):
    """A released row cannot be stored beside the rows that admins have changed."""


class Merge:
    """One table, as the last release shipped it, as this one does, and as it is stored."""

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
                raise DoesNotFit(f"{self.label} {fields['key']}: no {name} {value[0]}")
            stored = self.ids[name][value[0]] if name in self.ids and value else value
            setattr(row, self.fields[name].attname, stored)
        return row

    def write(self, row: CatalogRow, fields: Fields) -> None:
        self._fill(row, fields)
        if namesake(row) or _in_other_units(row):
            raise DoesNotFit(f"{self.label} {row.key}")
        row._change_reason = CHANGE_REASON  # type: ignore[attr-defined]
        with transaction.atomic():
            row.save()
        self._remember(row)

    def take_shipped(self, key: str) -> None:
        """Makes a row as the last loaded release has it, whatever an admin did."""
        row, fields = self.model.objects.filter(key=key).first(), self.shipped.get(key)
        if fields and isinstance(row, CouplingType) and _units_differ(row, fields):
            # Its sizes are still in the former units, and no customer may see them until settled.
            self.write(row, fields | {"published": False})
        elif fields:
            self.write(row or self.model(), fields)
        elif row:
            withdraw(row)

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
                if isinstance(row, CouplingType):
                    _check_change_of_units(row, released)
                self.write(row or self.model(), released)
            except (DoesNotFit, IntegrityError):
                self._list_conflict(key, Conflict.Reason.REFUSED, current, released)
            else:
                self._settle(key)
                self.tally["corrected" if row else "added"] += 1

    def remove_withdrawn(self) -> None:
        withdrawn = self.shipped.keys() - self.released.keys()
        stored = {row.key: row for row in self.model.objects.filter(key__in=withdrawn)}
        for key in withdrawn:
            self._settle(key)
            record = ShippedRow.objects.filter(model=self.label, key=key)
            if key in stored and (leftover := self._withdraw_untouched(stored[key])):
                # Remembered as it was left, so that a later release can bring it back.
                record.update(fields=leftover)
            else:
                record.delete()

    def _withdraw_untouched(self, row: CatalogRow) -> Fields | None:
        """Returns the row's fields if it stays only for the sake of old quotes."""
        current = self._read(row)
        if current != self.shipped[row.key]:
            self._list_conflict(row.key, Conflict.Reason.EDITED, current, None)
            return None
        try:
            if not _has_dependants(row):
                self.tally["removed"] += withdraw(row)
                return self._read(row) if row.pk else None
        except ProtectedError as error:
            if all(getattr(user, "retired", False) for user in error.protected_objects):
                return current
        self._list_conflict(row.key, Conflict.Reason.REFUSED, current, None)
        return None

    def untouched(self, row: CatalogRow) -> bool:
        return self._read(row) == self.shipped.get(row.key)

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


def withdraw(row: CatalogRow) -> bool:
    """Retires what quotes may name, and deletes anything else. False if already retired."""
    row._change_reason = CHANGE_REASON  # type: ignore[attr-defined]
    if not isinstance(row, Size | CouplingType):
        row.delete()
    elif row.retired:
        return False
    else:
        row.retired = True
        row.save()
    return True


def _has_dependants(row: CatalogRow) -> bool:
    """Whether deleting the row would take others along. The release's own have gone by now."""
    if isinstance(row, Size | CouplingType):
        return False
    collector = Collector(using=DEFAULT_DB_ALIAS)
    collector.collect([row])
    return len(collector.data) > 1


def _in_other_units(row: CatalogRow) -> bool:
    """Whether the row's figures were released in other units than its type now has."""
    if not isinstance(row, Size | FloatingShaft):
        return False
    type_ = row.unit_source
    shipped = ShippedRow.objects.filter(model=type_._meta.label_lower, key=type_.key).first()
    return shipped is not None and _units_differ(type_, shipped.fields)


def _units_differ(type_: CouplingType, fields: Fields) -> bool:
    return any(getattr(type_, name) != fields[name] for name in fields if name.endswith("_unit"))


def _check_change_of_units(type_: CouplingType, released: Fields) -> None:
    """New units would change the meaning of figures that admins typed in the old ones."""
    if not _units_differ(type_, released):
        return
    for rows in (type_.sizes.all(), FloatingShaft.objects.filter(size__type=type_)):
        if not all(map(Merge(rows.model, {}, Counter()).untouched, rows)):
            raise DoesNotFit(f"{type_.key} has edited figures")
