import pytest

from catalog.models import Machine, ServiceFactor


def test_a_misspelt_machine_is_found_with_each_lines_factor(visit):
    page = visit("factors/", q="lobe blowr")
    assert page.rows[0] == ["Driven machine", "Lifelign", "Steelflex", "Wrapflex", "Lovejoy"]
    assert page.rows[1][1:] == ["1.25", "1.25", "1.25", "1.20"]
    assert "/?application=lobe-blower" in page.links


def test_every_machine_is_listed(visit):
    links = [link for link in visit("factors/").links if link.startswith("/?application=")]
    assert len(links) == Machine.objects.count()


def test_a_group_narrows_the_list(visit):
    page = visit("factors/", group="Blowers")
    assert "/?application=lobe-blower" in page.links
    assert "/?application=man-lift" not in page.links


@pytest.mark.parametrize(
    ("change", "expected"),
    [({"factor": 3}, "3.00 inherited"), ({"factor": None, "refer": True}, "Refer inherited")],
)
def test_a_line_that_lists_no_factor_inherits_the_most_severe(visit, change, expected):
    listings = ServiceFactor.objects.filter(machine__key="lobe-blower")
    listings.filter(series__key="lovejoy").delete()
    listings.filter(series__key="steelflex").update(**change)
    assert visit("factors/", group="Blowers").row("Lobe blower")[-1] == expected


def test_a_machine_that_carries_people_has_no_factor(visit):
    assert visit("factors/", q="man lift").row("Man lift") == ["Not approved: it carries people"]


def test_machines_are_named_and_numbered_in_portuguese(visit):
    page = visit("factors/", group="Blowers", lang="pt-br")
    assert page.row("Soprador de lóbulos") == ["1,25", "1,25", "1,25", "1,20"]


def test_no_match_points_to_the_load_classes(visit):
    page = visit("factors/", q="zzzzqqq")
    assert "No machine matches." in page.text
    assert page.row("Moderate shocks")[0] == "2.50"


def test_engine_and_peak_rules_are_given_for_each_line(visit):
    rows = visit("factors/", group="Blowers").rows
    assert ["Steelflex", "Refer", "+ 1", "+ 0.5", "2", "Table 5"] in rows
    assert ["Lifelign", "× 1", "× 1.5", "× 0.5", "Formula Selection Method"] in rows
    assert ["Wrapflex", "× 1", "× 2", "× 1", "Assumed: the maker publishes no rule"] in rows


def test_a_search_says_under_which_heading_a_catalog_lists_the_machine(visit):
    listings = ServiceFactor.objects.filter(machine__key="lobe-blower")
    listings.update(listed_as="")
    listings.filter(series__key__in=["lifelign", "wrapflex"]).update(listed_as="Lobe or vane")
    page = visit("factors/", q="lobe blower")
    assert "Listed as “Lobe or vane” for Lifelign, Wrapflex." in page.text
