from collections.abc import Iterable
from html import escape

from django import template
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from selector.report.facts import Fact
from selector.wizard.forms import DutyForm
from selector.wizard.tables import CandidateRow

register = template.Library()


@register.filter
def duty_fields(form: DutyForm, names: str | Iterable[str]) -> SafeString:
    """`{{ form|duty_fields:"power speed" }}`"""
    listed = names.split() if isinstance(names, str) else names
    return SafeString("".join(map(form.field_html, listed)))


@register.filter
def fact_items(facts: Iterable[Fact]) -> SafeString:
    """The inside of a <dl>. A page has dozens, and a template's loop takes five times as long."""
    return SafeString(
        "".join(
            f"<div><dt>{escape(str(fact.label))}</dt><dd>{escape(fact.value)}</dd></div>"
            for fact in facts
        )
    )


@register.filter
def has_any(form: DutyForm, names: str | Iterable[str]) -> bool:
    """Whether any of these fields is filled in or at fault, and so must not be folded away."""
    listed = names.split() if isinstance(names, str) else names
    return any(form.typed(name) or name in form.errors for name in listed)


@register.simple_tag
def figure_labels() -> dict[str, str]:
    """The columns of the candidates' table, each under the name of its field in a row."""
    return {
        "factor": _("Service factor"),
        "margin": _("Torque margin"),
        "diameter": _("Diameter"),
        "weight": _("Weight"),
        "inertia": _("Inertia"),
        "grease": _("Grease"),
        "price": _("Price"),
    }


@register.filter
def figure_cells(row: CandidateRow, labels: dict[str, str]) -> SafeString:
    """A phone shows each cell's label, as it has no room for the table's heading."""
    return SafeString(
        "".join(
            f'<td class="num {name}" data-label="{escape(label)}">{escape(getattr(row, name))}</td>'
            for name, label in labels.items()
        )
    )
