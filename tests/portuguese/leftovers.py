"""Finds what is still English on a Portuguese page or in a Portuguese document."""

import json
import re
from functools import cache
from html.parser import HTMLParser

from couplingsite.environment import ASSETS_DIR
from couplingsite.messages.updating import read_messages

WORD = re.compile(r"[^\W\d_]{3,}")
# Addresses, and names of files and folders.
NOT_PROSE = re.compile(r"\S*(?:@|/\S*/|\.(?:xlsx|pdf|com)\b)\S*")
PLACEHOLDER = re.compile(r"%\(\w+\)\w|\{\w+\}")
# Words that the translation has only in quoted commands, names and examples.
QUOTED = {"bolts", "table", "power", "lobe", "blower", "pumps", "gear", "couplings", "outside"}
UNITS = {"min"}
# Money groups its thousands with points, and has a decimal comma after them.
DECIMAL_POINT = re.compile(r"\d+\.(?![\d.]+,\d)\d+")


@cache
def english_words():
    """The words of the English messages and machine names that no Portuguese one has."""
    pairs = [(message.id, message.string) for message in read_messages("pt-br") if message.id]
    for path in (ASSETS_DIR / "fixtures/machines").glob("*.json"):
        rows = [row["fields"] for row in json.loads(path.read_text())]
        pairs += [(row["name"], row["name_pt"]) for row in rows if "name_pt" in row]
    english, portuguese = (
        set(WORD.findall(PLACEHOLDER.sub("", str(side)).lower()))
        for side in zip(*pairs, strict=True)
    )
    return (english - portuguese - UNITS) | QUOTED


class _Shown(HTMLParser):
    def __init__(self):
        super().__init__()
        self.texts = []

    def handle_starttag(self, tag, attrs):
        read_out = ("alt", "aria-label", "placeholder", "title", "label")
        self.texts += [value for name, value in attrs if name in read_out and value]

    def handle_data(self, data):
        self.texts.append(data)


def shown(html):
    parser = _Shown()
    parser.feed(html)
    return [" ".join(text.split()) for text in parser.texts if text.strip()]


def leftovers(texts, typed=()):
    """The texts with an English word or a decimal point, apart from what a user `typed`."""
    found = set()
    for text in texts:
        prose = NOT_PROSE.sub("", text)
        for own in typed:
            prose = prose.replace(own, "")
        words = english_words().intersection(WORD.findall(prose.lower()))
        if words := words | set(DECIMAL_POINT.findall(prose)):
            found.add(f"{sorted(words)} in {text[:120]!r}")
    return sorted(found)
