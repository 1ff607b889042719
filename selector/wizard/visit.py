"""One request to the wizard: what was typed, what it means, and the links that carry it on."""

from collections.abc import Iterable
from functools import cache, cached_property, lru_cache
from typing import Any
from urllib.parse import quote_plus

from django.http import HttpRequest
from django.urls import get_script_prefix, reverse

from couplingsite.values.display import Writer
from couplingsite.values.units import System
from selector.engine.duty import Duty
from selector.engine.fields import FIELDS, SPECIAL_FIELDS
from selector.engine.reader import write_duty
from selector.links import system_from_query
from selector.offer import offer_for
from selector.quotes.access import is_sales
from selector.quotes.models import QuoteLine
from selector.wizard.forms import DutyForm
from selector.wizard.layout import ASKED_AGAIN, STEP_FIELDS, STEP_TITLES

# The quote line being reopened, and the installed coupling being replaced.
CARRIED = ("line", "replaces")
LONGEST_CARRIED = 120


@cache
def _path(step: str, script_prefix: str) -> str:
    return reverse(f"wizard:{step}")


@lru_cache(maxsize=1024)
def _encoded(value: str) -> str:
    return quote_plus(value, ",/")


class Visit:
    def __init__(self, request: HttpRequest, step: str) -> None:
        self.request, self.step = request, step
        self.offer = offer_for(request)
        self.catalog = self.offer.catalog
        self.system = system_from_query(request.GET)
        self.write = Writer(self.system)
        self.form = DutyForm(
            request.GET,
            catalog=self.catalog,
            system=self.system,
            needs_factor=step in ("type", "size"),
        )
        self.duty: Duty | None = self.form.duty if self.form.is_valid() else None

    @cached_property
    def extras(self) -> dict[str, str]:
        given = {name: self.request.GET.get(name, "")[:LONGEST_CARRIED] for name in CARRIED}
        given["units"] = "" if self.system is System.METRIC else self.system.value
        return {name: value for name, value in given.items() if value.isprintable() and value}

    @property
    def quote_line(self) -> QuoteLine | None:
        """The line whose duty a sales engineer has reopened."""
        number = self.extras.get("line", "")
        if not (number.isascii() and number.isdecimal() and is_sales(self.request.user)):
            return None
        return QuoteLine.objects.filter(pk=number).first()

    @cached_property
    def parameters(self) -> dict[str, str]:
        """The duty in its lasting form or, while it has faults, exactly as it was typed."""
        if self.duty:
            return write_duty(self.duty) | self.extras
        typed = {name: self.form.typed(name) for name in FIELDS if self.form.typed(name)}
        units = {f"{name}_unit": self.form.data.get(f"{name}_unit") for name in typed}
        mark = {"mark": self.form.mark} if typed else {}
        return typed | {name: unit for name, unit in units.items() if unit} | mark | self.extras

    @cached_property
    def _encoded_parameters(self) -> dict[str, str]:
        return {name: _encoded(value) for name, value in self.parameters.items()}

    def query(self, **changes: str | None) -> str:
        """A change to None drops that parameter."""
        changed = {name: value and _encoded(value) for name, value in changes.items()}
        return "&".join(
            f"{name}={value}"
            for name, value in (self._encoded_parameters | changed).items()
            if value
        )

    def url(self, step: str, **changes: str | None) -> str:
        return f"{_path(step, get_script_prefix())}?{self.query(**changes)}".removesuffix("?")

    def hidden(self, shown: Iterable[str]) -> list[tuple[str, str]]:
        """What this step's form must carry unseen. A faulty choice that no step asks is dropped."""
        skipped = {*shown, *self.stale_choices, "mark"}
        return [
            (name, self.form.data.get(name, value) if name in FIELDS else value)
            for name, value in self._with_units().items()
            if name.removesuffix("_unit") not in skipped
        ]

    def _with_units(self) -> dict[str, str]:
        units = (f"{name}_unit" for name in self.parameters)
        return self.parameters | {
            name: self.form.data[name] for name in units if name in self.form.data
        }

    @property
    def stale_choices(self) -> dict[str, Any]:
        """Faults in what only links set, such as a size that is no longer on offer."""
        asked = {name for names in STEP_FIELDS.values() for name in names}
        return {name: errors for name, errors in self.form.errors.items() if name not in asked}

    @cached_property
    def special_questions(self) -> tuple[str, ...]:
        """What the third step asks: for the arrangements in play, and whatever has an answer."""
        typed = self.form.typed
        named = filter(None, map(self.catalog.find_type, filter(None, typed("types").split(","))))
        in_play = {typed("arrangement"), *(type_.arrangement for type_ in named)}
        again = (name for key, names in ASKED_AGAIN.items() if key in in_play for name in names)
        own = (
            name
            for key, names in SPECIAL_FIELDS.items()
            for name in names
            if key in in_play or typed(name)
        )
        return tuple(dict.fromkeys((*again, *own)))

    @property
    def step_at_fault(self) -> str | None:
        if self.duty:
            return None
        if self.step == "type" and self.form.errors.keys() <= set(self.special_questions):
            return self.step
        faulty = (step for step, names in STEP_FIELDS.items() if self.form.errors.keys() & names)
        return next(faulty, "application")

    def steps(self) -> list[dict[str, Any]]:
        """Going back to an earlier step lets go of the size, so that it is chosen afresh."""
        names = list(STEP_TITLES)
        here = names.index(self.step)
        let_go = {"designation": None} if self.step == "size" else {}
        return [
            {
                "title": title,
                "url": self.url(step, **let_go) if place < here else "",
                "current": place == here,
            }
            for place, (step, title) in enumerate(STEP_TITLES.items())
        ]
