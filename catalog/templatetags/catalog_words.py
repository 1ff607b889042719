"""The catalog's own words, pictures and links in templates."""

from urllib.parse import urlencode

from django import template
from django.templatetags.static import static

from catalog import labels
from catalog.models import CouplingType
from catalog.vocabulary import Arrangement
from couplingsite.values.display import translated

register = template.Library()

# Unlike {% translate %}, this can be one link in a chain of filters.
register.filter("translated", translated)


@register.simple_tag(takes_context=True)
def selector_url(context: template.Context, **choices: str) -> str:
    """Starts a selection with these choices made, in the page's units."""
    units = {"units": context["units"]} if context["keep"] else {}
    return "/?" + urlencode(choices | units, safe=",")


@register.filter
def picture(kind: CouplingType) -> str:
    """Close-coupled types differ by their shape; the others by what they are arranged to do."""
    is_plain = kind.arrangement == Arrangement.CLOSE_COUPLED
    return static(f"pictures/{f'shape-{kind.shape}' if is_plain else kind.arrangement}.svg")


@register.filter
def purpose(kind: CouplingType) -> str:
    return str(labels.ARRANGEMENT_PURPOSES[Arrangement(kind.arrangement)])
