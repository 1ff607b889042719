from django.urls import include, path

from selector.api.views import api

urlpatterns = [
    path("api/v1/", api.urls),
    path("", include("selector.wizard.urls")),
    path("", include("selector.documents.urls")),
    path("", include("selector.quotes.urls")),
    path("", include("selector.replace.urls")),
    path("lists/", include("selector.lists.urls")),
]
