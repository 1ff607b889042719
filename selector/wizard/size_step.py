"""Everything that the last step shows of one candidate."""

from typing import Any

from selector.documents.drawing import section_svg
from selector.engine.candidate import Candidate
from selector.engine.duty import Duty
from selector.engine.picking import judge, pick
from selector.engine.results import NOT_CHECKED
from selector.report.checks import cautions, check_row, check_rows
from selector.report.facts import duty_facts, engineering_facts, load_lines, torque_facts
from selector.report.hubs import hub_facts
from selector.report.labels import STATUSES
from selector.wizard.tables import candidate_row
from selector.wizard.visit import Visit

SIZES_BELOW, SIZES_ABOVE = 1, 3


def checks_context(duty: Duty, candidate: Candidate, write: Any) -> dict[str, Any]:
    """For wizard/parts/checks.html. Checks that only lack an input are folded away."""
    rows = check_rows(duty, candidate, write)
    return {
        "checks": [row for row in rows if row.result != NOT_CHECKED],
        "unchecked": [row for row in rows if row.result == NOT_CHECKED],
    }


def size_context(visit: Visit, duty: Duty, candidate: Candidate) -> dict[str, Any]:
    write, assembly, smaller = visit.write, candidate.assembly, candidate.smaller
    named = {"designation": candidate.designation} if assembly else {"types": candidate.type.code}
    context = {
        "candidate": candidate,
        "row": candidate_row(candidate, visit.offer, write),
        "query": visit.query(**named),
        "duty_facts": duty_facts(duty, write),
        "cautions": cautions(candidate, write),
        "ways": ways_forward(visit, [candidate]),
        "loads": load_lines(candidate, write),
        "torque_facts": torque_facts(duty, candidate, write),
        "smaller_failures": [check_row(check, write) for check in smaller.failures]
        if smaller
        else [],
        **checks_context(duty, candidate, write),
    }
    if assembly is None:
        return context
    alternative = candidate.alternative
    return context | {
        "drawing": section_svg(assembly, visit.system),
        "hubs": hub_facts(assembly, visit.catalog, write),
        "engineering": engineering_facts(assembly, write),
        "ladder": _neighbours(visit, duty, candidate),
        "alternative_url": alternative and visit.url("size", designation=alternative.designation),
    }


def ways_forward(visit: Visit, candidates: list[Candidate]) -> list[tuple[str, str]]:
    """Each suggestion once, with a link to what it points at."""
    ways = {}
    for way in (way for candidate in candidates for way in candidate.suggestions):
        url = ""
        if way.type_code:
            url = visit.url("size", designation=None, types=None, show=way.type_code)
        elif way.arrangement:
            url = visit.url("type", designation=None, types=None, arrangement=way.arrangement.value)
        ways[visit.write(way.text)] = url
    return list(ways.items())


def _neighbours(visit: Visit, duty: Duty, candidate: Candidate) -> list[dict[str, Any]]:
    """The sizes around this one, and always the smallest that passes."""
    type_, picked = candidate.type, pick(duty, candidate.type)
    here = next(rung for rung, variants in enumerate(type_.ladder) if candidate.size in variants)
    shown = (
        judge(duty, type_, variants, picked)
        for rung, variants in enumerate(type_.ladder)
        if -SIZES_BELOW <= rung - here <= SIZES_ABOVE or picked.size in variants
    )
    return [
        {
            "name": other.designation,
            "url": visit.url("size", designation=other.designation),
            "status": other.status.value,
            "status_label": STATUSES[other.status],
            "current": other.designation == candidate.designation,
            "is_pick": other is picked,
        }
        for other in shown
    ]
