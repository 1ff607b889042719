"""Brings the database up to this release, so that any command works as the first one run."""

from django.core.management import call_command

from couplingsite.database import migrate, reach_database, setup_lock


def ensure_ready(verbosity: int = 0, *, mend: bool = False) -> None:
    """`mend` also remakes the permissions and groups, which a start cut short may have missed."""
    reach_database()
    with setup_lock():
        migrate(even_if_current=mend)
        call_command("load_catalog", verbosity=verbosity)
