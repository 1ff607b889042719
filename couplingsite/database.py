"""Reaching the database, and bringing its tables up to this release."""

import fcntl
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.management import CommandError, call_command
from django.db import Error, connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

_SETUP_LOCK = 0x636F75706C696E67  # Any number, so long as every release uses the same.


def reach_database() -> None:
    try:
        connection.introspection.table_names()
    except Error as error:
        is_file = connection.vendor == "sqlite"
        place = connection.settings_dict["NAME"] if is_file else "that DATABASE_URL names"
        raise CommandError(f"The database {place} cannot be reached: {error}") from error


@contextmanager
def setup_lock() -> Iterator[None]:
    """One process at a time, on any server. A process that dies lets go of it."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [_SETUP_LOCK])
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [_SETUP_LOCK])
    elif connection.is_in_memory_db():  # type: ignore[attr-defined]
        yield
    else:
        with Path(f"{connection.settings_dict['NAME']}-lock").open("w") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            yield


def unknown_migrations(loader: MigrationLoader) -> list[str]:
    """Those that the database has been through and this release does not have."""
    known = set(loader.disk_migrations).union(*(m.replaces for m in loader.replacements.values()))
    return sorted(".".join(key) for key in loader.applied_migrations if key not in known)


def is_behind(executor: MigrationExecutor) -> bool:
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def refuse_newer_database(loader: MigrationLoader) -> None:
    if unknown := unknown_migrations(loader):
        raise CommandError(
            f"The database belongs to a newer release: it has the migration {unknown[0]}. "
            "Install that release, or restore an older backup into an empty database."
        )


def migrate(*, even_if_current: bool = False) -> None:
    """Call it inside setup_lock."""
    executor = MigrationExecutor(connection)
    refuse_newer_database(executor.loader)
    if even_if_current or is_behind(executor):
        call_command("migrate", interactive=False, verbosity=0)
