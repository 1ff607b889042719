"""Figures read from Selection Guide M421-110, against the rows that the fixtures load."""

import pytest
from django.db.models import Count

from catalog.models import Bushing, CouplingType, FloatingShaft, Hub, MillMotorHub, Size

pytestmark = pytest.mark.django_db


def test_each_type_has_every_printed_size():
    types = CouplingType.objects.filter(series__key="steelflex").annotate(rows=Count("sizes"))

    assert dict(types.values_list("code", "rows")) == {
        "T10": 25,
        "T20": 16,
        "T31": 19,
        "T35": 19,
        "T41": 31,
        "T44": 25,
        "T50": 16,
        "T63": 15,
        "T70": 10,
        "T90": 27,
        "T10/G82": 10,
        "T42": 0,
        "T45": 0,
        "LT": 0,
        "BW": 0,
    }


@pytest.mark.parametrize(
    ("key", "figures"),
    [
        ("1070t10", {"rated_torque": 994, "max_speed": 4125, "default_fit": "clearance"}),
        ("1260t10", {"rated_torque": 932_000, "outside_diameter": 1260.9, "inertia": 712}),
        ("1160t20", {"max_speed": 1750, "default_fit": "interference"}),
        ("1020t31", {"stock_lengths": [89, 100, 108, 111, 119, 127, 140, 176]}),
        ("1150t35", {"min_gap": 174.5, "max_gap": 187.5, "hub_b_length": 172.7}),
        ("20t41", {"weight": 6.17, "outside_diameter": 177.8, "hub_a_length": 79.2}),
        ("50t41", {"max_slip_torque": 271, "slip_time": 27, "slip_rest": 9}),
        ("140t44-2", {"min_slip_torque": 610, "max_speed": 1300, "weight": 273}),
        ("1070t50", {"max_speed": 5500, "min_gap": 213, "offset_operating": None}),
        ("70t63", {"brake_rating": 331, "caliper_min_torque": 474, "outside_diameter": 305}),
        ("120t63", {"caliper_min_torque": 1880, "caliper_max_torque": 4460}),
        ("1030t70", {"max_speed": 10_000, "offset_operating": 0.15}),
        ("1100t90-14-in-clutch", {"rated_torque": 5710, "outside_diameter": 466.7}),
        ("1170t90", {"rated_torque": 67_800, "flywheel": None, "outside_diameter": None}),
        ("1110t10-g82", {"max_gap": 304.8, "outside_diameter": 279.4}),
    ],
)
def test_sizes_carry_the_printed_figures(key, figures):
    assert Size.objects.values(*figures).get(key=key) == figures


@pytest.mark.parametrize(
    ("model", "key", "figures"),
    [
        (Size, "1020t20", {"hub_a_length": 47.6}),
        (Size, "1140t35", {"outside_diameter": 385.8}),
        (Size, "1230t10", {"offset_operating": 0.91}),
        (Size, "1150t50", {"inertia": None}),
        (Size, "1110t90-18-in-clutch", {"rated_torque": 8470}),
        (Size, "1090t31", {"stock_lengths": [184, 248, 252, 282, 311]}),
        (Hub, "steelflex-shaft-1150", {"max_bore_mm": 266}),
        (Hub, "steelflex-grid-1220", {"min_bore_mm": 203}),
        (Hub, "steelflex-rigid-1050", {"max_bore_mm": 235}),
        (Hub, "steelflex-rigid-1090", {"max_bore_in": 14.25, "reduced_key_in": None}),
    ],
)
def test_misprints_are_corrected(model, key, figures):
    assert model.objects.values(*figures).get(key=key) == figures


@pytest.mark.parametrize(
    ("key", "figures"),
    [
        ("steelflex-grid-1070", {"max_bore_mm": 67, "max_bore_in": 2.5, "reduced_key_in": 2.875}),
        ("steelflex-grid-1140", {"max_bore_in": 7.25, "reduced_key_in": 7.75}),
        ("steelflex-grid-1100", {"setscrew_mm": 88.9, "setscrew_in": 3.5, "puller_mm": 110}),
        ("steelflex-grid-1020", {"setscrew_mm": 24, "setscrew_in": 1}),
        ("steelflex-grid-1250", {"max_bore_mm": None, "metric_bore_unknown": True}),
        ("steelflex-shaft-1080", {"max_bore_mm": 95, "puller_mm": 88}),
        ("steelflex-friction-1150", {"max_bore_in": 7, "reduced_key_in": 8}),
    ],
)
def test_hubs_have_a_bore_limit_for_each_key_and_fit(key, figures):
    assert Hub.objects.values(*figures).get(key=key) == figures


def test_a_bushing_has_its_own_torque_rating():
    bushing = Bushing.objects.get(hub__key="steelflex-grid-1070")

    assert (bushing.number, bushing.max_bore, bushing.rated_torque) == ("2012", 50, 808)


def test_the_first_size_of_a_large_mill_motor_belongs_to_the_frame_below_it():
    listed = MillMotorHub.objects.filter(frame__key="aise-818", hub__kind="grid")

    assert sorted(listed.values_list("hub__name", flat=True)) == ["1130T", "1140T", "1150T"]


def test_a_t50_shaft_has_a_diameter_but_no_known_span():
    shaft = FloatingShaft.objects.get(size__key="1070t50")

    assert (shaft.diameter, shaft.max_spans) == (50.8, [])
