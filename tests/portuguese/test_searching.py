import pytest
from django.test import Client

from catalog.machine_index import machine_index
from catalog.models import Machine
from tests.portuguese.leftovers import shown
from tests.selector.lists.helpers import answers_to, confirm

pytestmark = pytest.mark.django_db


def found(query):
    return [hit.key for hit in machine_index().search(query, limit=None)]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("bomba centrífuga", "centrifugal-pump-constant-speed"),
        ("BOMBAS CENTRIFUGAS", "centrifugal-pump-constant-speed"),
        ("soprador de lóbulos", "lobe-blower"),
        ("sopradr de lobulos", "lobe-blower"),
        ("britador", "stone-crusher"),
        ("correia transportadora", "belt-conveyor-uniformly-loaded"),
        ("rosca transportadora", "screw-conveyor-uniformly-loaded"),
        ("exaustor", "centrifugal-fan"),
        ("peneira vibratoria", "vibrating-screen"),
        ("escada rolante", "escalator"),
    ],
)
def test_a_machine_is_found_by_its_brazilian_name(query, first):
    assert found(query)[0] == first


def test_every_machine_is_found_first_by_its_own_name():
    names = dict(Machine.objects.values_list("key", "name_pt"))
    assert {key: name for key, name in names.items() if found(name)[:1] != [key]} == {}


def test_an_industry_finds_its_machines():
    in_sugar = Machine.objects.filter(group="Sugar").values_list("key", flat=True)
    assert set(in_sugar) <= set(found("açúcar"))


def test_the_wizard_lists_matches_by_their_portuguese_names(client):
    asked = {"power": "55 kW", "speed": "1500", "q": "soprador", "lang": "pt-br"}
    assert "Soprador de lóbulos" in shown(client.get("/select/factor/", asked).text)


def test_the_portuguese_list_template_reads_back_as_the_english_one_does(client):
    def selected(language):
        template = client.get("/lists/template.csv", {"lang": language})
        return [answer.duty for answer in answers_to(template.content.decode("utf-8-sig"))]

    english = selected("en")
    assert len(english) == 2
    assert all(english)
    assert selected("pt-br") == english


@pytest.mark.parametrize("language", ["en", "pt-br"])
def test_an_export_uploaded_again_gives_the_same_duties(language):
    client = Client(headers={"Accept-Language": language})
    template = client.get("/lists/template.csv").content.decode("utf-8-sig")
    columns = client.post("/lists/", {"pasted": template}).url
    results = confirm(client, columns).url
    export = client.get(f"{results}selections.csv").content.decode("utf-8-sig")

    assert "1070T10" in export
    assert [row.duty for row in answers_to(export)] == [row.duty for row in answers_to(template)]
