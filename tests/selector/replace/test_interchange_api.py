"""Expected figures are from the Lifelign interchange guides and each line's own tables."""

import pytest

from catalog.models import GuideSize

pytestmark = pytest.mark.django_db

NM_PER_LB_IN = 0.1129848


@pytest.fixture
def ask(client):
    def ask_(stamp, kind=None):
        response = client.get("/api/v1/interchange", {"q": stamp})
        assert response.status_code == 200
        return {row["designation"]: row for row in response.json() if kind in (None, row["kind"])}

    return ask_


@pytest.mark.parametrize(
    ("stamp", "halves"),
    [
        ("Lovejoy F 2-1/2", {"1025G20", "1025G10"}),
        ("45G", {"1045G20", "1045G10", "F 4-1/2"}),
        ("2GF shrouded", {"1020G10", "F 2"}),
        ("Kop-Flex 1HM", {"1010G20", "F 1"}),
        ("Kop-Flex 1HS", {"1010G10", "F 1"}),
        ("Fast 7EB", {"1070G20", "F 7"}),
        ("Amerigear F206", {"1060G20", "F 6"}),
        ("1025G10", {"F 2-1/2"}),
        ("1080G20", {"2080G20"}),
    ],
)
def test_halves_mate_within_one_bolt_pattern(ask, stamp, halves):
    assert set(ask(stamp, "half-for-half")) == halves


@pytest.mark.parametrize(
    "stamp",
    [
        *("10G", "10G20", "10G10"),
        *("C 3", "1025GC02", "Waldron 2P", "202CS", "20S"),
        *("F 8", "JIS-SS 200", "70T10", "30R10"),
        *("1025G32", "1025G52", "1025G62", "1025G82", "1025GL20-1", "1025GP20", "FFS 2"),
        "1025G20 shrouded",
    ],
)
def test_no_half_is_offered_where_no_guide_vouches_for_one(ask, stamp):
    assert ask(stamp)
    assert ask(stamp, "half-for-half") == {}


def test_the_old_10g_is_replaced_whole(ask):
    found = ask("10G")["1010G20"]
    assert (found["kind"], found["mates_with"]) == ("functional", [])
    assert found["installed"]["bolt_patterns"][0]["bolt_circle_mm"] == pytest.approx(90.47, 1e-3)
    assert any("do not mate" in note for note in found["notes"])


def test_an_old_grid_size_is_the_same_coupling(ask):
    assert list(ask("70T10", "same")) == ["1070T10"]
    assert ask("70T10")["1070T10"]["rated_torque_nm"] == 994


def test_a_half_says_which_bolts_it_needs(ask):
    found = ask("45G")["1045G20"]
    assert found["mates_with"] == ["exposed"]
    assert "It mates only if yours has exposed bolts." in found["notes"]


def test_a_weaker_half_is_marked_and_a_strong_enough_size_is_offered_too(ask):
    found = ask("Renold 4")  # 269,640 lb-in; the F 4 has 220,500 and the F 4-1/2 302,400
    assert found["F 4"]["differences"] == ["weaker"]
    assert found["1040G20"]["differences"] == []
    assert found["F 4-1/2"]["kind"] == "functional"
    assert found["F 4-1/2"]["differences"] == ["larger", "longer"]


def test_a_smaller_bore_is_marked(ask):
    assert ask("Kop-Flex 7HM")["F 7"]["differences"] == ["smaller-bore"]  # 10.375 against 9 in


def test_an_unknown_rating_promises_nothing(ask):
    found = ask("Renold 1-1/2")
    assert {row["kind"] for row in found.values()} == {"half-for-half"}
    assert all("weaker" in row["not_compared"] for row in found.values())


@pytest.mark.parametrize(
    ("stamp", "sleeve"),
    [
        ("7/8C", ["1010GC02"]),
        ("3-1/2C", ["1030GC02"]),  # 88,200 lb-in, which one edition sets beside a 66,150
        ("4-1/2C", []),  # 183,960 lb-in, above the largest GC
        ("Waldron 2P", ["1020GC02"]),
        ("12S", ["1015GC02"]),
    ],
)
def test_continuous_sleeves_are_matched_by_rating_and_bore(ask, stamp, sleeve):
    assert [name for name in ask(stamp, "functional") if "GC" in name] == sleeve


def test_grid_is_offered_for_gear(ask):
    # 30,252 Nm: the 1140T has 28,600 and the 1150T 39,800.
    assert ask("45G")["1150T10"]["kind"] == "functional"


def test_a_brake_coupling_is_not_replaced_by_rating(ask):
    assert list(ask("1025G62")) == ["1025G62"]


def test_an_ambiguous_stamp_names_each_reading(client):
    rows = client.get("/api/v1/interchange?q=2EB").json()
    assert {row["reading"] for row in rows} == {"Kop-Flex Fast 2EB/SB", "Kop-Flex Waldron 2EB/SB"}


@pytest.mark.parametrize("stamp", ["", "nothing", "\0", "9" * 5000])
def test_an_unknown_stamp_gives_an_empty_list(ask, stamp):
    assert ask(stamp) == {}


def test_nothing_weaker_goes_unmarked_for_any_size_in_the_guides(ask):
    rated = GuideSize.objects.exclude(rated_torque=None).select_related("range")
    assert len(rated) == 106
    for size in rated:
        for row in ask(str(size)).values():
            weaker = row["rated_torque_nm"] < float(size.rated_torque) * NM_PER_LB_IN - 0.1
            narrower = row["max_inch_bore_in"] < float(size.max_bore) - 0.0051
            marks = ["weaker" in row["differences"], "smaller-bore" in row["differences"]]
            assert marks == [weaker, narrower], (size, row["designation"])
            assert row["kind"] != "functional" or not any(marks)


def test_an_edit_shows_at_the_next_request(ask):
    assert ask("45G")["1045G20"]["differences"] == []
    size = GuideSize.objects.get(designation="45G")
    size.rated_torque = 400_000
    size.save()
    assert ask("45G")["1045G20"]["differences"] == ["weaker"]
