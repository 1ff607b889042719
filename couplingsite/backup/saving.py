from pathlib import Path

from django.core.management import CommandError
from django.db import connections, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

from couplingsite.backup.files import pack, scratch_database
from couplingsite.backup.tables import copy_rows, is_backed_up, models_of, snapshot
from couplingsite.database import refuse_newer_database


def back_up(path: Path) -> int:
    """Returns the number of rows. It migrates nothing, so it is safe just before an upgrade."""
    live = connections["default"]
    with scratch_database() as scratch:
        with snapshot(live):
            loader = MigrationLoader(live)
            refuse_newer_database(loader)
            if not loader.applied_migrations:
                raise CommandError(
                    "The database is empty. Check COUPLINGSITE_DATA_DIR and DATABASE_URL."
                )
            models = models_of(loader)
            history: type[Model] = MigrationRecorder.Migration
            with scratch.schema_editor() as editor:
                for model in (history, *models):
                    # The tables between two models are made with their owner.
                    if not model._meta.auto_created:
                        editor.create_model(model)
            with transaction.atomic(scratch.alias):
                copy_rows(history, live, scratch)
                count = sum(copy_rows(m, live, scratch) for m in models if is_backed_up(m))
        pack(scratch, path)
    return count
