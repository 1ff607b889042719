from typing import Any

from django.core.management.base import BaseCommand

from catalog.readiness import ensure_ready
from selector.lists.storage import delete_expired


class Command(BaseCommand):
    help = "Deletes the equipment lists whose time is up, as any visit to /lists/ also does."

    def handle(self, *args: Any, **options: Any) -> None:
        ensure_ready()
        self.stdout.write(f"Lists deleted: {delete_expired()}.")
