"""What the engine answers: a candidate for each type."""

from dataclasses import dataclass
from typing import NamedTuple

from catalog.vocabulary import Arrangement
from couplingsite.values.text import Text
from couplingsite.values.units import Quantity
from selector.engine.assembly import Assembly, assemble
from selector.engine.catalog import CouplingType, Size, Variants
from selector.engine.demand import Demand
from selector.engine.duty import Duty
from selector.engine.results import CAUTION, REFER, Check, Status


class Suggestion(NamedTuple):
    """A way forward, with the type or arrangement that it points to, if any."""

    text: Text
    type_code: str | None = None
    arrangement: Arrangement | None = None


@dataclass(frozen=True, slots=True)
class Candidate:
    type: CouplingType
    status: Status
    checks: tuple[Check, ...]
    demand: Demand | None = None  # None when the application is not approved
    assembly: Assembly | None = None  # the pick, or the coupling that was asked about
    nearest: Assembly | None = None  # when no size passes, the one that came closest
    below: Variants | None = None  # the next size down from a pick
    governing: Check | None = None  # why that fails
    alternative: Size | None = None  # a smaller size of the alternative series that also passes
    suggestions: tuple[Suggestion, ...] = ()

    @property
    def size(self) -> Size | None:
        return self.assembly.size if self.assembly else None

    @property
    def designation(self) -> str | None:
        return self.assembly.size.designation if self.assembly else None

    @property
    def service_factor(self) -> float | None:
        return self.demand.factor if self.demand else None

    @property
    def selection_torque(self) -> Quantity | None:
        return self.demand.torque if self.demand and self.demand.factor else None

    @property
    def rated_torque(self) -> Quantity | None:
        return self.assembly.rated_torque if self.assembly else None

    @property
    def torque_margin(self) -> float | None:
        """0.25 means that the rating is a quarter above the selection torque."""
        rated, needed = self.rated_torque, self.selection_torque
        return rated.base / needed.base - 1 if rated and needed else None

    @property
    def actual_factor(self) -> float | None:
        """The service factor that this size really has: its rating over the running torque."""
        if not (self.assembly and self.rated_torque):
            return None
        return self.rated_torque.base / self.assembly.trial.duty.nominal_torque.base

    @property
    def provisional(self) -> bool:
        return bool(self.assembly and any(seat.shaft is None for seat in self.assembly.trial.seats))

    @property
    def smaller(self) -> Assembly | None:
        """The next size down with all its checks. Worked out when asked, as few callers ask."""
        if not (self.assembly and self.below):
            return None
        trial = self.assembly.trial
        return assemble(trial.duty, self.type, self.below, trial.demand)

    @property
    def warnings(self) -> list[Check]:
        """What must be said wherever this coupling is offered: referrals first, then cautions."""
        return [c for result in (REFER, CAUTION) for c in self.checks if c.result is result]

    @property
    def can_be_offered(self) -> bool:
        return self.assembly is not None and self.status in (Status.OK, Status.REFER)


@dataclass(frozen=True, slots=True)
class Selection:
    duty: Duty
    candidates: tuple[Candidate, ...]  # best first
