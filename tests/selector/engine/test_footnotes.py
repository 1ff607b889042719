"""What the catalogs say in footnotes and margins, and what an order must then state."""

import pytest

from couplingsite.values.display import Writer
from selector.report.facts import engineering_facts
from selector.report.hubs import order_description
from tests.selector.engine.outcomes import check, result, verdict

pytestmark = pytest.mark.django_db


def words(value):
    return Writer()(value).replace("\xa0", " ")


@pytest.mark.parametrize(
    ("code", "designation"),
    [
        ("GC02", "1025GC02"),
        ("GV20", "1025GV20"),
        ("GL20", "1025GL20-4"),
        ("G70", "1025G70"),
        ("T63", "90T63"),
        ("T70", "1090T70"),
    ],
)
def test_the_mill_motor_tables_do_not_cover_special_hubs(choose, code, designation):
    assert verdict(choose(code, motor_frame="808")) == (designation, "refer")


@pytest.mark.parametrize(
    ("code", "given", "expected"),
    [
        ("G32", {"torque": "135000 Nm"}, ("1070G32", "ok")),
        ("G32", {"torque": "135001 Nm"}, (None, "refer")),
        ("G32", {"driver_shaft": "290 mm", "gap": "400 mm"}, (None, "refer")),
        ("GV82", {"torque": "8185000 Nm"}, (None, "refer")),
        ("G32", {"torque": "8185001 Nm"}, (None, "none")),
        ("G32", {"torque": "135001 Nm", "speed": 2701}, (None, "none")),
        ("G32", {"torque": "135001 Nm", "gap": "100 mm"}, (None, "none")),
        ("G32", {"gap": "312 mm"}, (None, "none")),
        ("G31", {"torque": "74001 Nm"}, (None, "none")),
    ],
)
def test_large_sizes_that_are_named_but_not_printed_go_to_the_factory(
    choose, code, given, expected
):
    assert verdict(choose(code, **given)) == expected


@pytest.mark.parametrize(
    ("code", "inside", "outside"),
    [("CCS", "186 mm", "187 mm"), ("CCS", "6.625 in", "6.7 in"), ("FRR", "318 mm", "319 mm")],
)
def test_a_type_with_no_table_keeps_its_metric_and_inch_bores_apart(choose, code, inside, outside):
    statuses = [choose(code, driver_shaft=shaft).status for shaft in (inside, outside)]

    assert statuses == ["refer", "none"]


def test_only_the_shaft_between_the_hubs_adds_weight(choose):
    # The shortest span, 239 mm, is all hubs and gaps.
    assembly = choose("T10", designation="1110T10/G82", gap="300 mm").assembly

    assert assembly.weight.base == pytest.approx(125 + 0.0804 * (300 - 239), abs=0.05)


def test_a_brake_couplings_weight_is_said_to_leave_out_the_wheel(choose):
    facts = engineering_facts(choose("G62", designation="1025G62").assembly, Writer())
    weight = next(fact.value for fact in facts if fact.name == "weight")

    assert words(weight) == "29.5 kg, without the brake wheel or disc"


def test_too_much_offset_names_the_size_that_would_otherwise_do(choose):
    candidate = choose("T50", gap="300 mm", offset="2 mm", driver_shaft="50 mm")

    assert candidate.nearest.size.designation == "1050T50"
    assert [failure.name for failure in candidate.nearest.failures] == ["offset"]
    assert "floating shaft" not in words([way.text for way in candidate.suggestions])


def test_a_flywheel_adapter_says_when_no_engine_addition_was_made(choose):
    duty = {"application": "lobe-blower", "flywheel": 14}

    assert result(choose("T90", **duty), "engine") == "caution"
    assert result(choose("T90", **duty, driver="engine", cylinders=6), "engine") == "pass"


@pytest.mark.parametrize("code", ["T41", "T63"])
def test_a_method_that_takes_no_factor_says_so(choose, code):
    sentence = words(check(choose(code, service_factor=2), "service_factor").text)

    assert "does not multiply" in sentence


def test_keys_must_clear_an_element_when_the_shafts_stand_inside_it(choose):
    close, flush = (choose("R10", designation="30R10", gap=gap) for gap in ("1 in", "1.42 in"))

    assert "keys" in words(check(close, "gap").text)
    assert "keys" not in words(check(flush, "gap").text)


@pytest.mark.parametrize(
    ("designation", "given", "stated"),
    [
        ("1025G20", {"rotor_end_float": "12 mm"}, "shaft ends: 8 mm. With limited end float"),
        ("1025G62", {"motor_frame": "808"}, "330.2 mm, drawing 330159"),
        ("70T63", {"holding_torque": "200 Nm"}, "02-515-008"),
        ("70T63", {"brake_torque": "200 Nm", "stopping": True}, "stops the load: Yes"),
        ("1060T10", {"bushing": "taper-lock"}, "Maker of the bushings"),
    ],
)
def test_an_order_states_what_the_factory_needs(choose, catalog, designation, given, stated):
    assembly = choose("T10", designation=designation, **given).assembly

    assert stated in words(order_description(assembly, catalog, Writer()))


def test_wrapflex_says_that_an_occasional_peak_counts_in_full(choose):
    candidate = choose("R10", peak_torque="3000 Nm", peak_kind="occasional")

    assert candidate.selection_torque.base == 3000
    assert "counts in full" in words(check(candidate, "peak_kind").text)


@pytest.mark.parametrize(("gap", "ways"), [("574.5 mm", []), ("575 mm", ["floating-shaft"])])
def test_a_span_past_the_longest_printed_spacer_points_to_floating_shafts(choose, gap, ways):
    assert [way.arrangement for way in choose("FSPCR", gap=gap).suggestions] == ways


def test_a_bushing_that_is_not_made_points_to_straight_bores(choose):
    assert "straight-bored" in words(choose("T10", bushing="qd").suggestions[0].text)
