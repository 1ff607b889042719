"""Pages through rows without counting them, which is the one cost that grows with the table."""

from typing import Any, NamedTuple

from django.db.models import QuerySet
from django.http import HttpRequest

from selector.quotes.models.customers import search_text
from selector.quotes.pages import whole_number

PAGE_SIZE = 40
_LONGEST_SEARCH = 100


class Slice(NamedTuple):
    rows: list[Any]
    previous: int | None
    next: int | None


def page_of(request: HttpRequest, rows: QuerySet[Any]) -> Slice:
    number = whole_number(request.GET.get("page", "")) or 1
    found = list(rows[(number - 1) * PAGE_SIZE : number * PAGE_SIZE + 1])
    has_more = len(found) > PAGE_SIZE
    return Slice(found[:PAGE_SIZE], number - 1 or None, number + 1 if has_more else None)


def searched(request: HttpRequest, rows: QuerySet[Any]) -> QuerySet[Any]:
    for word in search_text([request.GET.get("q", "")[:_LONGEST_SEARCH]]).split():
        rows = rows.filter(search__contains=word)
    return rows.defer("search")
