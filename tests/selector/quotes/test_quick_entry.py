import pytest

from selector.quotes.models import Quote
from tests.selector.quotes.steps import fields_of

pytestmark = pytest.mark.django_db

TYPED = {"power": "55", "speed": "1500", "driver_shaft": "60", "driven_shaft": "45"}


def enter(desk, url="/desk/quick/", headers=None, **typed):
    data = fields_of(desk.get(url)) | TYPED | {"q": "lobe blower"} | typed
    return desk.post(url, data, headers=headers)


def test_the_candidates_follow_what_is_typed_and_nothing_is_stored(desk, prices):
    page = enter(desk, headers={"HX-Request": "true"}).text
    assert all(words in page for words in ("Lobe blower", "1070T10", "€400.00"))
    assert "<html" not in page
    assert not Quote.objects.exists()


def test_one_line_after_another_joins_the_same_draft(desk, prices):
    next_page = enter(desk, take="1070T10", tag="B-101", quantity="2").url
    enter(desk, next_page, take="1080T10", power="132")

    lines = Quote.objects.get().lines.values_list("tag", "quantity", "list_price")
    assert list(lines) == [("B-101", 2, 400), ("", 1, 600)]


def test_a_machine_is_never_guessed_before_the_guess_is_shown(desk):
    page = enter(desk, q="pump", take="")
    assert "Several machines match" in page.text
    assert not Quote.objects.exists()

    desk.post("/desk/quick/", fields_of(page) | {"take": ""})
    assert "pump" in Quote.objects.get().lines.get().selection["summary"].lower()


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ({"take": "1020T10"}, "does not suit"),
        ({"take": "", "q": "escalator"}, "carry people"),
        (
            {"take": "", "q": "belt conveyor", "matched": "belt conveyor"},
            "whether people ever ride",
        ),
        ({"take": "", "speed": ""}, "Still needed"),
        ({"take": "", "quantity": "0"}, "greater than or equal to 1"),
        ({"take": "", "q": "zzqx\0"}, "No machine matches"),
        ({"take": "no\0thing"}, "no longer on offer"),
    ],
)
def test_what_cannot_be_added_says_why_and_keeps_the_typing(desk, typed, reason):
    page = enter(desk, **typed)
    assert reason in page.text
    assert fields_of(page)["power"] == "55"
    assert not Quote.objects.exists()
