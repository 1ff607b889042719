"""The token that tells every process, on every server, when the catalog has changed."""

import threading
import uuid
from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from django.db import connection

from catalog.models import Revision

T = TypeVar("T")


def current_revision() -> str | None:
    """None until the catalog has been loaded."""
    # Plain SQL, because this runs on every selection and the ORM costs five times the query.
    with connection.cursor() as cursor:
        cursor.execute("SELECT token FROM catalog_revision WHERE id = 1")
        row = cursor.fetchone()
    return row[0] if row else None


def bump_revision(**_signal: object) -> None:
    """Saving or deleting a row calls this by itself; bulk updates must call it."""
    # A random token, unlike a counter, is never reused after a rollback or a restore.
    Revision.objects.filter(pk=1).update(token=uuid.uuid4().hex)


def cached_by_revision(build: Callable[[], T]) -> Callable[..., T]:
    """Keeps what `build` makes from the catalog until the catalog changes.

    A caller that needs several such things passes each the revision, and so asks for it once.
    """
    kept: tuple[str | None, T] | None = None
    building = threading.Lock()

    @wraps(build)
    def get(revision: str | None = None) -> T:
        nonlocal kept
        revision = revision or current_revision()
        with building:
            if kept is None or kept[0] != revision or revision is None:
                kept = (revision, build())
            return kept[1]

    return get
