"""What a duty asks of one type, whatever the size: its factor, its torque and its warnings."""

from collections.abc import Iterator
from typing import NamedTuple

from catalog.vocabulary import Arrangement, Design, Mounting, Procedure
from couplingsite.values.text import Text
from couplingsite.values.units import Quantity
from selector.engine.catalog import CouplingType, Series
from selector.engine.duty import Driver, Duty, PeakKind, Side
from selector.engine.factors import service_factor
from selector.engine.results import CAUTION, NOT_CHECKED, PASS, REFER, Check, newton_metres

# Steelflex: slip at 150% of running torque up to moderate shock, and at 200% beyond it.
USUAL_SLIP_SETTING, HEAVY_SLIP_SETTING = 1.5, 2.0
MODERATE_SHOCK_FACTOR = 2.5
VERTICAL_ABOVE_DEGREES = 10
_WITHOUT_HUB = {Mounting.DRIVER_ONLY: Side.DRIVEN, Mounting.DRIVEN_ONLY: Side.DRIVER}


class Load(NamedTuple):
    """One line of the torque calculation."""

    name: Text
    torque: Quantity
    multiplier: float

    @property
    def product(self) -> Quantity:
        return (
            self.torque
            if self.multiplier == 1
            else newton_metres(self.torque.base * self.multiplier)
        )


class Demand(NamedTuple):
    factor: float | None
    loads: tuple[Load, ...]
    torque: Quantity  # the largest load; with no factor, only a lower bound
    checks: tuple[Check, ...]


def demand(duty: Duty, type_: CouplingType) -> Demand:
    factor, factor_checks = service_factor(duty, type_)
    if Procedure.SLIP in type_.procedures:
        loads = [_slip_load(duty, factor)]
        factor_checks = _not_applied(factor_checks)
    elif Procedure.DISC_BRAKE in type_.procedures:
        loads = list(_disc_brake_loads(duty))
        factor_checks = _not_applied(factor_checks)
    else:
        loads = list(_loads(duty, type_.series, factor or 1.0))
    torque = max((load.product for load in loads), key=lambda product: product.base)
    checks = (
        *factor_checks,
        *_machine_warnings(duty),
        *_load_warnings(duty, type_),
        *_installation_warnings(duty, type_),
        *_unmet_wishes(duty, type_),
        *_unused_inputs(duty, type_),
        *_type_warnings(type_),
    )
    return Demand(factor, tuple(loads), torque, checks)


def _not_applied(checks: tuple[Check, ...]) -> tuple[Check, ...]:
    """A method that takes no factor must not seem to use one. Referrals and cautions still hold."""
    text = Text("This type has its own method, which does not multiply by a service factor.")
    return tuple(
        check._replace(text=text)
        if check.name == "service_factor" and check.result is PASS
        else check
        for check in checks
    )


def peak_kind(duty: Duty) -> PeakKind:
    """A peak of unstated kind is taken as the worst, and reversing service overrides the kind."""
    return PeakKind.REVERSING if duty.reverses else duty.peak_kind or PeakKind.REVERSING


def _loads(duty: Duty, series: Series, factor: float) -> Iterator[Load]:
    yield Load(Text("Running torque × service factor"), duty.nominal_torque, factor)
    if duty.peak_torque:
        name, multiplier = {
            PeakKind.NON_REVERSING: (Text("Repeated peak"), series.peak_repeated),
            PeakKind.REVERSING: (Text("Reversing peak"), series.peak_reversing),
            PeakKind.OCCASIONAL: (Text("Occasional peak"), series.peak_occasional),
        }[peak_kind(duty)]
        yield Load(name, duty.peak_torque, multiplier)
    for brake in (duty.brake_torque, duty.holding_torque):
        if brake and brake.base > duty.nominal_torque.base:
            yield Load(Text("Brake torque × service factor"), brake, factor)


def _disc_brake_loads(duty: Duty) -> Iterator[Load]:
    yield Load(Text("Running torque"), duty.nominal_torque, 1.0)
    if duty.peak_torque and peak_kind(duty) is not PeakKind.OCCASIONAL:
        yield Load(Text("Repeated peak"), duty.peak_torque, 1.0)
    if duty.brake_torque:
        yield Load(Text("Brake torque"), duty.brake_torque, 1.0)
    if duty.holding_torque:
        yield Load(Text("Holding torque"), duty.holding_torque, 1.0)


def advised_slip_setting(duty: Duty, factor: float | None) -> float:
    heavy = duty.heavy_shock or factor is None or factor > MODERATE_SHOCK_FACTOR
    return HEAVY_SLIP_SETTING if heavy else USUAL_SLIP_SETTING


def _slip_load(duty: Duty, factor: float | None) -> Load:
    if duty.slip_torque:
        return Load(Text("Your slip torque"), duty.slip_torque, 1.0)
    setting = advised_slip_setting(duty, factor)
    return Load(Text("Running torque × overload setting"), duty.nominal_torque, setting)


def _machine_warnings(duty: Duty) -> Iterator[Check]:
    machine = duty.machine
    if duty.carries_people:
        text = Text("People ride this machine, so only the factory may choose its coupling.")
        yield Check("people", REFER, text)
    elif duty.must_ask_about_people:
        text = Text("If people ever ride this machine, only the factory may choose its coupling.")
        yield Check("people", NOT_CHECKED, text)
    elif machine and machine.may_carry_people:
        yield Check("people", PASS, Text("You said that nobody rides this machine."))
    if machine and machine.high_peaks:
        text = Text(
            "Machines of this kind can see high peak loads. Give the peak torque, or have the"
            " factory confirm the size."
        )
        if duty.peak_torque:
            text = Text("Machines of this kind can see high peak loads: make sure of your figure.")
        yield Check("high_peaks", CAUTION, text)
    if machine and machine.note:
        yield Check("application", CAUTION, Text(machine.note))


def _load_warnings(duty: Duty, type_: CouplingType) -> Iterator[Check]:
    if duty.rapid_reversals:
        text = Text("Rapid changes of direction, or torque reversals, go to the factory.")
        yield Check("reversals", REFER, text)
    slips = Procedure.SLIP in type_.procedures
    if duty.peak_torque and duty.peak_kind is not peak_kind(duty) and not slips:
        text = Text("The peak is taken as reversing, which is the safe side for this duty.")
        yield Check("peak_kind", CAUTION, text)
    braked = duty.brake_torque or duty.holding_torque
    if (duty.peak_torque or braked) and not type_.series.peak_source:
        text = Text(
            "{line} publishes no rule for peaks or brakes, so the Steelflex rule is borrowed.",
            line=type_.series.name,
        )
        yield Check("peak_rule", CAUTION, text)
    if peak_kind(duty) is PeakKind.OCCASIONAL and type_.series.peak_occasional >= 1:
        text = Text(
            "{line} claims no overload capacity, so even an occasional peak counts in full.",
            line=type_.series.name,
        )
        yield Check("peak_kind", CAUTION, text)
    if duty.heavy_shock and not duty.peak_torque and not slips:
        text = Text("A service factor may not cover heavy shock. Give the peak torque if you can.")
        yield Check("shock", CAUTION, text)
    unfactored = duty.driver is not Driver.ENGINE and duty.service_factor is None
    if unfactored and Procedure.FLYWHEEL in type_.procedures:
        text = Text(
            "This type bolts to an engine, but the driver was not given as one, so the factor has"
            " no engine addition. An engine may need a larger size."
        )
        yield Check("engine", CAUTION, text)


def _installation_warnings(duty: Duty, type_: CouplingType) -> Iterator[Check]:
    frame = duty.frame
    if frame and duty.shaft_differs_from_frame:
        text = Text(
            "Your shaft is used, though frame {frame} usually has one of {diameter}.",
            frame=frame.name,
            diameter=frame.shaft_diameter,
        )
        yield Check("motor_frame", CAUTION, text, source=frame.source)
    elif frame and frame.makers_differ and not duty.driver_shaft:
        text = Text(
            "The shaft of {diameter} is taken from frame {frame}. Makers differ at this size, so"
            " confirm it on the motor's drawing.",
            frame=frame.name,
            diameter=frame.shaft_diameter,
        )
        yield Check("motor_frame", CAUTION, text, source=frame.source)
    steep = duty.incline and duty.incline.base > VERTICAL_ABOVE_DEGREES
    loose_sleeve = type_.series.design == Design.GEAR and type_.arrangement is not Arrangement.RIGID
    if steep and loose_sleeve and type_.arrangement is not Arrangement.VERTICAL:
        text = Text(
            "Above 10° of incline a vertical type is recommended, as it supports the sleeve."
        )
        yield Check("incline", CAUTION, text)
    if duty.api_610 or duty.api_671:
        text = Text("The catalogs claim neither API 610 nor API 671, so the factory must confirm.")
        yield Check("specification", REFER, text)


def _unmet_wishes(duty: Duty, type_: CouplingType) -> Iterator[Check]:
    """A special question that this type cannot answer must not pass in silence."""
    has = type_.procedures
    slides = duty.slides_per_hour or (duty.axial_travel and duty.axial_travel.base)
    if slides and Procedure.SLIDE not in has:
        text = Text("This type has no rating for axial travel. A slide coupling has.")
        yield Check("slide", REFER, text, duty.axial_travel)
    if duty.thrust and Procedure.THRUST not in has:
        yield Check("thrust", REFER, Text("This type has no rating for thrust."), duty.thrust)
    if duty.shear_torque and Procedure.SHEAR not in has:
        text = Text("This type has no shear pins, so it will not protect the drive from overload.")
        yield Check("shear", CAUTION, text, duty.shear_torque)
    if duty.slip_torque and Procedure.SLIP not in has:
        text = Text("This type does not slip, so it will not protect the drive from overload.")
        yield Check("slip", CAUTION, text, duty.slip_torque)
    if duty.flywheel and Procedure.FLYWHEEL not in has:
        text = Text("This type has no flywheel adapter: it needs a stub shaft on the engine.")
        yield Check("flywheel", CAUTION, text)
    if duty.holding_torque and Procedure.DISC_BRAKE not in has:
        text = Text("The catalog lists no caliper for this type: the brake is yours to supply.")
        yield Check("caliper", CAUTION, text, duty.holding_torque)


def _unused_inputs(duty: Duty, type_: CouplingType) -> Iterator[Check]:
    """A clutch or a flywheel adapter sits on one shaft, and so has no gap and no second bore."""
    if side := _WITHOUT_HUB.get(type_.mounting):
        text = Text("This type sits on one shaft only, so this figure is not used.")
        for name, given in ((f"{side}_bore", duty.shaft(side)), ("gap", duty.gap)):
            if given:
                yield Check(name, NOT_CHECKED, text, given)


def _type_warnings(type_: CouplingType) -> Iterator[Check]:
    if type_.referral:
        yield Check("type_referral", REFER, Text(type_.referral), source=type_.source)
    if type_.caution:
        yield Check("type_caution", CAUTION, Text(type_.caution), source=type_.source)
    if type_.discontinued:
        text = Text("The maker has discontinued this type. Ask about stock before relying on it.")
        yield Check("availability", CAUTION, text)
