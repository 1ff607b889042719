"""The data sheet of a line of a request or a quote."""

from typing import Any

from django.utils import translation

from selector.quotes.models.customers import Contact
from selector.quotes.models.fields import Item
from selector.quotes.selections import Chooser, Chosen


def sheet_content(item: Item, chosen: Chosen, person: Contact, chooser: Chooser) -> dict[str, Any]:
    from selector.documents.data_sheet import data_sheet_content

    with translation.override(chooser.language):
        return data_sheet_content(chosen.duty, chosen.candidate, chooser.catalog, chooser.system)
