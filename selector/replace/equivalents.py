"""What can take the place of an installed coupling, and in which sense."""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from catalog.vocabulary import ORDINARY_ARRANGEMENTS, Arrangement, Shape
from couplingsite.values.text import Text
from selector.engine.selection import types_for
from selector.replace.couplings import Offer, Pattern, Reading
from selector.replace.differences import is_adequate
from selector.replace.guide import Guide


class Kind(StrEnum):
    SAME = "same"
    HALF_FOR_HALF = "half-for-half"
    FUNCTIONAL = "functional"


class Equivalent(NamedTuple):
    offer: Offer
    kind: Kind
    mates: tuple[Pattern, ...] = ()  # the patterns that it shares with the installed coupling

    @property
    def cautions(self) -> list[Text]:
        type_ = self.offer.type
        ended = [Text("Discontinued.")] if type_.discontinued else []
        return ended + [Text(words) for words in (type_.referral, type_.caution) if words]


def equivalents(reading: Reading, guide: Guide) -> list[Equivalent]:
    """The closest kind first. A size that is of two kinds is listed once, as the closer."""
    found: dict[str, Equivalent] = {}
    for equivalent in (*_same(reading), *_halves(reading, guide), *_functional(reading, guide)):
        found.setdefault(equivalent.offer.size.designation, equivalent)
    return list(found.values())


def arrangement_of(reading: Reading) -> Arrangement:
    """The interchange guides list close-coupled forms only."""
    return reading.offer.type.arrangement if reading.offer else Arrangement.CLOSE_COUPLED


def _same(reading: Reading) -> Iterator[Equivalent]:
    if reading.offer:
        yield Equivalent(reading.offer, Kind.SAME, reading.coupling.patterns)


def _halves(reading: Reading, guide: Guide) -> Iterator[Equivalent]:
    for offer in guide.offers.values():
        shared = tuple(p for p in reading.coupling.patterns if p in offer.coupling.patterns)
        if shared and _does_the_same_job(reading, offer):
            yield Equivalent(offer, Kind.HALF_FOR_HALF, shared)


def _does_the_same_job(reading: Reading, offer: Offer) -> bool:
    """A rigid half bolts to a flexible one too, but does not replace it."""
    if reading.offer is None:
        return offer.type.arrangement is arrangement_of(reading)
    return _job(offer) == _job(reading.offer)


def _job(offer: Offer) -> tuple[object, ...]:
    type_, size = offer.type, offer.size
    hubs = {size.hub_a.kind, (size.hub_b or size.hub_a).kind}
    return type_.arrangement, type_.procedures, hubs, size.axial_travel


def _functional(reading: Reading, guide: Guide) -> list[Equivalent]:
    """The smallest adequate size of each type, current types and lighter sizes first."""
    arrangement = arrangement_of(reading)
    if arrangement not in ORDINARY_ARRANGEMENTS:
        return []
    picks = []
    for type_ in types_for(arrangement, guide.catalog):
        ladder = (guide.offers[s.key] for s in sorted(type_.sizes, key=lambda s: s.alternative))
        adequate = (offer for offer in ladder if is_adequate(reading.coupling, offer.coupling))
        is_own_type = reading.offer and reading.offer.type is type_
        if not is_own_type and (pick := next(adequate, None)):
            picks.append(pick)
    return [Equivalent(offer, Kind.FUNCTIONAL) for offer in sorted(picks, key=_rank)]


def _rank(offer: Offer) -> tuple[bool, float]:
    weight = offer.size.weight
    return offer.type.discontinued, weight.base if weight else float("inf")


def reading_notes(reading: Reading) -> list[Text]:
    """What must be said beside the equivalents of this reading."""
    coupling = reading.coupling
    notes = [
        *coupling.notes,
        *map(Text, dict.fromkeys(p.note for p in coupling.patterns if p.note)),
    ]
    if len(coupling.patterns) > 1:
        notes.append(_EITHER_STYLE)
    if reading.offer.type.shape == Shape.SLEEVE if reading.offer else not coupling.is_flanged:
        notes.append(_SLEEVE)
    if arrangement_of(reading) not in ORDINARY_ARRANGEMENTS:
        notes.append(_SPECIAL)
    elif coupling.rated_torque is None:
        notes.append(_UNRATED)
    elif arrangement_of(reading) is Arrangement.SPACER:
        notes.append(_SPACER)
    return notes


_EITHER_STYLE = Text(
    "The stamp does not tell the bolt style, and exposed and shrouded bolts never mate. Find out"
    " which you have before ordering a half."
)
_SLEEVE = Text(
    "Continuous sleeve couplings share no parts between makers. Replace the whole coupling, both"
    " hubs included."
)
_SPECIAL = Text(
    "This is a special-purpose type, and an ordinary coupling of the same rating would not do its"
    " job. Select from the duty to see other types."
)
_UNRATED = Text(
    "Its torque rating is unknown, so no other coupling can be matched by rating. Select from the"
    " duty instead."
)
_SPACER = Text(
    "Spacer types are matched here by rating and bore alone. Check each against your distance"
    " between shaft ends."
)
