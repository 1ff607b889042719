"""Figures read from the Lifelign catalog's text, and the keys and bore tolerances it prints."""

from collections import Counter

import pytest

from catalog.models import BoreTolerance, BrakeWheel, Hub, MillMotorHub, Size, StandardKey

pytestmark = pytest.mark.django_db


def sizes():
    return Size.objects.filter(type__series__key="lifelign")


def holding(model, shaft, unit, **filters):
    return model.objects.get(length_unit=unit, over__lt=shaft, through__gte=shaft, **filters)


def test_every_printed_size_is_there():
    codes_by_count = {
        6: "GC02 GC05 GC05-FS",
        9: "GP20 GP52 GP82",
        10: "G10 G31 G51 G81 GV10 GV51",
        12: "G32 G62 G63 G66 G72 GV82",
        12 + 8: "G70",
        12 + 16: "G82",
        12 * 2: "GL52",
        12 + 16 * 2: "G20 G52 G52-FS GV20 GV52 GR20",
        12 * 3 + 5 * 2: "GL20",
    }

    assert Counter(sizes().values_list("type__code", flat=True)) == {
        code: count for count, codes in codes_by_count.items() for code in codes.split()
    }


@pytest.mark.parametrize(
    ("designation", "figure", "expected"),
    [
        ("1025GC02", "max_speed", 3300),
        ("1040G20", "rated_torque", 30_600),
        ("1040G20", "gap_both_reversed", 79),
        ("1025G20", "grease", 0.227),
        ("1055G10", "weight", 238),
        ("1080G20", "outside_diameter", 590.6),
        ("2300GV20", "rated_torque", 8_190_000),
        ("1050G31", "min_gap", 184),
        ("1020G32", "stock_lengths", [111, 127, 178]),
        ("1035G32", "stock_lengths", []),
        ("1200G52-FS", "min_gap", 1651),
        ("1010GV20", "gap", 23.9),
        ("1030GV52", "thrust_capacity", 4536),
        ("1035GV52", "thrust_capacity", 13_608),
        ("1060GV52", "weight", None),
        ("1080GV52", "gap", None),
        ("1080GV52", "hub_a_length", None),
        ("2080GV52", "hub_a_length", None),
        ("1090GV52", "hub_a_length", 249.2),
        ("1015G62", "brake_rating", 569),
        ("1015G63", "outside_diameter", None),
        ("1025GL20-4", "axial_travel", 12.4),
        ("1030GL52-2", "max_gap", 43),
        ("1040GL20-1", "offset_operating", 0.71),
        ("1080G52", "angle_operating", 0.375),
        ("1150G70", "max_speed", 60),
        ("1035GP82", "weight", 70.3),
        ("1025GR20", "two_pin_max_torque", 3203),
        ("1200GR20", "min_shear_torque", 671_000),
        ("2080GR20", "max_shear_torque", 366_000),
    ],
)
def test_sizes_carry_the_catalogs_figures(designation, figure, expected):
    assert getattr(sizes().get(designation=designation), figure) == expected


@pytest.mark.parametrize(
    ("key", "limits"),
    [
        ("flex-1040", (160, 5.75, 6.5)),
        ("flex-1045", (183, 6.75, None)),
        ("rigid-1035", (163, 5.875, 6.5)),
        ("rigid-1040", (196, 7.25, None)),
        ("rigid-1010gc", (50, 1.875, 2.125)),
        ("rigid-1060gv", (235, None, None)),
        ("rigid-1100", (400, 15, None)),
        ("flex-2300", (1025, None, None)),
    ],
)
def test_hubs_keep_standard_and_reduced_key_limits_apart(key, limits):
    hub = Hub.objects.get(key=f"lifelign-{key}")

    assert (hub.max_bore_mm, hub.max_bore_in, hub.reduced_key_in) == limits


def test_a_2000_series_size_is_an_alternative_tried_after_its_twin():
    large = sizes().filter(type__code="G20").values_list("designation", "alternative")[11:15]

    assert list(large) == [
        ("1070G20", False),
        ("1080G20", False),
        ("2080G20", True),
        ("1090G20", False),
    ]


def test_slide_assemblies_are_tried_cheapest_first():
    slides = sizes().filter(designation__startswith="1025GL20")

    assert [size.designation for size in slides] == ["1025GL20-4", "1025GL20-1", "1025GL20-2"]


@pytest.mark.parametrize(
    ("designation", "shafts"),
    [
        ("1010GC05-FS", [(39.7, 493, 1676), (50.8, 1140, 1905)]),
        ("1020G52-FS", [(66.7, 2282, 2184), (76.2, 4270, 2336)]),
        ("1070G52-FS", [(203.2, 71_410, 3810), (242.8, 135_000, 4191)]),
    ],
)
def test_floating_shafts_have_their_rating_and_span_at_1170_rpm(designation, shafts):
    printed = sizes().get(designation=designation).shafts.all()

    assert [(s.diameter, s.rated_torque, dict(s.max_spans)[1170]) for s in printed] == shafts


def test_a_brake_wheel_goes_with_its_corrected_mill_motor_frame():
    wheel = BrakeWheel.objects.get(size__designation="1035G62")

    assert (wheel.frame.key, wheel.diameter, wheel.max_speed) == ("aise-814", 482.6, 1200)


def test_a_mill_motor_frame_takes_the_flex_and_rigid_hubs_of_its_listed_sizes():
    listed = MillMotorHub.objects.filter(frame__key="aise-818", hub__series__key="lifelign")

    assert set(listed.values_list("hub__name", "hub__kind")) == {
        (name, kind) for name in ("1040G", "1045G", "1050G") for kind in ("flex", "rigid")
    }


@pytest.mark.parametrize(
    ("shaft", "unit", "expected"),
    [
        (85, "mm", (22, 14, 5.4)),
        (135, "mm", (36, 20, 8.4)),
        (500, "mm", (100, 50, 19.5)),
        (9 / 16, "in", (0.125, 0.125, 0.062)),
        (6.5, "in", (1.5, 1.5, 0.75)),
        (6.75, "in", (1.75, 1.5, 0.75)),
        (24, "in", (6, 4, None)),
    ],
)
def test_a_shaft_has_one_standard_key(shaft, unit, expected):
    key = holding(StandardKey, shaft, unit)

    assert (key.width, key.height, key.keyway_depth) == expected


@pytest.mark.parametrize(
    ("shaft", "unit", "fit", "bore"),
    [
        (14, "mm", "interference", (13.985, 13.996)),
        (35, "mm", "clearance", (35.025, 35.050)),
        (190, "mm", "transition", (190, 190.046)),
        (320, "mm", "interference", (319.856, 319.913)),
        (2, "in", "clearance", (2, 2.001)),
        (2.3125, "in", "interference", (2.3105, 2.3115)),
        (36, "in", "interference", (35.979, 35.983)),
    ],
)
def test_tolerances_give_the_printed_bores(shaft, unit, fit, bore):
    tolerance = holding(BoreTolerance, shaft, unit, fit=fit)

    assert (shaft + tolerance.lower, shaft + tolerance.upper) == pytest.approx(bore, abs=1e-9)
