"""What a list's columns mean, and the choices that hold for all of its rows."""

import re
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from couplingsite.sheets import Cell, column_letter
from couplingsite.values.text import Text
from couplingsite.values.units import Kind
from selector.engine.fields import FIELDS, Field, Measure, Number
from selector.report.labels import FIELD_LABELS

MOST_OF_ONE_ROW = 9999
_CHOSEN_ELSEWHERE = ("application", "types", "arrangement", "designation")
_COMMONEST = ("power", "speed", "motor_frame", "driver_shaft", "driven_shaft", "gap")

# A column holds a field of the duty, or one of these.
MEANINGS: dict[str, Any] = {
    "tag": _("Tag"),
    "machine": FIELD_LABELS["application"],
    **{name: FIELD_LABELS[name] for name in _COMMONEST},
    "quantity": _("Quantity"),
    "service_factor": _("Coupling's service factor"),
    "least_factor": _("Motor's service factor, or unsure"),
    "poles": _("Poles"),
    "frequency": _("Supply frequency"),
    "replaces": _("Installed coupling"),
}
MEANINGS |= {
    name: FIELD_LABELS[name] for name in FIELDS if name not in (*MEANINGS, *_CHOSEN_ELSEWHERE)
}
READERS: dict[str, Field] = FIELDS | {
    "quantity": Number(1, MOST_OF_ONE_ROW, "2", whole=True),
    "least_factor": FIELDS["service_factor"],
    "poles": Number(2, 48, "4", whole=True),
    "frequency": Number(10, 400, "50"),
}

_NOTHING = re.compile(
    r"[-–—_.?*\s]*|#?n[/.]?[ad]\.?|nil|none|null|tb[acd]|unknown|a definir", re.IGNORECASE
)


class Column(NamedTuple):
    meaning: str = ""  # a key of MEANINGS; empty for a column that is only carried along
    unit: str | None = None


@dataclass(frozen=True)
class Layout:
    headings: list[str]
    columns: list[Column]
    decimal_mark: str | None = None
    frequency: int | None = None  # in Hz, for rows that give poles and no speed
    lines: tuple[str, ...] = ()
    types: tuple[str, ...] = ()  # if any, `lines` is not read
    system: str = "metric"

    def places(self, meaning: str) -> list[int]:
        return [place for place, column in enumerate(self.columns) if column.meaning == meaning]

    def title(self, place: int) -> str:
        return self.headings[place] or column_letter(place)

    def lack(self) -> Text | None:
        """Why no row could be selected with these columns."""
        if not (self.places("power") or self.places("torque")):
            return Text("No column holds the power or the torque.")
        if not (self.places("speed") or self.places("poles")):
            return Text("No column holds the speed or the number of poles.")
        return None

    def as_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Layout":
        columns = [Column(*column) for column in stored["columns"]]
        lines, types = tuple(stored["lines"]), tuple(stored["types"])
        return cls(**stored | {"columns": columns, "lines": lines, "types": types})


def kind_of(meaning: str) -> Kind | None:
    """The kind of unit that must be stated. A speed is in rpm without saying."""
    reader = READERS.get(meaning)
    return reader.kind if isinstance(reader, Measure) and not reader.assumed_unit else None


def is_empty(cell: Cell) -> bool:
    """
    >>> is_empty("N/A"), is_empty("--"), is_empty(0.0)
    (True, True, False)
    """
    return cell is None or (isinstance(cell, str) and bool(_NOTHING.fullmatch(cell)))


def is_bare_number(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(re.fullmatch(r"-?[.,]?[0-9][0-9., ]*", cell or ""))
