"""A size with its checks done, and what the whole assembly comes to."""

from typing import NamedTuple

from catalog.vocabulary import Procedure
from couplingsite.values.units import Quantity, System, usual_unit
from selector.engine.catalog import CouplingType, FloatingShaft, Size, Variants
from selector.engine.checks import run_checks
from selector.engine.checks.floating import between_hubs, chosen_shaft
from selector.engine.demand import Demand
from selector.engine.duty import Duty
from selector.engine.results import CAUTION, FAIL, REFER, Check
from selector.engine.trial import Trial, trials


class Assembly(NamedTuple):
    trial: Trial
    checks: tuple[Check, ...]

    @property
    def size(self) -> Size:
        return self.trial.size

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if check.result is FAIL]

    @property
    def rated_torque(self) -> Quantity | None:
        """What its sizing compares with: the torque, brake or slip rating, less any bushing's."""
        ratings = [c.allowed for c in self.checks if c.name == "torque" and not c.is_minimum]
        return ratings[0] if ratings else self.size.max_slip_torque

    @property
    def shaft(self) -> FloatingShaft | None:
        return chosen_shaft(self.trial)

    @property
    def lacks_middle_piece(self) -> bool:
        """Whether weight and inertia leave out a shaft or spacer, whose figures are not known."""
        has, shaft = self.trial.type.procedures, self.shaft
        if Procedure.FLOATING_SHAFT in has:
            return not (self.trial.duty.gap and shaft and shaft.weight_per_length)
        return Procedure.SPACER in has and not self.size.weight_per_length

    @property
    def weight(self) -> Quantity | None:
        size, shaft = self.size, self.shaft
        own = size.steel_cover_weight if self.trial.has_steel_cover else size.weight
        return self._whole(own, size.weight_per_length, shaft.weight_per_length if shaft else None)

    @property
    def inertia(self) -> Quantity | None:
        size, shaft = self.size, self.shaft
        own = size.steel_cover_inertia if self.trial.has_steel_cover else size.inertia
        return self._whole(
            own, size.inertia_per_length, shaft.inertia_per_length if shaft else None
        )

    @property
    def grease(self) -> Quantity | None:
        size, gap = self.size, self.trial.duty.gap or self.size.min_gap
        spacer = size.grease_per_length.base * gap.base if size.grease_per_length and gap else 0.0
        return size.grease and self._plus(size.grease, spacer)

    def _whole(
        self, own: Quantity | None, spacer: Quantity | None, shaft: Quantity | None
    ) -> Quantity | None:
        gap, shortest = self.trial.duty.gap, self.size.min_gap
        added = 0.0
        if gap and shaft:
            # The hubs are weighed unbored, which already counts the shaft's ends.
            added = shaft.base * between_hubs(self.trial, gap).base
        elif gap and spacer and shortest:
            added = spacer.base * max(0.0, gap.base - shortest.base)
        return own and self._plus(own, added)

    def _plus(self, own: Quantity, added: float) -> Quantity:
        count = self.trial.type.couplings_per_set
        if count == 1 and not added:
            return own
        return Quantity.computed(own.base * count + added, usual_unit(own.kind, System.METRIC))


def assemble(duty: Duty, type_: CouplingType, variants: Variants, demand: Demand) -> Assembly:
    """The best that one designation can do: its first variant and placement with least trouble."""
    options = [
        Assembly(trial, tuple(run_checks(trial)))
        for size in variants
        for trial in trials(duty, type_, size, demand)
    ]
    return options[0] if len(options) == 1 else min(options, key=_trouble)


def _trouble(assembly: Assembly) -> tuple[int, ...]:
    results = [check.result for check in assembly.checks]
    return results.count(FAIL), results.count(REFER), results.count(CAUTION)


def attempt(
    duty: Duty, type_: CouplingType, variants: Variants, demand: Demand
) -> Assembly | Check:
    """What `assemble` gives if that passes, or else the failure of the option that got furthest.

    It is the quick way past sizes that are too small, as it stops at a check that fails.
    """
    passing, stops = [], []
    for size in variants:
        for trial in trials(duty, type_, size, demand):
            checks = []
            for check in run_checks(trial):
                checks.append(check)
                if check.result is FAIL:
                    stops.append(checks)
                    break
            else:
                passing.append(Assembly(trial, tuple(checks)))
    if len(passing) == 1:
        return passing[0]
    return min(passing, key=_trouble) if passing else max(stops, key=len)[-1]
