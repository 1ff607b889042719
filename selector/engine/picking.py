"""Picks the smallest size of one type, or judges the size that the user names."""

from collections.abc import Iterator

from catalog.vocabulary import Procedure
from couplingsite.values.text import Text
from selector.engine.assembly import Assembly, assemble, first_failure
from selector.engine.candidate import Candidate
from selector.engine.catalog import CouplingType, Size, Variants
from selector.engine.checks.ratings import against_rating
from selector.engine.demand import Demand, demand
from selector.engine.duty import Duty, Side
from selector.engine.results import FAIL, REFER, Check, Status

_BANNED = Check(
    "people",
    FAIL,
    Text(
        "The makers do not approve these couplings for machines that carry people, whatever the"
        " service factor."
    ),
)
_ONLY_WORSE_WHEN_LARGER = {
    "speed",
    "rim_speed",
    "outside_diameter",
    "temperature",
    "bushing",
    "driver_shaft_length",
    "driven_shaft_length",
}


def pick(duty: Duty, type_: CouplingType) -> Candidate:
    if duty.machine and duty.machine.not_approved:
        return Candidate(type_, Status.NOT_APPROVED, (_BANNED,))
    needs = demand(duty, type_)
    if not type_.ladder:
        return _without_table(duty, type_, needs)
    if needs.factor is None:
        return Candidate(type_, Status.REFER, needs.checks, needs)
    ladder = [variants for variants in type_.ladder if not variants[0].alternative]
    others = [variants for variants in type_.ladder if variants[0].alternative]
    rung, passes = _climb(duty, type_, ladder or others, needs)
    if not passes and ladder and others and not _only_gap_fails(duty, type_, ladder[rung], needs):
        other_rung, passes = _climb(duty, type_, others, needs)
        if passes or rung == len(ladder) - 1:
            ladder, rung, others = others, other_rung, []
    ladder = ladder or others
    assembly = assemble(duty, type_, ladder[rung], needs)
    if not passes:
        return Candidate(type_, Status.NONE, _all_checks(assembly), needs, nearest=assembly)
    below = ladder[rung - 1] if rung else _before(type_, ladder[rung])
    return Candidate(
        type_,
        _status(assembly),
        _all_checks(assembly),
        needs,
        assembly,
        smaller=assemble(duty, type_, below, needs) if below else None,
        alternative=_smaller_alternative(assembly, others),
    )


def judge(
    duty: Duty, type_: CouplingType, variants: Variants, picked: Candidate | None = None
) -> Candidate:
    """`picked` saves picking again, for a caller that judges several sizes of one type."""
    picked = picked or pick(duty, type_)
    if picked.demand is None or picked.size in variants:
        return picked
    assembly = assemble(duty, type_, variants, picked.demand)
    return Candidate(
        type_, _status(assembly), _all_checks(assembly), assembly.trial.demand, assembly
    )


def _climb(
    duty: Duty, type_: CouplingType, ladder: list[Variants], needs: Demand
) -> tuple[int, bool]:
    """The first rung that passes; or else the nearest, which is the first that is large enough."""
    nearest = None
    stopped_by_gap: Size | None = None
    for rung, variants in enumerate(ladder):
        # Never up a size for the gap alone, though another assembly of the same size may do.
        if stopped_by_gap and variants[0].hub_a is not stopped_by_gap.hub_a:
            break
        failure = first_failure(duty, type_, variants, needs)
        if failure is None:
            return rung, True
        if _is_too_wide(failure, type_):
            stopped_by_gap, nearest = variants[0], rung
        elif nearest is None and (failure.is_minimum or failure.name in _ONLY_WORSE_WHEN_LARGER):
            nearest = rung
    return len(ladder) - 1 if nearest is None else nearest, False


def _is_too_wide(failure: Check, type_: CouplingType) -> bool:
    """A close-coupled gap is checked last, so its failure means that all else passed."""
    return failure.name == "gap" and bool(type_.procedures & {Procedure.GAP, Procedure.SLIDE})


def _only_gap_fails(duty: Duty, type_: CouplingType, variants: Variants, needs: Demand) -> bool:
    failure = first_failure(duty, type_, variants, needs)
    return failure is not None and _is_too_wide(failure, type_)


def _before(type_: CouplingType, variants: Variants) -> Variants | None:
    rung = type_.ladder.index(variants)
    return type_.ladder[rung - 1] if rung and variants[0].alternative else None


def _smaller_alternative(pick: Assembly, others: list[Variants]) -> Size | None:
    duty, type_, size, needs, _seats = pick.trial
    for variants in others:
        own, other = size.outside_diameter, variants[0].outside_diameter
        is_smaller = own and other and other.base < own.base
        if is_smaller and first_failure(duty, type_, variants, needs) is None:
            return variants[0]
    return None


def _all_checks(assembly: Assembly) -> tuple[Check, ...]:
    return (*assembly.checks, *assembly.trial.demand.checks)


def _status(assembly: Assembly) -> Status:
    results = {check.result for check in _all_checks(assembly)}
    return Status.NONE if FAIL in results else Status.REFER if REFER in results else Status.OK


def _without_table(duty: Duty, type_: CouplingType, needs: Demand) -> Candidate:
    text = Text(
        "The catalog prints no size table for this type, so the factory must choose. {known}",
        known=Text(type_.known),
    )
    failures = [check for check in _known_bounds(duty, type_, needs) if check.result is FAIL]
    checks = (*failures, Check("size_table", REFER, text, source=type_.source), *needs.checks)
    return Candidate(type_, Status.NONE if failures else Status.REFER, checks, needs)


def _known_bounds(duty: Duty, type_: CouplingType, needs: Demand) -> Iterator[Check]:
    yield against_rating("torque", needs.torque, type_.known_max_torque, type_.source)
    for side in Side:
        if shaft := duty.shaft(side):
            yield against_rating(f"{side}_bore", shaft, type_.known_max_bore, type_.source)
    speed = against_rating("speed", duty.top_speed, type_.known_max_speed, type_.source)
    if (speed.used or 0) > (type_.balanced_speed_ratio or 1):
        yield speed
