"""Reads a coupling's name however it is spelt. Plain Python, for the engine's sake."""

import re
import unicodedata
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

_BRANDS = re.compile(
    r"rexnord|falk|lifelign|steelflex|wrapflex|lovejoy|sier[\s-]*bath|virtus"
    r"|(?<![a-z])(?:size|type|coupling|tamanho|tipo|acoplamento)(?![a-z])"
)
# Only eighths are sizes. A dot before anything else is a separator, as in 2.1/2 or 1.250T10.
_DECIMAL = re.compile(r"(?:(?<!\d)0?[.,](875)|(?<=\d)[.,](00?|50?|[27]5|[16]25|[38]75))(?![\d/])")
_SHORT_SIZE = re.compile(r"^(\d{2,3})(?=t)")
_SIZE_FIRST = re.compile(r"^(\d+(?:/\d)?)([a-z]+)$")


@lru_cache(maxsize=4096)
def fold(spelling: str) -> str:
    """Drops case, spaces, hyphens and makers' names, and gives old grid sizes their long form.

    >>> fold("Falk 70-T10") == fold("1070T10"), fold("f2½") == fold("Lovejoy F 2-1/2")
    (True, True)
    """
    text = unicodedata.normalize("NFKC", spelling.replace("®", "").replace("™", "")).casefold()
    text = _DECIMAL.sub(_as_fraction, _BRANDS.sub(" ", text).replace("\N{FRACTION SLASH}", "/"))
    text = re.sub(r"[^a-z0-9/]", "", text).strip("/")
    text = re.sub(r"/(?=[a-z])", "", text)
    text = _SHORT_SIZE.sub(lambda size: str(1000 + int(size[1])), text)
    return _SIZE_FIRST.sub(r"\2\1", text)


def _as_fraction(decimals: re.Match[str]) -> str:
    return str(Fraction(f"0.{decimals[1] or decimals[2]}") or "")


def fold_code(code: str) -> str:
    return re.sub(r"[^a-z0-9]", "", code.casefold())


def without_words(spelling: str, words: Iterable[str]) -> str:
    """Removes further names, such as those of a maker added in admin."""
    for word in words:
        spelling = re.sub(rf"(?<!\w){re.escape(word)}(?!\w)", " ", spelling, flags=re.IGNORECASE)
    return spelling
