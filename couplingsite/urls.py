from django.contrib import admin
from django.templatetags.static import static
from django.urls import include, path
from django.views.generic import RedirectView

from catalog.health import healthz

handler400 = "couplingsite.safety.refusals.bad_request"
handler404 = "couplingsite.safety.refusals.not_found"
handler500 = "couplingsite.safety.faults.server_error"

urlpatterns = [
    path("healthz", healthz, name="healthz"),
    path("favicon.ico", RedirectView.as_view(url=static("pictures/mark.svg"))),
    path("admin/", admin.site.urls),
    path("password/", include("couplingsite.safety.passwords")),
    path("catalog/", include("catalog.urls")),
    path("", include("selector.urls")),
]
