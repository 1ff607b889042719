import gettext
import os

import pytest
from babel.messages import Catalog

from couplingsite.environment import ASSETS_DIR, BadSetting
from couplingsite.messages.compiling import compiled_messages
from couplingsite.messages.extracting import Found, find_messages, in_fixture, in_template
from couplingsite.messages.updating import faults, read_messages, translated_languages, update


@pytest.mark.parametrize("language", translated_languages())
def test_every_message_is_translated(language):
    found = list(faults(read_messages(language), find_messages(ASSETS_DIR)))
    advice = "Run `make messages`, then fill in the .po file (docs/translation.md):"
    assert not found, "\n".join([advice, *found])


@pytest.mark.parametrize(
    ("english", "translation", "flags", "fault"),
    [
        ("Bore", "", [], "Untranslated"),
        ("Bore", "Furo", ["fuzzy"], "Fuzzy"),
        ("Bore {size}", "Furo {tamanho}", [], "Placeholders"),
        ("Bore {size}", "Furo {size} }", [], "Placeholders"),
        ("Bore %(size)s", "Furo", [], "Placeholders"),
        ("Bore %(size)s", "Furo %(size)s, 5%", [], "Placeholders"),
        ("<b>Bore</b>", "<b>Furo", [], "Placeholders"),
        (("%(n)d bore", "%(n)d bores"), ("%(n)d furo", ""), [], "Untranslated"),
    ],
)
def test_a_faulty_translation_is_reported(english, translation, flags, fault):
    messages = Catalog("pt_BR")
    messages.add(english, translation, flags=flags)
    forms = english if isinstance(english, tuple) else (english,)
    (found,) = faults(messages, [Found("a.py", *forms)])
    assert found.startswith(fault)


def test_a_reworded_message_must_be_translated_afresh():
    messages, found = Catalog("pt_BR"), [Found("a.py", "It takes at most this")]
    messages.add("It takes at least this", "Aceita no mínimo isto")
    assert [fault.split(":")[0] for fault in faults(messages, found)] == [
        "Missing",
        "No longer used",
    ]
    update(messages, found)
    assert list(faults(messages, found)) == ["Untranslated: 'It takes at most this'"]


def test_every_way_of_marking_a_template_is_found():
    template = """
        {% translate "It's 5%" %} {% translate "Pass" context "check" %} {{ a|default:_("None") }}
        {% blocktranslate trimmed count n=rows %}One
          row{% plural %}{{ n }} rows{% endblocktranslate %} _("not marked")
    """
    assert [found[1:] for found in in_template(template, "a.html")] == [
        ("It's 5%%", None, None),
        ("Pass", None, "check"),
        ("None", None, None),
        ("One row", "%(n)s rows", None),
    ]


def test_a_fixture_gives_its_words_and_not_its_figures():
    fixture = """[{"model": "catalog.size", "fields": {"key": "a-size", "source": "Table 1",
        "details": {"Flange bolts": "8 × 0.25 in"}, "dimensions": {"A": 1.5}}}]"""
    assert [found.singular for found in in_fixture(fixture)] == ["Table 1", "Flange bolts"]


def write_po(sources, translation):
    path = sources / "pt_BR/LC_MESSAGES/django.po"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f'msgid "Bore"\nmsgstr "{translation}"\n')
    os.utime(path, (0, 0))


def compiled_bore(sources, folder):
    with (compiled_messages(sources, folder) / "pt_BR/LC_MESSAGES/django.mo").open("rb") as file:
        return gettext.GNUTranslations(file).gettext("Bore")


def test_compiled_messages_follow_their_source_whatever_its_date(tmp_path):
    sources, folder = tmp_path / "locale", tmp_path / "messages"
    for translation in ("Furo", "Vão"):
        write_po(sources, translation)
        assert compiled_bore(sources, folder) == translation
    assert [path.name for path in sources.rglob("*.*")] == ["django.po"]


def test_a_folder_that_cannot_be_made_is_named(tmp_path):
    write_po(tmp_path / "locale", "Furo")
    (tmp_path / "messages").touch()
    with pytest.raises(BadSetting, match="messages"):
        compiled_messages(tmp_path / "locale", tmp_path / "messages")
