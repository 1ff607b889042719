import os
import secrets
from argparse import ArgumentParser
from typing import Any

from django.contrib.auth.models import User
from django.core.management.base import BaseCommand, CommandError
from django.db import connections

from catalog.readiness import ensure_ready
from couplingsite.server import Server
from selector.prices.samples import load_sample_prices


class Command(BaseCommand):
    help = "Sets up the database and the catalog, then serves the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default=os.environ.get("COUPLINGSITE_BIND", "127.0.0.1"))
        parser.add_argument("--port", default=os.environ.get("PORT") or "8000")
        parser.add_argument("--workers", type=int, default=2)
        parser.add_argument(
            "--sample-prices",
            action="store_true",
            help="On a new database, load a made-up price list.",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        port = options["port"]
        if not port.isdecimal() or not 0 < int(port) < 65536:
            raise CommandError(f"The port must be a number from 1 to 65535, not {port!r}.")
        ensure_ready(verbosity=1)
        if not User.objects.exists():
            if options["sample_prices"]:
                load_sample_prices()
            self.create_first_admin()
        connections.close_all()
        self.stdout.write(f"Couplingsite is at http://{options['host']}:{port}/")
        self.stdout.flush()
        Server(options["host"], int(port), options["workers"]).run()

    def create_first_admin(self) -> None:
        password = secrets.token_urlsafe(12)
        User.objects.create_superuser("admin", password=password)
        self.stdout.write(f"Created the user admin. Its password, shown only now: {password}")
