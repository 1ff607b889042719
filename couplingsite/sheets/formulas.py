"""CSV cannot mark a cell as text, so text that a spreadsheet would run gets an apostrophe."""

import re

_FORMULA = re.compile(r"['\s]*[=+\-@]")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+(?:[.,][0-9]+)?")


def guard(text: str) -> str:
    """
    >>> guard("==1+1"), guard("-20"), unguard(guard("'@home"))
    ("'==1+1", '-20', "'@home")
    """
    return f"'{text}" if _FORMULA.match(text) and not _NEGATIVE_NUMBER.fullmatch(text) else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
