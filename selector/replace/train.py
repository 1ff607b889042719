"""Carries the duty at the motor across a gear reducer, to the coupling on the slow side."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from couplingsite.values.reading import read_number, write_quantity
from couplingsite.values.text import Refusal, Text
from couplingsite.values.units import Quantity
from selector.engine.catalog import Catalog
from selector.engine.duty import Duty
from selector.engine.fields import Number
from selector.engine.reader import InvalidDuty, read_duty, write_duty

HIGHEST_RATIO = 10_000

# What is true of the whole train, and so of both couplings.
SHARED = (
    "application",
    "service_factor",
    "carries_people",
    "driver",
    "cylinders",
    "peak_kind",
    "reversing",
    "heavy_shock",
    "rapid_reversals",
    "starts_per_hour",
    "temperature",
)


class Reducer(NamedTuple):
    ratio: float
    efficiency: float | None = None  # percent

    @property
    def multipliers(self) -> dict[str, float]:
        """Losses lighten only the running load. Against a brake they add to the slow side's."""
        kept = (self.efficiency or 100) / 100
        return {
            "speed": 1 / self.ratio,
            "max_speed": 1 / self.ratio,
            "power": kept,
            "torque": self.ratio * kept,
            "peak_torque": self.ratio,
            "brake_torque": self.ratio / kept,
        }


def read_ratio(text: str) -> float:
    """Nameplates write a reduction either way round.

    >>> [read_ratio(text) for text in ("25", "25:1", "1:25", "i = 31,5")]
    [25.0, 25.0, 25.0, 31.5]
    """
    sides = re.split("[:/]", re.sub(r"^\s*i\s*=", "", text, flags=re.IGNORECASE), maxsplit=1)
    numbers = [read_number(side, decimal_mark=None) for side in sides]
    if len(numbers) == 2 and 1 not in numbers:
        raise Refusal(Text("Give the ratio against 1, such as 25:1."))
    ratio = next((number for number in numbers if number != 1), 1.0)
    if not 1 <= ratio <= HIGHEST_RATIO:
        raise Refusal(
            Text(
                "A reducer's ratio is from 1 to {most}, such as 25. For a speed increaser, select"
                " each coupling by itself.",
                most=HIGHEST_RATIO,
            )
        )
    return ratio


def read_efficiency(text: str) -> float:
    return Number(30, 100, "96").read(text.strip().removesuffix("%"), None, None)


def slow_duty(fast: Duty, reducer: Reducer, shafts: Mapping[str, str], catalog: Catalog) -> Duty:
    """`shafts` are the slow side's own fields. Refuses a result that no duty can hold."""
    raw = {name: text for name, text in write_duty(fast).items() if name in SHARED}
    for name, multiplier in reducer.multipliers.items():
        if given := getattr(fast, name):
            value = float(f"{given.value * multiplier:.6g}")
            raw[name] = write_quantity(Quantity.of(value, given.unit))
    try:
        return read_duty({**raw, **shafts}, catalog)
    except InvalidDuty as invalid:
        text = Text("This ratio gives a speed or a torque beyond any coupling. Check it.")
        raise Refusal(text) from invalid
