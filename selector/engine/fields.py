"""Each field of a duty: what it takes, within which limits, and how it is written back."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from catalog.vocabulary import Arrangement, BushingKind, Fit
from couplingsite.values.reading import read_number, read_quantity, write_number, write_quantity
from couplingsite.values.text import Refusal, Text
from couplingsite.values.units import Kind, Quantity
from selector.engine.duty import Cover, Driver, MachineHubs, PeakKind

LONGEST_NAME = 120
MOST_TYPES = 100
_YES = {"true", "yes", "on", "1", "sim"}
_NO = {"false", "no", "off", "0", "não", "nao"}


@dataclass(frozen=True, slots=True)
class Measure:
    kind: Kind
    least: Quantity
    most: Quantity
    example: str
    assumed_unit: str | None = None

    def read(self, raw: object, unit: str | None, mark: str | None) -> Quantity:
        value = read_quantity(
            raw, self.kind, default_unit=unit or self.assumed_unit, decimal_mark=mark
        )
        if value.base <= 0 < self.least.base:
            raise Refusal(
                Text("It must be more than zero, such as {example}.", example=self.example)
            )
        if not self.least.base <= value.base <= self.most.base:
            raise Refusal(
                Text(
                    "It must be between {least} and {most}, such as {example}.",
                    least=self.least,
                    most=self.most,
                    example=self.example,
                )
            )
        return value

    def write(self, value: Quantity) -> str:
        return (
            write_number(value.value) if value.unit == self.assumed_unit else write_quantity(value)
        )


@dataclass(frozen=True, slots=True)
class Number:
    least: int
    most: int
    example: str
    whole: bool = False

    def read(self, raw: object, unit: str | None, mark: str | None) -> float:
        value = read_number(raw, decimal_mark=mark)
        if not self.least <= value <= self.most:
            raise Refusal(
                Text(
                    "It must be between {least} and {most}, such as {example}.",
                    least=self.least,
                    most=self.most,
                    example=self.example,
                )
            )
        if self.whole and value % 1:
            raise Refusal(
                Text("It must be a whole number, such as {example}.", example=self.example)
            )
        return int(value) if self.whole else value

    def write(self, value: float) -> str:
        return write_number(value)


@dataclass(frozen=True, slots=True)
class ClutchSize(Number):
    """SAE names a flywheel by its clutch in inches, so people write 14, 14 in or 11-1/2."""

    def read(self, raw: object, unit: str | None, mark: str | None) -> float:
        size = read_quantity(raw, Kind.LENGTH, default_unit="in", decimal_mark=mark)
        return Number.read(self, round(size.to("in").value, 1), None, mark)


@dataclass(frozen=True, slots=True)
class Choice:
    options: type[StrEnum]

    def read(self, raw: object, unit: str | None, mark: str | None) -> StrEnum:
        word = (
            raw.strip().lower().replace("_", "-").replace(" ", "-") if isinstance(raw, str) else ""
        )
        if word not in tuple(self.options):
            raise Refusal(Text("Choose one of: {options}.", options=[str(o) for o in self.options]))
        return self.options(word)

    def write(self, value: StrEnum) -> str:
        return value.value


@dataclass(frozen=True, slots=True)
class Flag:
    def read(self, raw: object, unit: str | None, mark: str | None) -> bool:
        word = str(raw).strip().lower() if isinstance(raw, str | int) else ""
        if word not in _YES | _NO:
            raise Refusal(Text("Answer true or false."))
        return word in _YES

    def write(self, value: bool) -> str:
        return "true" if value else "false"


@dataclass(frozen=True, slots=True)
class Name:
    example: str

    def read(self, raw: object, unit: str | None, mark: str | None) -> str:
        if type(raw) in (int, float) and 0 < raw < 10_000:  # type: ignore[operator]
            raw = f"{raw:g}"
        name = " ".join(raw.split()) if isinstance(raw, str) else ""
        if not name or len(name) > LONGEST_NAME or not name.isprintable():
            raise Refusal(Text("Give a short name, such as {example}.", example=self.example))
        return name

    def write(self, value: str) -> str:
        return value


@dataclass(frozen=True, slots=True)
class Names:
    example: str

    def read(self, raw: object, unit: str | None, mark: str | None) -> tuple[str, ...]:
        items = [item for item in raw.split(",") if item.strip()] if isinstance(raw, str) else raw
        if not isinstance(items, list | tuple) or len(items) > MOST_TYPES:
            raise Refusal(
                Text("Give a list of type codes, such as {example}.", example=self.example)
            )
        return tuple(Name(self.example).read(item, unit, mark) for item in items)

    def write(self, value: tuple[str, ...]) -> str:
        return ",".join(value)


Field = Measure | Number | Choice | Flag | Name | Names


def _measure(unit: str, least: float, most: float, **options: Any) -> Callable[[str], Measure]:
    low, high = Quantity.of(least, unit), Quantity.of(most, unit)
    return lambda example: Measure(low.kind, low, high, example, **options)


_power = _measure("kW", 0.0001, 1_000_000)
_torque = _measure("Nm", 0.0001, 1_000_000_000)
_speed = _measure("rpm", 0.01, 200_000, assumed_unit="rpm")
_size = _measure("mm", 1, 10_000)
_movement = _measure("mm", 0, 10_000)

FIELDS: dict[str, Field] = {
    "power": _power("55 kW"),
    "torque": _torque("350 Nm"),
    "speed": _speed("1500"),
    "application": Name("lobe-blower"),
    "service_factor": Number(1, 20, "2"),
    "driver": Choice(Driver),
    "cylinders": Number(1, 32, "6", whole=True),
    "max_speed": _speed("1800"),
    "motor_frame": Name("160M, 364T"),
    "peak_torque": _torque("900 Nm"),
    "peak_kind": Choice(PeakKind),
    "brake_torque": _torque("600 Nm"),
    "holding_torque": _torque("200 Nm"),
    "reversing": Flag(),
    "heavy_shock": Flag(),
    "rapid_reversals": Flag(),
    "carries_people": Flag(),
    "starts_per_hour": Number(0, 10_000, "4"),
    "driver_shaft": _size("60 mm"),
    "driven_shaft": _size("45 mm"),
    "driver_shaft_length": _size("140 mm"),
    "driven_shaft_length": _size("110 mm"),
    "gap": _measure("mm", 0, 50_000)("3 mm"),
    "fit": Choice(Fit),
    "puller_holes": Flag(),
    "reduced_key": Flag(),
    "bushing": Choice(BushingKind),
    "sleeve_bearings": Flag(),
    "rotor_end_float": _movement("12 mm"),
    "max_outside_diameter": _size("250 mm"),
    "temperature": _measure("°C", -273, 1000)("40 °C"),
    "offset": _movement("1 mm"),
    "angle": _measure("°", 0, 45, assumed_unit="°")("1°"),
    "incline": _measure("°", 0, 90, assumed_unit="°")("90°"),
    "cover": Choice(Cover),
    "api_610": Flag(),
    "api_671": Flag(),
    "axial_travel": _movement("20 mm"),
    "slides_per_hour": Number(0, 100_000, "10"),
    "shear_torque": _torque("9000 Nm"),
    "slip_torque": _torque("150 Nm"),
    "flywheel": ClutchSize(1, 60, "14"),
    "thrust": _measure("kN", 0.001, 100_000)("20 kN"),
    "brake_diameter": _size("400 mm"),
    "stopping": Flag(),
    "machine_hubs": Choice(MachineHubs),
    "types": Names("T10"),
    "arrangement": Choice(Arrangement),
    "designation": Name("1070T10"),
}

# The questions that only one arrangement asks.
SPECIAL_FIELDS: dict[Arrangement, tuple[str, ...]] = {
    Arrangement.FLOATING_SHAFT: ("machine_hubs",),
    Arrangement.VERTICAL: ("thrust",),
    Arrangement.SLIDE: ("axial_travel", "slides_per_hour"),
    Arrangement.BRAKE: ("brake_diameter", "holding_torque", "stopping"),
    Arrangement.SHEAR_PIN: ("shear_torque",),
    Arrangement.CONTROLLED_TORQUE: ("slip_torque",),
    Arrangement.FLYWHEEL: ("flywheel",),
}
