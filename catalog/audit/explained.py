"""Findings that are true of the catalogs themselves, each with its reason."""

import tomllib
from functools import cache
from importlib.resources import files

from catalog.audit.findings import Finding


@cache
def explanations() -> dict[tuple[str, str, str, tuple[float, ...]], str]:
    """Reasons by the identity of the finding that they excuse."""
    listed = tomllib.loads(files("catalog.audit").joinpath("explained.toml").read_text("utf-8"))
    return {
        (entry["rule"], key, column, tuple(figures)): entry["reason"]
        for entry in listed["exception"]
        for key, column, *figures in entry["findings"]
    }


def explanation(finding: Finding) -> str | None:
    return explanations().get(finding.identity)
