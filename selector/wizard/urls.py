from django.urls import path

from selector.wizard import views

app_name = "wizard"
urlpatterns = [
    path("", views.application, name="application"),
    path("select/factor/", views.factor, name="factor"),
    path("select/type/", views.choose_type, name="type"),
    path("select/size/", views.size, name="size"),
]
