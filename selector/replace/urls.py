from django.urls import path

from selector.replace import check_page, duty_forms, request_page, stamp_page, train_page

app_name = "replace"
urlpatterns = [
    path("replace/", stamp_page.replace_coupling, name="stamp"),
    path("replace/check/", check_page.check_installed, name="check"),
    path("replace/request/", request_page.request_replacement, name="request"),
    path("replace/machines/", duty_forms.search_machines, name="machines"),
    path("replace/train/", train_page.drive_train, name="train"),
]
