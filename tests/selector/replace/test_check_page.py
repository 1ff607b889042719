"""55 kW at 1500 rpm is 350.1 Nm. The 1060T is rated 684 Nm and the 1070T 994 Nm."""

import pytest

from catalog.models import Machine

pytestmark = pytest.mark.django_db

DUTY = {"power": "55 kW", "speed": "1500", "service_factor": "2", "go": "next"}


def check(client, designation, **changes):
    return client.get("/replace/check/", DUTY | {"designation": designation} | changes)


def test_a_coupling_that_is_too_small_fails_and_the_next_is_named(client):
    shown = check(client, "60T10").context
    assert (shown["designation"], shown["row"].status) == ("1060T10", "none")
    assert shown["actual_factor"] == "1.95"
    assert shown["smallest"].name == "1070T10"
    assert "replaces=1060T10" in shown["smallest_query"]


def test_a_failing_coupling_cannot_be_requested(client):
    page = check(client, "1060T10").text
    assert "Add the 1060T10" not in page
    assert "Add the 1070T10" in page


def test_an_oversized_coupling_passes_and_a_smaller_is_named(client):
    shown = check(client, "1090T10").context
    assert (shown["row"].status, shown["smallest"].name) == ("ok", "1070T10")
    assert shown["actual_factor"] == "10.65"  # 3730 Nm


def test_a_factor_just_short_is_not_rounded_up_to_the_one_needed(client):
    assert check(client, "1060T10", power="", torque="342.5 Nm").context["actual_factor"] == "1.99"


def test_the_shaft_can_set_the_smallest_size(client):
    assert check(client, "1070T10", driver_shaft="75 mm").context["smallest"].name == "1080T10"


def test_a_machine_that_carries_people_gets_no_size(client):
    banned = Machine.objects.filter(not_approved=True).first()
    response = check(client, "1090T10", application=banned.key)
    assert response.context["row"].status == "not-approved"
    assert "Add the" not in response.text


def test_a_stamp_without_its_type_offers_the_types(client):
    assert {"1070T10", "1070T20"} <= set(check(client, "1070T").context["may_be"])


def test_another_makers_size_points_to_its_equivalents(client):
    assert check(client, "Renold 2").context["equivalents_url"] == "/replace/?q=Renold+2"


def test_enter_in_an_unfinished_form_says_what_is_missing(client):
    form = client.get("/replace/check/", {"power": "55", "q": ""}).context["form"]
    assert {"designation", "speed"} <= set(form.errors)


def test_arriving_from_a_link_shows_no_faults(client):
    assert not client.get("/replace/check/", {"designation": "1045G20"}).context["form"].errors


def test_every_type_can_be_checked(client, guide):
    for type_ in guide.catalog.types.values():
        for size in type_.sizes[:1]:
            shown = check(client, size.designation).context
            assert shown.get("designation") == size.designation or shown["form"].errors


@pytest.mark.parametrize("label", ["Falk 45G, exposed bolts", "Falk 45G, bolt style not confirmed"])
def test_a_half_that_is_kept_keeps_its_lower_rating(client, label):
    # 267,750 lb-in is 30,252 Nm, against the new coupling's 42,000.
    response = check(client, "1045G20", replaces=label, power="", torque="20000 Nm", speed="100")
    assert response.context["actual_factor"] == "2.1"
    assert "own service factor on this duty is 1.51." in response.text
