"""Two servers with a data folder each, started at the same moment on one empty PostgreSQL."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from email import message_from_bytes, policy
from threading import Barrier
from types import SimpleNamespace
from urllib.parse import urlencode

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.operations.processes.installations import Installation, on_postgresql
from tests.operations.processes.visitor import Visitor
from tests.selector.quotes.steps import BLOWER, BUYER, pdf_text


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    options = {"wait": False, "COUPLINGSITE_RATE_LIMITS": "on"}
    with on_postgresql(tmp_path_factory.mktemp("one")) as database:
        elsewhere = Installation(tmp_path_factory.mktemp("two"), database.settings)
        with (
            database.serving("--sample-prices", **options) as one,
            elsewhere.serving("--sample-prices", **options) as two,
        ):
            one.wait_until_healthy(), two.wait_until_healthy()
            logs = one.log.read_text() + two.log.read_text()
            password = re.search(r"shown only now: (\S+)", logs)[1]
            admin = Visitor().sign_in(one, password=password)
            yield SimpleNamespace(one=one, two=two, database=database, logs=logs, admin=admin)


def send_request(site):
    visitor = Visitor()
    form = visitor.open(f"{site.url}/lists/")  # Any form gives a CSRF token.
    collection = visitor.submit(form, to=f"{site.url}/request/add/?{urlencode(BLOWER)}")
    return visitor.submit(collection, BUYER | {"action": "send"}).url.removeprefix(site.url)


def test_the_database_is_set_up_once(pair):
    assert pair.logs.count("Catalog rows:") == pair.logs.count("Created the user admin") == 1
    assert "Traceback" not in pair.logs
    assert pair.database.value("SELECT COUNT(*) FROM auth_user") == 1
    assert pair.database.value("SELECT COUNT(*) FROM prices_pricelist") == 1


def test_a_login_on_one_holds_on_the_other(pair):
    keys = {(site.folder / "secret-key").read_text() for site in (pair.one, pair.two)}
    assert len(keys) == 2
    assert pair.admin.open(f"{pair.two.url}/desk/").url == f"{pair.two.url}/desk/"


def test_a_reset_link_from_one_works_on_the_other(pair):
    pair.database.query("UPDATE auth_user SET email = 'admin@example.com'")
    visitor, earlier = Visitor(), set(pair.one.folder.glob("mail/*"))
    visitor.submit(visitor.open(f"{pair.one.url}/password/"), {"email": "admin@example.com"})
    [file] = set(pair.one.folder.glob("mail/*")) - earlier
    body = message_from_bytes(file.read_bytes(), policy=policy.default).get_content()
    path = re.search(r"/password/\S+", body)[0]
    assert "new_password1" in visitor.open(pair.two.url + path).text


def test_a_catalog_edit_on_one_appears_on_the_other(pair):
    def rating(site):
        duty = json.dumps(BLOWER | {"types": ["T10"]}).encode()
        answer = Visitor().open(f"{site.url}/api/v1/select", duty)
        return json.loads(answer.text)["candidates"][0]["rated_torque_nm"]

    assert rating(pair.one) == rating(pair.two) == 994
    type_ = pair.database.value("SELECT id FROM catalog_couplingtype WHERE key = 't10'")
    form = pair.admin.open(f"{pair.one.url}/admin/catalog/couplingtype/{type_}/import/")
    file = SimpleUploadedFile("sizes.csv", b"Designation,Torque rating (Nm)\n1070T10,990\n")
    pair.admin.submit(pair.admin.submit(form, {"file": file}), {"confirmed": "on"})
    assert rating(pair.two) == 990


def test_quotes_issued_at_once_get_distinct_numbers_and_open_anywhere(pair):
    sites, links, forms = [pair.one, pair.two] * 4, [], []
    for site in sites:
        links.append(send_request(site))
        enquiry = pair.database.value("SELECT MAX(id) FROM quotes_enquiry")
        desk = f"{site.url}/desk/enquiries/{enquiry}/"
        editor = pair.admin.submit(pair.admin.open(desk), to=f"{desk}draft/")
        forms.append(pair.admin.open(f"{editor.url}issue/"))
    together = Barrier(len(forms))

    def issue(form):
        together.wait()
        return re.search(r"Q-\d{4}-\d{4}", pair.admin.submit(form).text)

    with ThreadPoolExecutor(len(forms)) as pool:
        assert all(pool.map(issue, forms))

    pdfs = [
        Visitor().open(f"{other.url}{link}quote/0/").content
        for other, link in zip(reversed(sites), links, strict=True)
    ]
    serials = [re.search(r"Q-\d{4}-(\d{4})", pdf_text(pdf))[1] for pdf in pdfs]
    assert sorted(map(int, serials)) == list(range(1, 9))


def test_a_rate_limit_is_shared_and_exact(pair):
    def ask(site):
        return Visitor().open(f"{site.url}/api/v1/data-sheet", b"{}").status

    with ThreadPoolExecutor(8) as pool:
        statuses = list(pool.map(ask, [pair.one, pair.two] * 155))
    downloaded = 300 - statuses.count(422)  # Another test may have fetched its eight PDFs.
    assert downloaded in (0, 8)
    assert statuses.count(429) == 10 + downloaded
