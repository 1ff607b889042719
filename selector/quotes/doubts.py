"""What was assumed on the way to a duty, which selecting from that duty again would not tell."""

from typing import Any, TypedDict

from couplingsite.values.text import Text
from couplingsite.values.units import Quantity


class Doubt(TypedDict):
    """Plain JSON, and not yet words: a quote may change its language and units."""

    text: dict[str, Any]
    about: list[str]  # the duty's fields; giving one another value settles the doubt


def doubt(text: Text, *about: str) -> Doubt:
    return {"text": _stored(text), "about": list(about)}


def doubt_text(found: Doubt) -> object:
    return _restored(found["text"])


def unsettled(doubts: list[Doubt], before: dict[str, str], after: dict[str, str]) -> list[Doubt]:
    """`before` and `after` are written duties."""
    return [one for one in doubts if all(before.get(n) == after.get(n) for n in one["about"])]


def _stored(value: object) -> Any:
    if isinstance(value, Text):
        values = {name: _stored(item) for name, item in value.values.items()}
        return {"template": value.template, "values": values}
    if isinstance(value, Quantity):
        return value._asdict()
    if isinstance(value, list | tuple):
        return [_stored(item) for item in value]
    return value if isinstance(value, float) else str(value)


def _restored(value: Any) -> object:
    if isinstance(value, list):
        return [_restored(item) for item in value]
    if not isinstance(value, dict):
        return value
    if "template" not in value:
        return Quantity(**value)
    values = {name: _restored(item) for name, item in value["values"].items()}
    return Text(value["template"], **values)
