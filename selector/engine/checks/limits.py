"""The limits of the installation, each checked when the user gives it."""

import math
from collections.abc import Iterator

from catalog.vocabulary import HubKind, Procedure
from couplingsite.values.text import Text
from couplingsite.values.units import Quantity, System
from selector.engine.checks.bores import limits_for
from selector.engine.checks.floating import between_hubs
from selector.engine.checks.gaps import least_engagement
from selector.engine.duty import Cover
from selector.engine.results import (
    CAUTION,
    FAIL,
    NOT_CHECKED,
    PASS,
    REFER,
    Check,
    exceeds,
    millimetres,
)
from selector.engine.trial import Trial

# Wrapflex advises long hubs "at or near" the maximum bore, and gives no figure for near.
NEAR_MAXIMUM_BORE = 0.9

_NO_SPACE_LIMIT = Text("No limit on the outside diameter was given.")
_NO_MISALIGNMENT = Text("No misalignment was given.")
_NO_SHAFT_LENGTH = Text("No shaft length was given.")
_NO_TEMPERATURE = Text("No temperature was given.")


def outside_diameter(trial: Trial) -> Iterator[Check]:
    room, source = trial.duty.max_outside_diameter, trial.size.source
    if room is None:
        yield Check("outside_diameter", NOT_CHECKED, _NO_SPACE_LIMIT, source=source)
        return
    diameter = trial.outside_diameter
    if diameter is None:
        result, text = NOT_CHECKED, Text("The catalog prints no outside diameter.")
    else:
        result = FAIL if exceeds(diameter, room) else PASS
        text = Text("It is {diameter} across, and you allow {room}.", diameter=diameter, room=room)
    yield Check("outside_diameter", result, text, diameter, room, source)


def offset_allowance(trial: Trial) -> Quantity | None:
    """A floating shaft takes offset by tilting, so its allowance grows with the span.

    Flex hubs on the shaft itself hinge somewhere along their length, so only what lies between
    them is counted.
    """
    size, gap = trial.size, trial.duty.gap
    if size.offset_operating or Procedure.FLOATING_SHAFT not in trial.type.procedures:
        return size.offset_operating
    if not (gap and size.angle_operating):
        return None
    hinges_inboard = all(seat.hub.kind == HubKind.RIGID for seat in trial.seats)
    span = between_hubs(trial, gap) if hinges_inboard else gap
    return millimetres(span.base * math.tan(math.radians(size.angle_operating.base)))


def misalignment(trial: Trial) -> Iterator[Check]:
    duty, size = trial.duty, trial.size
    source = size.misalignment_source or size.source
    if duty.offset is None and duty.angle is None:
        yield Check("misalignment", NOT_CHECKED, _NO_MISALIGNMENT, source=source)
        return
    checks = [
        _running_limit(name, given, allowed, source)
        for name, given, allowed in (
            ("offset", duty.offset, offset_allowance(trial)),
            ("angle", duty.angle, size.angle_operating),
        )
        if given
    ]
    yield from checks
    shares = [check.used or 0.0 for check in checks if check.result is PASS]
    tilts = Procedure.FLOATING_SHAFT in trial.type.procedures
    if len(shares) == 2 and (trial.type.series.shared_misalignment or tilts):
        text = Text(
            "Offset and angle share one allowance, and together take {share} of it.",
            share=f"{sum(shares):.0%}",
        )
        yield Check("misalignment", FAIL if sum(shares) > 1 + 1e-9 else PASS, text, source=source)


def _running_limit(name: str, given: Quantity, allowed: Quantity | None, source: Text) -> Check:
    if allowed is None:
        return Check(name, NOT_CHECKED, Text("The catalog prints no limit."), given, None, source)
    if allowed.base == 0 < given.base:
        return Check(name, FAIL, Text("This type can take none at all."), given, allowed, source)
    text = Text("You expect {given}, and it may run with {allowed}.", given=given, allowed=allowed)
    return Check(name, FAIL if exceeds(given, allowed) else PASS, text, given, allowed, source)


def shaft_lengths(trial: Trial) -> Iterator[Check]:
    source, any_given = trial.size.source, False
    for seat in trial.seats:
        length, hub = trial.duty.shaft_length(seat.side), seat.hub_length
        if length is None or trial.is_taper(seat):
            continue
        any_given = True
        grip = least_engagement(trial, seat.shaft) if seat.shaft else None
        figures = {"length": length, "hub": hub, "grip": grip}
        if hub is None:
            result, text = NOT_CHECKED, Text("The catalog prints no hub length.")
        elif not exceeds(hub, length):
            result, text = PASS, Text("The {length} shaft fills the {hub} hub.", **figures)
        elif grip and exceeds(grip, length):
            result = FAIL
            text = Text("The {length} shaft is too short: the hub must grip {grip}.", **figures)
        else:
            result = CAUTION
            text = Text(
                "The {length} shaft is shorter than the {hub} hub. The hub must overhang it, which"
                " moves the machines apart; check the key's stress.",
                **figures,
            )
        yield Check(f"{seat.side}_shaft_length", result, text, hub, length, source)
    if not any_given:
        yield Check("shaft_length", NOT_CHECKED, _NO_SHAFT_LENGTH, source=source)


def _hotter(given: Quantity, limit: Quantity) -> bool:
    """The catalogs round both scales: the 250 °F of a grease is printed as 121 °C too."""
    if given.system is System.INCH:
        return given.value > math.ceil(round(limit.to(given.unit).value, 6))
    return exceeds(given, limit)


def temperature(trial: Trial) -> Iterator[Check]:
    series, given = trial.type.series, trial.duty.temperature
    least, most, hot = series.min_temperature, series.max_temperature, series.hot_temperature
    too_cold = bool(given and least and exceeds(least, given))
    figures = {"given": given, "limit": least if too_cold else most}
    if given is None:
        result, text = NOT_CHECKED, _NO_TEMPERATURE
    elif too_cold or (most and _hotter(given, most)):
        result, text = FAIL, Text("{given} is past its limit of {limit}.", **figures)
        if series.needs_grease:
            result = REFER
            text = Text(
                "{given} is past the limit of {limit} for the standard grease and seals, so the"
                " factory must choose others.",
                **figures,
            )
    elif most is None:
        result, text = NOT_CHECKED, Text("The catalog prints no temperature limit.")
    elif least is None and given.base < 0:
        result, text = NOT_CHECKED, Text("The catalog prints no lowest temperature.")
    elif hot and _hotter(given, hot) and (trial.demand.factor or 99) > (series.hot_factor or 0):
        result = REFER
        text = Text(
            "Above {hot}, a service factor over {factor} goes to the factory.",
            hot=hot,
            factor=series.hot_factor or 1.0,
        )
    else:
        result, text = PASS, Text("{given} is within its limit of {limit}.", **figures)
    limit = least if too_cold else most
    yield Check("temperature", result, text, given, limit, series.temperature_source, too_cold)


def long_hubs(trial: Trial) -> Iterator[Check]:
    series, starts = trial.type.series, trial.duty.starts_per_hour
    frequent = bool(series.long_hub_starts and starts and starts > series.long_hub_starts)
    severe = bool(series.long_hub_factor and (trial.demand.factor or 0) >= series.long_hub_factor)
    if not (frequent or severe):
        return
    near_maximum = any(
        seat.shaft
        and (limit := limits_for(seat.hub, seat.shaft).standard)
        and seat.shaft.base >= NEAR_MAXIMUM_BORE * limit.base
        for seat in trial.seats
    )
    if near_maximum or frequent:
        text = Text(
            "With more than {starts} starts an hour, or a service factor of {factor} or more, order"
            " long hubs and an interference fit for any shaft near the maximum bore.",
            starts=series.long_hub_starts,
            factor=series.long_hub_factor,
        )
        yield Check("long_hubs", CAUTION, text, source=trial.size.source)


def end_float(trial: Trial) -> Iterator[Check]:
    duty, size = trial.duty, trial.size
    if not duty.limits_end_float:
        return
    half = duty.rotor_end_float and millimetres(duty.rotor_end_float.base / 2)
    figures = {"float": size.end_float, "half": half}
    if size.end_float is None:
        result = REFER
        text = Text("The catalog gives no limited end float for this size: ask the factory.")
    elif half is None:
        result = CAUTION
        text = Text(
            "Order it with limited end float, which allows {float}. That must be no more than half"
            " of the rotor's own float.",
            **figures,
        )
    elif exceeds(size.end_float, half):
        result = REFER
        text = Text(
            "Its limited end float of {float} is more than half the rotor's ({half}), so the"
            " factory must confirm.",
            **figures,
        )
    else:
        result = PASS
        text = Text(
            "Its limited end float of {float} is within half the rotor's ({half}).", **figures
        )
    yield Check("end_float", result, text, size.end_float, half, size.source)


def cover(trial: Trial) -> Iterator[Check]:
    if trial.duty.cover is Cover.NYLON and not trial.size.steel_cover_diameter:
        text = Text("This size is not made with a nylon cover: it comes with its standard one.")
        yield Check("cover", CAUTION, text, source=trial.size.source)
