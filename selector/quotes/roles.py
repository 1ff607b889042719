"""The two groups. Each permission is given once, so what an admin changes stays changed."""

from typing import Any

from django.apps import apps as installed
from django.contrib.auth.management import create_permissions
from django.db import transaction
from django.db.models import Q

SALES = "Sales"
CATALOG_ADMIN = "Catalog admin"

_PRICES = Q(content_type__app_label="prices")
_ROLES = {
    SALES: Q(content_type__app_label="quotes", codename="use_desk")
    | (_PRICES & Q(codename__startswith="view_")),
    CATALOG_ADMIN: Q(content_type__app_label="catalog") | _PRICES,
}


def set_up_roles(apps: Any = installed, **_signal: Any) -> None:
    try:
        roles = apps.get_model("quotes", "Role").objects
    except LookupError:  # The database was migrated to a state without this app.
        return
    # Django makes each app's permissions on this same signal, perhaps after this has run.
    for label in ("catalog", "prices", "quotes"):
        create_permissions(installed.get_app_config(label), verbosity=0, apps=apps)
    for name, wanted in _ROLES.items():
        with transaction.atomic():
            role, is_new = roles.get_or_create(name=name)
            if is_new:
                role.group = apps.get_model("auth", "Group").objects.get_or_create(name=name)[0]
            _grant_new(role, apps.get_model("auth", "Permission").objects.filter(wanted))


def _grant_new(role: Any, permissions: Any) -> None:
    named = {
        f"{permission.content_type.app_label}.{permission.codename}": permission
        for permission in permissions.select_related("content_type")
    }
    new = sorted(named.keys() - set(role.granted))
    if role.group:
        role.group.permissions.add(*(named[name] for name in new))
    role.granted += new
    role.save()
