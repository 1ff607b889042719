import json

import pytest
from django.core.exceptions import ValidationError

from catalog.loading import load_catalog, take_released
from catalog.models import Bushing, Conflict, CouplingType, Hub, ShippedRow, Size
from catalog.revision import current_revision

pytestmark = pytest.mark.django_db

LINE = {"name": "Acmeflex", "maker": "Acme", "design": "grid", "publication": "A-1"}
TYPE = {"series": ["acme"], "code": "AX", "name": "Acme grid", "shape": "grid", "source": "1"}
HUB = {"series": ["acme"], "name": "1", "kind": "grid", "max_bore_mm": 30, "source": "1"}


def size(designation, torque, hub="hub"):
    links = {"type": ["ax"], "hub_a": [hub]}
    return "size", links | {"designation": designation, "rated_torque": torque, "source": "1"}


FIRST = {
    "acme": ("series", LINE),
    "ax": ("couplingtype", TYPE),
    "hub": ("hub", HUB),
    "spare": ("hub", HUB | {"name": "2"}),
    "ax1": size("AX1", 100),
    "ax2": size("AX2", 200),
}


@pytest.fixture(autouse=True)
def release(tmp_path):
    """Loads the first release. Call it with a later one's changes; None withdraws a row."""

    def load(**changes):
        rows = [
            {"model": f"catalog.{row[0]}", "fields": {"key": key, **row[1]}}
            for key, row in (FIRST | changes).items()
            if row
        ]
        (tmp_path / "acme.json").write_text(json.dumps(rows))
        return dict(+load_catalog(tmp_path))

    # The real catalog stays in the database, as if admins had typed it.
    ShippedRow.objects.all().delete()
    assert load() == {"added": len(FIRST)}
    return load


def edit(model, key, **values):
    model.objects.filter(key=key).update(**values)


def sizes():
    return dict(Size.objects.filter(type__key="ax").values_list("key", "rated_torque"))


def conflicts():
    return dict(Conflict.objects.values_list("key", "reason"))


def add_size(key, designation):
    links = {"type": CouplingType.objects.get(key="ax"), "hub_a": Hub.objects.get(key="hub")}
    Size.objects.create(key=key, designation=designation, rated_torque=333, **links)


def test_a_restart_undoes_no_edit_or_deletion(release):
    edit(Size, "ax1", rated_torque=90)
    Size.objects.get(key="ax2").delete()
    revision = current_revision()

    assert release() == {}
    assert (sizes(), current_revision()) == ({"ax1": 90}, revision)


def test_a_release_is_silent_about_edits_to_rows_it_does_not_change(release):
    edit(Size, "ax1", rated_torque=90)
    Size.objects.get(key="ax2").delete()

    assert release(ax3=size("AX3", 400)) == {"added": 1}
    assert (sizes(), conflicts()) == ({"ax1": 90, "ax3": 400}, {})


def test_an_untouched_row_is_corrected_and_workers_are_told(release):
    revision = current_revision()

    assert release(ax1=size("AX1", 110)) == {"corrected": 1}
    assert sizes()["ax1"] == 110
    assert Size.objects.get(key="ax1").history.first().history_change_reason == "Release"
    assert current_revision() != revision


def test_an_edited_row_is_kept_and_listed_with_both_values(release):
    edit(Size, "ax1", rated_torque=90)

    release(ax1=size("AX1", 110))

    assert (sizes()["ax1"], conflicts()) == (90, {"ax1": "edited"})
    assert Conflict.objects.get().differences == {"rated_torque": {"kept": 90, "released": 110}}


def test_a_conflict_ends_when_a_release_agrees_with_the_admin(release):
    edit(Size, "ax1", rated_torque=90)
    release(ax1=size("AX1", 110))

    release(ax1=size("AX1", 90))

    assert conflicts() == {}


def test_a_withdrawn_size_is_retired_and_a_later_release_can_bring_it_back(release):
    assert release(ax2=None, spare=None) == {"removed": 2}
    assert Size.objects.get(key="ax2").retired
    assert not Hub.objects.filter(key="spare").exists()

    release()
    assert (Size.objects.get(key="ax2").retired, conflicts()) == (False, {})


def test_a_withdrawn_hub_stays_quietly_for_its_retired_sizes(release):
    assert release(ax1=None, ax2=None, hub=None) == {"removed": 2}
    assert Hub.objects.filter(key="hub").exists()


def test_a_withdrawn_row_takes_no_admins_row_with_it(release):
    spare = Hub.objects.get(key="spare")
    Bushing.objects.create(hub=spare, kind="qd", number="JA", max_bore=20, rated_torque=50)

    release(spare=None)

    assert (spare.bushings.count(), conflicts()) == (1, {"spare": "refused"})


def test_an_admins_row_with_the_same_key_is_kept(release):
    add_size("ax3", "AX3 special")

    release(ax3=size("AX3", 400))

    assert (sizes()["ax3"], conflicts()) == (333, {"ax3": "edited"})


@pytest.mark.parametrize("designation", ["AX3", "ax-3"])
def test_an_admins_row_with_the_same_designation_is_kept(release, designation):
    add_size("mine", designation)

    release(ax3=size("AX3", 400), ax4=size("AX4", 800))

    assert sizes() == {"ax1": 100, "ax2": 200, "mine": 333, "ax4": 800}
    assert conflicts() == {"ax3": "refused"}


def test_a_row_whose_parent_was_deleted_is_listed_and_cannot_be_taken(release):
    Hub.objects.get(key="spare").delete()

    release(ax3=size("AX3", 400, hub="spare"))

    with pytest.raises(ValidationError):
        take_released(Conflict.objects.get())
    assert conflicts() == {"ax3": "refused"}
    assert "ax3" not in sizes()


def test_released_figures_are_not_stored_under_an_admins_other_units(release):
    edit(CouplingType, "ax", torque_unit="lb-in")

    release(ax3=size("AX3", 400))

    assert conflicts() == {"ax3": "refused"}


def test_a_release_changes_units_only_where_no_admin_typed_a_figure(release):
    in_pounds = {"ax": ("couplingtype", TYPE | {"torque_unit": "lb-in"})}
    assert release(**in_pounds, ax1=size("AX1", 885), ax2=size("AX2", 1770)) == {"corrected": 3}

    edit(Size, "ax1", rated_torque=880)
    release()

    assert CouplingType.objects.get(key="ax").torque_unit == "lb-in"
    assert sizes() == {"ax1": 880, "ax2": 1770}
    assert conflicts() == {"ax": "refused", "ax1": "edited", "ax2": "refused"}


def test_taking_the_release_overwrites_an_edit_and_restores_a_deletion(release):
    edit(Size, "ax1", rated_torque=90)
    Size.objects.get(key="ax2").delete()
    release(ax1=size("AX1", 110), ax2=size("AX2", 220))
    assert conflicts() == {"ax1": "edited", "ax2": "deleted"}

    for conflict in Conflict.objects.all():
        take_released(conflict)

    assert (sizes(), conflicts()) == ({"ax1": 110, "ax2": 220}, {})


def test_taking_other_units_unpublishes_the_type(release):
    edit(Size, "ax1", rated_torque=90)
    release(ax=("couplingtype", TYPE | {"torque_unit": "lb-in", "published": True}))

    take_released(Conflict.objects.get())

    type_ = CouplingType.objects.get(key="ax")
    assert (type_.torque_unit, type_.published) == ("lb-in", False)


def test_taking_a_withdrawal_retires_the_edited_size(release):
    edit(Size, "ax2", rated_torque=190)
    release(ax2=None)
    assert not Size.objects.get(key="ax2").retired

    take_released(Conflict.objects.get())

    assert Size.objects.get(key="ax2").retired


def test_a_faulty_release_changes_nothing(release):
    with pytest.raises(ValueError, match="has no field"):
        release(ax1=size("AX1", 110), spare=("hub", HUB | {"colour": "red"}))

    assert sizes()["ax1"] == 100
