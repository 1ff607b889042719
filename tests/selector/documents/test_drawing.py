from dataclasses import fields, replace

import pytest

from catalog.vocabulary import Arrangement, Shape
from couplingsite.values.units import Quantity, System
from selector.documents.drawing import section_dxf, section_svg
from selector.documents.drawing.section import unbored
from selector.engine.assembly import assemble
from selector.engine.demand import demand
from selector.engine.reader import read_duty
from tests.selector.documents.reading import BLOWER, read_dxf, svg_texts

pytestmark = pytest.mark.django_db


@pytest.fixture
def download(client, catalog):
    def download_(designation, extension, **query):
        key = catalog.find_designation(designation)[1][0].key
        return client.get(f"/drawings/{key}.{extension}", query)

    return download_


def outline(document, layer):
    lines = document.modelspace().query(f'LWPOLYLINE[layer=="{layer}"]')
    along, out = zip(*(point for line in lines for point in line.get_points("xy")), strict=True)
    return max(along) - min(along), max(out) - min(out)


def measured(document):
    return {round(d.get_measurement(), 3) for d in document.modelspace().query("DIMENSION")}


def test_the_svg_has_the_catalogs_letters_and_the_users_shafts(download):
    response = download("1025G20", "svg", **BLOWER | {"gap": "5 mm"})

    # Lifelign M451-110, Type G20 table.
    printed = {"A Ø212.7", "B 158.9", "C 77", "D Ø130.6", "F Ø154.9", "J 71.6"}
    assert printed | {"Ø60", "Ø45", "Gap 5"} < set(svg_texts(response.text))
    assert "schematic" in response.text
    assert response["Content-Type"].startswith("image/svg+xml")
    assert "Content-Disposition" not in response


def test_an_inch_shaft_is_not_rounded_on_a_metric_drawing(download):
    response = download("1070T10", "svg", **BLOWER | {"driver_shaft": "2.375 in"})

    assert "Ø2.375 in" in svg_texts(response.text)


def test_a_download_has_a_safe_name(download):
    response = download("F 2-1/2", "svg", download=1)

    assert response["Content-Disposition"] == 'attachment; filename="F-2-1-2.svg"'


def test_the_dxf_is_full_scale_in_millimetres(download):
    document = read_dxf(download("1025G20", "dxf", **BLOWER | {"gap": "5 mm"}).content)

    assert document.header["$INSUNITS"] == 4
    assert outline(document, "HUBS")[0] == pytest.approx(158.9)
    assert outline(document, "SLEEVES") == pytest.approx((2 * 71.6, 212.7))
    assert outline(document, "SHAFTS")[1] == pytest.approx(60)
    assert measured(document) == {212.7, 158.9, 77, 130.6, 154.9, 71.6, 60, 45, 5}


def test_the_dxf_is_full_scale_in_inches(download):
    document = read_dxf(download("F 2-1/2", "dxf", units="inch").content)

    assert document.header["$INSUNITS"] == 1
    assert outline(document, "HUBS")[0] == pytest.approx(6.25)
    assert outline(document, "SLEEVES")[1] == pytest.approx(8.38)
    assert {6.25, 8.38, 3.03, 0.19} < measured(document)


def test_a_floating_shaft_has_its_whole_length_in_the_dxf(download):
    document = read_dxf(download("1025G52-FS", "dxf", **BLOWER | {"gap": "1500 mm"}).content)

    assert outline(document, "HUBS")[0] == pytest.approx(1500 + 2 * 73.7)
    assert 1500 in measured(document)


def test_a_diameter_that_leaves_no_room_for_bolts_is_not_called_the_sleeve(download):
    texts = svg_texts(download("1080G20", "svg").text)

    assert "A Ø590.6" in texts
    assert "F Ø571.5" not in texts


@pytest.mark.parametrize(
    ("changes", "left_out", "said"),
    [
        ({"driver_shaft": "300 mm"}, "Ø300", "too large for its hub"),
        ({"gap": "900 mm"}, "Gap 900", "does not suit this size"),
    ],
)
def test_what_cannot_be_built_is_left_out_and_said(download, changes, left_out, said):
    texts = svg_texts(download("1070T10", "svg", **BLOWER | changes).text)

    assert left_out not in texts
    assert said in " ".join(texts)


def test_bad_addresses_are_refused(client, download):
    assert client.get("/drawings/no-such-size.svg").status_code == 404
    assert client.get("/drawings/%00.dxf").status_code == 404
    assert download("1070T10", "dxf", driver_shaft="wide").status_code == 422


@pytest.mark.parametrize(
    "kept", [(), ("outside_diameter",), ("outside_diameter", "overall_length")]
)
def test_a_size_with_hardly_any_figures_is_drawn_in_every_form(catalog, kept):
    duty = read_duty(BLOWER, catalog)
    for type_ in {t.procedures: t for t in catalog.types.values() if t.ladder}.values():
        size = type_.sizes[len(type_.sizes) // 2]
        figures = (f.name for f in fields(size) if isinstance(getattr(size, f.name), Quantity))
        bare = replace(size, **{name: None for name in figures if name not in kept})
        for shape in (*Shape, ""):
            new = replace(type_, shape=shape, letters={})
            assembly = assemble(duty, new, (bare,), demand(duty, new))

            assert "schematic" in section_svg(assembly, System.METRIC), (type_.code, shape)


def test_a_new_type_with_only_diameter_and_length_has_both_dimensioned(catalog):
    type_, (size,) = catalog.find_designation("1070T10")
    figures = (f.name for f in fields(size) if isinstance(getattr(size, f.name), Quantity))
    known = {"outside_diameter": Quantity.of(200, "mm"), "overall_length": Quantity.of(150, "mm")}
    bare = replace(size, **dict.fromkeys(figures) | known, designation="<New> & 1")
    for shape in Shape:
        new = replace(type_, shape=shape, letters={}, arrangement=Arrangement.CLOSE_COUPLED)
        assembly = unbored(new, bare)

        assert {"Ø200", "150"} < set(svg_texts(section_svg(assembly, System.METRIC))), shape
        assert measured(read_dxf(section_dxf(assembly, System.METRIC))) == {200, 150}, shape
