"""The service factor that one line gives a duty."""

from typing import NamedTuple

from couplingsite.values.text import Text
from selector.engine.catalog import CouplingType, Factor, Machine, Series
from selector.engine.duty import Driver, Duty
from selector.engine.results import CAUTION, PASS, REFER, Check


class LineFactor(NamedTuple):
    factor: float | None  # None refers to the factory
    listed: Factor | None
    inherited: bool


class ServiceFactor(NamedTuple):
    value: float | None
    checks: tuple[Check, ...]


def line_factor(machine: Machine, series: Series) -> LineFactor:
    """A line that does not list the machine takes the others' referral, or their highest factor."""
    if own := machine.factors.get(series.key):
        return LineFactor(own.factor, own, False)
    highest = max(machine.factors.values(), key=lambda f: f.factor or float("inf"), default=None)
    return LineFactor(highest.factor if highest else None, highest, True)


def service_factor(duty: Duty, type_: CouplingType) -> ServiceFactor:
    factor: float | None = None
    checks = []
    if duty.machine:
        listing = line_factor(duty.machine, type_.series)
        factor = listing.factor
        checks.append(_listing_check(listing, type_.series))
    if duty.driver is Driver.ENGINE:
        factor, engine_checks = _with_engine(factor, duty, type_.series)
        checks += engine_checks
    if factor and _slides_often(duty, type_) and type_.frequent_slide_addition:
        factor += type_.frequent_slide_addition
        text = Text(
            "Sliding more than {often} times an hour adds {addition}, making {factor}.",
            often=type_.frequent_slides,
            addition=type_.frequent_slide_addition,
            factor=factor,
        )
        checks.append(Check("frequent_slides", PASS, text, source=type_.source))
    if duty.service_factor is None:
        return ServiceFactor(factor, tuple(checks))
    warnings = [check for check in checks if check.result is REFER or check.name == "torsion"]
    return ServiceFactor(duty.service_factor, (_typed_check(duty, factor, checks), *warnings))


def _slides_often(duty: Duty, type_: CouplingType) -> bool:
    return type_.frequent_slides is not None and (duty.slides_per_hour or 0) > type_.frequent_slides


def _listing_check(listing: LineFactor, series: Series) -> Check:
    factor, listed, inherited = listing
    if listed is None:
        text = Text("No catalog gives a factor for this machine, so the factory must choose one.")
        return Check("service_factor", REFER, text)
    if inherited and factor is None:
        text = Text(
            "{line} does not list this machine, and {other} refers it to the factory.",
            line=series.name,
            other=listed.series_name,
        )
    elif inherited:
        text = Text(
            "{line} does not list this machine, so the highest factor of the other lines is used:"
            " {factor}, from {other}.",
            line=series.name,
            factor=factor,
            other=listed.series_name,
        )
    elif factor is None:
        text = Text("The catalog gives no factor for this duty, and refers it to the factory.")
    else:
        text = Text("The catalog's factor for this duty is {factor}.", factor=factor)
    result = REFER if factor is None else CAUTION if inherited else PASS
    return Check("service_factor", result, text, source=listed.source)


def _with_engine(
    factor: float | None, duty: Duty, series: Series
) -> tuple[float | None, list[Check]]:
    source = series.engine_source
    torsion = Text(
        "Engine factors assume that the flywheel holds torque swings within ±20%, and that no"
        " torsional resonance lies near the running speed."
    )
    checks = [Check("torsion", CAUTION, torsion, source=source)]
    additions = _engine_additions(duty.cylinders, series)
    addition = max((value for value in additions if value is not None), default=None)
    if addition is None:
        text = Text("The catalog refers an engine with this many cylinders to the factory.")
        return None, [Check("engine", REFER, text, source=source), *checks]
    if factor and series.engine_max_factor and factor > series.engine_max_factor:
        text = Text(
            "With an engine, a machine factor above {limit} goes to the factory.",
            limit=series.engine_max_factor,
        )
        return None, [Check("engine", REFER, text, source=source), *checks]
    if None in additions:
        text = Text(
            "Say how many cylinders the engine has: with fewer than four, the factory must choose."
        )
        checks.insert(0, Check("cylinders", REFER, text, source=source))
    if factor is None:
        return None, checks
    text = Text(
        "The engine adds {addition}, making {factor}.", addition=addition, factor=factor + addition
    )
    return factor + addition, [Check("engine", PASS, text, source=source), *checks]


def _engine_additions(cylinders: int | None, series: Series) -> tuple[float | None, ...]:
    by_count = (series.engine_add_1_to_3, series.engine_add_4_to_5, series.engine_add_6_up)
    return by_count if cylinders is None else (by_count[(cylinders >= 4) + (cylinders >= 6)],)


def _typed_check(duty: Duty, listed: float | None, checks: list[Check]) -> Check:
    typed = duty.service_factor
    if typed and listed and typed < listed - 1e-9:
        text = Text(
            "Your factor of {typed} is used, but it is below the catalog's {listed} for this duty.",
            typed=typed,
            listed=listed,
        )
        return Check("service_factor", CAUTION, text, source=checks[0].source)
    text = Text("Your factor of {typed} is used, with nothing added to it.", typed=typed)
    return Check("service_factor", PASS, text)
