from dataclasses import replace

import pytest
from django.db import DatabaseError

from couplingsite.sheets import Row, Sheet, read_pasted
from selector.lists import storage
from selector.lists.models import PENDING, EquipmentList, ListRow, Workbook
from selector.lists.selecting import RowSelector

pytestmark = pytest.mark.django_db


def started(count):
    sheets = read_pasted("Machine,kW,RPM\n" + "Lobe blower,55,1500\n" * count)
    listed = storage.create_list("plant.csv", sheets)
    storage.start(listed, replace(listed.layout, types=("T10",)))
    return listed


def test_an_upload_that_fails_at_its_last_step_leaves_nothing(monkeypatch):
    def fail(*_arguments, **_options):
        assert ListRow.objects.exists()
        raise DatabaseError

    monkeypatch.setattr(Workbook, "save", fail)
    rows = [Row(1, ["kW", "RPM"]), Row(2, [4.0, 1450.0])]
    with pytest.raises(DatabaseError):
        storage.create_list("plant.xlsx", [Sheet("One", rows), Sheet("Two", rows)])
    assert not EquipmentList.objects.exists()
    assert not ListRow.objects.exists()


def test_work_carries_on_from_what_the_database_holds():
    token = started(storage.BATCH + 5).token
    for left in (5, 0):
        storage.work(EquipmentList.objects.get(token=token), seconds=0)
        assert ListRow.objects.filter(status=PENDING).count() == left


def test_a_batch_takes_a_few_queries_not_one_a_row(django_assert_max_num_queries):
    listed = started(storage.BATCH)
    RowSelector(listed.layout)
    with django_assert_max_num_queries(12):
        storage.work(listed, seconds=0)


def test_work_begun_before_a_correction_is_not_saved_after_it(monkeypatch):
    listed, real = started(1), RowSelector.answer

    def interrupted(*arguments):
        storage.correct(listed, {2: {"power": "110 kW"}})
        return real(*arguments)

    with monkeypatch.context() as patch:
        patch.setattr(RowSelector, "answer", interrupted)
        storage.work(listed, seconds=0)
    assert listed.rows.get().status == PENDING
    storage.work(listed, seconds=0)
    assert listed.rows.get().answer.duty["power"] == "110 kW"
