import pytest

from couplingsite.values.display import say
from selector.engine.reader import read_duty
from selector.engine.selection import select
from tests.selector.engine.outcomes import result, verdict

pytestmark = pytest.mark.django_db

BLOWER = {
    "power": "55 kW",
    "speed": 1500,
    "application": "lobe-blower",
    "driver_shaft": "60 mm",
    "driven_shaft": "45 mm",
}
CLOSE = {"G10", "G20", "GC02", "T10", "T20", "R10", "C", "F", "JIS-SS"}


@pytest.fixture
def candidates(catalog):
    return lambda **changes: select(read_duty(BLOWER | changes, catalog), catalog).candidates


def advice(candidate):
    return " ".join(say(way.text) for way in candidate.suggestions)


@pytest.mark.parametrize(
    ("gap", "codes"),
    [
        (None, CLOSE),
        ("3 mm", CLOSE),
        ("180 mm", {"G31", "G32", "T31", "T35", "R31", "R35", "FSPCR"}),
    ],
)
def test_unasked_it_offers_the_ordinary_types_that_suit_the_gap(candidates, gap, codes):
    assert {found.type.code for found in candidates(gap=gap)} == codes


def test_candidates_rank_by_status_then_availability_then_weight(candidates):
    ranked = candidates(speed=4000, power="150 kW")
    current = [found for found in ranked if found.status == "ok" and not found.type.discontinued]
    weights = [found.assembly.weight.base for found in current]

    assert list(ranked[: len(current) + 1]) == [
        *current,
        next(c for c in ranked if c.type.code == "GC02"),
    ]
    assert weights == sorted(weights)
    assert ranked[-1].status != "ok"


def test_the_governing_check_is_why_the_next_size_down_fails(candidates):
    (candidate,) = candidates(types=["T10"])

    assert (candidate.smaller.size.designation, candidate.governing.name) == (
        "1060T10",
        "driver_bore",
    )


def test_it_never_goes_up_a_size_for_the_gap_alone(candidates):
    (candidate,) = candidates(types=["T10"], gap="100 mm")

    assert verdict(candidate) == (None, "none")
    assert candidate.nearest.size.designation == "1070T10"
    assert candidate.suggestions[0].arrangement == "spacer"


def test_a_speed_failure_points_to_a_faster_type(choose):
    candidate = choose("T10", speed=3000, driver_shaft="100 mm")

    assert [way.type_code for way in candidate.suggestions] == ["T20", "T70"]


def test_a_duty_beyond_the_largest_f_points_to_the_fhd(choose):
    beyond = {"torque": "300 kNm"}

    assert [way.type_code for way in choose("F", **beyond).suggestions] == ["FHD"]
    assert verdict(choose("FHD", **beyond)) == (None, "refer")


def test_a_type_with_no_table_still_fails_past_its_known_bounds(choose):
    assert choose("FHD", torque="6000 kNm").status == "none"


def test_it_mentions_a_reduced_key_that_would_save_a_size(choose):
    assert "1040G20" in advice(choose("G20", driver_shaft="6 in"))
    assert advice(choose("G20", driver_shaft="161 mm")) == ""


def test_the_2000_series_is_named_as_the_alternative(choose):
    candidate = choose("G20", torque="200 kNm")

    assert (candidate.designation, candidate.alternative.designation) == ("1090G20", "2080G20")


def test_the_2000_series_is_picked_only_when_no_other_size_passes(choose):
    assert choose("G20", torque="7000 kNm").designation == "2300G20"
    assert choose("G20", torque="200 kNm", max_outside_diameter="600 mm").designation == "2080G20"


@pytest.mark.parametrize(
    ("driver", "driven", "kinds"),
    [("45 mm", "62 mm", ["flex", "rigid"]), ("62 mm", "45 mm", ["rigid", "flex"])],
)
def test_it_says_which_hub_goes_on_which_shaft(choose, driver, driven, kinds):
    candidate = choose("G52", driver_shaft=driver, driven_shaft=driven)

    assert [seat.hub.kind for seat in candidate.assembly.trial.seats] == kinds


def test_the_friction_hub_stays_on_the_driver(choose):
    assert (
        choose("T41", torque="60 Nm", driver_shaft="42 mm", driven_shaft="30 mm").designation
        == "50T41"
    )
    assert (
        choose("T41", torque="60 Nm", driver_shaft="30 mm", driven_shaft="42 mm").designation
        == "40T41"
    )


def test_a_larger_shaft_hub_keeps_the_designation(choose):
    candidate = choose("R31", driver_shaft="5.5 in", driven_shaft="5 in")

    assert (candidate.designation, candidate.size.hub_a.name) == ("70R31", "1110T")


def test_a_missing_shaft_makes_the_size_provisional(choose):
    candidate = choose("T10", driver_shaft="60 mm")

    assert (candidate.status, candidate.provisional) == ("ok", True)
    assert result(candidate, "driven_bore") == "not-checked"
    assert not choose("T90", driven_shaft="40 mm").provisional


def test_a_named_coupling_that_fails_keeps_its_name_and_says_what_would_pass(candidates):
    (candidate,) = candidates(designation="falk 60t10")

    assert verdict(candidate) == ("1060T10", "none")
    assert candidate.actual_factor == pytest.approx(684 / 350.14, rel=1e-3)
    assert "1070T10" in advice(candidate)


def test_a_spacer_weighs_more_as_it_grows(choose):
    assembly = choose("T31", designation="1070T31", gap="227 mm").assembly

    assert assembly.weight.base == pytest.approx(24.8 + 0.048 * 100)
    assert assembly.inertia.base == pytest.approx(0.0513 + 0.0000468 * 100)


@pytest.mark.parametrize(
    ("gap", "diameter", "per_mm"), [(1955, 54.0, 0.0179), (1956, 63.5, 0.0248)]
)
def test_a_floating_shaft_is_the_thinnest_that_does_and_counts_in_the_weight(
    choose, gap, diameter, per_mm
):
    assembly = choose("G52-FS", designation="1015G52-FS", speed=1170, gap=f"{gap} mm").assembly

    assert assembly.shaft.diameter.value == diameter
    # Each 49.3 mm flex hub is weighed unbored, and stands 4 mm from the machine's shaft.
    assert assembly.weight.base == pytest.approx(2 * 9.07 + per_mm * (gap - 2 * (49.3 + 4)))


@pytest.mark.parametrize(
    ("travel", "designation"),
    [("12 mm", "1025GL20-4"), ("24 mm", "1025GL20-1"), ("60 mm", "1025GL20-2")],
)
def test_a_slide_coupling_is_the_cheapest_assembly_that_gives_the_travel(
    choose, travel, designation
):
    assert choose("GL20", torque="5000 Nm", axial_travel=travel).designation == designation


def test_a_wide_gap_never_leads_to_the_large_2000_series(choose):
    candidate = choose("G20", gap="180 mm", driver_shaft="60 mm", driven_shaft="45 mm")

    assert (candidate.status, candidate.nearest.size.designation) == ("none", "1015G20")
