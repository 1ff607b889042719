from django.urls import URLPattern

app_name = "replace"
urlpatterns: list[URLPattern] = []
