import pytest

from catalog.models import CouplingType, Size


@pytest.mark.parametrize(
    ("typed", "place"),
    [
        ("1070T10", "sizes/1070t10"),
        ("falk 70-t10", "sizes/1070t10"),
        ("Lovejoy F2½", "sizes/f-2-1-2"),
        ("1015 g52 fs", "sizes/1015g52-fs"),
        ("type t-10", "types/t10"),
        ("t10/g82", "types/t10-g82"),
    ],
)
def test_a_name_however_spelt_leads_straight_to_its_page(client, db, typed, place):
    response = client.get("/catalog/search/", {"q": typed, "units": "inch"})
    assert response.url == f"/catalog/{place}/?units=inch"


def test_a_lovejoy_code_is_not_mistaken_for_one_that_begins_alike(client, db):
    for kind in CouplingType.objects.filter(series__key="lovejoy"):
        assert client.get("/catalog/search/", {"q": kind.code}).url == f"/catalog/types/{kind.key}/"


def test_a_designation_with_variants_offers_them_all(visit):
    keys = Size.objects.filter(designation="70R31").values_list("key", flat=True)
    page = visit("search/", q="70r31")
    assert "More than one entry" in page.text
    assert {link.split("/")[3] for link in page.links if "/sizes/" in link} == set(keys)


@pytest.mark.parametrize(
    ("typed", "place"),
    [("1070T1O", "sizes/1070t10"), ("1025G2", "sizes/1025g20"), ("wrapflex spacer", "types/r31")],
)
def test_near_matches_are_offered_as_such(visit, typed, place):
    page = visit("search/", q=typed)
    assert "These come closest" in page.text
    assert f"/catalog/{place}/" in page.links


def test_no_match_says_what_can_be_typed(visit):
    assert "Nothing in the catalog has a name like this" in visit("search/", q="zzzzqqq").text
