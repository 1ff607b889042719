from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from catalog.audit import audit, unexplained
from catalog.audit.explained import explanations
from catalog.audit.findings import Tables
from catalog.audit.needs import NEEDED
from catalog.models import (
    BoreTolerance,
    Bushing,
    CouplingType,
    FloatingShaft,
    Hub,
    Machine,
    Size,
    StandardKey,
)
from catalog.vocabulary import Procedure
from couplingsite.values.display import say

pytestmark = pytest.mark.django_db


def found():
    findings = unexplained(Tables())
    assert all(say(finding.sentence) for finding in findings)
    return {(finding.rule, finding.row.key) for finding in findings}


def test_the_shipped_catalog_has_exactly_the_explained_findings():
    assert {finding.identity for finding in audit(Tables())} == explanations().keys()


def test_every_procedure_says_what_it_needs():
    assert NEEDED.keys() == set(Procedure)


@pytest.mark.parametrize(
    ("model", "key", "planted", "expected"),
    [
        (Size, "1070t10", {"rated_torque": 9940}, {("leap", "1070t10"), ("order", "1080t10")}),
        (Size, "1070t10", {"rated_torque": 99.4}, {("order", "1070t10")}),
        (
            Size,
            "1260t10",
            {"rated_torque": 9_320_000},
            {("leap", "1260t10"), ("stress", "1260t10")},
        ),
        (Size, "2090g20", {"rated_torque": 230_000}, {("order", "2090g20")}),
        (Size, "60t41-2", {"max_slip_torque": 40}, {("order", "60t41-2")}),
        (Size, "1070t10", {"max_speed": 41_250}, {("order", "1070t10")}),
        (Size, "1070t10", {"weight": 1.04}, {("order", "1070t10")}),
        (Size, "1070t10", {"hub_a_length": 67.2}, {("lengths", "1070t10")}),
        (Size, "1070t10", {"hub_a_diameter": 60}, {("wall", "1070t10")}),
        (Size, "1070t10", {"max_speed": None}, {("missing", "1070t10")}),
        (Size, "1070t10", {"designation": "80 T10"}, {("namesake", "1080t10")}),
        (Size, "1050t31", {"stock_lengths": [1270]}, {("stock", "1050t31")}),
        (CouplingType, "t10", {"procedures": ["torque", "thrust"]}, {("missing", "1070t10")}),
        (Hub, "steelflex-grid-1070", {"min_bore_mm": 76}, {("impossible", "steelflex-grid-1070")}),
        (Hub, "steelflex-grid-1070", {"max_bore_in": 1.5}, {("systems", "steelflex-grid-1070")}),
        (Hub, "steelflex-grid-1070", {"puller_mm": 87}, {("fitting", "steelflex-grid-1070")}),
        (Hub, "steelflex-grid-1070", {"name": "1060T"}, {("twin", "steelflex-grid-1070")}),
        (Hub, "lifelign-rigid-1055", {"max_bore_mm": 270}, {("twin", "steelflex-rigid-1055")}),
    ],
)
def test_a_planted_error_is_found(model, key, planted, expected):
    assert model.objects.filter(key=key).update(**planted) == 1

    assert expected <= found()


def test_planted_errors_in_the_smaller_tables_are_found():
    bushing, shaft = Bushing.objects.first(), FloatingShaft.objects.first()
    Bushing.objects.filter(pk=bushing.pk).update(max_bore=bushing.max_bore * 10)
    FloatingShaft.objects.filter(pk=shaft.pk).update(max_spans=[[1750, 2400], [540, 1300]])
    keys, tolerances = list(StandardKey.objects.all()), list(BoreTolerance.objects.all())
    keys[1].delete()
    tolerances[1].delete()
    Machine.objects.create(name="Perpetual motion", group="Other")

    assert found() == {
        ("bushing", bushing.key),
        ("spans", shaft.key),
        ("range", keys[2].key),
        ("range", tolerances[2].key),
        ("factor", "perpetual-motion"),
    }


def test_an_exception_lapses_when_its_figure_changes():
    Size.objects.filter(key="1050g72").update(outside_diameter=389.9)

    assert found() == {("order", "1050g72")}


def test_a_retired_size_is_not_audited():
    Size.objects.filter(key="1070t10").update(rated_torque=9940, retired=True)

    assert found() == set()


def test_the_gap_that_a_retired_size_leaves_is_no_leap():
    """From 1020T10 to 1040T10 the rating goes from 52 to 249 Nm, which is two steps."""
    Size.objects.filter(key="1030t10").update(retired=True)
    assert found() == set()

    Size.objects.filter(key="1020t10").update(rated_torque=5.2)
    assert found() == {("leap", "1040t10")}


def test_the_command_fails_only_on_an_unexplained_finding():
    call_command("audit_catalog", verbosity=2, stdout=(output := StringIO()))
    assert "Explained: The GV82 table has no speed column" in output.getvalue()

    Size.objects.filter(key="1070t10").update(max_speed=None)
    with pytest.raises(CommandError, match=" 1 unexplained"):
        call_command("audit_catalog", stdout=(output := StringIO()))
    assert output.getvalue().startswith("1070T10: Its allowed speed is missing.")
