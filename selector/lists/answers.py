"""What is said of one row, as plain values that can be stored."""

from dataclasses import dataclass, field

from django.utils.translation import gettext_lazy as _

from selector.quotes.doubts import Doubt
from selector.report import labels

NEEDS_INPUT = "needs-input"
SKIPPED = "skipped"
STATUSES = {
    NEEDS_INPUT: _("Needs input"),
    **{status.value: label for status, label in labels.STATUSES.items()},
    SKIPPED: _("Left out"),
}


@dataclass(frozen=True, slots=True)
class Answer:
    """Sentences and torques are in the list's language and units."""

    status: str
    notes: list[str]
    tag: str = ""
    machine_text: str = ""
    machine_key: str = ""
    asks_machine: bool = False
    quantity: int = 1
    replaces: str = ""
    duty: dict[str, str] = field(default_factory=dict)  # as far as it was given
    read_as: list[str] = field(default_factory=list)
    designation: str = ""
    provisional: bool = False
    factor: float | None = None
    selection_torque: float | None = None
    rated_torque: float | None = None
    also_suit: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)  # the notes that go on to a quote
