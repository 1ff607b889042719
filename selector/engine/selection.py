"""From a duty to ranked candidates."""

from dataclasses import replace

from catalog.vocabulary import ORDINARY_ARRANGEMENTS, Arrangement
from selector.engine.advice import suggestions
from selector.engine.candidate import Candidate, Selection
from selector.engine.catalog import Catalog, CouplingType
from selector.engine.checks.gaps import spacer_spans
from selector.engine.duty import Duty
from selector.engine.picking import judge, pick
from selector.engine.results import FAIL, Status

_STATUS_ORDER = {status: place for place, status in enumerate(Status)}


def select(duty: Duty, catalog: Catalog) -> Selection:
    named = catalog.find_designation(duty.designation) if duty.designation else None
    if named:
        candidates = [judge(duty, *named)]
    elif duty.types:
        candidates = [pick(duty, catalog.types[code]) for code in duty.types]
    elif duty.arrangement:
        candidates = [pick(duty, type_) for type_ in types_for(duty.arrangement, catalog)]
    else:
        candidates = _ordinary(duty, catalog)
    advised = (_with_advice(duty, candidate, catalog) for candidate in candidates)
    return Selection(duty, tuple(sorted(advised, key=rank)))


def rank(candidate: Candidate) -> tuple[float, ...]:
    """By status, then current before discontinued, then by weight."""
    assembly = candidate.assembly
    weight = assembly.weight if assembly else None
    return (
        _STATUS_ORDER[candidate.status],
        assembly is None,
        candidate.type.discontinued,
        weight.base if weight else float("inf"),
    )


def types_for(arrangement: Arrangement, catalog: Catalog) -> list[CouplingType]:
    """Ordinary arrangements leave out the types with no table, which would only add noise."""
    return [
        type_
        for type_ in catalog.types.values()
        if (
            type_.arrangement is arrangement
            and (type_.ladder or arrangement not in ORDINARY_ARRANGEMENTS)
        )
        or (arrangement is Arrangement.MILL_MOTOR and _takes_tapers(type_))
    ]


def _takes_tapers(type_: CouplingType) -> bool:
    close = type_.arrangement is Arrangement.CLOSE_COUPLED and not type_.discontinued
    return close and any(size.hub_a.tapers for size in type_.sizes)


def _ordinary(duty: Duty, catalog: Catalog) -> list[Candidate]:
    """The close-coupled and spacer types that suit the gap; all of them if none does."""
    close = [pick(duty, type_) for type_ in types_for(Arrangement.CLOSE_COUPLED, catalog)]
    gap = duty.gap
    if gap is None:
        return close
    spacers = types_for(Arrangement.SPACER, catalog)
    spanning = [
        pick(duty, type_)
        for type_ in spacers
        if any(spacer_spans(size, gap) for variants in type_.ladder for size in variants)
    ]
    reaching = [
        candidate
        for candidate in close
        if not any(check.name == "gap" and check.result is FAIL for check in candidate.checks)
        and (candidate.assembly or candidate.nearest or not spanning)
    ]
    if any(candidate.status is not Status.NONE for candidate in reaching + spanning):
        return reaching + spanning
    return reaching + spanning if reaching else close + [pick(duty, type_) for type_ in spacers]


def _with_advice(duty: Duty, candidate: Candidate, catalog: Catalog) -> Candidate:
    ways = suggestions(duty, candidate, catalog)
    return replace(candidate, suggestions=ways) if ways else candidate
