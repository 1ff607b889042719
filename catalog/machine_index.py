"""The search index of the driven machines in the database."""

from django.conf import settings
from django.utils import translation

from catalog.machine_search import Entry, MachineIndex
from catalog.models import Machine
from catalog.revision import cached_by_revision
from couplingsite.values.display import translated


@cached_by_revision
def machine_index() -> MachineIndex:
    # Order settles ties. The fixture files are numbered so that common machines load first.
    return MachineIndex(map(_entry, Machine.objects.order_by("is_industry", "pk")))


def _entry(machine: Machine) -> Entry:
    synonyms = f"{machine.synonyms},{machine.synonyms_pt}".replace("\n", ",").split(",")
    return Entry(
        key=machine.key,
        names=tuple(filter(None, (machine.name, machine.name_pt))),
        synonyms=tuple(filter(None, map(str.strip, synonyms))),
        group=" ".join(_in_language(machine.group, code) for code, _name in settings.LANGUAGES),
    )


def _in_language(words: str, language: str) -> str:
    with translation.override(language):
        return translated(words)
