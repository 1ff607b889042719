"""A case on each side of every limit. The figures are from the catalogs' tables."""
# ruff: noqa: E501  (a case reads best on one line)

import pytest

from tests.selector.engine.outcomes import check, result, verdict

pytestmark = pytest.mark.django_db


def both(diameter):
    return {"driver_shaft": diameter, "driven_shaft": diameter}


@pytest.mark.parametrize(
    ("designation", "name", "given", "field", "inside", "outside", "outcomes"),
    [
        ("1070T10", "torque", {}, "torque", "994 Nm", "995 Nm", "pass fail"),
        ("F 2", "torque", {}, "torque", "31500 lb-in", "31501 lb-in", "pass fail"),
        ("JIS-SS 450", "torque", {}, "torque", "74760 Nm", "74761 Nm", "pass fail"),
        ("1070T10", "speed", {}, "speed", 4125, 4126, "pass fail"),
        ("1070T10", "speed", {}, "max_speed", 4125, 4126, "pass fail"),
        ("1030G20", "speed", {}, "speed", 4400, 4401, "pass refer"),
        ("1030G20", "speed", {}, "speed", 6600, 6601, "refer fail"),
        ("C 3", "speed", {}, "speed", 9000, 9001, "refer fail"),
        ("F 3", "speed", {}, "speed", 4000, 4001, "pass fail"),
        ("1040G20", "driver_bore", {}, "driver_shaft", "160 mm", "161 mm", "pass fail"),
        ("1040G20", "driver_bore", {}, "driver_shaft", "5.75 in", "5.76 in", "pass fail"),
        ("1045G20", "driver_bore", {}, "driver_shaft", "6.75 in", "6.76 in", "pass fail"),
        ("1040G20", "driver_bore", {"reduced_key": True}, "driver_shaft", "6.5 in", "6.51 in", "caution fail"),
        ("1010G20", "driver_bore", {"puller_holes": True}, "driver_shaft", "38 mm", "39 mm", "pass fail"),
        ("1100T10", "driver_bore", {"fit": "interference-setscrew"}, "driver_shaft", "88.9 mm", "89 mm", "pass fail"),
        ("F 2", "driver_bore", {"fit": "interference-setscrew"}, "driver_shaft", "73 mm", "74 mm", "refer fail"),
        ("30R10", "driver_bore", {}, "driver_shaft", "73.025 mm", "73.1 mm", "pass fail"),
        ("C 7", "driver_bore", {}, "driver_shaft", "7.5 in", "7.51 in", "refer fail"),
        ("1250T10", "driver_bore", {}, "driver_shaft", "469 mm", "471 mm", "refer fail"),
        ("1060T10", "driver_bore", {"bushing": "taper-lock"}, "driver_shaft", "42 mm", "43 mm", "pass fail"),
        ("1070T10", "torque", {"bushing": "taper-lock"}, "torque", "808 Nm", "809 Nm", "pass fail"),
        ("20R10", "driver_bore", {"bushing": "qd"}, "driver_shaft", "1.938 in", "2 in", "pass fail"),
        ("1070T10", "gap", both("60 mm"), "gap", "2.7 mm", "2 mm", "pass caution"),
        # Two 76.2 mm hubs, each gripping 60 mm, and the 3.3 mm gap.
        ("1070T10", "gap", both("60 mm"), "gap", "35.7 mm", "36 mm", "caution fail"),
        ("1070T10", "gap", both("60 mm") | {"fit": "interference"}, "gap", "65.7 mm", "66 mm", "caution fail"),
        ("1025G20", "gap", both("98 mm"), "gap", "34 mm", "35 mm", "caution fail"),
        ("1025G20", "gap", both("98 mm"), "gap", "0.188 in", "6 mm", "pass caution"),
        ("C 2", "gap", both("2 in"), "gap", "0.5 in", "0.6 in", "pass caution"),
        ("1050T31", "gap", {}, "gap", "216 mm", "217 mm", "pass fail"),
        ("1020T31", "gap", {}, "gap", "3.5 in", "88 mm", "pass fail"),
        ("1015G52-FS", "gap", {"speed": 1170}, "gap", "2133 mm", "2134 mm", "pass fail"),
        # Halfway between 2133 mm at 1170 rpm and 1930 mm at 1430 rpm.
        ("1015G52-FS", "gap", {"speed": 1300}, "gap", "2031 mm", "2032 mm", "pass fail"),
        ("1015G52-FS", "gap", {"gap": "1000 mm"}, "speed", 1750, 1751, "pass refer"),
        ("1015G52-FS", "gap", {"machine_hubs": "rigid"}, "gap", "159 mm", "158 mm", "pass fail"),
        ("1015G52-FS", "gap", {}, "gap", "105 mm", "104 mm", "pass fail"),
        # The Lifelign table allows a 50.8 mm shaft 1549 mm at 1750 rpm.
        ("1070T50", "gap", {"speed": 1750}, "gap", "1530 mm", "1570 mm", "refer fail"),
        ("1110T10/G82", "gap", {}, "gap", "304.8 mm", "305 mm", "pass fail"),
        ("1025GL20-4", "slide", {}, "axial_travel", "12.4 mm", "12.5 mm", "pass fail"),
        ("1030GV52", "thrust", {}, "thrust", "4536 kg", "4537 kg", "pass fail"),
        ("1020G62", "brake", {}, "brake_torque", "1050 Nm", "1051 Nm", "pass fail"),
        # A 289 mm wheel reaches 30.5 m/s at 2015 rpm.
        ("1025G62", "rim_speed", {}, "speed", 2010, 2020, "pass refer"),
        ("1025G62", "rim_speed", {"motor_frame": "808"}, "speed", 1760, 1761, "pass fail"),
        ("1025G62", "wheel_torque", {"motor_frame": "808"}, "brake_torque", "745 Nm", "746 Nm", "pass fail"),
        ("70T63", "torque", {"service_factor": 2}, "brake_torque", "331 Nm", "332 Nm", "pass fail"),
        ("70T63", "caliper", {}, "holding_torque", "237 Nm", "238 Nm", "pass fail"),
        ("1025GR20", "shear", {}, "shear_torque", "8011 Nm", "8012 Nm", "pass fail"),
        ("1025GR20", "shear", {}, "shear_torque", "1062 Nm", "1061 Nm", "pass fail"),
        ("1025GR20", "setting", {"torque": "2000 Nm"}, "shear_torque", "2001 Nm", "2000 Nm", "caution fail"),
        ("CSHP 2", "shear", {}, "shear_torque", "20160 lb-in", "20161 lb-in", "refer fail"),
        ("50T41", "torque", {}, "slip_torque", "271 Nm", "272 Nm", "pass fail"),
        ("50T44", "torque", {}, "slip_torque", "33.9 Nm", "33 Nm", "pass fail"),
        ("1100T90", "flywheel", {}, "flywheel", "16", "18", "pass fail"),
        ("1100T90", "flywheel", {}, "flywheel", "14 in", "11-1/2", "pass refer"),
        ("1140T35", "outside_diameter", {}, "max_outside_diameter", "385.8 mm", "385 mm", "pass fail"),
        ("30R10", "outside_diameter", {"max_outside_diameter": "6 in"}, "cover", "steel", "nylon", "pass fail"),
        ("1070T10", "driver_shaft_length", both("60 mm"), "driver_shaft_length", "76.2 mm", "76 mm", "pass caution"),
        ("1070T10", "driver_shaft_length", both("60 mm"), "driver_shaft_length", "60 mm", "59 mm", "caution fail"),
        ("1070T10", "offset", {}, "offset", "0.41 mm", "0.42 mm", "pass fail"),
        ("1070T10", "angle", {}, "angle", 0.25, 0.26, "pass fail"),
        ("1025G52", "offset", {}, "offset", "0 mm", "0.01 mm", "pass fail"),
        ("1025GL20-1", "angle", {}, "angle", 0.5, 0.51, "pass fail"),
        ("1025G20", "misalignment", {"offset": "0.635 mm"}, "angle", 0.75, 0.76, "pass fail"),
        # 1000 mm × tan 0.75°
        ("1015G52-FS", "offset", {"gap": "1000 mm"}, "offset", "13 mm", "13.2 mm", "pass fail"),
        # 1000 mm less two 49.3 mm flex hubs and two 4 mm gaps, × tan 0.75°
        ("1015G52-FS", "offset", {"gap": "1000 mm", "machine_hubs": "rigid"}, "offset", "11.6 mm", "11.8 mm", "pass fail"),
        ("70T63", "driver_shaft_length", both("60 mm"), "driver_shaft_length", "60 mm", "59 mm", "caution fail"),
        ("1025G20", "temperature", {}, "temperature", "250 °F", "251 °F", "pass refer"),
        ("30R10", "temperature", {"service_factor": 1.75}, "temperature", "175 °F", "176 °F", "pass refer"),
        ("1025G20", "gap", {"rotor_end_float": "12 mm"}, "gap", "8 mm", "5 mm", "pass caution"),
        ("1025G32", "gap", {"gap": "127 mm"}, "sleeve_bearings", False, True, "pass caution"),
        # A 330.2 mm wheel is standard; the rim of a 600 mm one runs at 47 m/s.
        ("1025G62", "rim_speed", {"motor_frame": "808", "speed": 1500}, "brake_diameter", "13 in", "600 mm", "pass refer"),
        ("30R10", "temperature", {}, "temperature", "95 °C", "96 °C", "pass fail"),
        ("30R10", "temperature", {}, "temperature", "-40 °F", "-41 °C", "pass fail"),
        ("30R10", "temperature", {"service_factor": 1.75}, "temperature", "79 °C", "80 °C", "pass refer"),
        ("30R10", "temperature", {"temperature": "90 °C"}, "service_factor", 1.5, 1.6, "pass refer"),
        ("1025G20", "temperature", {}, "temperature", "121 °C", "122 °C", "pass refer"),
        ("1025G20", "end_float", {"sleeve_bearings": True}, "rotor_end_float", "4.78 mm", "4.7 mm", "pass refer"),
    ],
)  # fmt: skip
def test_each_side_of_a_limit(choose, designation, name, given, field, inside, outside, outcomes):
    found = [
        result(choose("T10", designation=designation, **given, **{field: value}), name)
        for value in (inside, outside)
    ]

    assert found == outcomes.split()


@pytest.mark.parametrize(
    ("designation", "name", "given", "field", "quiet", "loud", "outcome"),
    [
        ("1150T10", "driver_min_bore", {}, "driver_shaft", "108 mm", "107 mm", "refer"),
        ("1070T10", "bushing", {"bushing": "taper-lock"}, "service_factor", 1.74, 1.75, "fail"),
        ("1070T10", "bushing", {"bushing": "taper-lock"}, "reversing", False, True, "fail"),
        ("1070T10", "bushing", {"bushing": "taper-lock"}, "heavy_shock", False, True, "fail"),
        ("1070T70", "bushing", {}, "bushing", None, "taper-lock", "refer"),
        ("1025G20", "bushing", {}, "bushing", None, "taper-lock", "fail"),
        ("1025G20", "incline", {}, "incline", 10, 11, "caution"),
        ("1025G20", "slide", {}, "axial_travel", None, "20 mm", "refer"),
        ("1025GR20", "setting", {"torque": "1000 Nm"}, "shear_torque", "2250 Nm", "2249 Nm", "caution"),
        ("1025GR20", "setting", {"torque": "1000 Nm", "reversing": True}, "shear_torque", "3000 Nm", "2999 Nm", "caution"),
        ("50T41", "setting", {"torque": "100 Nm"}, "slip_torque", "150 Nm", "149 Nm", "caution"),
        ("70T63", "stopping", {"holding_torque": "100 Nm"}, "stopping", False, True, "refer"),
        ("30R10", "long_hubs", both("70 mm"), "starts_per_hour", 10, 11, "caution"),
        ("30R10", "long_hubs", both("70 mm"), "service_factor", 1.9, 2, "caution"),
        ("70T63", "wheel", {}, "brake_diameter", "12 in", "400 mm", "refer"),
        ("50T41", "peak_rule", {"torque": "100 Nm"}, "brake_torque", "150 Nm", "151 Nm", "caution"),
        ("50T44", "peak_rule", {"torque": "100 Nm"}, "peak_torque", "150 Nm", "151 Nm", "caution"),
        ("1025GR20", "peak_rule", {"shear_torque": "3000 Nm"}, "peak_torque", "3000 Nm", "3001 Nm", "caution"),
        ("1025G20", "slide", {}, "slides_per_hour", 0, 10, "refer"),
        ("50T44", "driven_bore", {}, "driven_shaft", None, "80 mm", "not-checked"),
        ("1100T90", "gap", {}, "gap", None, "50 mm", "not-checked"),
        ("1025G62", "wheel", {}, "brake_diameter", "289 mm", "288 mm", "fail"),
    ],
)  # fmt: skip
def test_a_check_speaks_only_past_its_limit(
    choose, designation, name, given, field, quiet, loud, outcome
):
    below, above = (
        choose("T10", designation=designation, **given, **{field: value}) for value in (quiet, loud)
    )

    assert name not in [found.name for found in below.checks]
    assert result(above, name) == outcome


def test_steelflex_lets_offset_and_angle_both_reach_their_limits(choose):
    candidate = choose("T10", designation="1070T10", offset="0.41 mm", angle=0.25)

    assert candidate.status == "ok"


def test_a_limit_that_the_catalog_does_not_print_is_not_checked(choose):
    assert result(choose("T10", temperature="60 °C"), "temperature") == "not-checked"


def test_a_spacer_names_the_nearest_stock_lengths(choose):
    made_to_order = check(choose("T10", designation="1020G32", gap="150 mm"), "gap")

    assert [length.value for length in made_to_order.text.values["stock"]] == [127, 178]


def test_the_fspcr_gives_its_drop_out_length(choose):
    candidate = choose("FSPCR", designation="FSPCR 2-1/2", gap="7.188 in")

    assert check(candidate, "drop_out").text.values["free"].value == pytest.approx(7)


@pytest.mark.parametrize(
    ("code", "frame", "expected"),
    [
        ("G20", "808", ("1025G20", "ok")),
        ("T10", "AC 18", ("1100T10", "ok")),
        ("R10", "604", ("50R10", "ok")),
        ("FMM", "808", ("FMM 2-1/2", "ok")),
        ("F", "808", ("F 2-1/2", "refer")),
        ("G62", "816", ("1040G62", "ok")),
    ],
)
def test_a_mill_motor_takes_the_smallest_hub_listed_for_its_taper(choose, code, frame, expected):
    assert verdict(choose(code, motor_frame=frame)) == expected


@pytest.mark.parametrize(("heavy", "setting"), [(False, 150), (True, 200)])
def test_the_slip_setting_rises_under_heavy_shock(choose, heavy, setting):
    assert choose("T41", torque="100 Nm", heavy_shock=heavy).selection_torque.base == setting


@pytest.mark.parametrize(("setting", "pins"), [("3203 Nm", 2), ("3204 Nm", 4)])
def test_the_shear_torque_sets_the_number_of_pins(choose, setting, pins):
    candidate = choose("GR20", designation="1025GR20", shear_torque=setting)

    assert check(candidate, "shear_pins").text.values["pins"] == pins


@pytest.mark.parametrize("code", ["GV82", "FSPCR", "GR20", "G63", "T50", "CFS"])
def test_a_missing_limit_is_never_a_pass(choose, code):
    assert choose(code).status == "refer"
