"""Selection with nine more copies of every type, so that ten times as many are candidates."""

import gzip
import json

from catalog.models import CouplingType, Size
from catalog.revision import bump_revision
from tests.bench.measuring import medians, ratio
from tests.bench.visitor import Visitor

COPIES = 9


def measure(site):
    visitor = Visitor(site)
    before, candidates = _selection(visitor)
    for copy in "ABCDEFGHI"[:COPIES]:
        _copy_types(copy)
    after, more_candidates = _selection(visitor)
    assert more_candidates == candidates * (COPIES + 1)
    yield ratio("Selection from a catalog ten times as large", after, before, 10, "the shipped one")


def _selection(visitor):
    candidates = json.loads(gzip.decompress(visitor.select()))["candidates"]
    return medians({"select": visitor.select}, rounds=10, burst=20)["select"], len(candidates)


def _copy_types(letter):
    for type_ in CouplingType.objects.exclude(key__startswith="copy-"):
        sizes = list(Size.objects.filter(type=type_))
        type_.pk, type_.key, type_.code = None, f"copy-{letter}{type_.key}", type_.code + letter * 2
        CouplingType.objects.bulk_create([type_])
        for size in sizes:
            size.pk, size.type, size.key = None, type_, f"copy-{letter}{size.key}"
            size.designation += letter * 2
        Size.objects.bulk_create(sizes)
    bump_revision()
