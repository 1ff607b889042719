"""One comparison of what a duty needs with what a catalog allows."""

from enum import StrEnum
from typing import NamedTuple

from couplingsite.values.text import Text
from couplingsite.values.units import Quantity


class Result(StrEnum):
    PASS = "pass"
    CAUTION = "caution"
    REFER = "refer"
    FAIL = "fail"
    NOT_CHECKED = "not-checked"


PASS, CAUTION, REFER, FAIL, NOT_CHECKED = Result


class Status(StrEnum):
    """Best first."""

    OK = "ok"
    REFER = "refer"
    NONE = "none"
    NOT_APPROVED = "not-approved"


class Check(NamedTuple):
    name: str
    result: Result
    text: Text
    required: Quantity | None = None
    allowed: Quantity | None = None
    source: Text | None = None
    is_minimum: bool = False  # `allowed` is a floor and not a ceiling

    @property
    def used(self) -> float | None:
        """The share of a ceiling that the duty takes up."""
        if self.is_minimum or not self.required or not self.allowed or self.allowed.base <= 0:
            return None
        return max(0.0, self.required.base / self.allowed.base)


def exceeds(value: Quantity, limit: Quantity) -> bool:
    """A figure that is on its limit stays on it after a conversion's rounding.

    >>> exceeds(Quantity.of(88.9, "mm"), Quantity.of(3.5, "in"))
    False
    """
    return value.base - limit.base > 1e-9 * abs(limit.base)


def millimetres(value: float) -> Quantity:
    return Quantity.computed(value, "mm")


def newton_metres(value: float) -> Quantity:
    return Quantity.computed(value, "Nm")
