"""What the user asks of a coupling."""

import math
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from catalog.vocabulary import Arrangement, BushingKind, Fit
from couplingsite.values.units import Quantity
from selector.engine.catalog import Machine, MotorFrame

# Wheels and discs are inch sizes, and the tables give a 24 in disc as 610 mm but a 20 in as 509.
ROUNDED_DISC_MM = 1.5


class Driver(StrEnum):
    MOTOR = "motor"
    TURBINE = "turbine"
    ENGINE = "engine"


class PeakKind(StrEnum):
    NON_REVERSING = "non-reversing"
    REVERSING = "reversing"
    OCCASIONAL = "occasional"


class Cover(StrEnum):
    NYLON = "nylon"
    STEEL = "steel"


class MachineHubs(StrEnum):
    """Which hubs of a floating shaft assembly go on the two machines."""

    RIGID = "rigid"
    FLEX = "flex"


class Side(StrEnum):
    DRIVER = "driver"
    DRIVEN = "driven"


def torque_from_power(kilowatts: float, rpm: float) -> float:
    """Newton metres. The catalogs round 60 000 / 2π to 9549.

    The Steelflex guide's example is 55 kW at 1500 rpm:

    >>> round(torque_from_power(55, 1500))
    350
    """
    return kilowatts * 60_000 / (2 * math.pi * rpm)


def power_from_torque(newton_metres: float, rpm: float) -> float:
    """Kilowatts.

    >>> round(power_from_torque(350, 1500))
    55
    """
    return newton_metres / torque_from_power(1, rpm)


@dataclass(frozen=True)
class Duty:
    """Each field is as the user gave it; `fields.FIELDS` describes them. Use `read_duty`."""

    speed: Quantity
    power: Quantity | None = None
    torque: Quantity | None = None
    application: str | None = None
    service_factor: float | None = None

    driver: Driver = Driver.MOTOR
    cylinders: int | None = None
    max_speed: Quantity | None = None
    motor_frame: str | None = None

    peak_torque: Quantity | None = None
    peak_kind: PeakKind | None = None
    brake_torque: Quantity | None = None
    holding_torque: Quantity | None = None
    reversing: bool = False
    heavy_shock: bool = False
    rapid_reversals: bool = False
    carries_people: bool | None = None
    starts_per_hour: float | None = None

    driver_shaft: Quantity | None = None
    driven_shaft: Quantity | None = None
    driver_shaft_length: Quantity | None = None
    driven_shaft_length: Quantity | None = None
    gap: Quantity | None = None
    fit: Fit | None = None
    puller_holes: bool = False
    reduced_key: bool = False
    bushing: BushingKind | None = None
    sleeve_bearings: bool = False
    rotor_end_float: Quantity | None = None

    max_outside_diameter: Quantity | None = None
    temperature: Quantity | None = None
    offset: Quantity | None = None
    angle: Quantity | None = None
    incline: Quantity | None = None
    cover: Cover | None = None
    api_610: bool = False
    api_671: bool = False

    axial_travel: Quantity | None = None
    slides_per_hour: float | None = None
    shear_torque: Quantity | None = None
    slip_torque: Quantity | None = None
    flywheel: float | None = None
    thrust: Quantity | None = None
    brake_diameter: Quantity | None = None
    stopping: bool = False
    machine_hubs: MachineHubs | None = None

    types: tuple[str, ...] = ()
    arrangement: Arrangement | None = None
    designation: str | None = None

    # What `application` and `motor_frame` name in the catalog.
    machine: Machine | None = None
    frame: MotorFrame | None = None

    @cached_property
    def nominal_torque(self) -> Quantity:
        from_power = torque_from_power(self.power.base, self.speed.base) if self.power else 0.0
        if self.torque and self.torque.base >= from_power:
            return self.torque
        return Quantity.computed(from_power, "Nm")

    @property
    def nominal_power(self) -> Quantity:
        return self.power or self.power_at(self.nominal_torque)

    def power_at(self, torque: Quantity) -> Quantity:
        return Quantity.computed(power_from_torque(torque.base, self.speed.base), "kW")

    @property
    def top_speed(self) -> Quantity:
        return self.max_speed or self.speed

    @property
    def reverses(self) -> bool:
        return self.reversing or self.rapid_reversals or self.peak_kind is PeakKind.REVERSING

    @property
    def must_ask_about_people(self) -> bool:
        return bool(self.machine and self.machine.may_carry_people and self.carries_people is None)

    @property
    def limits_end_float(self) -> bool:
        return self.sleeve_bearings or self.rotor_end_float is not None

    @cached_property
    def mill_motor(self) -> MotorFrame | None:
        return self.frame if self.frame and self.frame.taper_small_end else None

    def accepts_brake_diameter(self, listed: Quantity) -> bool:
        wanted = self.brake_diameter
        return wanted is None or math.isclose(wanted.base, listed.base, abs_tol=ROUNDED_DISC_MM)

    def shaft(self, side: Side) -> Quantity | None:
        if side is Side.DRIVEN:
            return self.driven_shaft
        return self.driver_shaft or (self.frame.shaft_diameter if self.frame else None)

    def shaft_length(self, side: Side) -> Quantity | None:
        if side is Side.DRIVEN:
            return self.driven_shaft_length
        if self.driver_shaft_length or not self.frame or self.shaft_differs_from_frame:
            return self.driver_shaft_length
        return self.frame.shaft_length

    @property
    def shaft_differs_from_frame(self) -> bool:
        if not (self.frame and self.driver_shaft):
            return False
        return not math.isclose(self.driver_shaft.base, self.frame.shaft_diameter.base, abs_tol=0.2)
