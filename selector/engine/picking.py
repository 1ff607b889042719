"""Picks the smallest size of one type, or judges the size that the user names."""

from collections.abc import Iterator
from typing import NamedTuple

from catalog.vocabulary import Procedure
from couplingsite.values.text import Text
from couplingsite.values.units import System
from selector.engine.assembly import Assembly, assemble, attempt
from selector.engine.candidate import Candidate
from selector.engine.catalog import CouplingType, Size, Variants
from selector.engine.checks.ratings import against_rating
from selector.engine.demand import Demand, demand
from selector.engine.duty import Duty, Side
from selector.engine.results import FAIL, REFER, Check, Status, exceeds

_BANNED = Check(
    "people",
    FAIL,
    Text(
        "The makers do not approve these couplings for machines that carry people, whatever the"
        " service factor."
    ),
)
# A size that fails on one of these is large enough for the load and the shafts.
_NOT_TOO_SMALL = {
    "offset",
    "angle",
    "misalignment",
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
        text = Text(
            "The catalog prints no size table for this type, so the factory must choose. {known}",
            known=Text(type_.known),
        )
        return _without_table(duty, type_, needs, text)
    if needs.factor is None:
        return Candidate(type_, Status.REFER, needs.checks, needs)
    ladder = [variants for variants in type_.ladder if not variants[0].alternative]
    others = [variants for variants in type_.ladder if variants[0].alternative]
    reached = _climb(duty, type_, ladder or others, needs)
    if ladder and others and not reached.assembly and not reached.only_gap_fails:
        other = _climb(duty, type_, others, needs)
        if other.assembly or reached.rung == len(ladder) - 1:
            ladder, reached, others = others, other, []
    ladder, rung, assembly = ladder or others, reached.rung, reached.assembly
    if assembly is None:
        nearest = assemble(duty, type_, ladder[rung], needs)
        if type_.known_max_torque and _outgrown(nearest):
            return _without_table(duty, type_, needs, Text(type_.known))
        return Candidate(type_, Status.NONE, _all_checks(nearest), needs, nearest=nearest)
    below = ladder[rung - 1] if rung else _before(type_, ladder[rung])
    return Candidate(
        type_,
        _status(assembly),
        _all_checks(assembly),
        needs,
        assembly,
        below=below,
        governing=_failure_of(assembly, below, reached) if below else None,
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


class _Reached(NamedTuple):
    rung: int
    assembly: Assembly | None = None  # None when no rung passes, and `rung` is the nearest
    failure_below: Check | None = None
    only_gap_fails: bool = False


def _climb(duty: Duty, type_: CouplingType, ladder: list[Variants], needs: Demand) -> _Reached:
    """The first rung that passes; or else the nearest, which is the first that is large enough."""
    nearest, failure = None, None
    stopped_by_gap: Size | None = None
    for rung in range(_first_strong_enough(type_, ladder, needs), len(ladder)):
        variants = ladder[rung]
        # Never up a size for the gap alone, though another assembly of the same size may do.
        if stopped_by_gap and variants[0].hub_a is not stopped_by_gap.hub_a:
            break
        outcome = attempt(duty, type_, variants, needs)
        if isinstance(outcome, Assembly):
            return _Reached(rung, outcome, failure)
        failure = outcome
        # A close-coupled gap is checked last, so its failure means that all else passed.
        if failure.name == "gap" and type_.procedures & {Procedure.GAP, Procedure.SLIDE}:
            stopped_by_gap, nearest = variants[0], rung
        elif nearest is None and (failure.is_minimum or failure.name in _NOT_TOO_SMALL):
            nearest = rung
    rung = len(ladder) - 1 if nearest is None else nearest
    return _Reached(rung, only_gap_fails=stopped_by_gap is not None)


def _first_strong_enough(type_: CouplingType, ladder: list[Variants], needs: Demand) -> int:
    """Saves trying the many sizes whose rating alone rules them out."""
    if Procedure.TORQUE not in type_.procedures:
        return 0
    for rung, variants in enumerate(ladder):
        for size in variants:
            if size.rated_torque is None or not exceeds(needs.torque, size.rated_torque):
                return rung
    return len(ladder)


def _failure_of(pick: Assembly, below: Variants, reached: _Reached) -> Check | None:
    duty, type_, _size, needs, _seats = pick.trial
    if len(below) > 1 or below[0].hub_b:
        # With a choice of hubs, the failure named must be one of the option that is shown.
        return next(iter(assemble(duty, type_, below, needs).failures), None)
    outcome = reached.failure_below or attempt(duty, type_, below, needs)
    return outcome if isinstance(outcome, Check) else None


def _before(type_: CouplingType, variants: Variants) -> Variants | None:
    rung = type_.ladder.index(variants)
    return type_.ladder[rung - 1] if rung and variants[0].alternative else None


def _smaller_alternative(pick: Assembly, others: list[Variants]) -> Size | None:
    duty, type_, size, needs, _seats = pick.trial
    for variants in others:
        own, other = size.outside_diameter, variants[0].outside_diameter
        is_smaller = own and other and other.base < own.base
        if is_smaller and isinstance(attempt(duty, type_, variants, needs), Assembly):
            return variants[0]
    return None


def _all_checks(assembly: Assembly) -> tuple[Check, ...]:
    return (*assembly.checks, *assembly.trial.demand.checks)


def _status(assembly: Assembly) -> Status:
    results = {check.result for check in _all_checks(assembly)}
    return Status.NONE if FAIL in results else Status.REFER if REFER in results else Status.OK


def _outgrown(nearest: Assembly) -> bool:
    """Whether the last size of a table fails only in ways that a still larger one could mend."""
    type_ = nearest.trial.type
    failed = {check.name for check in nearest.failures if not check.is_minimum}
    too_small = failed & {"torque", "driver_bore", "driven_bore"}
    too_short = failed & {"gap"} if Procedure.SPACER in type_.procedures else set()
    mendable = len(too_small | too_short) == len(nearest.failures)
    return nearest.size in type_.ladder[-1] and bool(too_small) and mendable


def _without_table(duty: Duty, type_: CouplingType, needs: Demand, text: Text) -> Candidate:
    failures = [check for check in _known_bounds(duty, type_, needs) if check.result is FAIL]
    checks = (*failures, Check("size_table", REFER, text, source=type_.source), *needs.checks)
    return Candidate(type_, Status.NONE if failures else Status.REFER, checks, needs)


def _known_bounds(duty: Duty, type_: CouplingType, needs: Demand) -> Iterator[Check]:
    yield against_rating("torque", needs.torque, type_.known_max_torque, type_.source)
    for side in Side:
        if shaft := duty.shaft(side):
            metric = type_.known_max_bore_mm if shaft.system is System.METRIC else None
            limit = metric or type_.known_max_bore
            yield against_rating(f"{side}_bore", shaft, limit, type_.source)
    speed = against_rating("speed", duty.top_speed, type_.known_max_speed, type_.source)
    if (speed.used or 0) > (type_.balanced_speed_ratio or 1):
        yield speed
