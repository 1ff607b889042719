from collections.abc import Iterable

from django import template
from django.utils.safestring import SafeString

from selector.wizard.forms import DutyForm

register = template.Library()


@register.filter
def duty_fields(form: DutyForm, names: str | Iterable[str]) -> SafeString:
    """`{{ form|duty_fields:"power speed" }}`"""
    listed = names.split() if isinstance(names, str) else names
    return SafeString("".join(map(form.field_html, listed)))


@register.filter
def has_any(form: DutyForm, names: str | Iterable[str]) -> bool:
    """Whether any of these fields is filled in or at fault, and so must not be folded away."""
    listed = names.split() if isinstance(names, str) else names
    return any(form.typed(name) or name in form.errors for name in listed)
