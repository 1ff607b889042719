"""Ways forward from a candidate: what would help where nothing fits, or would save a size."""

from collections.abc import Iterator
from dataclasses import replace

from catalog.vocabulary import Arrangement, Procedure
from couplingsite.values.text import Text
from selector.engine.candidate import Candidate, Suggestion
from selector.engine.catalog import Catalog, Size
from selector.engine.checks.bores import limits_for
from selector.engine.duty import Duty, Side
from selector.engine.picking import pick
from selector.engine.results import FAIL, Check, Status, exceeds

_BORES = {"driver_bore", "driven_bore"}
_LONGER_SPAN = Suggestion(
    Text("A floating shaft bridges longer distances."), arrangement=Arrangement.FLOATING_SHAFT
)
_TIPS = {
    "outside_diameter": Text("Allow more room, or try a gear coupling, which is the most compact."),
    "temperature": Text("Try an all-metal gear or grid coupling."),
    "bushing": Text("Use straight-bored hubs instead of bushings."),
    "offset": Text("Align the machines better, or use a floating shaft, which takes more offset."),
    "angle": Text("Align the machines better, or try another line."),
    "misalignment": Text("Align the machines better, or try another line."),
    "setting": Text("Raise the setting above the running torque."),
    "driver_shaft_length": Text("An interference fit needs less shaft than a clearance fit."),
    "driven_shaft_length": Text("An interference fit needs less shaft than a clearance fit."),
}


def suggestions(duty: Duty, candidate: Candidate, catalog: Catalog) -> tuple[Suggestion, ...]:
    found = list(_reduced_key(duty, candidate))
    if candidate.status is Status.NONE:
        failures = [check for check in candidate.checks if check.result is FAIL]
        found += (way for check in failures for way in _ways(duty, candidate, check, catalog))
    if _past_every_printed_spacer(duty, candidate, catalog):
        found.append(_LONGER_SPAN)
    if any(check.name == "incline" for check in candidate.checks):
        found.append(Suggestion(Text("See the vertical types."), arrangement=Arrangement.VERTICAL))
    return tuple({(way.text.template, way.type_code): way for way in found}.values())


def _past_every_printed_spacer(duty: Duty, candidate: Candidate, catalog: Catalog) -> bool:
    """A spacer with no printed limit never fails on length, yet is no answer to a long span."""
    size, gap = candidate.size, duty.gap
    if not (gap and size and Procedure.SPACER in candidate.type.procedures) or size.max_gap:
        return False
    spacers = (type_ for type_ in catalog.types.values() if Procedure.SPACER in type_.procedures)
    longest = (type_.ladder[-1][-1].max_gap for type_ in spacers if type_.ladder)
    return all(exceeds(gap, most) for most in longest if most)


def _reduced_key(duty: Duty, candidate: Candidate) -> Iterator[Suggestion]:
    sizes = (candidate.nearest.size,) if candidate.nearest else candidate.below
    if duty.reduced_key or not any(_has_reduced_key(duty, size) for size in sizes or ()):
        return
    stopped = candidate.smaller or candidate.nearest
    if not stopped or not {check.name for check in stopped.failures} <= _BORES:
        return
    size = pick(replace(duty, reduced_key=True), candidate.type).size
    if size and size is not candidate.size:
        yield Suggestion(Text("With a reduced key, the {size} would do.", size=size.designation))


def _has_reduced_key(duty: Duty, size: Size) -> bool:
    hubs = filter(None, (size.hub_a, size.hub_b))
    return any(limits_for(hub, duty.shaft(side)).reduced_key for hub in hubs for side in Side)


def _ways(
    duty: Duty, candidate: Candidate, failure: Check, catalog: Catalog
) -> Iterator[Suggestion]:
    if candidate.assembly and (size := pick(duty, candidate.type).designation):
        yield Suggestion(Text("The smallest size that passes is the {size}.", size=size))
    elif failure.name == "speed":
        yield from _faster_types(duty, candidate, catalog)
    elif failure.name == "gap":
        yield _other_span(candidate, failure)
    elif failure.name == "offset" and Procedure.FLOATING_SHAFT in candidate.type.procedures:
        yield Suggestion(_TIPS["misalignment"])
    elif failure.name in _TIPS:
        yield Suggestion(_TIPS[failure.name])
    elif duty.bushing and pick(replace(duty, bushing=None), candidate.type).size:
        yield Suggestion(_TIPS["bushing"])
    elif candidate.type.larger_type in catalog.types:
        code = candidate.type.larger_type
        yield Suggestion(Text("Type {code} goes on to larger sizes.", code=code), code)
    else:
        yield Suggestion(Text("Try another type, or send the duty to a sales engineer."))


def _faster_types(duty: Duty, candidate: Candidate, catalog: Catalog) -> Iterator[Suggestion]:
    own = candidate.type
    sisters = [
        pick(duty, type_)
        for type_ in catalog.types.values()
        if type_.series is own.series
        and type_ is not own
        and type_.arrangement in (own.arrangement, Arrangement.HIGH_SPEED)
    ]
    fast_enough = [sister for sister in sisters if sister.can_be_offered]
    for sister in fast_enough:
        text = Text("The {size} is allowed this speed.", size=sister.designation)
        if sister.status is Status.REFER:
            text = Text("The {size} may do, if the factory confirms.", size=sister.designation)
        yield Suggestion(text, sister.type.code)
    if not fast_enough:
        yield Suggestion(Text("Try another line, or ask the factory for a balanced design."))


def _other_span(candidate: Candidate, failure: Check) -> Suggestion:
    has = candidate.type.procedures
    floats = Procedure.FLOATING_SHAFT in has
    if floats and not failure.is_minimum:
        return Suggestion(Text("Ask the factory about a tubular shaft, or lower the speed."))
    if Procedure.SPACER in has and failure.is_minimum:
        text = Text("A close-coupled type, or more room between the shafts, would suit.")
        return Suggestion(text, arrangement=Arrangement.CLOSE_COUPLED)
    if Procedure.SPACER in has:
        return _LONGER_SPAN
    text = Text("A spacer coupling is made for distances like this.")
    return Suggestion(text, arrangement=Arrangement.SPACER)
