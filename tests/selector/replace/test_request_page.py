import pytest

from selector.quotes.models import RequestItem

pytestmark = pytest.mark.django_db

URL = "/replace/request/?designation=1025G20&replaces=Renold+2-1/2,+exposed+bolts"
DUTY = {"power": "55 kW", "speed": "1500", "service_factor": "2", "go": "next"}


def test_a_replacement_goes_on_the_request_with_what_it_replaces(client):
    client.post(URL, DUTY)
    item = RequestItem.objects.get()
    assert (item.designation, item.replaces) == ("1025G20", "Renold 2-1/2, exposed bolts")


def test_one_that_fails_the_duty_is_not_added_and_the_checks_are_shown(client):
    response = client.post(URL, DUTY | {"speed": "100"}, follow=True)  # 10,504 against 7470 Nm
    assert response.context["smallest"].name == "1030G20"
    assert not RequestItem.objects.exists()


def test_no_duty_is_assumed(client):
    assert "speed" in client.post(URL, {"go": "next"}).context["form"].errors
    assert not RequestItem.objects.exists()


def test_searching_for_a_machine_adds_nothing(client):
    response = client.post(URL, DUTY | {"go": "", "q": "lobe blower"})
    assert response.context["machines"]
    assert not RequestItem.objects.exists()


def test_an_unknown_designation_goes_back_to_the_stamp(client):
    assert client.get("/replace/request/?designation=x").url == "/replace/"
