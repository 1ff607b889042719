import pytest

pytestmark = pytest.mark.django_db

ANY_PAGE = "/no-such-page/"


def test_a_link_switches_the_language_and_later_pages_keep_it(client):
    assert '<html lang="pt-br">' in client.get(ANY_PAGE, {"lang": "pt-br"}).text
    assert '<html lang="pt-br">' in client.get(ANY_PAGE).text
    assert '<html lang="en">' in client.get(ANY_PAGE, {"lang": "en"}).text


@pytest.mark.parametrize("query", [{}, {"lang": "de"}, {"lang": "\0"}])
def test_no_cookie_is_set_unless_an_offered_language_is_chosen(client, query):
    response = client.get(ANY_PAGE, query)
    assert '<html lang="en">' in response.text
    assert not response.cookies


def test_the_language_links_keep_the_rest_of_the_query(client):
    page = client.get(ANY_PAGE, {"power": "55 kW", "lang": "en"}).text
    assert 'href="?power=55+kW&amp;lang=pt-br"' in page
