import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from hypothesis import given, settings
from hypothesis import strategies as st

from catalog.vocabulary import Arrangement
from selector.engine.fields import FIELDS
from selector.prices.samples import load_sample_prices
from selector.wizard.examples import EXAMPLES
from tests.selector.duties import BLOWER

pytestmark = pytest.mark.django_db

FACTOR, TYPE, SIZE = "/select/factor/", "/select/type/", "/select/size/"
DRIVE = {name: value for name, value in BLOWER.items() if name != "application"}
LIVE = {"HX-Request": "true"}


def words(response):
    return " ".join(unescape(re.sub("<[^>]*>", " ", response.text)).split())


def query_of(url):
    return dict(parse_qsl(urlsplit(url).query))


def designations(response):
    return re.findall(r'class="designation"[^>]*>([^<]+)', response.text)


def test_bare_numbers_take_the_unit_beside_them_and_the_link_keeps_it(client):
    typed = {"power": "75", "power_unit": "hp", "speed": "1780", "driver_shaft": "2 3/8 in"}

    response = client.get("/", typed | {"go": "next"})

    assert response.url.startswith(FACTOR)
    assert query_of(response.url) == {"power": "75 hp", "speed": "1780", "driver_shaft": "2.375 in"}


def test_a_fault_is_named_beside_its_field_and_what_was_typed_stays(client):
    response = client.get("/", {"power": "125-150", "speed": "1500", "gap": "<b>", "go": "next"})

    assert set(response.context["form"].errors) == {"power", "gap"}
    for kept in ('value="125-150"', 'value="1500"', 'value="&lt;b&gt;"'):
        assert kept in response.text
    assert 'aria-invalid="true"' in response.text


def test_the_first_page_finds_no_fault_before_anything_is_typed(client):
    assert not client.get("/").context["form"].errors


def test_the_live_summary_is_a_fragment_that_keeps_the_address_in_step(client):
    response = client.get("/", DRIVE, headers=LIVE)

    assert "<html" not in response.text
    assert "Running torque 350 Nm" in words(response)
    assert query_of(response["HX-Replace-Url"]) == DRIVE
    assert "HX-Request" in response["Vary"]


def test_a_motor_frame_fills_in_the_shaft(client):
    response = client.get("/", {"power": "15 kW", "speed": "1470", "motor_frame": "160L"})

    assert "42 mm" in words(response)


def test_the_search_shows_each_lines_factor(client):
    response = client.get(FACTOR, DRIVE | {"q": "stone crsher"})

    assert "Stone crusher Crushers and mills 2.50 2.50 2.50 3.00" in words(response)


def test_going_on_needs_a_machine_or_a_factor(client):
    response = client.get(FACTOR, DRIVE | {"go": "next"})

    assert "Choose the driven machine or a load class" in words(response)


def test_a_conveyor_must_say_whether_people_ride_it(client):
    conveyor = DRIVE | {"application": "belt-conveyor-uniformly-loaded", "go": "next"}

    assert "Please answer this" in words(client.get(FACTOR, conveyor))
    assert client.get(FACTOR, conveyor | {"carries_people": "false"}).url.startswith(TYPE)


def test_a_link_with_a_fault_leads_to_the_step_that_asks_for_it(client):
    assert client.get(SIZE, BLOWER | {"speed": "fast"}).url.startswith("/?")
    assert client.get(SIZE, DRIVE).url.startswith(FACTOR)


def test_a_link_to_a_size_no_longer_on_offer_keeps_the_rest_of_the_duty(client):
    response = client.get(SIZE, BLOWER | {"designation": "1075T10"}, follow=True)

    assert "That part of the link is left out" in words(response)
    assert 'value="55"' in response.text


def test_the_four_lines_stand_side_by_side_and_can_be_sorted(client):
    by_weight = designations(client.get(TYPE, BLOWER))
    by_diameter = designations(client.get(TYPE, BLOWER | {"sort": "diameter"}))

    assert {"1070T10", "1015G20", "30R10", "F 2"} <= set(by_weight)
    assert (by_weight[0], by_diameter[0]) == ("1015G10", "C 2-1/2")


@pytest.mark.parametrize("step", [TYPE, SIZE])
def test_prices_are_on_request_or_called_samples(client, step):
    assert "price on request" in words(client.get(step, BLOWER))
    load_sample_prices()
    assert "made-up samples and not an offer" in words(client.get(step, BLOWER))


def test_a_special_question_is_asked_only_with_its_arrangement(client):
    assert 'name="shear_torque"' not in client.get(TYPE, BLOWER).text
    assert 'name="shear_torque"' in client.get(TYPE, BLOWER | {"arrangement": "shear-pin"}).text


def test_a_half_typed_answer_does_not_throw_the_user_back_a_step(client):
    typing = BLOWER | {"arrangement": "brake", "brake_torque": "6x"}

    response = client.get(TYPE, typing, headers=LIVE)

    assert "HX-Redirect" not in response
    assert "Brake torque" in words(response)


@pytest.mark.parametrize(
    ("given", "arrangement"),
    [({"gap": "1500 mm"}, "floating-shaft"), ({"incline": "90"}, "vertical")],
)
def test_it_points_to_an_arrangement_that_would_serve_better(client, given, arrangement):
    ways = client.get(TYPE, BLOWER | given).context["ways"]

    assert [query_of(url)["arrangement"] for _text, url in ways] == [arrangement]


@pytest.mark.parametrize("arrangement", Arrangement)
def test_every_arrangement_leads_to_a_page_for_each_of_its_types(client, arrangement):
    listing = client.get(TYPE, BLOWER | {"arrangement": arrangement})
    rows = listing.context["rows"]

    assert rows
    for row in rows:
        assert client.get(row.url).context["candidate"].type is row.candidate.type


def test_a_duty_that_nothing_fits_gets_the_reason_and_a_way_forward(client):
    said = words(client.get(TYPE, BLOWER | {"max_outside_diameter": "50 mm"}))

    assert "No size can be named" in said
    assert "Outside diameter:" in said
    assert "Ask a sales engineer" in said


@pytest.mark.parametrize("step", [TYPE, SIZE])
def test_a_passenger_lift_gets_no_size_and_no_way_to_order(client, step):
    lift = client.get("/api/v1/applications?q=passenger+elevator").json()[0]["key"]

    response = client.get(step, BLOWER | {"application": lift, "service_factor": "3"})

    assert "carry people" in words(response)
    assert not re.search("T10|/request/add|/documents/quote", response.text)


def test_the_size_step_says_why_and_where_each_figure_is_from(client):
    said = words(client.get(SIZE, BLOWER | {"designation": "1070T10"}))

    assert "The next size down, 1060T10, fails on driver bore." in said
    assert "Required 438 Nm Allowed 994 Nm" in said
    assert "Falk Steelflex M421-110" in said
    assert "Key 18 × 11 mm" in said


def test_a_size_too_small_is_shown_as_failing_and_cannot_be_quoted(client):
    response = client.get(SIZE, BLOWER | {"designation": "1060T10"})

    assert response.context["row"].status == "none"
    assert "/documents/quote" not in response.text


def test_inch_display_converts_and_keeps_what_was_typed(client):
    said = words(client.get(SIZE, BLOWER | {"designation": "1070T10", "units": "inch"}))

    assert "3099 lb-in" in said
    assert "60 mm (2.362 in)" in said


@pytest.mark.parametrize(
    ("example", "printed"),
    list(zip(EXAMPLES, ["1070T10", "1025G20", "1040G20", "F 2-1/2", "50T41"], strict=True)),
)
def test_each_example_gives_its_catalogs_answer(client, example, printed):
    assert printed in designations(client.get(TYPE, example.duty))


def test_browsing_stores_nothing(client):
    with CaptureQueriesContext(connection) as queries:
        for step in ("/", FACTOR, TYPE, SIZE):
            assert client.get(step, BLOWER).status_code == 200

    assert {query["sql"].split()[0] for query in queries} == {"SELECT"}
    assert "sessionid" not in client.cookies


NAMES = st.sampled_from([*FIELDS, "q", "group", "sort", "show", "line", "replaces", "mark", "go"])
TYPED = st.text(max_size=8) | st.sampled_from(["1", "12 mm", "true", "1e999", "T63", "9" * 900])


@settings(max_examples=150)
@given(st.sampled_from(["/", FACTOR, TYPE, SIZE]), st.dictionaries(NAMES, TYPED, max_size=3))
def test_any_address_ends_on_a_page(client, step, changes):
    assert client.get(step, BLOWER | changes, follow=True).status_code == 200


@pytest.mark.parametrize("path", [FACTOR, "/replace/check/"])
def test_the_machine_already_chosen_does_not_pass_for_a_match(client, path):
    page = words(client.get(path, BLOWER | {"q": "xyzzy"}))

    assert page.count("No machine matches “xyzzy”") == 1
    assert "Lobe blower" in page


@pytest.mark.parametrize("search", ["gearbox", "Gear box", "speed reducer", "redutor"])
def test_a_search_for_a_gearbox_leads_to_the_drive_train(client, search):
    response = client.get(FACTOR, DRIVE | {"q": search})

    assert words(response).count("Search for the machine that it turns") == 1
    (link,) = re.findall(r'href="(/replace/train/\?[^"]+)', response.text)
    assert query_of(unescape(link))["power"] == "55 kW"
