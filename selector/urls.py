from django.urls import include, path

urlpatterns = [
    path("", include("selector.documents.urls")),
    path("", include("selector.quotes.urls")),
    path("", include("selector.replace.urls")),
    path("lists/", include("selector.lists.urls")),
]
