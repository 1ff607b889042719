from django.urls import path

from selector.documents import views

app_name = "documents"
urlpatterns = [
    path("drawings/<path:key>.svg", views.drawing_svg, name="drawing-svg"),
    path("drawings/<path:key>.dxf", views.drawing_dxf, name="drawing-dxf"),
    path("documents/data-sheet/", views.data_sheet, name="data-sheet"),
]
