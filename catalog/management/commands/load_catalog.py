from typing import Any

from django.core.management.base import BaseCommand

from catalog.loading import load_catalog
from catalog.models import Conflict


class Command(BaseCommand):
    help = "Brings this release's catalog into the database, keeping what admins have changed."

    def handle(self, *args: Any, **options: Any) -> None:
        tally = +load_catalog()
        if tally and options["verbosity"]:
            counts = ", ".join(f"{count} {outcome}" for outcome, count in tally.items())
            self.stdout.write(f"Catalog rows: {counts}.")
        if tally["in conflict"]:
            for conflict in Conflict.objects.all():
                self.stdout.write(f"  Kept {conflict}: {conflict.get_reason_display()}")
