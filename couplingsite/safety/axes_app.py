from axes.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class LockoutsConfig(AppConfig):
    """django-axes, under a name that tells an admin what it is."""

    verbose_name = _("Sign-in lockouts")
