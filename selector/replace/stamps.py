"""From what is stamped on a worn coupling to the couplings that it may be."""

import re
import unicodedata
from dataclasses import replace
from difflib import get_close_matches

from catalog.designations import fold
from couplingsite.values.text import Text
from selector.replace.couplings import BOLTS, Reading
from selector.replace.guide import Entry, Guide, reading_of

LONGEST_STAMP = 100

_STYLES = {
    "exposed": re.compile(r"exposed|expostos?"),
    "shrouded": re.compile(r"shrouded|embutidos?"),
}
_FILLER = re.compile(
    r"\b(?:bolts?|parafusos?|with|com|de|old|gear|grid|flanged|continuous|sleeve|engrenagem|grade"
    r"|metal seal|steel mill|no|(?:10|200|1000) series|series|s[ée]rie)\b"
)


def read_stamp(stamp: str, guide: Guide, bolts: str = "") -> list[Reading]:
    """Every reading of the stamp. `bolts` is the style that the user has seen, if any."""
    text = _plain(stamp)
    said = [style for style, words in _STYLES.items() if words.search(text)]
    for words in (*_STYLES.values(), _FILLER):
        text = words.sub(" ", text)
    readings = [_with_style(entry.reading, entry.style) for entry in _entries(text, guide)]
    style = bolts or (said[0] if len(said) == 1 else "")
    possible = [reading for reading in readings if _may_have(reading, style)]
    return [_with_style(reading, style) for reading in possible or readings]


def similar_stamps(stamp: str, guide: Guide) -> list[str]:
    """Names to try when a stamp is worn or mistyped. None is ever taken for the answer."""
    folded = fold(_without_makers(_plain(stamp), guide)[0])
    names = {key: [found[1][0].designation] for key, found in guide.catalog.designations.items()}
    for key, entries in guide.stamps.items():
        names.setdefault(key, [entry.reading.coupling.name for entry in entries[:2]])
    close = get_close_matches(folded, names, n=4, cutoff=0.75)
    return list(dict.fromkeys(name for key in close for name in names[key]))


def _plain(stamp: str) -> str:
    # The signs go first, as normalising spells ™ out.
    return unicodedata.normalize("NFKC", re.sub("[®™]", " ", stamp[:LONGEST_STAMP])).casefold()


def _entries(text: str, guide: Guide) -> list[Entry]:
    if found := guide.catalog.find_designation(text):
        # Of a size made with either of two hubs, the larger is the safe one to replace.
        return [Entry(reading_of(guide.offers[found[1][-1].key]), frozenset())]
    rest, makers = _without_makers(text, guide)
    if guide.catalog.find_type(rest):
        # Folding would take the type G20 for the old size 20G.
        return []
    return [entry for entry in guide.stamps.get(fold(rest), ()) if makers <= entry.makers]


def _without_makers(text: str, guide: Guide) -> tuple[str, set[str]]:
    named = set()
    for maker in sorted(guide.makers):
        spelling = r"[\s-]?".join(map(re.escape, maker))
        text, count = re.subn(rf"(?<![a-z]){spelling}(?:['’]?s)?(?![a-z])", " ", text)
        if count:
            named.add(maker)
    return text, named


def _may_have(reading: Reading, style: str) -> bool:
    return not style or any(pattern.style == style for pattern in reading.coupling.patterns)


def _with_style(reading: Reading, style: str) -> Reading:
    coupling = reading.coupling
    if not (style and coupling.patterns):
        return reading
    patterns = tuple(pattern for pattern in coupling.patterns if pattern.style == style)
    clash = Text(
        "A coupling with this stamp does not have {bolts}, so no half is offered for it. Look at"
        " the stamp again, or measure the flange.",
        bolts=BOLTS[style],
    )
    notes = coupling.notes if patterns else (clash, *coupling.notes)
    return replace(reading, coupling=replace(coupling, patterns=patterns, notes=notes))
