from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from couplingsite.values.display import say
from couplingsite.values.reading import (
    find_unit,
    infer_decimal_mark,
    read_decimal,
    read_number,
    read_quantity,
    write_number,
    write_quantity,
)
from couplingsite.values.text import Refusal
from couplingsite.values.units import UNITS, Kind, Quantity

MARKS = [".", ",", None]
SPELLINGS = {
    (55, "kW"): ["55 kW", "55KW", " 55\u00a0kw ", "55 K.W.", "+55 kW", "55. kW", "5.5E+01 kW"],
    (7.5, "kW"): ["7.5 kW", "7,5 kW", "7,50kW"],
    (0.085, "kW"): ["0,085 kW", "0.085 kW", ".085 kW"],
    (750, "W"): ["750 W", "750 watts"],
    (2, "MW"): ["2 MW", "2 mW"],
    (75, "hp"): ["75 HP", "75bhp", "75 h.p."],
    (0.5, "hp"): ["1/2 hp", "½ hp"],
    (1 / 3, "hp"): ["1/3 hp", "⅓hp"],
    (7.5, "hp"): ["7-1/2 HP"],
    (100, "cv"): ["100 cv", "100 PS"],
    (17000, "Nm"): ["17 000 Nm", "17\u202f000 N.m", "17000 N·m", "17,000.0 nm", "17.000,0 N-m"],
    (1250000, "Nm"): ["1,250,000 Nm", "1.250.000 Nm", "1 250 000 N m"],
    (1250.125, "Nm"): ["1 250,125 Nm", "1,250.125 Nm"],
    (12, "kNm"): ["12 kNm", "12 kN·m"],
    (300, "lb-in"): ["300 in-lbs", "300 lb-in", "300 lbf·in", "300 inch pounds"],
    (300, "lb-ft"): ["300 ft·lbf", "300 lb ft", "300 ft/lbs"],
    (30, "kgf·m"): ["30 kgf·m", "30 kgfm", "30 kg.m"],
    (60, "mm"): ["60mm", "Ø60 mm", "⌀ 60 MM"],
    (6, "cm"): ["6 cm"],
    (1.2, "m"): ["1,2 m"],
    (3, "ft"): ["3 ft", "3'"],
    (2.375, "in"): [
        *["2-3/8 in", "2 3/8 in.", '2.3/8"', "2⅜”", "2-⅜″", "2 3⁄8''", "2,375 in", "2.375 pol"],
    ],
    (0.875, "in"): ['7/8"', "⅞ in"],
    (1500, "rpm"): [
        *["1500 RPM", "1500r/min", "1500 1/min", "1500 min-1", "1500 min⁻¹", "1 500/min"],
    ],
    (-20, "°C"): ["-20 °C", "−20ºC", "-20 c", "-20℃", "-20 deg C"],
    (104, "°F"): ["104°F", "104 F"],
    (0.5, "°"): ["1/2°", "0,5 graus", "0.5 deg"],
    (0, "mm"): ["0 mm", "-0 mm"],
    (5, "kN"): ["5 kN"],
    (500, "kgf"): ["500 kg", "500 kgf"],
    (500, "lbf"): ["500 lb", "500 lbf"],
}


@pytest.mark.parametrize(("expected", "spellings"), SPELLINGS.items())
def test_usual_spellings_read_alike_under_any_decimal_mark(expected, spellings):
    for typed in spellings:
        for mark in MARKS:
            read = read_quantity(typed, UNITS[expected[1]].kind, decimal_mark=mark)
            assert read[:2] == expected, typed


@pytest.mark.parametrize(
    ("raw", "unit", "mark", "value"),
    [
        ("1,500", "kW", ".", 1500),
        ("1,500", "kW", ",", 1.5),
        ("1.500", "kW", ".", 1.5),
        ("1.500", "kW", ",", 1500),
        ("1,780", "rpm", ".", 1780),
        ("1.780", "rpm", ",", 1780),
        ("2,375", "in", ".", 2.375),
        ("2-3/8", "in", None, 2.375),
        ("40°", "°F", ".", 40),
        (1.785, "rpm", None, 1.785),
        (55, "hp", ",", 55),
    ],
)
def test_a_bare_number_takes_the_default_unit_and_the_given_mark(raw, unit, mark, value):
    read = read_quantity(raw, UNITS[unit].kind, default_unit=unit, decimal_mark=mark)
    assert read == Quantity.of(value, unit)


@pytest.mark.parametrize(
    ("raw", "unit", "mark", "reason"),
    [
        ("1.780", "rpm", ".", "either 1780 or 1.78."),
        ("1,780", "rpm", ",", "either 1780 or 1,78."),
        ("1,125", "kW", None, "either 1125 or 1,1250."),
        ("1500,000", "Nm", ".", "two ways"),
        *[(raw, "rpm", ".", "single value") for raw in ("1760/1460", "1760 1460", "1,2,3")],
        *[
            (raw, "kW", ".", "single value")
            for raw in ("125-150 HP", "7.5x2", "11/15 kW", "55 kW (75 hp)", "2/4 hp", "1.2.3")
        ],
        *[(raw, "in", ".", "single value") for raw in ("1/0", "13/8", "1/3", "2'6\"", "1½2")],
        ("1/2 kW", "kW", ".", "only in inches and hp"),
        ("2-3/8", "mm", ".", "only in inches and hp"),
        ("55 mm", "kW", ".", "wrong kind of unit"),
        *[(raw, "kW", ".", "not a known unit") for raw in ("55 kVA", "10²", "55-", "5_")],
        *[
            (raw, "kW", ".", "Enter a number, such as 55 kW")
            for raw in ("", "nan", "inf", "kW", "５５", "٥٥", True, None, [55], float("nan"))
        ],
        (float("inf"), "kW", ".", "Enter a number"),
        *[(raw, "kW", ".", "too large") for raw in ("1e999", 10**400, 1e-300)],
        *[(raw, "kW", ".", "hidden character") for raw in ("5\x005", "55\ud800", "5\u200b5")],
        ("5" * 5000, "kW", ".", "too long"),
    ],
    ids=lambda value: ascii(value)[:20],
)
def test_what_cannot_be_read_is_refused_with_its_reason(raw, unit, mark, reason):
    with pytest.raises(Refusal) as refusal:
        read_quantity(raw, UNITS[unit].kind, default_unit=unit, decimal_mark=mark)
    assert reason in say(refusal.value.text)


@pytest.mark.parametrize("raw", ["55", 55])
def test_a_bare_number_with_no_default_is_asked_for_its_unit(raw):
    with pytest.raises(Refusal) as refusal:
        read_quantity(raw, Kind.POWER)
    assert say(refusal.value.text) == "Add the unit, as in 55 kW."


@pytest.mark.parametrize(
    ("raw", "value"), [("4,20", "4.20"), ("1.234,56", "1234.56"), (19.75, "19.75"), (0.1, "0.1")]
)
def test_money_keeps_its_exact_digits(raw, value):
    assert read_decimal(raw) == Decimal(value)


@pytest.mark.parametrize("raw", ["1.5 kW", "1/2", "50%"])
def test_a_plain_number_takes_no_unit_or_fraction(raw):
    with pytest.raises(Refusal):
        read_number(raw)


@pytest.mark.parametrize(
    ("heading", "kind", "unit"),
    [
        ("Rating( KW)", Kind.POWER, "kW"),
        ("Motor H.P.", Kind.POWER, "hp"),
        ("power_kw", Kind.POWER, "kW"),
        ("Potência [cv]", Kind.POWER, "cv"),
        ("kW/HP", Kind.POWER, None),
        ("Power", Kind.POWER, None),
        ("Motor shaft Ø mm", Kind.LENGTH, "mm"),
        ("Shaft dia in mm", Kind.LENGTH, "mm"),
        ("Shaft dia in (mm)", Kind.LENGTH, "mm"),
        ("Shaft (in.)", Kind.LENGTH, "in"),
        ('Shaft "', Kind.LENGTH, "in"),
        ("Gap in coupling", Kind.LENGTH, None),
        ("Torque in lb-ft", Kind.TORQUE, "lb-ft"),
        ("Torque (kN·m)", Kind.TORQUE, "kNm"),
        ("Torque (Nm x 1000)", Kind.TORQUE, None),
        ("Speed (1/min)", Kind.SPEED, "rpm"),
        ("R.P.M.", Kind.SPEED, "rpm"),
        ("Belt speed (m/min)", Kind.SPEED, None),
        ("Ambient ºF", Kind.TEMPERATURE, "°F"),
    ],
)
def test_a_heading_names_its_unit(heading, kind, unit):
    assert find_unit(heading, kind) == unit


@pytest.mark.parametrize(
    ("texts", "mark"),
    [
        (["1.450", "7,5"], ","),
        (["1,450", "18.5 kW"], "."),
        (["R$ 1.234,50"], ","),
        (["1,250,000"], "."),
        (["1.450", "55", "P-1.2", "01.02.2024", "2.5 ton crane", '2.3/8"'], None),
        (["7,5", "7.5"], None),
    ],
)
def test_a_files_other_numbers_show_its_decimal_mark(texts, mark):
    assert infer_decimal_mark(texts) == mark


@given(
    st.text() | st.text("0123456789.,/- e+½\"'kWin°") | st.floats() | st.integers(),
    st.sampled_from(sorted(UNITS)),
    st.sampled_from(MARKS),
)
def test_anything_is_either_read_or_refused_in_words(raw, unit, mark):
    try:
        read = read_quantity(raw, UNITS[unit].kind, default_unit=unit, decimal_mark=mark)
    except Refusal as refusal:
        assert say(refusal.text).encode()
    else:
        assert read_quantity(write_quantity(read), read.kind) == read


@pytest.mark.parametrize("mark", MARKS)
@given(
    st.floats(1e-15, 1e15) | st.integers(-(10**7), 10**7).map(lambda number: number / 1000),
)
def test_written_values_read_back_the_same(mark, value):
    assert read_number(write_number(value), decimal_mark=mark) == value
    for unit in UNITS:
        quantity = Quantity.of(value, unit)
        assert read_quantity(write_quantity(quantity), quantity.kind, decimal_mark=mark) == quantity
