from django.urls import path, re_path

from catalog.pages import corrections, factors, lines, plot, search, shafts, sizes, type_page

# An admin may type any key. Only NUL is kept out, as PostgreSQL refuses it in a query.
KEY = r"(?P<key>[^\x00]+)"

app_name = "catalog"
urlpatterns = [
    path("", lines.index, name="index"),
    re_path(rf"^lines/{KEY}/$", lines.line, name="line"),
    re_path(rf"^types/{KEY}/$", type_page.coupling_type, name="type"),
    re_path(rf"^sizes/{KEY}/$", sizes.size, name="size"),
    path("factors/", factors.factors, name="factors"),
    path("shafts/", shafts.shafts, name="shafts"),
    path("plot/", plot.plot, name="plot"),
    path("search/", search.search, name="search"),
    path("corrections/", corrections.corrections, name="corrections"),
]
