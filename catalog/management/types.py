from django.core.management.base import CommandError

from catalog.designations import fold_code
from catalog.models import CouplingType
from catalog.readiness import ensure_ready


def type_named(code: str) -> CouplingType:
    ensure_ready()
    types = {fold_code(type_.code): type_ for type_ in CouplingType.objects.all()}
    if fold_code(code) not in types:
        codes = ", ".join(type_.code for type_ in types.values())
        raise CommandError(f"There is no type {code}. The types are: {codes}.")
    return types[fold_code(code)]
