import io

import pytest
from pypdf import PdfReader

from tests.selector.duties import BLOWER

pytestmark = pytest.mark.django_db


def test_it_answers_with_the_sheet_of_the_coupling_named(post):
    response = post("data-sheet?paper=letter", BLOWER | {"designation": "1080T10"})
    first_page = PdfReader(io.BytesIO(response.content)).pages[0]

    assert response["Content-Type"] == "application/pdf"
    assert "1080T10" in first_page.extract_text()
    assert first_page.mediabox.width == 8.5 * 72


@pytest.mark.parametrize("named", [{}, {"designation": "1075T10"}])
def test_it_needs_a_designation_that_exists(post, named):
    response = post("data-sheet", BLOWER | named)

    assert (response.status_code, list(response.json()["errors"])) == (422, ["designation"])


def test_an_unknown_paper_is_refused(post):
    response = post("data-sheet?paper=a0", BLOWER | {"designation": "1070T10"})

    assert (response.status_code, list(response.json()["errors"])) == (422, ["paper"])
