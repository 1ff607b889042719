"""Copies rows between databases of either kind, past the models' own rules and signals."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from django.conf import settings
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.loader import MigrationLoader
from django.db.models import BinaryField, Field, JSONField, Model

Database = BaseDatabaseWrapper

_ROWS_AT_ONCE = 1000
_FILES_AT_ONCE = 20


def models_of(loader: MigrationLoader) -> list[type[Model]]:
    """The models as that database has them, which may be behind this release's."""
    applied = [key for key in loader.applied_migrations if key in loader.graph.nodes]
    return list(loader.project_state(applied).apps.get_models(include_auto_created=True))


def is_backed_up(model: type[Model]) -> bool:
    return model._meta.label not in settings.BACKUP_LEAVES_OUT


@contextmanager
def snapshot(database: Database) -> Iterator[None]:
    """Every read inside sees the same moment, and no writer waits."""
    with database.cursor() as cursor:
        # Not atomic(), which on SQLite takes the write lock.
        is_sqlite = database.vendor == "sqlite"
        cursor.execute("BEGIN" if is_sqlite else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def copy_rows(model: type[Model], source: Database, target: Database) -> int:
    fields, quoted = model._meta.local_concrete_fields, target.ops.quote_name
    insert = (
        f"INSERT INTO {quoted(model._meta.db_table)} "
        f"({', '.join(quoted(str(field.column)) for field in fields)}) "
        f"VALUES ({', '.join(['%s'] * len(fields))})"
    )
    size = _FILES_AT_ONCE if any(isinstance(f, BinaryField) for f in fields) else _ROWS_AT_ONCE
    stored = model._base_manager.using(source.alias).order_by("pk")
    rows = stored.values_list(*(field.attname for field in fields)).iterator(size)
    count = 0
    with target.cursor() as cursor:
        while batch := list(islice(rows, size)):
            values = [
                [_to_store(field, value, target) for field, value in zip(fields, row, strict=True)]
                for row in batch
            ]
            cursor.executemany(insert, values)
            count += len(batch)
    return count


def _to_store(field: Field, value: Any, target: Database) -> Any:
    if value is None and isinstance(field, JSONField) and not field.null:
        return field.get_db_prep_value(None, target)  # JSON's null, not SQL's
    return field.get_db_prep_save(value, target)
