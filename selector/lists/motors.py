"""What a motor list leaves to be worked out: the speed from the poles, the shaft from the frame."""

import re

from couplingsite.values.text import Refusal, Text
from couplingsite.values.units import Quantity
from selector.engine.catalog import Catalog, MotorFrame
from selector.engine.duty import Duty
from selector.engine.frames import find_frame
from selector.lists.entries import Entry

SLIP_PERCENT = 5
# Twelve poles on 50 Hz run at a little under 500 rpm.
SLOWEST_USUAL_MOTOR = 450
_ENGINE_WORDS = re.compile(r"\b(?:engine|diesel)\b", re.IGNORECASE)
# Unlike a "diesel transfer pump" or an "engine room fan".
_DRIVEN_BY_ENGINE = re.compile(
    r"(?:engine|diesel)[ -](?:driven|drive\b|powered)|(?:diesel|gas|petrol) engine"
    r"|\((?:diesel|engine)\)|motor (?:a )?diesel",
    re.IGNORECASE,
)


def speed_from_poles(entry: Entry, list_frequency: int | None) -> None:
    """Torque is taken at a speed with slip, and the speed limit without it."""
    if "speed" in entry.cells or "poles" not in entry.cells:
        return
    poles, frequency = entry.read("poles"), entry.read("frequency") or list_frequency
    if poles and poles % 2:
        entry.refuse("poles", Text("A motor has an even number of poles, such as 4."))
    elif poles and frequency:
        synchronous = 120 * frequency / poles
        speed = float(round(synchronous * (100 - SLIP_PERCENT) / 100))
        entry.cells["speed"] = speed
        entry.cells.setdefault("max_speed", float(round(synchronous)))
        text = Text(
            "No speed is given, so {speed} is assumed: {poles} poles on {frequency} Hz, less"
            " {slip}% for slip.",
            speed=Quantity.of(speed, "rpm"),
            poles=poles,
            frequency=frequency,
            slip=SLIP_PERCENT,
        )
        entry.notes.append(text)
    elif poles:
        entry.problems["speed"] = Text(
            "Give the speed, or the supply frequency so that it can be taken from the poles."
        )


def settle_frame(entry: Entry, catalog: Catalog) -> None:
    """A given shaft makes an unknown frame harmless, and given poles count before the speed."""
    written = entry.text("motor_frame")
    if not written:
        return
    speed = entry.read("speed")
    frame = _frame(written, speed, catalog)
    if frame is None and "driver_shaft" in entry.cells:
        del entry.cells["motor_frame"]
        entry.notes.append(
            Text("Frame “{frame}” is not known, so the given shaft is used.", frame=written)
        )
    elif frame and "poles" in entry.cells:
        with_poles = f"{frame.name}-{entry.text('poles')}"
        if _frame(with_poles, speed, catalog) not in (None, frame):
            entry.cells["motor_frame"] = with_poles


def _frame(written: str, speed: Quantity | None, catalog: Catalog) -> MotorFrame | None:
    try:
        return find_frame(written, speed.base if speed else None, catalog.frames)
    except Refusal:
        return None


def ask_about_engine(entry: Entry) -> None:
    """An engine needs a higher factor, so a motor is not assumed against the row's own words."""
    named = _DRIVEN_BY_ENGINE.search(entry.text("machine"))
    if named and "driver" not in entry.cells:
        entry.problems["driver"] = Text(
            "“{words}” suggests an engine, which needs a higher factor. Say whether the driver is"
            " a motor or an engine.",
            words=named[0],
        )


def driver_notes(entry: Entry, duty: Duty) -> list[Text]:
    notes = []
    if duty.frame and not duty.driver_shaft:
        shaft, frame = duty.frame.shaft_diameter, duty.frame.name
        if not duty.frame.makers_differ:  # The engine then says it, with a caution.
            notes.append(
                Text("The shaft of {shaft} is taken from frame {frame}.", shaft=shaft, frame=frame)
            )
        if duty.speed.base < SLOWEST_USUAL_MOTOR and not duty.mill_motor:
            notes.append(
                Text("This is slow for a motor. If the coupling follows a gearbox, give its shaft.")
            )
    if not (duty.frame or "driver" in entry.cells) and _ENGINE_WORDS.search(entry.text("machine")):
        notes.append(Text("An electric motor is assumed. An engine needs a higher factor."))
    return notes
