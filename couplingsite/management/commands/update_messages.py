from typing import Any

from django.core.management.base import BaseCommand, CommandError

from couplingsite.environment import ASSETS_DIR, INSTALLED
from couplingsite.messages import updating
from couplingsite.messages.extracting import find_messages


class Command(BaseCommand):
    help = "Updates each language's .po file from the code, templates and fixtures."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        if INSTALLED:
            raise CommandError("Messages are updated in a checkout, not in an installed package.")
        found = list(find_messages(ASSETS_DIR))
        for language in updating.translated_languages():
            messages = updating.read_messages(language)
            updating.update(messages, found)
            updating.write_messages(language, messages)
            faults = list(updating.faults(messages, found))
            for fault in faults:
                self.stdout.write(fault)
            path = updating.po_path(language).relative_to(ASSETS_DIR)
            self.stdout.write(f"{path}: {len(messages)} messages, {len(faults)} to see to.")
