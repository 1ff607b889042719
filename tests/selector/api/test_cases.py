"""Duties with known answers: the catalogs' worked examples, and model-labelled ones."""

import json
from pathlib import Path

import pytest

pytestmark = pytest.mark.django_db

DATA = Path(__file__).parents[2] / "data"
CASES = [
    case
    for name in ("common-types.json", "special-types.json")
    for case in json.loads((DATA / name).read_text())
]


@pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
def test_the_answer_is_the_expected_one(client, post, case):
    duty = dict(case["duty"])
    if words := case.get("application_search"):
        duty["application"] = client.get("/api/v1/applications", {"q": words}).json()[0]["key"]

    found = {item["type"]: item for item in post("select", duty).json()["candidates"]}

    for code, expected in case["expect"].items():
        for name, value in expected.items():
            is_number = isinstance(value, int | float)
            assert found[code][name] == (pytest.approx(value, rel=0.005) if is_number else value)
