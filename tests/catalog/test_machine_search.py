import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalog.machine_index import machine_index
from catalog.machine_search import Entry, MachineIndex
from catalog.models import Machine, ServiceFactor

pytestmark = pytest.mark.django_db


def found(query):
    return [hit.key for hit in machine_index().search(query)]


def good(query):
    return {hit.key for hit in machine_index().search(query, limit=None) if hit.good}


def keys(**conditions):
    return set(Machine.objects.filter(**conditions).values_list("key", flat=True))


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("maneuvering winch", "maneuvering-winch"),
        ("runout table reversing", "runout-table-reversing"),
        ("runout table non reversing", "runout-table-non-reversing-non-plugging"),
        ("belt conveyor", "belt-conveyor-uniformly-loaded"),
        ("lobe blower", "lobe-blower"),
        ("centrifugal pump constant speed", "centrifugal-pump-constant-speed"),
        ("stone crusher", "stone-crusher"),
        ("escalator", "escalator"),
        ("reciprocating compressor direct connected", "reciprocating-compressor-direct-connected"),
        ("screw feeder", "screw-feeder"),
        ("cooling tower fan", "cooling-tower-fan"),
        # The ordinary machine of its kind.
        ("pump", "centrifugal-pump-constant-speed"),
        ("conveyor", "belt-conveyor-uniformly-loaded"),
        ("generator", "generator-even-load"),
        ("vacuum", "vacuum-pump"),
        ("fire pump", "centrifugal-pump-constant-speed"),
        ("irrigation pump", "centrifugal-pump-constant-speed"),
        ("quarry conveyor", "belt-conveyor-uniformly-loaded"),
        # Still being typed.
        ("esc", "escalator"),
        ("pu", "centrifugal-pump-constant-speed"),
        ("conv", "belt-conveyor-uniformly-loaded"),
        ("lobe b", "lobe-blower"),
        ("screw com", "screw-compressor"),
        ("centrifg pu", "centrifugal-pump-constant-speed"),
        # Typos, plurals, order, case and accents.
        ("lobe blwer", "lobe-blower"),
        ("centrifgual pmup", "centrifugal-pump-constant-speed"),
        ("Crushers, STONE", "stone-crusher"),
        ("punch presses", "punch-press"),
        ("dinamometro", "dynamometer"),
        ("SOPRADORES DE LÓBULOS", "lobe-blower"),
        # Synonyms, and both languages at once.
        ("Roots blower", "lobe-blower"),
        ("ID fan", "induced-draft-fan-without-controls"),
        ("lift", "passenger-elevator"),
        ("correia transportadora", "belt-conveyor-uniformly-loaded"),
        ("britador stone", "stone-crusher"),
        ("paper calender", "paper-mill-calender"),
    ],
)
def test_the_machine_meant_comes_first(query, first):
    assert found(query)[0] == first


@pytest.mark.parametrize(
    "query", ["", " ", "?!", "xyzzy", "asdf qwer", "\x00\ud800", "Zone 4 unit B"]
)
def test_nonsense_finds_nothing(query):
    assert found(query) == []


def test_a_name_in_either_language_means_that_machine_alone():
    meant = {
        (machine.key, name): good(name)
        for machine in Machine.objects.all()
        for name in (machine.name, machine.name_pt)
    }

    assert {name: hits for (key, name), hits in meant.items() if hits != {key}} == {}


def test_every_synonym_means_its_machine():
    missed = [
        synonym
        for machine in Machine.objects.all()
        for synonym in f"{machine.synonyms},{machine.synonyms_pt}".split(",")
        if synonym and machine.key not in good(synonym)
    ]

    assert missed == []


@pytest.mark.parametrize(
    ("text", "factor"),
    [
        ("Belt conveyor", 1.0),
        ("Belt conveyor 3 north", 1.0),
        ("Cooling tower fan", 2.0),
        ("Stone crusher", 2.5),
        ("lobe blower ", 1.25),
        ("CENTRIFUGAL PUMP CONSTANT SPEED", 1.0),
        ("P-101 Pump, centrifugal, constant speed, motor 2", 1.0),
    ],
)
def test_a_clear_text_settles_on_one_factor(text, factor):
    rows = ServiceFactor.objects.filter(series__key="steelflex", machine__key__in=good(text))

    assert [row.factor for row in rows] == [factor] * len(good(text)) != []


@pytest.mark.parametrize(
    ("text", "group"),
    [
        ("pump", "Pumps"),
        ("bombas", "Pumps"),
        ("feed pump", "Pumps"),
        ("gear driven pump", "Pumps"),
        ("pump with gear reducer", "Pumps"),
        ("stone crusher drain pump", "Pumps"),
        ("fan", "Fans"),
        ("gas fan", "Fans"),
        ("Air compressor 2", "Compressors"),
    ],
)
def test_a_text_that_names_only_a_kind_means_all_of_that_kind(text, group):
    assert good(text) >= keys(group=group) != set()


def test_a_shared_synonym_means_all_who_share_it():
    assert good("Main Hyd Pump Motor 1") == {
        "gear-pump",
        "vane-pump",
        "reciprocating-pump-3-or-more-cylinders-single-acting",
    }


@pytest.mark.parametrize(
    "text",
    ["Paper shredder", "Cereal silo", "Heater", "Test bench", "cooling", "4", "Main drive", "stok"],
)
def test_a_resemblance_is_no_match(text):
    assert good(text) == set()


@pytest.mark.parametrize(
    "text",
    [
        "Escalator",
        "escalater",
        "Elevator 2",
        "Lift motor",
        "hoist",
        "Main hoist for personnel",
        "Passenger belt conveyor",
        "monta-cargas",
        "esteira",
    ],
)
def test_a_banned_machine_that_may_be_meant_is_good(text):
    assert good(text) & keys(not_approved=True)


@pytest.mark.parametrize("padding", [" x" * 30, " " * 1_000_000], ids=["words", "characters"])
def test_a_text_too_long_to_read_is_searched_but_not_trusted(padding):
    text = f"belt conveyor{padding} for passengers"

    assert "belt-conveyor-uniformly-loaded" in found(text)
    assert good(text) == set()


def test_the_limit_keeps_the_best_hits():
    every = machine_index().search("mill", limit=None)

    assert machine_index().search("mill") == every[:20] != every


def test_the_index_follows_the_catalog():
    assert found("zamboni") == []

    Machine.objects.create(name="Ice resurfacer", group="Other machines", synonyms="rink\nZamboni")

    assert good("zamboni") == {"ice-resurfacer"}


def test_an_empty_index_finds_nothing():
    assert MachineIndex([]).search("pump") == []


def test_equal_hits_keep_the_order_of_the_entries():
    entries = [Entry(key, (f"{key} pump",), (), "Pumps") for key in ("vane", "gear", "lobe")]

    assert [hit.key for hit in MachineIndex(entries).search("pump")] == ["vane", "gear", "lobe"]


@settings(max_examples=60)
@given(st.lists(st.text() | st.sampled_from(["pump", "non", "de", "mill", "2", "s", "conv"])))
def test_any_text_gives_distinct_hits_in_falling_order(parts):
    hits = machine_index().search(" ".join(parts))

    assert len({hit.key for hit in hits}) == len(hits)
    assert [hit.score for hit in hits] == sorted((hit.score for hit in hits), reverse=True)
