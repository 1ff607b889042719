"""The expected figures are read from the catalogs' service factor lists."""

import pytest

from catalog.models import Correction, LoadClass, Machine, ServiceFactor

pytestmark = pytest.mark.django_db

REFER = "refer"
UNLISTED = None
FALK = ("lifelign", "steelflex", "wrapflex")


def factors(name):
    rows = Machine.objects.get(name=name).factors.select_related("series")
    return {row.series.key: REFER if row.refer else row.factor for row in rows}


def names(**conditions):
    return set(Machine.objects.filter(**conditions).values_list("name", flat=True))


@pytest.mark.parametrize(
    ("name", "falk", "lovejoy"),
    [
        ("Aerator", 2.0, UNLISTED),
        ("Lobe blower", 1.25, 1.2),
        ("Stone crusher", 2.5, 3.0),
        ("Car dumper", 2.5, 2.0),
        ("Centrifugal pump, constant speed", 1.0, 1.0),
        ("Centrifugal pump, frequent speed changes under load", 1.25, 1.0),
        ("Gear pump", 1.25, 1.5),
        ("Reciprocating pump, 1 cylinder", 3.0, UNLISTED),
        ("Reciprocating pump, 2 cylinders, double acting", 1.75, 2.0),
        ("Reciprocating pump, 3 or more cylinders, single acting", 1.5, 1.5),
        ("Reciprocating pump, 3 or more cylinders, double acting", 1.5, 2.0),
        ("Belt conveyor, uniformly loaded", 1.0, 1.2),
        ("Belt conveyor, heavy duty or unevenly fed", 1.0, 1.5),
        ("Shaker conveyor", 3.0, 1.5),
        ("Oven conveyor", UNLISTED, 1.5),
        ("Screw feeder", 1.0, 1.5),
        ("Cooling tower fan", 2.0, UNLISTED),
        ("Cooling tower fan, forced draft", 2.0, 1.5),
        ("Induced draft fan, without controls", 2.0, UNLISTED),
        ("Main hoist", 1.75, 2.0),
        ("Maneuvering winch", 1.5, 2.0),
        ("Ball mill, spur gear drive", 2.0, 2.25),
        ("Runout table, reversing", 3.0, 2.5),
        ("Blooming mill feed rolls", 3.0, 3.5),
        ("Soaking pit cover, lift drive", 1.0, 3.0),
        ("Barking drum, cast tooth spur gear drive", 3.0, 2.0),
        ("Paper mill calender", 1.75, 2.0),
        ("Paper mill supercalender", 1.75, 1.5),
        ("Banbury or intensive mixer", 2.5, 2.0),
        ("Rubber mixing mill, refiner or sheeter, 5 or more in line", 1.75, 2.0),
        ("Dyeing machine", 1.25, 1.5),
        # Referrals.
        ("Reciprocating compressor, direct connected", REFER, 2.2),
        ("Reciprocating compressor, balanced opposed", REFER, 2.2),
        ("Cold strip mill", REFER, 2.0),
        ("Gang saw, reciprocating", REFER, UNLISTED),
        ("Knitting machine", REFER, UNLISTED),
        # Where a catalog is at odds with itself or with its sisters.
        ("Reciprocating compressor, flywheel and gear, 1 cylinder, single acting", 3.0, 2.2),
        ("Slabbing mill", REFER, 3.0),
        ("Steel mill slitter", 1.75, 3.0),
        ("Hammer mill", 1.75, 2.0),
        ("Grizzly screen", 2.0, UNLISTED),
        ("Water screen", 1.0, UNLISTED),
        ("Printing press", 1.5, 1.5),
        ("Log haul, incline", 2.0, 2.0),
        ("Billet unscrambler", 2.0, 2.5),
        ("Paper mill vacuum pump", 1.25, UNLISTED),
    ],
)
def test_each_line_keeps_its_own_factor(name, falk, lovejoy):
    listed = {**dict.fromkeys(FALK, falk), "lovejoy": lovejoy}

    assert factors(name) == {line: factor for line, factor in listed.items() if factor}


def test_machines_that_carry_people_are_not_approved():
    assert names(not_approved=True) == {
        "Passenger elevator",
        "Freight elevator",
        "Escalator",
        "Man lift",
        "Ski tow or lift",
        "Work lift platform",
    }


def test_only_banned_machines_have_no_factor():
    assert names(factors=None) == names(not_approved=True)


def test_falk_refers_the_machines_that_its_lists_and_footnote_name():
    referred = ServiceFactor.objects.filter(refer=True)

    assert {row.series.key for row in referred} == set(FALK)
    assert names(factors__refer=True) == {
        "Reciprocating compressor, direct connected",
        "Reciprocating compressor, without flywheel",
        "Reciprocating compressor, balanced opposed",
        "Gang saw, reciprocating",
        "Cold strip mill",
        "Temper mill",
        "Hot strip or sheet mill",
        "Reversing blooming mill",
        "Slabbing mill",
        "Rolling mill edger",
        "Merchant mill",
        "Rod or bar rolling mill",
        "Rolling mill shear or cropper",
        "Skelp mill",
        "Knitting machine",
    }


@pytest.mark.parametrize("word", ["conveyor", "crane", " hoist"])
def test_conveyors_cranes_and_hoists_ask_about_riders(word):
    unasked = names(name__icontains=word, may_carry_people=False)

    assert unasked <= {"Generator, hoist or railway service"}


@pytest.mark.parametrize("group", ["Cranes and hoists", "Metal rolling mills"])
def test_cranes_and_rolling_mills_warn_of_high_peaks(group):
    assert names(group=group, high_peaks=True) == names(group=group) != set()


def test_a_broader_entry_is_named():
    row = ServiceFactor.objects.get(machine__name="Temper mill", series__key="lovejoy")

    assert row.listed_as == "Metal rolling mills: cold mills"


def test_a_limit_on_a_factor_is_noted():
    assert "150%" in Machine.objects.get(name="Oil well pump").note


def test_every_machine_has_a_portuguese_name_of_its_own():
    portuguese = list(Machine.objects.values_list("name_pt", flat=True))

    assert "" not in portuguese
    assert len(set(portuguese)) == len(portuguese)


def test_load_classes_rise_to_a_referral():
    assert list(LoadClass.objects.values_list("key", "factor")) == [
        ("load-constant", 1.0),
        ("load-varying", 1.5),
        ("load-light-shock", 2.0),
        ("load-moderate-shock", 2.5),
        ("load-heavy-shock", 3.0),
        ("load-reversals", None),
    ]


@pytest.mark.parametrize(
    ("line", "machine", "printed", "used"),
    [
        ("lovejoy", "slabbing-mill", "1.75", "3.0"),
        ("lovejoy", "hammer-mill", "1.75", "2.0"),
        ("lovejoy", "reciprocating-compressor-balanced-opposed", "2.0", "2.2"),
        ("lifelign", "grizzly-screen", "1.0", "2.0"),
        ("lifelign", "log-haul-incline", "1.25", "2.0"),
    ],
)
def test_a_corrected_factor_says_what_was_printed(line, machine, printed, used):
    corrections = Correction.objects.filter(series__key=line, topic="service_factor")

    shown = [(row.printed, row.used) for row in corrections if machine in row.applies_to]

    assert shown == [(printed, used)]
