from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.translation import gettext_lazy as _


class QuotesConfig(AppConfig):
    name = "selector.quotes"
    label = "quotes"
    verbose_name = _("Quotes")

    def ready(self) -> None:
        from selector.quotes.roles import set_up_roles

        post_migrate.connect(set_up_roles, sender=self)
