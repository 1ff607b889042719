import socket
from contextlib import contextmanager
from http.client import HTTPConnection

import pytest

from selector.management.commands import serve
from tests.operations.processes.installations import Installation, on_cluster
from tests.operations.processes.visitor import Visitor
from tests.servers import free_port

PRODUCTION = {
    "COUPLINGSITE_SITE_URL": "https://shop.example.com",
    "COUPLINGSITE_TRUSTED_PROXIES": "127.0.0.1",
}


def ask(site, path, **headers):
    """Follows no redirect, so that nothing leaves this machine."""
    connection = HTTPConnection(site.url.removeprefix("http://"), timeout=60)
    connection.request("GET", path, headers={k.replace("_", "-"): v for k, v in headers.items()})
    response = connection.getresponse()
    connection.close()
    return response


@contextmanager
def database_lost(installation):
    if installation.settings:
        name = installation.database_name
        on_cluster(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        on_cluster(
            f"SELECT pg_terminate_backend(pid, 9000) FROM pg_stat_activity WHERE datname = '{name}'"
        )
        yield
        on_cluster(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")
    else:
        moved = installation.file.rename(installation.folder / "moved")
        yield
        assert not installation.file.exists()
        moved.rename(installation.file)


def test_a_lost_database_is_said_plainly_and_the_site_recovers(installation):
    with installation.serving() as site:
        admin, paths = Visitor().sign_in(site), ["/healthz", "/api/v1/types", "/", "/desk/"]
        with database_lost(installation):
            pages = [admin.open(site.url + path) for path in paths]
            assert admin.open(f"{site.url}/static/css/site.css").status == 200
        assert [page.status for page in pages] == [503] * 4
        assert pages[1].headers["Content-Type"] == "application/json"
        assert "The site cannot reach its database." in pages[2].text
        assert [admin.open(site.url + path).status for path in paths * 2] == [200] * 8


def test_the_production_set_up_is_clean_and_insists_on_https(sample):
    checked = sample.sqlite.try_to("check", "--deploy", "--fail-level", "WARNING", **PRODUCTION)
    assert "no issues (0 silenced)" in checked.stdout

    with sample.sqlite.serving(**PRODUCTION) as site:
        plain = ask(site, "/lists/", Host="shop.example.com", X_Forwarded_Ssl="on")
        secure = ask(site, "/lists/", Host="shop.example.com", X_Forwarded_Proto="https")
    assert (plain.status, plain.headers["Location"]) == (301, "https://shop.example.com/lists/")
    assert secure.status == 200
    assert "Secure" in secure.headers["Set-Cookie"]
    assert "max-age=15552000" in secure.headers["Strict-Transport-Security"]


def test_a_plain_server_believes_no_proxy_and_refuses_what_is_too_long(sample):
    with sample.sqlite.serving(COUPLINGSITE_HOSTS="works.example") as site:
        claimed = ask(site, "/?lang=en", Host="works.example", X_Forwarded_Proto="https")
        long_line = Visitor().open(f"{site.url}/?q={'x' * 8200}")
        large_body = Visitor().open(f"{site.url}/lists/", bytes(22 * 1024 * 1024))
    assert claimed.status == 200
    assert "Secure" not in claimed.headers["Set-Cookie"]
    assert "Request Line is too large" in long_line.text
    assert "larger than the limit of 20 MB" in large_body.text


def test_a_taken_port_is_named_before_anything_is_set_up(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = Installation(tmp_path).try_to("serve", "--port", port)
    assert f"Port {port} is in use" in done.stderr
    assert done.stdout == ""


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("DATABASE_URL", "postgres://me:hush@/db?host={folder}", "cannot be reached"),
        ("DATABASE_URL", "me:hush@host/db", "DATABASE_URL must be like"),
        ("COUPLINGSITE_TRUSTED_PROXIES", "nginx", "lists addresses"),
        ("COUPLINGSITE_SITE_URL", "shop.example.com", "must be like https://"),
        ("COUPLINGSITE_RATE_LIMITS", "enabled", "must be on or off"),
    ],
)
def test_a_bad_setting_is_said_plainly(tmp_path, name, value, said):
    settings = {name: value.format(folder=tmp_path)}
    done = Installation(tmp_path).try_to("serve", "--port", free_port(), **settings)
    assert done.returncode == 1
    assert said in done.stderr
    assert "Traceback" not in done.stderr
    assert "hush" not in done.stderr


def test_a_database_of_a_newer_release_is_left_alone(installation):
    installation.query("INSERT INTO django_migrations VALUES (999, 'lists', '0999', '2099-01-01')")
    assert "newer release" in installation.try_to("serve", "--port", free_port()).stderr


def test_missing_pango_is_warned_of(monkeypatch):
    monkeypatch.setattr("selector.documents.pdf._loads", lambda _library: False)
    [warning] = serve.warnings_for("127.0.0.1")
    assert "apt install libpango" in warning
