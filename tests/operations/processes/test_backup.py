import gzip
import sqlite3
from contextlib import closing

import pytest

from tests.operations.processes.installations import Installation
from tests.operations.processes.visitor import Visitor
from tests.operations.processes.whole import assert_whole

DATA = ("auth_", "catalog_", "lists_", "prices_", "quotes_", "django_content_type")


def altered(backup, folder, sql):
    plain, packed = folder / "altered.sqlite3", folder / "altered.gz"
    plain.write_bytes(gzip.decompress(backup.read_bytes()))
    with closing(sqlite3.connect(plain)) as connection:
        connection.executescript(sql)
    packed.write_bytes(gzip.compress(plain.read_bytes(), 1))
    return packed


def test_a_round_trip_while_serving(installation, sample, tmp_path):
    backup, before = tmp_path / "backup.gz", installation.contents(*DATA)
    with installation.serving() as site:
        installation.manage("backup", backup)
        installation.query("UPDATE quotes_seller SET logo = ''")
        installation.query("UPDATE catalog_size SET rated_torque = 1")
        installation.query("UPDATE catalog_revision SET token = 'changed'")
        installation.query("DELETE FROM quotes_issueddocument")
        assert "412.50" not in Visitor().open(site.url + sample.facts["wizard_links"][0]).text

        installation.manage("restore", backup, "--no-input")

        assert installation.contents(*DATA) == before
        assert_whole(installation, site, sample.facts)
        desk = Visitor().sign_in(site)
        added = desk.submit(desk.open(f"{site.url}/desk/customers/new/"), {"company": "Newcomer"})
        assert added.status == 200
        assert installation.value("SELECT COUNT(*) FROM quotes_customer WHERE company = 'Newcomer'")
    assert backup.stat().st_mode & 0o077 == 0


def test_from_sqlite_to_postgresql_and_back(sample, sample_on_postgresql, tmp_path):
    sample_on_postgresql.manage("backup", tmp_path / "backup.gz")
    again = Installation(tmp_path)
    again.manage("restore", tmp_path / "backup.gz")

    def rows(installation):
        # PostgreSQL writes JSON in its own way, so it is compared as data.
        return [
            installation.query(f"SELECT {columns} FROM {table} ORDER BY 1")
            for table, columns in (
                ("quotes_issueddocument", "id, pdf, content ->> 'number'"),
                ("quotes_seller", "*"),
                ("prices_listprice", "*"),
                ("auth_user", "*"),
                ("catalog_size", "id, key, rated_torque"),
            )
        ]

    assert rows(again) == rows(sample.sqlite)
    counts = [{k: len(v) for k, v in one.contents(*DATA).items()} for one in (again, sample.sqlite)]
    assert counts[0] == counts[1]


def test_a_backup_is_of_one_moment(installation, tmp_path):
    write_midway = f"""
import threading
from django.core.management import call_command
from django.db import connection
from selector.quotes.models import Seller

def write_after_the_first_table(execute, sql, *more):
    if '"auth_user"."password"' in sql:
        writer = threading.Thread(target=lambda: Seller.objects.update(name="Renamed"))
        writer.start(), writer.join()
    return execute(sql, *more)

with connection.execute_wrapper(write_after_the_first_table):
    call_command("backup", {str(tmp_path / "backup.gz")!r})
"""
    installation.manage("shell", "--no-imports", "-c", write_midway)
    saved = Installation(tmp_path)
    saved.file.write_bytes(gzip.decompress((tmp_path / "backup.gz").read_bytes()))
    assert installation.value("SELECT name FROM quotes_seller") == "Renamed"
    assert saved.value("SELECT name FROM quotes_seller") == "Example Drives"


def test_a_restore_that_fails_late_changes_nothing(installation, sample, tmp_path):
    broken = altered(sample.backup, tmp_path, "DELETE FROM quotes_enquiry; DELETE FROM auth_user")
    before = installation.contents(*DATA)
    done = installation.try_to("restore", broken, "--no-input")
    assert "The restore failed. Nothing was changed." in done.stderr
    assert installation.contents(*DATA) == before


def test_an_older_backup_is_migrated_and_quote_numbers_go_on(installation, sample, tmp_path):
    older = altered(
        sample.backup,
        tmp_path,
        """DROP TABLE safety_usage; DROP TABLE safety_sharedkey;
        ALTER TABLE axes_accesslog DROP COLUMN session_hash;
        DROP TABLE axes_accessattemptexpiration;
        DELETE FROM django_migrations WHERE app = 'safety' OR (app = 'axes' AND name > '0009');
        UPDATE backup_label SET "release" = '0.9';
        UPDATE catalog_revision SET fixtures_digest = 'older';
        DELETE FROM catalog_shippedrow WHERE key = '1260t10';
        UPDATE quotes_seller SET name = 'The old name'""",
    )
    installation.query("UPDATE quotes_numberseries SET last = 57")

    installation.manage("restore", older, "--no-input")

    assert installation.value("SELECT name FROM quotes_seller") == "The old name"
    assert installation.value("SELECT last FROM quotes_numberseries") == 57
    # The older release never shipped this size, so this one adds it.
    assert installation.value("SELECT COUNT(*) FROM catalog_size WHERE key = '1260t10'") == 1


@pytest.mark.parametrize(
    "sql",
    [
        """UPDATE backup_label SET "release" = '10.0.0'""",
        "INSERT INTO django_migrations VALUES (999, 'quotes', '0999_later', '2099-01-01')",
    ],
    ids=["release", "migration"],
)
def test_a_newer_backup_is_refused(sample, tmp_path, sql):
    empty = Installation(tmp_path)
    assert "newer release" in empty.try_to("restore", altered(sample.backup, tmp_path, sql)).stderr
    assert empty.contents("") == {}


@pytest.mark.parametrize(
    "damage",
    [
        lambda whole: whole[:-4],
        lambda whole: whole[:50_000] + bytes([whole[50_000] ^ 1]) + whole[50_001:],
        lambda whole: gzip.compress(b"Designation,Price\n"),
        lambda whole: b"",
    ],
    ids=["cut short", "one bit", "another file", "empty"],
)
def test_a_damaged_file_is_refused(sample, tmp_path, damage):
    (tmp_path / "damaged.gz").write_bytes(damage(sample.backup.read_bytes()))
    empty = Installation(tmp_path)
    assert (
        "is damaged, or is not a backup" in empty.try_to("restore", tmp_path / "damaged.gz").stderr
    )
    assert empty.contents("") == {}


def test_nothing_is_overwritten_unasked(sample):
    done = sample.sqlite.try_to("restore", sample.backup)
    assert "Type yes to go on" in done.stdout
    assert "Nothing was changed" in done.stderr
    assert "never overwrites" in sample.sqlite.try_to("backup", sample.sqlite.file).stderr
