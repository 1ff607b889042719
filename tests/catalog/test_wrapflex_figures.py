"""Figures read from the Wrapflex catalog's text, apart from the extraction that made the rows."""

import pytest

from catalog.models import Bushing, Hub, MillMotorHub, MotorFrame, Size

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(("code", "rows"), [("R10", 12), ("R31", 11), ("R35", 11)])
def test_each_type_has_every_printed_row(code, rows):
    assert Size.objects.filter(type__code=code).count() == rows


@pytest.mark.parametrize(
    ("key", "figures"),
    [
        ("2r10", {"rated_torque": 100, "weight": 0.804, "offset_operating": 0.02}),
        ("30r10", {"rated_torque": 4600, "min_gap": 0.078, "max_gap": 1.42, "inertia": 52}),
        ("50r10", {"outside_diameter": 9.41, "steel_cover_diameter": 9.13, "weight": 78.8}),
        ("50r10", {"steel_cover_weight": 82.9, "default_fit": "clearance"}),
        ("60r10", {"weight": 146, "steel_cover_weight": None, "default_fit": "interference"}),
        ("40r31", {"min_gap": 5, "max_gap": 12.25, "stock_lengths": [5, 7.25, 9.75]}),
        ("70r31-1110t-hub", {"weight": 265, "inertia": 3620, "stock_lengths": []}),
        ("30r35", {"drop_out_deduction": 0.67, "hub_a_length": 2.28, "hub_b_length": 2.38}),
    ],
)
def test_sizes_hold_the_printed_figures(key, figures):
    assert Size.objects.values(*figures).get(key=key) == figures


@pytest.mark.parametrize(
    ("key", "figures"),
    [
        ("5r31", {"rated_torque": 550, "max_speed": 4500, "min_gap": 3.19, "max_gap": 9.25}),
        ("5r31", {"sleeve_diameter": 3.01, "outside_diameter": 3.39, "steel_cover_diameter": 3.39}),
        ("60r35", {"rated_torque": 35500, "stock_lengths": [6.359]}),
        ("50r35", {"stock_lengths": [4.745, 4.826, 6.076, 6.201]}),
        ("20r35", {"min_gap": 3.01, "stock_lengths": [3.13, 3.386, 3.5, 3.937, 4.255]}),
        ("80r35-1120t-hub", {"gap": 0.25}),
    ],
)
def test_misprinted_and_shifted_figures_are_put_right(key, figures):
    assert Size.objects.values(*figures).get(key=key) == figures


@pytest.mark.parametrize(
    ("key", "bore"),
    [("wrapflex-elastomer-80", 7.25), ("wrapflex-shaft-1110", 5.5), ("wrapflex-shaft-1130", 6.75)],
)
def test_a_bore_printed_twice_takes_the_lower_limit(key, bore):
    hub = Hub.objects.get(key=key)

    assert (hub.max_bore_in, hub.max_bore_mm) == (bore, None)


def test_every_shaft_hub_names_the_steelflex_hub_of_its_size():
    hubs = Hub.objects.filter(series__key="wrapflex", kind="shaft")

    assert len(hubs) == 11
    for hub in hubs:
        assert hub.twin.key == hub.key.replace("wrapflex", "steelflex")


@pytest.mark.parametrize(
    ("hub", "kind", "printed"),
    [
        ("wrapflex-elastomer-40", "qd", ("SF", 0.5, 2.938, 9100)),
        ("wrapflex-elastomer-80", "taper-lock", ("5050", 2.438, 5.313, 126000)),
        ("wrapflex-shaft-1080", "taper-lock", ("2525", 0.75, 2.5, 11300)),
        ("wrapflex-shaft-1110", "taper-lock", ("3535", 1.19, 3.5, 44800)),
    ],
)
def test_bushings_have_their_own_bores_and_ratings(hub, kind, printed):
    bushings = Bushing.objects.values_list("number", "min_bore", "max_bore", "rated_torque")

    assert bushings.get(hub__key=hub, kind=kind) == printed


def test_a_mill_motor_lists_its_hubs_and_warns_of_the_tight_one():
    rows = MillMotorHub.objects.filter(frame__key="aise-806", hub__series__key="wrapflex")

    assert {row.hub.name: "socket" in row.note for row in rows} == {
        "50R": True,
        "60R": False,
        "70R": False,
    }


@pytest.mark.parametrize(
    ("frame", "small_end", "large_end", "length"),
    [("802", 1.438, 1.75, 3), ("804", 1.635, 2, 3.5), ("814", 3.729, 4.25, 5)],
)
def test_metric_mill_motor_tapers_agree_with_the_inch_table(frame, small_end, large_end, length):
    row = MotorFrame.objects.get(standard="AISE", frame=frame)

    assert [row.taper_small_end, row.shaft_diameter, row.shaft_length] == pytest.approx(
        [small_end * 25.4, large_end * 25.4, length * 25.4], abs=0.06
    )
