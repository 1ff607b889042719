from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from selector.quotes.models import Customer, Enquiry
from tests.selector.quotes.steps import BUYER, draft_of, issue, send_request

pytestmark = pytest.mark.django_db


def listed(desk, **query):
    return [row.company for row in desk.get("/desk/", query).context["page"].rows]


def test_search_and_filters(client, desk, engineer):
    request = send_request(client, company="Açúcar São João", email="mill@example.com")
    Enquiry.objects.filter(pk=request.pk).update(received=timezone.now() - timedelta(days=8))
    quote = issue(desk, draft_of(engineer))
    sugar, cement = "Açúcar São João", "Example Cement"

    assert listed(desk) == listed(desk, q="1070t10") == [cement, sugar]
    assert listed(desk, status="open") == listed(desk, status="?", page="x") == [cement, sugar]
    for query in ({"q": "JOAO acucar"}, {"status": "new"}, {"owner": "nobody"}, {"age": "7"}):
        assert listed(desk, **query) == [sugar]
    for query in ({"q": quote.number}, {"status": "issued"}, {"owner": "me"}):
        assert listed(desk, **query) == [cement]
    for query in ({"q": "%"}, {"q": "a\0b'"}, {"age": "30"}, {"page": "999999999"}):
        assert "Nothing matches" in desk.get("/desk/", query).text


def test_an_enquiry_is_given_to_a_colleague_in_sales_only(
    client, desk, engineer, django_user_model
):
    url = reverse("quotes:assign", args=[send_request(client).pk])
    outsider = django_user_model.objects.create_user("outsider")
    desk.post(url, {"owner": engineer.pk})

    assert desk.post(url, {"owner": outsider.pk}).status_code == 422
    assert Enquiry.objects.get().owner == engineer


def test_the_inbox_costs_the_same_queries_however_full(desk, engineer):
    def queries_after_adding(count):
        Enquiry.objects.bulk_create(Enquiry(stage="issued", owner=engineer) for _ in range(count))
        with CaptureQueriesContext(connection) as queries:
            desk.get("/desk/")
        return len(queries)

    assert queries_after_adding(1) == queries_after_adding(49)
    assert (len(listed(desk)), len(listed(desk, page=2))) == (40, 10)


def test_a_customer_has_a_history_and_a_usual_discount(client, desk):
    enquiry = send_request(client)
    url = enquiry.customer.get_absolute_url()
    page = desk.post(url, BUYER | {"usual_discount": "7.5"}, follow=True)
    draft = desk.post(reverse("quotes:new"), {"customer": enquiry.customer_id}, follow=True)

    assert page.context["page"].rows == [enquiry]
    assert draft.context["draft"].discount == 7.5
    assert url in desk.get("/desk/customers/?q=cement").text


@pytest.mark.parametrize(
    ("typed", "reason"), [({}, "Give a company"), ({"email": "BUYER@example.com"}, "Another")]
)
def test_a_customer_needs_a_name_and_an_address_of_its_own(desk, typed, reason):
    Customer.objects.create(**BUYER)
    assert reason in desk.post("/desk/customers/new/", {"usual_discount": "", **typed}).text
    assert Customer.objects.count() == 1
