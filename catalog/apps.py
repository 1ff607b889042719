from django.apps import AppConfig
from django.db.models.signals import post_delete, post_save
from django.utils.translation import gettext_lazy as _


class CatalogConfig(AppConfig):
    name = "catalog"
    verbose_name = _("Catalog")

    def ready(self) -> None:
        from catalog.models import CatalogRow
        from catalog.revision import bump_revision

        for model in self.get_models():
            if issubclass(model, CatalogRow):
                post_save.connect(bump_revision, sender=model)
                post_delete.connect(bump_revision, sender=model)
