"""What the third step shows: the arrangements, and the candidates side by side."""

from typing import Any

from catalog.labels import ARRANGEMENT_PURPOSES, ARRANGEMENTS
from catalog.vocabulary import ORDINARY_ARRANGEMENTS, Arrangement
from selector.engine.candidate import Candidate
from selector.engine.fields import SPECIAL_FIELDS
from selector.engine.results import Status
from selector.engine.selection import select
from selector.report.facts import duty_facts
from selector.wizard import layout, tables
from selector.wizard.size_step import ways_forward
from selector.wizard.summary import summary
from selector.wizard.visit import Visit


def arrangements_context(visit: Visit) -> dict[str, Any]:
    chosen = visit.form.typed("arrangement")
    cards = [_arrangement_card(visit, arrangement, chosen) for arrangement in Arrangement]
    special = [card for card in cards if card["key"] not in ORDINARY_ARRANGEMENTS]
    return {
        "asked": visit.special_questions,
        "usual": [card for card in cards if card["key"] in ORDINARY_ARRANGEMENTS],
        "special": special,
        "special_chosen": next((card["title"] for card in special if card["key"] == chosen), None),
        "automatic": _arrangement_card(visit, None, chosen),
        "only_types": visit.form.typed("types"),
    }


def _arrangement_card(visit: Visit, arrangement: Arrangement | None, chosen: str) -> dict[str, Any]:
    """Choosing one drops the answers that only the others asked for."""
    own = SPECIAL_FIELDS.get(arrangement, ()) if arrangement else ()
    others = [name for name in visit.special_questions if name in layout.SPECIAL]
    dropped = dict.fromkeys(name for name in ("types", *others) if name not in own)
    return {
        "key": arrangement,
        "title": arrangement and visit.write.label(ARRANGEMENTS[arrangement]),
        "text": arrangement and visit.write.label(ARRANGEMENT_PURPOSES[arrangement]),
        "url": visit.url("type", arrangement=arrangement, **dropped),
        "decides": " ".join(("arrangement", *dropped)),
        "current": chosen == (arrangement or "") and not visit.form.typed("types"),
    }


def results_context(visit: Visit, column: str) -> dict[str, Any]:
    duty = visit.duty
    if duty is None:
        return summary(visit)
    candidates = list(select(duty, visit.catalog).candidates)
    if column:
        candidates = tables.sorted_by(column, candidates, visit.offer)
    rows = [
        tables.candidate_row(
            found,
            visit.offer,
            visit.write,
            visit.url(
                "size", designation=found.designation, show=None if found.size else found.type.code
            ),
        )
        for found in candidates
    ]
    nothing_suits = not any(found.can_be_offered for found in candidates)
    return {
        "rows": rows,
        "banned": any(found.status is Status.NOT_APPROVED for found in candidates),
        "nothing_suits": nothing_suits,
        "ways": ways_forward(visit, candidates) if nothing_suits else _hints(visit, candidates),
        "has_samples": any(row.is_sample for row in rows),
        "provisional": any(found.provisional for found in candidates),
        "torque": visit.write(duty.nominal_torque),
        "facts": duty_facts(duty, visit.write),
        "sorted": column or "weight",
        "sort_urls": {name: visit.url("type", sort=name) for name in tables.SORT_KEYS},
        "query": visit.query(),
    }


def _hints(visit: Visit, candidates: list[Candidate]) -> list[tuple[str, str]]:
    """Other arrangements that would serve better than what is listed."""
    hints = {
        visit.write(way.text): way.arrangement
        for found in candidates
        for way in found.suggestions
        if way.arrangement and found.can_be_offered
    }
    return [(text, visit.url("type", types=None, arrangement=key)) for text, key in hints.items()]
