"""Finds a size or a type by its name, however it is spelt."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_safe
from rapidfuzz import fuzz, process, utils

from catalog import labels
from catalog.designations import fold, without_words
from catalog.models import CouplingType
from catalog.pages.lines import type_cards
from catalog.pages.visit import (
    render_page,
    size_url,
    typed_query,
    units_of,
    units_query,
    visible_sizes,
    visible_types,
)
from couplingsite.values.display import translated

MOST_MATCHES = 24
MOST_GUESSES = 8
LEAST_LIKENESS = 70


@require_safe
def search(request: HttpRequest) -> HttpResponse:
    query, system = typed_query(request), units_of(request)
    cards = type_cards(visible_types(request))
    lines = {card["type"].series for card in cards}
    names = [name for line in lines for name in (line.name, line.maker)]
    wanted = fold(without_words(query, sorted(names, key=len, reverse=True)))
    columns = ("key", "designation", "variant", "type__name")
    rows = visible_sizes(request).select_related("type").only(*columns)
    all_sizes = [(fold(size.designation), size) for size in rows] if wanted else []
    all_types = [(fold(card["type"].code), card) for card in cards] if wanted else []

    sizes = [size for name, size in all_sizes if name == wanted]
    types = [card for name, card in all_types if name == wanted]
    if len(sizes) == 1 and not types:
        return redirect(size_url(sizes[0], system))
    if len(types) == 1 and not sizes:
        return redirect(reverse("catalog:type", args=[types[0]["type"].key]) + units_query(system))

    exact = bool(sizes or types)
    if not exact:
        described = [card for card in cards if _is_described(card["type"], query)]
        types = described or _near(wanted, all_types)
        sizes = [] if described else _near(wanted, all_sizes)
    context = {"query": query, "exact": exact, "sizes": sizes, "cards": types}
    return render_page(request, "search", context)


def _near(wanted: str, named: list[tuple[str, Any]]) -> list[Any]:
    """Names that hold what was typed, or failing that the ones most like it."""
    holding = [row for name, row in named if wanted in name]
    if holding:
        return holding[:MOST_MATCHES]
    alike = process.extract(
        wanted,
        [name for name, _row in named],
        scorer=fuzz.ratio,
        limit=MOST_GUESSES,
        score_cutoff=LEAST_LIKENESS,
    )
    return [named[place][1] for _name, _likeness, place in alike]


def _is_described(kind: CouplingType, query: str) -> bool:
    """Whether each word typed begins a word of the type's name, line or arrangement."""
    line = kind.series
    names = (translated(kind.name), line.name, line.maker, labels.ARRANGEMENTS[kind.arrangement])
    known = utils.default_process(" ".join(map(str, names))).split()
    typed = utils.default_process(query).split()
    return any(len(word) > 2 for word in typed) and all(
        any(name.startswith(word) for name in known) for word in typed
    )
