"""Lets servers with different data folders accept each other's logins and signed forms."""

from functools import cache

from django.conf import settings
from django.db import connection

from couplingsite.safety.models import SharedKey


# Cached, so that a worker that is forked while the database is away need not ask it.
@cache
def adopt_shared_key() -> None:
    """The first server gives the database its key, and every server then uses that one."""
    if settings.SECRET_KEY_IS_SHARED:
        shared, _ = SharedKey.objects.get_or_create(pk=1, defaults={"value": settings.SECRET_KEY})
        settings.SECRET_KEY = shared.value
        connection.close()
