"""Holds a draft up against today's catalog and date, before it is issued."""

from dataclasses import dataclass, field

from django.utils import timezone

from couplingsite.values.text import Refusal, Text
from selector.quotes.models import Quote, QuoteLine
from selector.quotes.selections import Chooser, Chosen

# A data sheet takes about a second to print, and the person issuing waits for all of them.
MOST_SHEETS = 40


@dataclass
class LineReview:
    line: QuoteLine
    chosen: Chosen | None = None
    fault: Text | None = None

    @property
    def has_changed(self) -> bool:
        return bool(self.chosen and self.chosen.copy != self.line.selection)


@dataclass
class Review:
    chooser: Chooser
    lines: list[LineReview]
    faults: list[Text] = field(default_factory=list)  # any one of these stops the issue

    @property
    def changed(self) -> list[QuoteLine]:
        return [found.line for found in self.lines if found.has_changed]

    def current_lines(self) -> list[QuoteLine]:
        """The lines in the catalog's present words. Their prices stay as they are."""
        for found in self.lines:
            if found.chosen:
                found.line.selection = found.chosen.copy
        return [found.line for found in self.lines]


def review_line(line: QuoteLine, chooser: Chooser) -> LineReview:
    if not line.selection:
        return LineReview(line, fault=None if line.text else Text("It has no description."))
    try:
        return LineReview(line, chooser.recheck(line.selection))
    except Refusal as refusal:
        return LineReview(line, fault=refusal.text)


def review(quote: Quote) -> Review:
    chooser = Chooser(quote.language, quote.system)
    lines = [review_line(line, chooser) for line in quote.lines.all()]
    faults = _faults_of_whole(quote, lines) + [
        Text("Line {place}: {reason}", place=found.line.position, reason=found.fault)
        for found in lines
        if found.fault
    ]
    return Review(chooser, lines, faults)


def _faults_of_whole(quote: Quote, lines: list[LineReview]) -> list[Text]:
    faults = []
    if not quote.addressee:
        faults.append(Text("Say whom the quote is for."))
    if not lines:
        faults.append(Text("Add at least one line."))
    if quote.valid_until < timezone.localdate():
        faults.append(Text("Its last valid day has passed. Set a later one."))
    if quote.with_data_sheets and sum(bool(found.chosen) for found in lines) > MOST_SHEETS:
        text = Text(
            "A quote can carry {most} data sheets at most. Issue it without them, or split it.",
            most=MOST_SHEETS,
        )
        faults.append(text)
    return faults
