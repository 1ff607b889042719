from django.contrib import admin
from django.utils.translation import gettext_lazy as _

from catalog.admin import conflicts, hubs, interchange, lines, machines, shafts, sizes

__all__ = ["conflicts", "hubs", "interchange", "lines", "machines", "shafts", "sizes"]

admin.site.site_header = _("Couplingsite admin")
admin.site.site_title = "Couplingsite"
admin.site.index_title = _("Administration")
