"""Brings a language's .po file into line with the messages found, and says what it lacks."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from babel.messages import Catalog, Message
from babel.messages.pofile import read_po, write_po
from django.conf import settings
from django.utils.translation import to_locale

from couplingsite.environment import PACKAGE_DIR
from couplingsite.messages.extracting import Found

_PLACEHOLDER = re.compile(r"%\(\w+\)[a-z]|%[%sd]|\{\w*\}|[{}]|</?\w[^>]*>")
_PERCENT_SIGN = re.compile(r"%(?!\(\w+\)[sd])")


def translated_languages() -> list[str]:
    return [code for code, _name in settings.LANGUAGES if code != "en"]


def po_path(language: str) -> Path:
    return PACKAGE_DIR / "locale" / to_locale(language) / "LC_MESSAGES" / "django.po"


def read_messages(language: str) -> Catalog:
    if not po_path(language).exists():
        return Catalog(to_locale(language), project="Couplingsite", header_comment="", fuzzy=False)
    with po_path(language).open("rb") as file:
        return read_po(file, abort_invalid=True)


def write_messages(language: str, messages: Catalog) -> None:
    po_path(language).parent.mkdir(parents=True, exist_ok=True)
    with po_path(language).open("wb") as file:
        write_po(file, messages, width=0, include_lineno=False)


def update(messages: Catalog, found: Iterable[Found]) -> None:
    """Adds what is new, untranslated, and drops what is gone.

    Nothing is guessed from a similar message: "at least" and "at most" are very similar.
    """
    template = Catalog()
    for place, singular, plural, context in found:
        key = (singular, plural) if plural else singular
        template.add(key, locations=[(place, 0)], context=context)
    messages.update(template, no_fuzzy_matching=True, update_creation_date=False)
    messages.obsolete.clear()


def faults(messages: Catalog, found: Iterable[Found]) -> Iterator[str]:
    wanted = {(each.context, each.singular): each for each in found}
    held = {(each.context, _forms(each.id)[0]): each for each in messages if each.id}
    for key, each in wanted.items():
        if key not in held or (each.plural and each.plural not in _forms(held[key].id)):
            yield f"Missing: {each.singular!r} in {each.place}"
    for key, message in held.items():
        if fault := _fault(message) if key in wanted else "No longer used":
            yield f"{fault}: {key[1]!r}"
    for message in messages.obsolete.values():
        yield f"No longer used: {message.id!r}"


def _fault(message: Message) -> str | None:
    english, translations = _forms(message.id), _forms(message.string)
    if not all(translations):
        return "Untranslated"
    if message.fuzzy:
        return "Fuzzy"
    allowed = [_placeholders(form) for form in english]
    if any(_placeholders(form) not in allowed for form in translations):
        return "Placeholders or markup differ"
    return None


def _placeholders(text: str) -> tuple[set[str], bool]:
    """With whether a lone percent sign is left, which breaks a message that is filled in by %."""
    return set(_PLACEHOLDER.findall(text)), bool(_PERCENT_SIGN.search(text.replace("%%", "")))


def _forms(text: str | Iterable[str] | None) -> list[str]:
    return [text or ""] if text is None or isinstance(text, str) else list(text)
