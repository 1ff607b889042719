import gzip
import json

import pytest

from couplingsite import __version__
from tests.operations.processes.installations import Installation
from tests.operations.processes.whole import assert_whole
from tests.operations.sample_site import RELEASES

KEPT = sorted(path.stem for path in RELEASES.glob("*.json"))


def test_this_release_has_kept_a_database():
    assert __version__ in KEPT


@pytest.mark.parametrize("release", KEPT)
def test_the_database_of_each_release_opens_whole(release, tmp_path):
    installation = Installation(tmp_path)
    installation.file.write_bytes(
        gzip.decompress((RELEASES / f"{release}.sqlite3.gz").read_bytes())
    )
    with installation.serving() as site:
        assert_whole(installation, site, json.loads((RELEASES / f"{release}.json").read_text()))
